"""Which set is evaluated, and how its summaries are scored."""

from dataclasses import replace

import streamlit as st

from lexrank.evaluation import experiments
from lexrank.ui.app.plain import say
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.widgets import change
from lexrank.ui.live.component import upload_button

_UNITS = {"bytes": "max_bytes", "words": "words"}
_SAMPLE_WORDS = 50


def choose_set(visit: Visit) -> None:
    upload_button("Your own set, as a ZIP", "open_set")
    say("Inside: CLUSTER/documents/* and CLUSTER/references/*.", "quiet")
    if visit.dataset:
        back = [lambda now: replace(now, dataset=None), "Go back to the sample set"]
        st.button("Back to the sample set", on_click=change, args=back)


def choose_scoring(visit: Visit) -> tuple[dict[str, int], bool]:
    """DUC's 665 bytes for the user's set; less for the samples, whose references are short."""
    own = bool(visit.dataset)
    left, right = st.columns(2)
    unit = right.selectbox(
        "Unit", _UNITS, 0 if own else 1, key=f"unit-{own}", persist_state="session"
    )
    usual = experiments.DUC_BYTES if unit == "bytes" else 100 if own else _SAMPLE_WORDS
    size = left.number_input(
        "Summary length", 1, 100_000, usual, key=f"size-{own}-{unit}", persist_state="session"
    )
    stem = st.toggle("Stem words for ROUGE", True, key="rouge-stem", persist_state="session")
    return {_UNITS[unit]: size}, stem
