"""The power method, one iteration at a time (Algorithm 2, Equation 8)."""

from itertools import islice

import numpy as np

from lexrank.arrays import Floats
from lexrank.pipeline import Analysis
from lexrank.ranking import textbook
from lexrank.ranking.lexrank import RandomWalk
from lexrank.ranking.power_method import iterates
from lexrank.ui.app.plain import counted
from lexrank.ui.learn import blocks
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.shapes import (
    Lines,
)
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import leaders, quote, winners

_MOST_ITERATIONS = 200


def picture(inputs: Inputs) -> Picture:
    analysis = inputs.excerpt()
    corpus, scores = analysis.corpus, analysis.scores
    walk, links = RandomWalk(scores.graph, scores.damping), blocks.links_of(scores)
    later = islice(iterates(walk, len(corpus)), _MOST_ITERATIONS)
    history = [walk.jump, *(iterate.scores for iterate in later)]
    last = len(history) - 1
    time = inputs.player("iteration", "Iteration", start=0, last=last, skip=last)
    now, after = history[time], walk(history[time])
    shortest_sum = int(np.where(walk.totals > 1, walk.totals, np.inf).argmin())
    pressed = inputs.pressed("sum", len(corpus), most=2) or [shortest_sum]

    full = np.max(history)
    sent = history[max(time - 1, 0)] * walk.passed_on / full
    graph = blocks.graph(blocks.places_of(corpus), links, now / full, sent=sent.tolist(), time=time)
    shares = [
        [f"1/{n:g}" if a else "" for a, n in zip(row, walk.totals, strict=True)] for row in links
    ]
    vectors = (
        blocks.score_column(*named, 4, full=full) for named in (("now", now), ("next", after))
    )
    matrix = blocks.matrix(shares, links / walk.totals, *vectors)

    moved = np.abs(after - now).sum()
    standing = f"Now {leaders(corpus, now)}."
    amount = f"{moved:.4f}" if moved >= 0.0001 else "less than 0.0001"
    observation = f"{standing} The next iteration moves the scores by {amount} in all."
    if time == last and scores.walk("lexrank").iterations == last:
        observation = f"{standing} Nothing moves any more: these scores are LexRank."
    return Picture(
        blocks.sentences_of(corpus),
        [
            blocks.panel("Similarity graph", graph, hint="press for a sum"),
            blocks.panel(
                "Transition matrix",
                matrix,
                hint="Bᵀ: each row gets this share of each column's score",
                width=2.1,
            ),
        ],
        observation,
        lambda: _answer(analysis, history[1]),
        below=_worked(analysis, now, after, pressed),
        presses="sum",
        pressed=pressed,
    )


def _worked(analysis: Analysis, now: Floats, after: Floats, pressed: list[int]) -> Lines:
    """Equation 8 for one sentence. If a pair was pressed, the other's share is marked."""
    index, scores = pressed[0], analysis.scores
    degrees, terms = scores.of("degree"), list[blocks.Piece]()
    for voter in np.flatnonzero(scores.links("lexrank", index)):
        share = f"{now[voter]:.4f}/{degrees[voter]:g}"
        terms += [" + ", (share, "mark" if voter in pressed[1:] else "")]
    opening = f"next = {1 - scores.damping:.2f}/{len(now)} + {scores.damping:g} × ("
    return blocks.lines(
        blocks.line(analysis.corpus.sentences[index].text, of=index),
        blocks.line(opening, *terms[1:], ") = ", (f"{after[index]:.4f}", "b")),
        reserve=3,
    )


def _answer(analysis: Analysis, first: Floats) -> str:
    corpus, final = analysis.corpus, analysis.scores.walk("lexrank")
    if analysis.scores.damping == 0:
        return "None: at damping 0 no score follows a link, so the equal scores are final."
    if final.iterations == 1:
        return "None: each gets back just what it gives, so the equal scores are final."
    gainer, *tied = winners(first)
    along = f", along with {counted(len(tied), 'other')}" if tied else ""
    outcome = "settle after" if final.converged else "have not settled after"
    return (
        f"{quote(corpus, gainer)} goes from {1 / len(corpus):.4f} to {first[gainer]:.4f}{along}: "
        "no row's shares add up to more. "
        f"The scores {outcome} {counted(final.iterations, 'iteration')}."
    )


STEP = Step(
    tab="Walk",
    number="4",
    title="Let the score flow",
    idea=(
        "All *N* sentences start equal. In one **iteration**, each splits its score among its "
        "links, and adds up what it is sent. A small part, *d*, is spread over everyone.",
        "So a vote from a central sentence is worth more. Repeating this until nothing moves is "
        "the **power method**, and the result is LexRank (Eq. 8).",
    ),
    formula=(
        r"(\mathbf{M}^{\text{T}} \mathbf{p})_u = "
        r"\frac{d}{N} + (1-d) \sum_{v \in \text{adj}[u]} \frac{p(v)}{\deg(v)}"
    ),
    code=textbook.power_method,
    task="Which sentence will gain most? Press its row to see why, and then press Step.",
    picture=picture,
    settles=(
        "What does one iteration do?",
        "Each sentence splits its score among its links and adds up what it is sent. That is one "
        "product of a matrix and a vector.",
    ),
)
