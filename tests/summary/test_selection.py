import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lexrank
from lexrank.extensions.selector import select
from lexrank.preparation import build_corpus
from lexrank.reading.document import Matrix
from lexrank.settings import Settings
from lexrank.summary.features import min_to_max, position
from tests.support import analysis_of, sample_texts

LAKE = analysis_of(sample_texts())
STORM = "The storm damaged the harbour pier and stopped the island ferry."
OTHER = "Hotel owners now fear that they will lose their whole season."


def test_position_falls_from_1_to_0_in_each_document():
    corpus = analysis_of(["One here. Two here. Three here.", "Alone."]).corpus
    assert position(corpus).tolist() == [1, 0.5, 0, 1]


def test_features_are_scaled_from_min_to_max():
    assert min_to_max(np.array([2.0, 4, 10])) == pytest.approx([0, 0.25, 1])
    assert min_to_max(np.array([0.3, 0.1 + 0.2])).tolist() == [1, 1]


def test_every_sentence_has_its_reason():
    documents = [
        "Too short.",
        STORM,
        STORM.replace("stopped", "halted"),
        OTHER,
        OTHER[:-1] + " and more.",
        "Ten pupils will have lessons online until the end of March.",
    ]
    result = lexrank.summarize(documents, sentences=2, weight=0)
    reasons = [row.reason for row in result.sentences]
    assert reasons == [
        "too short",
        "chosen",
        "repeats d2s1",
        "chosen",
        "repeats d4s1",
        "over budget",
    ]


def test_the_cutoff_keeps_nine_words_and_drops_eight():
    nine = "one two three four five six seven eight nine"
    result = lexrank.summarize(["a b c d e f g h", nine])
    assert result.text == nine


def test_no_reranker_keeps_repeats():
    assert lexrank.summarize([STORM, STORM], selector="none").text == f"{STORM}\n{STORM}"
    assert lexrank.summarize([STORM, STORM]).text == STORM


def test_mmr_by_hand():
    """After item 0, item 1 has 0.5·0.9 − 0.5·0.6 = 0.15 and item 2 has 0.5·0.5 − 0.5·0.1 = 0.2."""
    cosines = np.array([[1, 0.6, 0.1], [0.6, 1, 0], [0.1, 0, 1]])
    corpus, scores = (
        build_corpus(Matrix(cosines, ("a", "b", "c")), Settings()),
        np.array([1, 0.9, 0.5]),
    )
    assert select(corpus, scores, Settings(selector="mmr", sentences=2)).picked == (0, 2)
    assert select(corpus, scores, Settings(selector="csis", sentences=2)).picked == (0, 1)


@given(
    selector=st.sampled_from(["csis", "mmr", "none", "coverage"]),
    unit=st.sampled_from(["sentences", "words", "max_bytes"]),
    size=st.integers(1, 900),
    overflow=st.booleans(),
)
def test_a_summary_keeps_to_its_budget_and_is_never_empty(selector, unit, size, overflow):
    size = size // 60 + 1 if unit == "sentences" else size
    analysis = LAKE.replace(selector=selector, overflow=overflow, **{unit: size})
    lines = analysis.text.splitlines()
    measure = {"sentences": len, "words": lambda some: len(" ".join(some).split())}.get(
        unit, lambda some: len("\n".join(some).encode())
    )
    assert lines
    assert len(lines) == 1 or measure(lines[:-1] if overflow else lines) <= size
    if overflow and unit != "sentences":
        used_up = any("room to spare" in note.text for note in analysis.notes())
        assert (measure(lines) >= size) != used_up


def test_reading_order_and_rank_order():
    reading, ranked = (
        LAKE.replace(order=order, sentences=5).selection for order in ("reading", "rank")
    )
    assert list(reading.shown) == sorted(ranked.shown) != list(ranked.shown)
    assert sorted(LAKE.combined[list(ranked.shown)], reverse=True) == list(
        LAKE.combined[list(ranked.shown)]
    )


def test_ties_go_to_the_earlier_sentence():
    tied = LAKE.replace(damping=0, position_weight=0, selector="none")
    assert tied.selection.picked == (0, 1, 2)
