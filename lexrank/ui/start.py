"""Starting the server: ``lexrank serve``, and what app.py hands to ``st.App``.

This module imports nothing that is slow, so the port opens as soon as Streamlit's would. One thread
then imports the app (server.py), while the browser fetches and starts Streamlit's own code.
"""

import asyncio
import logging
import signal
import socket
import threading
import webbrowser
from collections.abc import AsyncIterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import asynccontextmanager
from functools import cache
from typing import NamedTuple

import streamlit as st
from starlette.middleware import Middleware
from starlette.routing import BaseRoute, Match
from starlette.types import ASGIApp, Receive, Scope, Send

from lexrank.errors import InputError
from lexrank.paths import APP_ROOT
from lexrank.ui.app.idle import short_turns

_EVERY_ADDRESS = ("0.0.0.0", "::")
#: A request with one of these in its path needs the app. Any other is for Streamlit's own files.
_NEEDS_THE_APP = ("/_stcore/", "/lexrank/")

_log = logging.getLogger(__name__)


class _LoadedApp(NamedTuple):
    routes: list[BaseRoute]
    middleware: list[Middleware]


@cache
def _loading() -> Future[_LoadedApp]:
    return ThreadPoolExecutor(1, "loading").submit(_load)


def _load() -> _LoadedApp:
    try:
        with short_turns():
            from lexrank.ui import server

            server.get_ready()
            return _LoadedApp(server.our_routes(), server.MIDDLEWARE)
    except Exception:
        _log.exception("the app could not be loaded, so the server stops")
        signal.raise_signal(signal.SIGTERM)
        raise


class WaitForTheApp:
    """Holds back the requests that need the app, and then passes all through its middleware."""

    def __init__(self, app: ASGIApp) -> None:
        self._streamlit = app
        self._guarded: ASGIApp | None = None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        needs_the_app = any(part in scope.get("path", "") for part in _NEEDS_THE_APP)
        if not self._guarded and needs_the_app:
            # Without the shield, one request that is cancelled could cancel the loading.
            loaded, app = await asyncio.shield(asyncio.wrap_future(_loading())), self._streamlit
            for wrapper, arguments, keywords in reversed(loaded.middleware):
                app = wrapper(app, *arguments, **keywords)
            self._guarded = self._guarded or app
        await (self._guarded or self._streamlit)(scope, receive, send)


class RoutesOfTheApp(BaseRoute):
    """Stands for all of the app's routes, which do not exist yet when Streamlit asks for them."""

    def matches(self, scope: Scope) -> tuple[Match, Scope]:
        for route in _loading().result().routes if _loading().done() else ():
            match, found = route.matches(scope)
            if match is Match.FULL:
                return match, {**found, "lexrank.route": route}
        return Match.NONE, {}

    async def handle(self, scope: Scope, receive: Receive, send: Send) -> None:
        await scope["lexrank.route"].handle(scope, receive, send)


@asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    _loading()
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
