"""The rarer settings, folded away behind one button."""

import streamlit as st

from lexrank.settings import RULES, Settings
from lexrank.text.language import LANGUAGES
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.widgets import bind_setting, change, setting_menu
from lexrank.ui.live.component import stop_words_field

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
            on_click=_reset,
        )


def _reset() -> None:
    change(lambda visit: visit.with_settings(Settings()), "Reset all settings", redraw=True)


def _reading_settings(visit: Visit) -> None:
    """The settings that decide what the sentences are."""
    left, right = st.columns(2)
    with left:
        setting_menu(visit, "language", "Language", {None: "Detect", **LANGUAGES})
    with right:
        setting_menu(visit, "lines", "Line breaks", _LINES)
    st.toggle("Rank everything, not only prose", **bind_setting(visit, "rank_everything"))


def _summary_settings(visit: Visit) -> None:
    setting_menu(visit, "selector", "Selector", _SELECTORS)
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
        columns[place % 2].number_input(label, low, high, step=step, **bind_setting(visit, name))
    with columns[len(numbers) % 2]:
        setting_menu(
            visit, "order", "Order", {"reading": "As in the documents", "rank": "Best first"}
        )
    st.toggle("Let the last sentence cross the budget", **bind_setting(visit, "overflow"))


def _word_settings(visit: Visit) -> None:
    _reading_settings(visit)
    setting_menu(visit, "idf", "idf from", _IDF)
    setting_menu(
        visit, "stem", "Stemming", {None: "On, except for English", True: "On", False: "Off"}
    )
    st.toggle("Ignore built-in stop words", **bind_setting(visit, "stop_words"))
    stop_words_field()
