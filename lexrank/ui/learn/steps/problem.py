"""The task, tried by the student first."""

from itertools import groupby

from lexrank.phrases import counted
from lexrank.ui.learn import blocks
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.shapes import (
    Report,
)
from lexrank.ui.learn.step import Picture, Step


def picture(inputs: Inputs) -> Picture:
    analysis = inputs.excerpt()
    corpus, others = analysis.corpus, analysis.scores.of("degree").astype(int) - 1
    pick = inputs.pressed("pick", len(corpus))
    reports: list[Report] = [
        {"name": corpus.names[document], "sentences": list(indices)}
        for document, indices in groupby(range(len(corpus)), corpus.document_of.__getitem__)
    ]

    def answer() -> str:
        low, high = others.min(), others.max()
        spread = f"a sentence resembles between {low} and {high} of the others"
        if low == high:
            spread = f"each resembles {low} of the others" if low else "no two sentences are alike"
        yours = f"Yours resembles {others[pick[0]] or 'none'}. " if pick else ""
        return (
            "There is no one right pick, but a good one says what many other sentences say. Here "
            f"{spread}. {yours}The next steps show how that is measured."
        )

    title = "Reports" if len(reports) > 1 else "Text"
    observation = f"{counted(len(corpus), 'sentence')}, and room for one. Which do you keep?"
    if pick:
        observation = f"You picked {corpus.sentences[pick[0]].id}. The recap comes back to it."
    return Picture(
        blocks.sentences_of(corpus),
        [blocks.panel(title, {"kind": "reports", "reports": reports}, hint="press a sentence")],
        observation,
        answer,
        presses="pick",
        pressed=pick,
    )


STEP = Step(
    tab="Problem",
    title="Which sentence says it all?",
    idea=(
        "There is more to read than time to read it. A **summary** can be made by picking a few "
        "of the sentences, word for word.",
        "You can pick because you understand them. A program must do it by counting. "
        "**LexRank** bets that the best sentence is the most **central**: the one that is "
        "similar to many of the others.",
    ),
    task="Pick the one sentence that best sums up the rest. What made you choose it?",
    picture=picture,
    settles=(
        "What is the problem?",
        "To pick the few sentences that sum up many, without understanding any. LexRank picks "
        "those that are similar to many others.",
    ),
)
