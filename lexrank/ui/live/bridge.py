"""The live component's Python end (the browser's end is assets/web/core/link.js).

The browser sends a *request*: the controls that it has moved, what it is looking at, and the key
of each *part* that it holds. The reply lists the keys of all parts, but carries only the parts
whose key has changed. So the matrix travels once per corpus and the scores once per move.
"""

import json
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any

import streamlit as st

from lexrank.errors import InputError
from lexrank.settings import RULES, Settings
from lexrank.ui.app.keeping import note
from lexrank.ui.app.visit import Visit
from lexrank.ui.live.wire import Json, Parts, browser_code, settings_json


@cache
def _component() -> Callable[..., Any]:
    return st.components.v2.component("lexrank", js=browser_code()["modules"]["loader.js"])


def send(key: str, data: Json, **callbacks: Callable[[], None]) -> Any:
    """Draw the component. The data goes as bytes, or Streamlit would load pandas to inspect it."""
    return _component()(key=key, data=json.dumps(data).encode(), **callbacks)


def request_of(page: str) -> Json:
    return _mapping(st.session_state.get(f"live-{page}", {}).get("request"))


def _mapping(value: object) -> Json:
    return value if isinstance(value, dict) else {}


def view_of(page: str, corpus_key: str) -> Json:
    """What the browser is looking at. A selection made in another corpus does not count."""
    view = _mapping(request_of(page).get("view"))
    return view if view.get("corpus") == corpus_key else {}


def _apply_controls(page: str, apply: Callable[..., None]) -> None:
    for name, value in _mapping(request_of(page).get("set")).items():
        with suppress(InputError):
            if name in RULES:
                apply(**{name: value})


def mount(
    page: str,
    visit: Visit,
    settings: Settings,
    parts: Parts,
    *,
    apply: Callable[..., None],
    query: str | None,
    ahead: Json | None = None,
    view: Json | None = None,
) -> None:
    """Answer the browser's latest request.

    Args:
        settings: Those that the parts were built on.
        apply: Takes a control that the browser has moved, as a keyword argument.
        query: What the address bar should show, or None if the page sees to that itself.
        ahead: Answers for other positions of the sliders.
        view: What the browser should look at first.
    """
    request = request_of(page)
    held = _mapping(request.get("have"))
    needs_code = not visit.has_code or request.get("needsCode")
    visit.has_code = True
    reply = {
        "page": page,
        "keep": note(visit),
        "answers": request.get("id"),
        "code": browser_code() if needs_code else None,
        "settings": settings_json(settings),
        "query": query,
        "ahead": ahead,
        "view": view,
        "keys": {name: key for name, (key, _) in parts.items()},
        "parts": {name: build() for name, (key, build) in parts.items() if held.get(name) != key},
    }
    send(f"live-{page}", reply, on_request_change=lambda: _apply_controls(page, apply))
