"""Which set is evaluated, and how its summaries are scored."""

import streamlit as st

from lexrank.evaluation import experiments
from lexrank.evaluation.datasets import dataset_in_zip
from lexrank.ui.app.plain import guarded, say
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.sources import take_uploads

_UNITS = {"bytes": "max_bytes", "words": "words"}
_SAMPLE_WORDS = 50
#: Streamlit gives its drop zone a name, and also a role that tells screen readers to ignore it.
_NAME_THE_DROP_ZONE = """<script>{
  const box = document.querySelector(".st-key-set-upload");
  const mend = () => box.querySelector("section")?.setAttribute("role", "group");
  new MutationObserver(mend).observe(box, { childList: true, subtree: true });
  mend();
}</script>"""


def choose_set(visit: Visit) -> None:
    with st.container(key="set-upload", gap=None):
        uploads = take_uploads("Your own set, as a ZIP", "set", several=False)
        st.html(_NAME_THE_DROP_ZONE, unsafe_allow_javascript=True)
    for name, load in uploads:
        with guarded(), st.spinner("Reading…"):
            visit.dataset = dataset_in_zip(name, load())
            visit.evaluations.clear()
            st.rerun()
    say("Inside: CLUSTER/documents/* and CLUSTER/references/*.", "quiet")
    if visit.dataset and st.button("Back to the sample set"):
        visit.dataset = None
        visit.evaluations.clear()
        st.rerun()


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
