"""The two ends of the damping slider."""

import numpy as np
from scipy.sparse.csgraph import connected_components

from lexrank.pipeline import Analysis
from lexrank.ranking import textbook
from lexrank.ui.learn import blocks
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import leaders


def picture(inputs: Inputs) -> Picture:
    inputs.damping_slider()
    inputs.threshold_slider()
    analysis = inputs.excerpt()
    corpus, scores = analysis.corpus, analysis.scores
    shares = textbook.share_of_degree(blocks.links_of(scores))
    bars = blocks.score_column("LexRank", scores.of("lexrank"), 4, shares, 1.2 * shares.max())
    rows = blocks.rows(range(len(corpus)), bars)
    pieces = connected_components(blocks.links_of(scores))[0]
    apart = f" The graph is in {pieces} pieces." if pieces > 1 else ""
    return Picture(
        blocks.sentences_of(corpus),
        [
            blocks.panel("Similarity graph", blocks.graph_of(scores, "lexrank")),
            blocks.panel("Scores", rows, hint="mark: share of degree", width=1.4),
        ],
        f"At damping {scores.damping:g}, {leaders(corpus, scores.of('lexrank'))}; "
        f"bars and marks differ by up to {_gap(analysis):.3f}.{apart}",
        lambda: _answer(analysis, pieces),
    )


def _gap(analysis: Analysis) -> float:
    shares = textbook.share_of_degree(blocks.links_of(analysis.scores))
    return np.abs(analysis.scores.of("lexrank") - shares).max()


def _answer(analysis: Analysis, pieces: int) -> str:
    size = len(analysis.corpus)
    told = (
        f"At 0 every score is 1/{size} = {1 / size:.4f}. At 1 bars and marks differ by "
        f"{_gap(analysis.replace(damping=1)):.3f}"
    )
    if pieces == 1:
        return f"{told}: LexRank is degree. On a connected graph, only the jump sets them apart."
    return (
        f"{told}. This graph is in {pieces} pieces. Each keeps the score that it started with, "
        "and shares it out by degree."
    )


STEP = Step(
    tab="Damping",
    number="5",
    title="Without jumps, it is degree",
    idea=(
        "At **damping** 0 the walker only jumps, so all tie. At 1 it only follows links, and on a "
        "connected graph the scores are exactly proportional to degree.",
        "So on reports that all hang together, LexRank and degree nearly agree. They part where "
        "a group keeps to itself, as the adverts did.",
    ),
    formula=r"d = 0: \quad p(u) = \frac{\deg(u)}{\sum_v \deg(v)}",
    code=textbook.share_of_degree,
    task="Drag damping to 0, then to 1. When does each bar meet its mark?",
    picture=picture,
)
