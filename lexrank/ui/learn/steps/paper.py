"""Tables 1 and 2, recomputed from Figure 1."""

from collections.abc import Iterable

import numpy as np

from lexrank.arrays import Floats
from lexrank.inspection.paper_tables import (
    PAPER_DAMPING,
    PAPER_THRESHOLDS,
    TableColumn,
    table_column,
)
from lexrank.preparation import build_corpus
from lexrank.ranking import textbook
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.ui.app.published import NO_CENTROID, ROUNDED_COSINES, agrees, published_columns
from lexrank.ui.app.samples import FIGURE_1, load_sample
from lexrank.ui.learn import blocks
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.shapes import Comparison
from lexrank.ui.learn.step import Picture, Step


def picture(inputs: Inputs) -> Picture:
    inputs.material.note("This step uses the paper's matrix, with model-written descriptions.")
    corpus = build_corpus(load_sample(FIGURE_1).material, Settings())
    degrees, lexranks = _computed(corpus, inputs.damping_slider())
    table1, table2 = _tables(published_columns().values())

    def answer() -> str:
        links, jumps = (
            np.abs(_computed(corpus, damping)[1] - table2).max()
            for damping in (PAPER_DAMPING, 0.15)
        )
        return (
            f"No. At 0.15 it is off by up to {jumps:.4f}, and at 0.85 by {links:.4f}. So the "
            "paper's 0.85 is the chance of following a link, and Equation 8's d is 1 − 0.85."
        )

    return Picture(
        blocks.sentences_of(corpus),
        [
            blocks.panel(
                "Table 1: degree", _compared(table1, degrees, 0) | {"worded": True}, hint="votes"
            ),
            blocks.panel(
                "Table 2: LexRank",
                _compared(table2, lexranks, 4),
                hint="1 is the largest",
                width=0.8,
            ),
        ],
        f"Table 1: {(degrees == table1).sum()} of {table1.size} values are equal. "
        f"Table 2: the largest difference is {np.abs(lexranks - table2).max():.4f}.",
        answer,
    )


def _computed(corpus: Corpus, damping: float) -> tuple[Floats, Floats]:
    return _tables(table_column(corpus, threshold, damping) for threshold in PAPER_THRESHOLDS)


def _tables(columns: Iterable[TableColumn]) -> tuple[Floats, Floats]:
    """Tables 1 and 2, each with a row for each sentence."""
    degrees, lexranks = zip(*((each.degree, each.lexrank) for each in columns), strict=True)
    return np.column_stack(degrees), np.column_stack(lexranks)


def _compared(printed: Floats, now: Floats, digits: int) -> Comparison:
    """For each cell: the paper's value, ours, and whether they agree."""
    cells = [
        [(f"{a:.{digits}f}", f"{b:.{digits}f}", bool(agree)) for a, b, agree in row]
        for row in np.dstack([printed, now, agrees(now, printed)]).tolist()
    ]
    return {"kind": "comparison", "names": [f"t = {t}" for t in PAPER_THRESHOLDS], "cells": cells}


STEP = Step(
    tab="Paper",
    number="8",
    title="Check it against the paper",
    idea=(
        "Here are the paper's Tables 1 and 2, beside values computed just now from the matrix "
        "in its Figure 1.",
        f"{ROUNDED_COSINES} {NO_CENTROID}",
    ),
    formula=r"\text{shown}(u) = \frac{p(u)}{\max_v \, p(v)}",
    code=textbook.table_2,
    task="The paper made Table 2 with a damping of 0.85. Does it still match at 0.15?",
    picture=picture,
)
