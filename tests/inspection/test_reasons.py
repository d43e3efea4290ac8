"""The line that says why a sentence is in or out."""

import numpy as np
import pytest

from lexrank.inspection.reasons import why
from lexrank.pipeline import analyze
from lexrank.preparation import build_corpus
from lexrank.reading.document import Matrix
from lexrank.settings import Settings
from tests.support import analysis_of, sample_texts

LAKE = analysis_of(sample_texts())


def lines(analysis):
    return [why(analysis, index) for index in range(len(analysis.corpus))]


def test_ranks_ties_and_repeats_on_a_worked_example():
    values = np.eye(5)  # a is linked to b, c and d; b repeats a; e is alone
    values[0, 1:] = values[1:, 0] = [0.9, 0.2, 0.2, 0]
    settings = Settings(method="degree", sentences=2)
    analysis = analyze(build_corpus(Matrix(values, tuple("abcde")), settings), settings)
    assert lines(analysis) == [
        "In: it ranks 1 of 5 by Degree.",
        "Out: it repeats d1s1, which is in (cosine 0.90).",
        "In: it ranks 2 of 5 by Degree, tied with d1s4, and a tie goes to the earlier sentence.",
        "Out: it ranks 2 of 5 by Degree, tied with d1s3, which is in: "
        "a tie goes to the earlier sentence.",
        "Out: it ranks 5 of 5 by Degree, and there is room for only 2 sentences.",
    ]
    assert lines(analysis.replace(keep=["d1s5"], drop=["d1s1"])) == [
        "Out: you dropped it.",
        "In: it ranks 2 of 5 by Degree, tied with d1s3, and a tie goes to the earlier sentence.",
        *[
            "Out: it ranks 2 of 5 by Degree, tied with d1s2, which is in: "
            "a tie goes to the earlier sentence."
        ]
        * 2,
        "In: you kept it.",
    ]


@pytest.mark.parametrize(
    ("options", "phrase"),
    [
        ({"words": 50}, "too long for the room"),
        ({"selector": "mmr", "sentences": 6}, "MMR"),
        ({"genre": "auto"}, "may need the sentence before it, as it opens with"),
        ({"query": "regatta", "sentences": 8}, "goes with"),
        ({"about": ["d2s3"]}, "not among the sentences"),
        ({"keep": ["d2s3"]}, "after what you kept"),
    ],
)
def test_every_sentence_has_a_line_that_fits_its_fate(options, phrase):
    analysis = LAKE.replace(**options)
    told = lines(analysis)
    assert [at for at, line in enumerate(told) if line.startswith("In")] == sorted(
        analysis.selection.picked
    )
    assert any(phrase in line for line in told)
