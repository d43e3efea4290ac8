"""The task, tried by the student first."""

from itertools import groupby

from lexrank.ui.app.plain import counted
from lexrank.ui.learn import blocks
from lexrank.ui.learn.desk import Desk
from lexrank.ui.learn.step import Picture, Step


def picture(desk: Desk) -> Picture:
    analysis = desk.excerpt()
    corpus, others = analysis.corpus, analysis.scores.of("degree").astype(int) - 1
    pick = desk.pressed("pick", len(corpus))
    reports = [
        {"name": corpus.names[document], "sentences": list(indices)}
        for document, indices in groupby(range(len(corpus)), corpus.document_of.__getitem__)
    ]

    def answer() -> str:
        yours = f"Yours resembles {others[pick[0]]}. " if pick else ""
        return (
            "There is no one right pick, but a good one says what many other sentences say. Here "
            f"a sentence resembles from {others.min()} to {others.max()} of the others. {yours}"
            "The next steps show how that is measured."
        )

    observation = f"{counted(len(corpus), 'sentence')}, and room for one. Which do you keep?"
    if pick:
        observation = f"You picked {corpus.sentences[pick[0]].id}. The recap comes back to it."
    return Picture(
        blocks.cast(corpus),
        [blocks.panel("Reports", {"kind": "reports", "reports": reports}, hint="press a sentence")],
        observation,
        answer,
        presses="pick",
        pressed=pick,
    )


STEP = Step(
    tab="Problem",
    title="Which sentence says it all?",
    idea=(
        "Several reports tell one story. A **summary** can be made by picking a few of their "
        "sentences, word for word.",
        "You can pick because you understand them. A program must do it by counting. "
        "**LexRank** bets that the best sentence is the most **central**: the one that the "
        "others keep echoing.",
    ),
    task="Pick the one sentence that sums up the reports. What made you choose it?",
    picture=picture,
    settles=(
        "What is the problem?",
        "To pick the few sentences that sum up many, without understanding any. LexRank picks "
        "those that the others echo.",
    ),
)
