"""The one Streamlit component, which carries each of our elements (see assets/web/loader.js)."""

import json
from collections.abc import Callable
from functools import cache
from typing import Any

import streamlit as st

from lexrank.ui.live.browser_code import loader


def element(key: str, kind: str, width: Any = "stretch", **given: Any) -> Any:
    """Show the element that assets/web/main.js knows as ``kind``."""
    callbacks = {name: given.pop(name) for name in list(given) if name.startswith("on_")}
    # The data goes as bytes, or Streamlit would load pandas to inspect it.
    return _component()(
        key=key, data=json.dumps({"kind": kind, **given}).encode(), width=width, **callbacks
    )


@cache
def _component() -> Callable[..., Any]:
    return st.components.v2.component("lexrank", js=loader())
