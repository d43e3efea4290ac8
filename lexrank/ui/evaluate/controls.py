"""Which set is evaluated, and how its summaries are scored."""

from dataclasses import asdict, dataclass
from functools import partial
from typing import Annotated, Any, Literal

import msgspec
import streamlit as st

from lexrank.evaluation import experiments
from lexrank.ui.app.plain import say
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.widgets import bind, change
from lexrank.ui.live.component import upload_button

_LONGEST = 100_000
_SAMPLE_WORDS = 50
_REMOVES = "This removes your set from Explore too. Undo there brings it back."


def choose_set(visit: Visit) -> None:
    upload_button("Your own set, as a ZIP", "open_set")
    say(
        "The ZIP needs a folder for each cluster, which is the documents of one story. For ROUGE, "
        "give each a documents/ and a references/ folder.",
        "quiet",
    )
    if visit.dataset:
        back = [lambda now: now.with_set(None), "Remove your set"]
        st.button("Back to the sample set", help=_REMOVES, on_click=change, args=back)


def has_references(visit: Visit) -> bool:
    """Whether ROUGE can score any cluster of the set. The sample set has reference summaries."""
    return not visit.dataset or any(cluster.references for cluster in visit.dataset.clusters)


@dataclass(frozen=True)
class Scoring:
    """It is kept in the visit's view: once for the sample set, and once for the user's own."""

    unit: Literal["bytes", "words"]
    size: Annotated[int, msgspec.Meta(ge=1, le=_LONGEST)]
    stem: bool = True
    #: Whether LexRank by meaning is among the further baselines.
    by_meaning: bool = False

    @property
    def budget(self) -> dict[str, int]:
        return {"max_bytes" if self.unit == "bytes" else "words": self.size}


def scoring_of(visit: Visit) -> Scoring:
    """DUC's 665 bytes for the user's set; less for the samples, whose references are short."""
    try:
        return msgspec.convert(visit.view.get(_saved_as(visit)), Scoring)
    except msgspec.ValidationError:
        unit: Any = "bytes" if visit.dataset else "words"
        return Scoring(unit, _usual_size(visit, unit), by_meaning=not visit.dataset)


def choose_scoring(visit: Visit) -> None:
    scoring = scoring_of(visit)

    def bound(name: str) -> dict[str, Any]:
        return bind(f"scoring-{name}", getattr(scoring, name), partial(_with_scoring, name))

    left, right = st.columns(2)
    left.number_input("Summary length", 1, _LONGEST, **bound("size"))
    right.selectbox("Unit", ("bytes", "words"), **bound("unit"))
    st.toggle("Stem words for ROUGE", **bound("stem"))
    if visit.settings.similarity == "words":
        st.toggle("Also run LexRank by meaning", **bound("by_meaning"))


def _with_scoring(name: str, visit: Visit, value: Any) -> Visit:
    changes = {name: value} | ({"size": _usual_size(visit, value)} if name == "unit" else {})
    return visit.with_view(**{_saved_as(visit): asdict(scoring_of(visit)) | changes})


def _saved_as(visit: Visit) -> str:
    return "ownScoring" if visit.dataset else "sampleScoring"


def _usual_size(visit: Visit, unit: str) -> int:
    return experiments.DUC_BYTES if unit == "bytes" else 100 if visit.dataset else _SAMPLE_WORDS
