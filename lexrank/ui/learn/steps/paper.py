"""Tables 1 and 2, recomputed from Figure 1."""

import numpy as np

from lexrank.arrays import Floats
from lexrank.preparation import build_corpus
from lexrank.ranking import textbook
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.scores import Scores, relative
from lexrank.settings import Settings
from lexrank.ui.app.samples import FIGURE_1, load_sample, printed_rows
from lexrank.ui.learn import blocks
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.shapes import (
    Comparison,
)
from lexrank.ui.learn.step import Picture, Step

_THRESHOLDS = (0.1, 0.2, 0.3)
_CLOSE_ENOUGH = 0.001


def picture(inputs: Inputs) -> Picture:
    inputs.material.note("This step uses the paper's matrix, with model-written descriptions.")
    corpus = build_corpus(load_sample(FIGURE_1).material, Settings())
    degrees, lexranks = _tables(corpus, inputs.damping_slider())
    table1, table2 = _printed("table1"), _printed("table2")

    def answer() -> str:
        links, jumps = (np.abs(_tables(corpus, d)[1] - table2).max() for d in (0.85, 0.15))
        return (
            f"No. At 0.15 it is off by up to {jumps:.4f}, and at 0.85 by {links:.4f}. So the "
            "paper's 0.85 is the chance of following a link."
        )

    return Picture(
        blocks.sentences_of(corpus),
        [
            blocks.panel("Table 1: degree", _compared(table1, degrees, 0) | {"worded": True}),
            blocks.panel("Table 2: LexRank", _compared(table2, lexranks, 4), width=0.8),
        ],
        f"Table 1: {(degrees == table1).sum()} of {table1.size} values are equal. "
        f"Table 2: the largest difference is {np.abs(lexranks - table2).max():.4f}.",
        answer,
    )


def _printed(table: str) -> Floats:
    return np.array([row[table] for row in printed_rows()])


def _tables(corpus: Corpus, damping: float) -> tuple[Floats, Floats]:
    columns = [Scores(corpus, Settings(threshold=t, damping=damping)) for t in _THRESHOLDS]
    return (
        np.column_stack([scores.of("degree") for scores in columns]),
        np.column_stack([relative(scores.of("lexrank")) for scores in columns]),
    )


def _compared(printed: Floats, now: Floats, digits: int) -> Comparison:
    """For each cell: the paper's value, ours, and whether they agree."""
    cells = [
        [(f"{a:.{digits}f}", f"{b:.{digits}f}", abs(a - b) <= _CLOSE_ENOUGH) for a, b in row]
        for row in np.dstack([printed, now]).tolist()
    ]
    return {"kind": "comparison", "names": [f"t = {t}" for t in _THRESHOLDS], "cells": cells}


STEP = Step(
    tab="Paper",
    number="8",
    title="Check it against the paper",
    idea=(
        "Here are the paper's Tables 1 and 2, beside values computed just now from the matrix "
        "in its Figure 1.",
        "Three cosines are printed as 0.20; we put each on the side of 0.2 that Table 1 implies. "
        "The Centroid column needs the authors' own idf table, so it is not computed.",
    ),
    formula=r"\text{shown}(u) = \frac{p(u)}{\max_v \, p(v)}",
    code=textbook.table_2,
    task="The paper made Table 2 with a damping of 0.85. Does it still match at 0.15?",
    picture=picture,
)
