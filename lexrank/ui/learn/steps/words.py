"""tf × idf (Equation 1)."""

from dataclasses import dataclass

import numpy as np

from lexrank.inspection.explain import Word, words_of
from lexrank.phrases import listed
from lexrank.ranking import textbook
from lexrank.ranking.corpus import Corpus
from lexrank.ui.learn import blocks
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import in_quotes
from lexrank.ui.learn.worked_sums import tf_times_idf

_SOURCES = {
    "background": "general language",
    "sentences": "these sentences",
    "documents": "these documents",
}
_HEAVIEST, _LIGHTEST = 10, 3


@dataclass(frozen=True)
class TopicWord:
    """A word that is rare in general, but common in these sentences."""

    in_general: Word
    here: Word
    #: How many of how many sentences use it.
    users: int
    size: int


def picture(inputs: Inputs) -> Picture:
    inputs.menu("idf", "idf from", _SOURCES, "background")
    corpus = inputs.material.excerpt(inputs.settings, with_words=True)
    [index] = inputs.pressed("sentence", len(corpus)) or [0]
    words = words_of(corpus, inputs.settings, index)
    topic = _topic_word(inputs, index)
    followed = [word for word in words if topic and word.term == topic.here.term]
    shown = [word for word in words if word in (*words[:_HEAVIEST], *words[-_LIGHTEST:], *followed)]
    sums = (tf_times_idf(word.tf, word.idf) for word in shown)
    bars = blocks.rows(
        (word.written for word in shown),
        blocks.column("tf × idf", sums, [list(map(_weight, shown))]),
        strong=map(shown.index, followed),
    )
    hint = f"{len(shown)} of {len(words)} words" if len(shown) < len(words) else ""
    return Picture(
        blocks.sentences_of(corpus),
        [
            blocks.panel("Sentences", blocks.rows(range(len(corpus))), hint="press one", width=1.2),
            blocks.panel("Word weights", bars, hint=hint),
        ],
        _observation(corpus.sentences[index].id, words, shown),
        lambda: _answer(topic),
        presses="sentence",
        pressed=[index],
    )


def _weight(word: Word) -> float:
    return word.tf * word.idf


def _observation(sentence: str, words: list[Word], shown: list[Word]) -> str:
    """The heaviest and the lightest words. Only those that are ``shown`` are named."""
    if not words:
        return "This sentence has no words that count."
    most, least = (f"{_weight(word):.2f}" for word in (words[0], words[-1]))
    if most == least:
        return f"In {sentence}, every word weighs {most}."

    def weighing(weight: str) -> str:
        tied = [word for word in words if f"{_weight(word):.2f}" == weight]
        named = [in_quotes(word.written) for word in tied if word in shown]
        return listed(named if len(tied) < 3 else [named[0], f"{len(tied) - 1} more"])

    return (
        f"In {sentence}, the weights run from {most} ({weighing(most)}) "
        f"down to {least} ({weighing(least)})."
    )


def _topic_word(inputs: Inputs, index: int) -> TopicWord | None:
    """Of the sentence's shared words that lose weight here, the one that links it most strongly."""

    def weighed(idf: str) -> tuple[Corpus, list[Word]]:
        settings = inputs.settings.replace(idf=idf)
        corpus = inputs.material.excerpt(settings, with_words=True)
        return corpus, words_of(corpus, settings, index)

    (_, in_general), (corpus, local) = weighed("background"), weighed("sentences")
    here, users = {word.term: word for word in local}, np.bincount(corpus.vectors.tf.indices)
    losing = [
        TopicWord(word, here[word.term], int(users[word.column]), len(corpus))
        for word in in_general
        if users[word.column] > 1 and round(here[word.term].idf, 2) < round(word.idf, 2)
    ]
    return max(losing, key=lambda word: word.in_general.idf * (word.users - 1), default=None)


def _answer(topic: TopicWord | None) -> str:
    if not topic:
        return "None of the words that this sentence shares loses weight. Try another sentence."
    return (
        f"{in_quotes(topic.here.written)} is in {topic.users} of these {topic.size} sentences, so "
        f"its idf falls from {topic.in_general.idf:.2f} to ln({topic.size}/{topic.users}) = "
        f"{topic.here.idf:.2f}. Counted here, a word that the sentences share looks common."
    )


STEP = Step(
    tab="Words",
    number="1",
    title="Rare words weigh more",
    idea=(
        "A sentence becomes a bag of words. Each word weighs its count in the sentence, **tf**, "
        "times its rarity, **idf**.",
        "The idf is high if only a few, *n*, of all *N* documents use the word (Eq. 1). A word in "
        "every document weighs nothing. By default, *n*\u00a0/\u00a0*N* is estimated from "
        "general language.",
    ),
    formula=r"x_w = \text{tf}_w \times \text{idf}_w \qquad \text{idf}_w = \ln\frac{N}{n_w}",
    code=textbook.weights,
    task="Take idf from these sentences instead. What happens to the words that they share?",
    picture=picture,
)
