"""Our own elements inside Streamlit's page. Each is told only where to find the code and what to
be; all else goes by the channel (the browser's end is assets/web/main.js)."""

import json
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from secrets import token_hex
from typing import Any

import streamlit as st

from lexrank.ui.app import visitors
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.app.visitor import Visitor
from lexrank.ui.live.wire import browser_code

_HELLO_SECONDS = 5


def current_visitor() -> Visitor:
    """The session holds only a token. If the server has forgotten that, a new visit begins."""
    if not (visitor := visitors.find(st.session_state.get("token", ""))):
        visitor = visitors.admit(st.context.headers.get("origin"))
        st.session_state["token"] = visitor.token
    return visitor


def connect() -> Visitor:
    """Open the channel, and wait for the tab's hello. So a reload never shows the sample first."""
    visitor = current_visitor()
    with st.container(key="status"):
        _element("status-lines", "status", token=visitor.token, on_redraw_change=lambda: None)
    with st.container(key="forget"):
        _element("forget-button", "forget")
    if not visitor.handshake_done.wait(_HELLO_SECONDS):
        visitor.redraw()
        if not visitor.handshake_done.is_set():
            st.stop()
    visitor = current_visitor()
    if visitor.stale:
        visitor.stale = False
        visitor.notify()
    return visitor


def live_page(page: str) -> None:
    _element(f"live-{page}", "page", page=page)


def toolbar(with_results: bool) -> None:
    """Paste text, Upload files, Undo and Redo; with results, Reference summaries and Export."""
    _element(f"toolbar-{with_results}", "toolbar", withResults=with_results)


def splitting_fields(controls: Sequence[Mapping[str, object]]) -> None:
    """The controls that controls/splitting.py describes."""
    _element("splitting", "splitting", controls=controls)


def stop_words_field() -> None:
    """Not a widget of Streamlit's, whose session would then hold the user's words."""
    _element("stop-words", "stopWords")


def upload_button(label: str, action: str) -> None:
    """Choosing a file runs the action, which is given it in ``files``."""
    _element(f"upload-{action}", "upload", label=label, action=action)


def download_button(label: str, name: str, build: Callable[[], str | bytes]) -> None:
    current_visitor().memory.setdefault("downloads", {})[name] = build
    _element(f"download-{name}", "download", "content", label=label, name=name)


def private_html(place: str, html: str) -> int | None:
    """Like ``st.html``, for HTML with the user's words in it, escaped.

    Streamlit holds on to the last messages that it sent, so this goes by our own route. If a
    button in the HTML has just been pressed, the result is its value, which must be a number.
    """
    current_visitor().memory.setdefault("downloads", {})[f"{place}.html"] = lambda: html
    given = {"name": f"{place}.html", "version": token_hex(4)}
    return _element(f"html-{place}", "html", **given, on_pressed_change=lambda: None).pressed


def _element(key: str, kind: str, width: Any = "stretch", **given: Any) -> Any:
    callbacks = {name: given.pop(name) for name in list(given) if name.startswith("on_")}
    # The data goes as bytes, or Streamlit would load pandas to inspect it.
    return _component()(
        key=key, data=json.dumps({"kind": kind, **given}).encode(), width=width, **callbacks
    )


@cache
def _component() -> Callable[..., Any]:
    code = browser_code()
    loader = code["loader.js"].replace("VERSION", fingerprint(code))
    return st.components.v2.component("lexrank", js=loader)
