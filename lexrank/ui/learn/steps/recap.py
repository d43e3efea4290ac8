"""Back to the student's pick, and to the questions that the lesson has settled."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from lexrank.pipeline import Analysis
from lexrank.ranking.scores import best_first
from lexrank.ui.learn import blocks
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.scales import AVERAGE, average_as_share, times_average
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import leaders, standing, winners


def picture(taught: Sequence[Step], inputs: Inputs) -> Picture:
    analysis = inputs.excerpt()
    corpus, scores = analysis.corpus, times_average(analysis.scores.of("lexrank"))
    pick, order = inputs.pressed("pick", len(corpus)), best_first(scores)
    rows_of_pick = [order.tolist().index(index) for index in pick]
    bars = blocks.score_column("LexRank", scores[order], AVERAGE, compared=rows_of_pick)
    rows = blocks.rows(order, bars, strong=pick)
    questions = [(step.key, *step.settles) for step in taught if step.settles]
    observation = f"By LexRank, {leaders(corpus, scores)}. Press the sentence that you would pick."
    title = "Your pick among the rest" if pick else "All the sentences"
    if pick:
        first = winners(scores).tolist()
        outcome = "LexRank agrees with you" if first == pick else leaders(corpus, scores)
        if len(first) == len(corpus):
            outcome = "LexRank has no preference"
        rank = standing(scores, pick[0], f" of {len(corpus)}")
        observation = f"Your pick, {corpus.sentences[pick[0]].id}, ranks {rank}: {outcome}."
    return Picture(
        blocks.sentences_of(corpus),
        [
            blocks.panel(title, rows, hint=average_as_share(len(corpus)), width=1.1),
            blocks.panel("Five questions", {"kind": "questions", "questions": questions}),
        ],
        observation,
        lambda: _answer(analysis, pick[0] if pick else int(order[0])),
        presses="pick",
        pressed=pick,
    )


def _answer(analysis: Analysis, index: int) -> str:
    sentences, scores = analysis.corpus.sentences, analysis.scores
    shares = scores.links("lexrank", index) * scores.of("lexrank") / scores.of("degree")
    shares[index] = 0
    if scores.damping == 0:
        return "Nobody: at damping 0 no score follows a link."
    if not shares.any():
        return f"Nobody: {sentences[index].id} is isolated, so it keeps the average score."
    return (
        f"{sentences[index].id} gets score from {np.count_nonzero(shares)} of the "
        f"{len(sentences) - 1} others, and none gives more than {sentences[shares.argmax()].id}. "
        "LexRank sees only shared words, so it cannot tell what is true, new or well put. You can."
    )


def step_after(taught: Sequence[Step]) -> Step:
    return Step(
        tab="Recap",
        title="Back to your pick",
        idea=(
            "Words became weights, weights became links, and score flowed along the links until "
            "it settled. The sentence with the most is LexRank's pick.",
            "It understood nothing. Did it choose as you did? Press any of the five questions to "
            "see its answer happen again.",
        ),
        task="Who votes for your pick? What did you know that LexRank could not?",
        picture=partial(picture, taught),
    )
