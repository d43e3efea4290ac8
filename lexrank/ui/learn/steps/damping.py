"""The two ends of the damping slider."""

import numpy as np
from scipy.sparse.csgraph import connected_components

from lexrank.pipeline import Analysis
from lexrank.ranking import textbook
from lexrank.ui.learn import blocks
from lexrank.ui.learn.digits import apart
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.scales import SHARE
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import leaders

#: The power method is no more exact than this, so a smaller gap is none.
_NO_GAP = 1e-7


def picture(inputs: Inputs) -> Picture:
    inputs.damping_slider()
    analysis = inputs.excerpt()
    inputs.threshold_slider(analysis.corpus)
    corpus, scores = analysis.corpus, analysis.scores
    shares = textbook.share_of_degree(blocks.links_of(scores))
    bars = blocks.score_column("LexRank", scores.of("lexrank"), SHARE, shares, 1.2 * shares.max())
    rows = blocks.rows(range(len(corpus)), bars)
    components = connected_components(blocks.links_of(scores))[0]
    split = f" The graph has {components} components." if components > 1 else ""
    return Picture(
        blocks.sentences_of(corpus),
        [
            blocks.panel("Similarity graph", blocks.graph_of(scores, "lexrank")),
            blocks.panel("Scores", rows, hint="mark: share of degree", width=1.4),
        ],
        f"At damping {scores.damping:g}, {leaders(corpus, scores.of('lexrank'))}; "
        f"{_gap(analysis)}.{split}",
        lambda: _answer(analysis, components),
    )


def _gap(analysis: Analysis) -> str:
    shares = textbook.share_of_degree(blocks.links_of(analysis.scores))
    gap = np.abs(analysis.scores.of("lexrank") - shares).max()
    if gap < _NO_GAP:
        return "every bar meets its mark"
    return f"bars and marks differ by up to {apart(gap, 0, SHARE.digits)[0]} {SHARE.phrase}"


def _answer(analysis: Analysis, components: int) -> str:
    told = (
        f"At damping 0 each sentence has 1/{len(analysis.corpus)} {SHARE.phrase}. "
        f"At damping 1, {_gap(analysis.replace(damping=1))}"
    )
    if components == 1:
        return f"{told}: LexRank is degree. On a connected graph, only the jump sets them apart."
    return (
        f"{told}. This graph has {components} components, with no link between them. Each keeps "
        "the score that it started with, and shares it out by degree."
    )


STEP = Step(
    tab="Damping",
    number="5",
    title="Without jumps, it is degree",
    idea=(
        "The paper's *d* is the chance of a jump: *d*\u00a0=\u00a01\u00a0−\u00a0**damping**. At "
        "damping 0 (*d*\u00a0=\u00a01) the walker only jumps, so all tie. At damping 1 "
        "(*d*\u00a0=\u00a00) it only follows links, and on a connected graph the scores are "
        "exactly proportional to degree.",
        "So on reports that all hang together, LexRank and degree nearly agree. They differ where "
        "a group keeps to itself, as the adverts did.",
    ),
    formula=r"\text{At damping 1, } d = 0: \quad p(u) = \frac{\deg(u)}{\sum_v \deg(v)}",
    code=textbook.share_of_degree,
    task="Drag damping to 0, then to 1. When does each bar meet its mark?",
    picture=picture,
)
