"""Starting the server: ``lexrank serve``, and what app.py hands to ``st.App``.

This module imports nothing that is slow, so the port opens as soon as Streamlit's would. One thread
then imports the app (server.py). Meanwhile the browser starts Streamlit's code and fetches ours.
"""

import asyncio
import gc
import logging
import signal
import socket
import threading
import webbrowser
from collections.abc import AsyncIterator
from concurrent.futures import Future
from contextlib import asynccontextmanager

import streamlit as st
from starlette.middleware import Middleware
from starlette.responses import Response
from starlette.routing import BaseRoute, Mount, Route, Router
from starlette.types import ASGIApp, Receive, Scope, Send

from lexrank.errors import InputError
from lexrank.paths import APP_ROOT
from lexrank.ui.app.idle import short_turns
from lexrank.ui.live.browser_code import serve_code
from lexrank.ui.live.element import element
from lexrank.ui.live.foreign_sockets import RefuseForeignSockets

MIDDLEWARE = [Middleware(RefuseForeignSockets)]
_EVERY_ADDRESS = ("0.0.0.0", "::")
#: At Python's usual rate, looking for garbage takes a tenth of the time to prepare a long text.
_OBJECTS_BETWEEN_COLLECTIONS = 10_000

_log = logging.getLogger(__name__)
#: The app's routes, once it has loaded.
_app: Future[Router] = Future()


def _load() -> None:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        with short_turns():
            from lexrank.ui import server

            server.get_ready()
            _app.set_result(server.router())
    except Exception as error:
        _log.exception("the app could not be loaded, so the server stops")
        _app.set_exception(error)
        signal.raise_signal(signal.SIGTERM)


def wait_for_the_app() -> None:
    """A visitor who comes before the app has loaded spends the wait on fetching our code."""
    # The place is always taken, or the page's elements would move up on the next run.
    place = st.empty()
    if _app.running():
        with place.container():
            st.text("The app is starting…")
            element("preload", "preload")
        _app.result()
        place.empty()


async def _app_when_loaded(scope: Scope, receive: Receive, send: Send) -> None:
    # Without the shield, one request that is cancelled would try to cancel the loading.
    app = _app.result() if _app.done() else await asyncio.shield(asyncio.wrap_future(_app))
    await app(scope, receive, send)


def routes(app: ASGIApp = _app_when_loaded) -> list[BaseRoute]:
    """Our routes beside Streamlit's. Only those that ``app`` answers wait for the loading."""
    base = f"/{st.get_option('server.baseUrlPath').strip('/')}".rstrip("/")
    return [
        Route(f"{base}/lexrank/code/{{version}}/{{name}}", serve_code),
        Mount(f"{base}/lexrank", app),
        # Opened at a page, Streamlit first looks for its server under that page. Any status but a
        # success sends it on to the right place, and unlike a 404 this one is not logged.
        Route(f"{base}/{{page}}/_stcore/{{probe}}", Response(status_code=300)),
    ]


@asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    _app.set_running_or_notify_cancel()
    threading.Thread(target=_load, name="loading").start()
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
