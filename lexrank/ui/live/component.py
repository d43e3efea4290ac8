"""Our own elements inside Streamlit's page. Each is told only where to find the code and what to
be; all else goes by the channel (the browser's end is assets/web/main.js)."""

from collections.abc import Callable, Mapping, Sequence
from secrets import token_hex

import streamlit as st

from lexrank.ui.app import visitors
from lexrank.ui.app.visitor import Visitor
from lexrank.ui.live.element import element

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
        element("status-lines", "status", token=visitor.token, on_redraw_change=lambda: None)
    with st.container(key="forget"):
        element("forget-button", "forget")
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
    element(f"live-{page}", "page", page=page)


def toolbar(with_results: bool) -> None:
    """Paste text, Upload files, Undo and Redo; with results, Reference summaries and Export."""
    element(f"toolbar-{with_results}", "toolbar", withResults=with_results)


def splitting_fields(controls: Sequence[Mapping[str, object]]) -> None:
    """The controls that controls/splitting.py describes."""
    element("splitting", "splitting", controls=controls)


def stop_words_field() -> None:
    """Not a widget of Streamlit's, whose session would then hold the user's words."""
    element("stop-words", "stopWords")


def upload_button(label: str, action: str) -> None:
    """Choosing a file runs the action, which is given it in ``files``."""
    element(f"upload-{action}", "upload", label=label, action=action)


def download_button(label: str, name: str, build: Callable[[], str | bytes]) -> None:
    current_visitor().memory.setdefault("downloads", {})[name] = build
    element(f"download-{name}", "download", "content", label=label, name=name)


def private_html(place: str, html: str) -> int | None:
    """Like ``st.html``, for HTML with the user's words in it, escaped.

    Streamlit holds on to the last messages that it sent, so this goes by our own route. If a
    button in the HTML has just been pressed, the result is its value, which must be a number.
    """
    current_visitor().memory.setdefault("downloads", {})[f"{place}.html"] = lambda: html
    given = {"name": f"{place}.html", "version": token_hex(4)}
    return element(f"html-{place}", "html", **given, on_pressed_change=lambda: None).pressed
