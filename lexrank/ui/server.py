"""What app.py hands to ``st.App``, and ``lexrank serve``, which runs that file."""

import gc
import socket
import threading
import webbrowser
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import streamlit as st
from starlette.middleware import Middleware
from starlette.responses import Response
from starlette.routing import BaseRoute, Mount, Route
from threadpoolctl import threadpool_limits

from lexrank.errors import InputError
from lexrank.meaning.download import download_on_first_use
from lexrank.paths import APP_ROOT
from lexrank.ui.app import visitors
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import Visitor, prepared_for
from lexrank.ui.controls.export import download
from lexrank.ui.documents import page as documents
from lexrank.ui.evaluate import actions  # noqa: F401 (importing registers them)
from lexrank.ui.explore import page as explore
from lexrank.ui.figures import downloads as figure_downloads
from lexrank.ui.figures import page as figures
from lexrank.ui.learn import page as learn
from lexrank.ui.live import routes
from lexrank.ui.live.guard import RefuseForeignSockets
from lexrank.ui.live.screens import Page
from lexrank.ui.live.wire import Json

# Our matrices are small, and idle BLAS threads spin on a core that another visitor could use.
threadpool_limits(1, "blas")

PAGES: dict[str, Page] = {
    "explore": explore.screen,
    "figures": figures.screen,
    "documents": documents.screen,
    "learn": learn.screen,
}
MIDDLEWARE = [Middleware(RefuseForeignSockets)]
_EVERY_ADDRESS = ("0.0.0.0", "::")


def our_routes() -> list[BaseRoute]:
    base = f"/{st.get_option('server.baseUrlPath').strip('/')}".rstrip("/")
    # Opened at a page, Streamlit first looks for its server under that page. Any status but a
    # success sends it on to the right place, and unlike a 404 this one is not logged as an error.
    not_here = [
        Route(f"{base}/{page}/_stcore/{{probe}}", Response(status_code=300))
        for page in (*PAGES, "evaluate")
    ]
    return [Mount(f"{base}/lexrank", routes=routes.routes(PAGES, _download)), *not_here]


def _download(visitor: Visitor, name: str, view: Json) -> bytes:
    build = figure_downloads.download if name in figure_downloads.FILES else download
    return build(visitor, name, view)


@asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    download_on_first_use(False)  # a visitor is asked first
    prepared_for(Visit())  # loads the word lists, so that the first visitor does not wait for them
    gc.freeze()  # later collections need not walk through the libraries
    visitors.expire_after(st.get_option("server.disconnectedSessionTTL"))
    if not st.get_option("server.headless"):
        threading.Thread(target=webbrowser.open, args=[_address()], daemon=True).start()
    yield


def _address() -> str:
    scheme = "https" if st.get_option("server.sslCertFile") else "http"
    host, port = st.get_option("browser.serverAddress"), st.get_option("server.port")
    return f"{scheme}://{host}:{port}/{st.get_option('server.baseUrlPath').strip('/')}"


def serve(host: str, port: int | None, open_browser: bool) -> None:
    """Run the app. Streamlit reads the .streamlit/config.toml beside app.py from any folder."""
    _check_address(host, port or 0)
    from streamlit.web import cli

    flags = [f"--server.address={host}"]
    flags += [] if host in _EVERY_ADDRESS else [f"--browser.serverAddress={host}"]
    flags += [] if port is None else [f"--server.port={port}"]
    flags += [] if open_browser else ["--server.headless=true"]
    cli.main(["run", str(APP_ROOT / "app.py"), *flags], prog_name="streamlit")


def _check_address(host: str, port: int) -> None:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        socket.create_server((host, port), family=family).close()
    except (OSError, OverflowError) as error:
        cause = str(getattr(error, "strerror", error)).partition(" (while")[0]
        raise InputError(f"cannot serve on {host}, port {port or 8501}: {cause}.") from None
