"""The power method, one iteration at a time (Algorithm 2, Equation 8)."""

from itertools import islice

import numpy as np

from lexrank.arrays import Floats
from lexrank.phrases import counted
from lexrank.pipeline import Analysis
from lexrank.ranking import textbook
from lexrank.ranking.lexrank import RandomWalk
from lexrank.ranking.power_method import iterates
from lexrank.ui.learn import blocks
from lexrank.ui.learn.digits import apart
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.scales import SHARE
from lexrank.ui.learn.shapes import (
    Lines,
)
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import leaders, quote, winners
from lexrank.ui.learn.worked_sums import votes_of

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
    vectors = [
        blocks.score_column(*named, SHARE, full=full) for named in (("now", now), ("next", after))
    ]
    matrix = blocks.matrix(shares, links / walk.totals, *vectors)

    printed = np.array([blocks.printed(vector) for vector in vectors]).round(SHARE.digits)
    change = np.ptp(printed, axis=0).max()
    standing = f"Now {leaders(corpus, now)}."
    amount = f"{change:.4f}" if change else "less than 0.0001"
    observation = f"{standing} The next iteration's largest change is {amount} {SHARE.phrase}."
    if time == last and scores.walk("lexrank").iterations == last:
        observation = f"{standing} Nothing moves any more: these scores are LexRank."
    return Picture(
        blocks.sentences_of(corpus),
        [
            blocks.panel("Similarity graph", graph, hint="press one to see its sum"),
            blocks.panel(
                "Transition matrix",
                matrix,
                hint="Bᵀ: each row gets this share of each column's score",
                width=2.1,
            ),
        ],
        observation,
        lambda: _answer(analysis, history[1]),
        below=_worked(analysis, now, vectors[1]["texts"][pressed[0]], pressed),
        presses="sum",
        pressed=pressed,
    )


def _worked(analysis: Analysis, now: Floats, result: str, pressed: list[int]) -> Lines:
    """Equation 8 for one sentence. If a pair was pressed, the other's share is marked."""
    index, scores = pressed[0], analysis.scores
    voters = np.flatnonzero(scores.links("lexrank", index))
    shares = [(now[voter], scores.degrees[voter]) for voter in voters]
    jump = (1 - scores.damping) / len(now)
    votes = votes_of(jump, scores.damping, shares, result, SHARE.digits)
    terms = list[blocks.Piece]()
    for voter, vote in zip(voters, votes, strict=True):
        terms += [" + ", (vote, "mark" if voter in pressed[1:] else "")]
    opening = f"next = {1 - scores.damping:.2f}/{len(now)} + {scores.damping:g} × ("
    return blocks.lines(
        blocks.line(analysis.corpus.sentences[index].text, of=index),
        blocks.line(opening, *terms[1:], ") = ", (result, "b"), f" {SHARE.phrase}"),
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
    before, after = apart(1 / len(corpus), first[gainer], SHARE.digits)
    return (
        f"{quote(corpus, gainer)} goes from {before} to {after} {SHARE.phrase}{along}: "
        "no other row of the matrix has a larger sum. "
        f"The scores {outcome} {counted(final.iterations, 'iteration')}."
    )


STEP = Step(
    tab="Walk",
    number="4",
    title="Let the score flow",
    idea=(
        "All *N* sentences start with 1/*N* of the total score. In one **iteration**, each splits "
        "its score among its links, and adds up what it is sent. Only a part, the **damping**, "
        "goes that way. The rest, *d*\u00a0=\u00a01\u00a0−\u00a0damping, is spread over everyone.",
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
