"""Streamlit's widgets, tied to the visit. The visit, not the widget, holds the value."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from lexrank.errors import InputError
from lexrank.ui.app.visit import Visit
from lexrank.ui.live.component import current_visitor


def change(action: Callable[[Visit], Visit], label: str = "", redraw: bool = False) -> None:
    """For a callback. ``redraw`` is for a change that reaches beyond the widget that made it."""
    visitor = current_visitor()
    try:
        visitor.change(lambda visit, _: action(visit), label)
    except InputError as error:
        visitor.tell(str(error))
    visitor.revision += redraw


def bind(name: str, value: Any, take: Callable[[Visit, Any], Visit]) -> dict[str, Any]:
    """The arguments for a widget that shows ``value``, and hands the user's choice to ``take``.

    The browser sends every widget's value with each click. One that had yet to hear of a change
    made elsewhere would look like the user changing it back. So such a change replaces the widget,
    and the old one, whose callback Streamlit keeps, is ignored.
    """
    revision = current_visitor().revision
    key = f"{name}-{revision}"
    st.session_state[key] = value

    def on_change() -> None:
        if revision == current_visitor().revision:
            chosen = st.session_state[key]  # The action's own thread has no session to ask.
            change(lambda visit: take(visit, chosen))

    return {"key": key, "on_change": on_change}


def bind_setting(visit: Visit, name: str) -> dict[str, Any]:
    return bind(name, getattr(visit.settings, name), lambda now, new: now.configure(**{name: new}))


def setting_menu(visit: Visit, name: str, label: str, options: Mapping[Any, str]) -> None:
    values = {title: value for value, title in options.items()}
    shown = options[getattr(visit.settings, name)]
    st.selectbox(
        label, values, **bind(name, shown, lambda now, new: now.configure(**{name: values[new]}))
    )
