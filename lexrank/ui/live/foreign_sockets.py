"""Refusing a WebSocket that a page of another site opens."""

import logging
from functools import lru_cache
from urllib.parse import urlparse

import streamlit as st
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Receive, Scope, Send

_log = logging.getLogger(__name__)


class RefuseForeignSockets:
    """Streamlit would refuse these too, but only after asking another host for our address."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "websocket" and is_foreign(headers := Headers(scope=scope)):
            _log_refusal(headers["origin"], headers.get("host", ""))
            await send({"type": "websocket.close", "code": 1008})
        else:
            await self.app(scope, receive, send)


@lru_cache(16)  # A refused page tries again and again, and is logged only once.
def _log_refusal(origin: str, host: str) -> None:
    _log.warning(
        "A page at %.200r cannot connect, because its requests arrive for the host %.200r. If that "
        "is this app's address, a gateway rewrites the Host header. Have it pass that header on, "
        "or start the app with STREAMLIT_SERVER_CORS_ALLOWED_ORIGINS set to that address (the "
        "option server.corsAllowedOrigins).",
        origin,
        host,
    )


def is_foreign(headers: Headers) -> bool:
    if "origin" not in headers or not st.get_option("server.enableCORS"):
        return False
    origin = urlparse(headers["origin"])
    named = [*st.get_option("server.corsAllowedOrigins"), st.get_option("browser.serverAddress")]
    hosts = {urlparse(name if "//" in name else f"//{name}").hostname for name in named}
    allowed = hosts | {"localhost", "127.0.0.1"}
    return origin.netloc != headers.get("host") and origin.hostname not in allowed
