"""The keeper: a component on every page, through which the browser keeps the visit.

A new session draws nothing else until the browser has said hello, and handed back what its tab had
kept. So a reload never shows the sample in place of the visitor's documents.
"""

from secrets import token_urlsafe
from typing import Any

import streamlit as st

from lexrank.ui.app import forgetting, keeping
from lexrank.ui.app.plain import guarded
from lexrank.ui.app.visit import Visit
from lexrank.ui.live import bridge
from lexrank.ui.live.wire import browser_code

_KEY = "keeper"


def keep_visit() -> bool:
    """Draw the keeper. Returns whether there is a visit yet, so that a page can be drawn."""
    if "visit" not in st.session_state and not st.context.url:  # no browser, so no hello
        _begin({})
    with st.container(key="keeping"):
        _keeper()
    return "visit" in st.session_state


@st.fragment
def _keeper() -> None:
    visit: Visit | None = st.session_state.get("visit")
    with guarded():
        if not visit:
            data: dict[str, object] = {"hello": token_urlsafe(6), "code": browser_code()}
        else:
            data = {"keep": keeping.note(visit), "code": None if visit.has_code else browser_code()}
            visit.has_code = True
        said = bridge.send(
            _KEY,
            {"page": _KEY, **data},
            on_hello_change=lambda: None,
            on_lacks_change=_send_again,
            on_redraw_change=lambda: None,
            on_request_change=_send_code_again,
        )
        if not visit and isinstance(said.get("hello"), dict):
            _begin(said["hello"]).has_code = True
            st.rerun()
        if said.get("redraw"):  # see assets/web/core/recovery.js
            st.rerun()


def _begin(hello: dict[str, Any]) -> Visit:
    visit = st.session_state.visit = keeping.resume(st.query_params.to_dict(), hello)
    forgetting.register(visit.name, tab=str(hello.get("tab") or visit.name))
    if forgotten := hello.get("forget"):
        forgetting.forget(str(forgotten))
        visit.notice = "Your documents are forgotten, in this tab and on the server."
    return visit


def _send_again() -> None:
    lacks = st.session_state[_KEY].get("lacks")
    if (visit := st.session_state.get("visit")) and isinstance(lacks, list):
        keeping.send_again(visit, lacks)


def _send_code_again() -> None:
    """The keeper's only request is the loader's, for the code."""
    if visit := st.session_state.get("visit"):
        visit.has_code = False
