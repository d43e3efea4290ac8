"""A jump that is not uniform (Otterbacher, Erkan and Radev, 2005)."""

import numpy as np

from lexrank.extensions.focus import textbook
from lexrank.inspection.explain import words_of
from lexrank.phrases import counted
from lexrank.pipeline import Analysis
from lexrank.ui.learn import blocks
from lexrank.ui.learn.digits import apart
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.scales import AVERAGE, average_as_share, times_average
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import leaders, quote

_ASKED_OF = {
    "ferry": ("What about the hotels?", "How will food reach people?", "When do repairs finish?"),
    "violin": ("What did the builders do?", "Is the wood damaged?", "How is bread baked?"),
}
_OFFERED, _MOST_MATCHES = 3, 3
#: The power method is no more exact than this, so a smaller change of a score is none.
_NO_CHANGE = 1e-6


def picture(inputs: Inputs) -> Picture:
    plain = inputs.excerpt(with_words=True)
    corpus = plain.corpus
    offered = _ASKED_OF.get(inputs.material.source) or _keywords(plain)
    questions = {str(number): text for number, text in enumerate(offered, start=1)}
    options = questions | {"none": "No question", "own": "Your own question…"}
    choice = inputs.menu("ask", "Question", options, start=next(iter(options)))
    text = (
        inputs.text_field("question", "Your question") if choice == "own" else questions.get(choice)
    )
    inputs.damping_slider()

    asked = plain.replace(query=(text or "").strip() or None)
    matches = asked.plan.focus.matches if asked.plan else 0
    jump, scores = asked.scores.jump, times_average(asked.scores.of("lexrank"))
    before = times_average(plain.scores.of("lexrank"))
    landings = (f"{chance:.0%}" if chance else "" for chance in jump)
    matching = np.flatnonzero(jump).tolist() if matches else []
    rows = blocks.rows(
        range(len(corpus)),
        blocks.column("Jumps", landings, scale="land here"),
        blocks.score_column("LexRank", scores, AVERAGE, marks=before),
        strong=matching,
    )
    graph = blocks.graph_of(asked.scores, "lexrank") | {"chosen": matching}
    observation = f"Jumps land anywhere, and {leaders(corpus, scores)}."
    if asked.scores.damping == 1:
        observation = _without_jumps(plain, asked)
    elif matches:
        observation = (
            f"Jumps land on {counted(matches, 'close sentence')}, and "
            f"{leaders(corpus, scores)}. With no question, {leaders(corpus, before)}."
        )
    elif asked.settings.query:
        observation = f"No sentence here is close to the question. {observation}"
    hint = f"{average_as_share(len(corpus))} · mark: no question"
    return Picture(
        blocks.sentences_of(corpus),
        [
            blocks.panel("Similarity graph", graph, hint="ring: close to the question"),
            blocks.panel("Scores", rows, hint=hint, width=1.5),
        ],
        observation,
        lambda: _answer(plain, asked),
    )


def _keywords(analysis: Analysis) -> list[str]:
    """For any other documents: heavy words that few sentences have, from the least central."""
    corpus = analysis.corpus
    users = np.bincount(corpus.vectors.tf.indices)
    found = []
    for index in np.argsort(analysis.scores.of("lexrank"), kind="stable").tolist():
        words = words_of(corpus, analysis.settings, index)
        found += [
            w for w in words if users[w.column] <= _MOST_MATCHES and not w.written[0].isdigit()
        ][:1]
    found.sort(key=lambda word: users[word.column] == 1)
    return list(dict.fromkeys(word.written for word in found))[:_OFFERED]


def _without_jumps(plain: Analysis, asked: Analysis) -> str:
    told = "At damping 1, d = 0: the walker never jumps"
    if np.allclose(plain.scores.of("lexrank"), asked.scores.of("lexrank"), 0, _NO_CHANGE):
        return f"{told}, so a question has no pull."
    return f"{told}. It starts at a close sentence, and stays in that component of the graph."


def _answer(plain: Analysis, asked: Analysis) -> str:
    if asked.scores.damping == 1:
        return f"{_without_jumps(plain, asked)} Lower the damping."
    if not asked.focus:
        return "No sentence is close yet, so nothing moves. Try a word that these sentences use."
    before, after = (times_average(one.scores.of("lexrank")) for one in (plain, asked))
    gains = np.where(asked.scores.jump > 0, 0, after - before)
    if gains.max() < _NO_CHANGE:
        return "Not with this question and damping: only the close sentences gain."
    best = int(gains.argmax())
    low, high = apart(before[best], after[best], AVERAGE.digits)
    return (
        f"Yes. {quote(plain.corpus, best)} is not close to the question, yet goes from {low} to "
        f"{high} {AVERAGE.phrase}. Score flows to it along the links from the close sentences."
    )


STEP = Step(
    tab="Question",
    title="What if the jump is not uniform?",
    idea=(
        "Focus on a **question**: let the walker jump only to the sentences closest to it. The "
        "scores are pulled towards them. Close is not the same as answering.",
        "This goes beyond the paper. It is the idea of its sequel, by Otterbacher, Erkan and "
        "Radev (2005). The lower the damping, the higher the chance *d* of a jump, and the "
        "harder the pull.",
    ),
    formula=r"p(u) = d \, \text{jump}(u) + (1-d) \sum_{v \in \text{adj}[u]} \frac{p(v)}{\deg(v)}",
    code=textbook.focused,
    task="Change the question. Can a sentence gain without being close to it?",
    picture=picture,
    settles=(
        "What if the jump is not uniform?",
        "Score gathers where the walker lands, and flows on from there. So a question pulls up "
        "the sentences that are closest to it, and their neighbours.",
    ),
)
