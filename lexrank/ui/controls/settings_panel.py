"""The rarer settings, folded away behind one button."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from lexrank.settings import RULES, Settings
from lexrank.text.language import LANGUAGES
from lexrank.ui.app.visit import Visit

_SELECTORS = {
    "csis": "CSIS: skip repeats (the paper's)",
    "mmr": "MMR: favour what is new",
    "coverage": "Coverage: the most content for the room",
    "none": "None: the top scores",
}
_IDF = {
    "background": "Background (general language)",
    "sentences": "These sentences",
    "documents": "These documents",
}
_LINES = {
    "auto": "Detect",
    "wrapped": "Lines are hard-wrapped",
    "paragraphs": "Each line is a paragraph",
    "sentences": "Each line is a sentence",
}


def settings_button(visit: Visit) -> None:
    with st.popover("Settings", icon=":material/tune:"), st.container(width=400):
        summary, words = st.tabs(["Summary", "Words"])
        with summary:
            _summary_settings(visit)
        with words:
            _word_settings(visit)
        st.button(
            "Reset all settings",
            icon=":material/undo:",
            on_click=visit.use_settings,
            args=[Settings()],
        )


def reading_settings(visit: Visit) -> None:
    """The settings that decide what the sentences are."""
    left, right = st.columns(2)
    with left:
        _choice(visit, "language", "Language", {None: "Detect", **LANGUAGES})
    with right:
        _choice(visit, "lines", "Line breaks", _LINES)
    st.toggle("Rank everything, not only prose", **_bound(visit, "rank_everything"))


def _summary_settings(visit: Visit) -> None:
    _choice(visit, "selector", "Selector", _SELECTORS)
    st.caption(
        "A fitted summary uses Coverage in the place of CSIS. Position does not count for a "
        "report, reviews or a focus, and reviews come best first."
    )
    numbers = {
        "weight": ("Centrality weight", 0.5),
        "position_weight": ("Position weight", 0.5),
        "centroid_weight": ("Extra Centroid weight", 0.5),
        "length_cutoff": ("Length cutoff (words)", 1),
    }
    if visit.settings.selector != "none":
        numbers["redundancy"] = "Repeat limit (cosine)", 0.05
    if visit.settings.selector == "mmr":
        numbers["mmr_lambda"] = "MMR balance λ", 0.05
    columns = st.columns(2)
    for place, (name, (label, step)) in enumerate(numbers.items()):
        rule = RULES[name]
        low, high = rule.kind(rule.low), rule.kind(rule.high)
        columns[place % 2].number_input(label, low, high, step=step, **_bound(visit, name))
    with columns[len(numbers) % 2]:
        _choice(visit, "order", "Order", {"reading": "As in the documents", "rank": "Best first"})
    st.toggle("Let the last sentence cross the budget", **_bound(visit, "overflow"))


def _word_settings(visit: Visit) -> None:
    reading_settings(visit)
    _choice(visit, "idf", "idf from", _IDF)
    _choice(visit, "stem", "Stemming", {None: "On, except for English", True: "On", False: "Off"})
    st.toggle("Ignore built-in stop words", **_bound(visit, "stop_words"))
    st.text_input("Your own stop words", **_bound(visit, "extra_stop_words", ", ".join))


def _choice(visit: Visit, name: str, label: str, options: Mapping[Any, str]) -> None:
    values = {title: value for value, title in options.items()}
    st.selectbox(label, values, **_bound(visit, name, options.__getitem__, values.__getitem__))


def _bound(
    visit: Visit,
    name: str,
    shown: Callable[[Any], Any] = lambda value: value,
    meant: Callable[[Any], Any] = lambda value: value,
) -> dict[str, Any]:
    """The arguments that tie a widget to a setting. The visit, not the widget, holds the value."""
    value = shown(getattr(visit.settings, name))
    return visit.bind(name, value, lambda chosen: visit.configure(**{name: meant(chosen)}))
