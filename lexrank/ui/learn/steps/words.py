"""tf × idf (Equation 1)."""

import numpy as np

from lexrank.inspection.explain import Word, words_of
from lexrank.ranking import textbook
from lexrank.ui.learn import blocks
from lexrank.ui.learn.desk import Desk
from lexrank.ui.learn.step import Picture, Step

_SOURCES = {
    "background": "general language",
    "sentences": "these sentences",
    "documents": "these documents",
}
_HEAVIEST, _LIGHTEST = 11, 3


def picture(desk: Desk) -> Picture:
    desk.menu("idf", "idf from", _SOURCES, "background")
    corpus = desk.material.excerpt(desk.settings, with_words=True)
    [index] = desk.pressed("sentence", len(corpus)) or [0]
    words = words_of(corpus, desk.settings, index)
    shown = words[:_HEAVIEST] + words[_HEAVIEST:][-_LIGHTEST:]
    weights = [word.tf * word.idf for word in shown]
    sums = (f"{word.tf} × {word.idf:.2f} = {word.tf * word.idf:.2f}" for word in shown)
    bars = blocks.rows((word.written for word in shown), blocks.column("tf × idf", sums, [weights]))
    hint = f"{len(shown)} of {len(words)} words" if len(shown) < len(words) else ""
    observation = "This sentence has no words that count."
    if words:
        observation = (
            f"In {corpus.sentences[index].id}, “{shown[0].written}” weighs most "
            f"({weights[0]:.2f}) and “{shown[-1].written}” least ({weights[-1]:.2f})."
        )
    return Picture(
        blocks.cast(corpus),
        [
            blocks.panel("Sentences", blocks.rows(range(len(corpus))), hint="press one", width=1.2),
            blocks.panel("Word weights", bars, hint=hint),
        ],
        observation,
        lambda: _answer(desk, index),
        presses="sentence",
        pressed=[index],
    )


def _answer(desk: Desk, index: int) -> str:
    """Follow the word that names the topic best: rare in general, but common here."""

    def weighed(idf: str) -> tuple[list[Word], list[int], int]:
        settings = desk.settings.but(idf=idf)
        corpus = desk.material.excerpt(settings, with_words=True)
        assert corpus.vectors
        users = np.bincount(corpus.vectors.tf.indices).tolist()
        return words_of(corpus, settings, index), users, len(corpus)

    general, users, size = weighed("background")
    word = max(general, key=lambda word: word.idf * (users[word.column] - 1), default=None)
    if not word or users[word.column] == 1:
        return "No word of this sentence is in another, so none of them names a shared topic."
    local = next(other for other in weighed("sentences")[0] if other.term == word.term)
    return (
        f"“{word.written}” is in {users[word.column]} of these {size} sentences, so its idf goes "
        f"from {word.idf:.2f} to ln({size}/{users[word.column]}) = {local.idf:.2f}. Counted "
        "here, the words that name the topic look common."
    )


STEP = Step(
    tab="Words",
    number="1",
    title="Rare words weigh more",
    idea=(
        "A sentence becomes a bag of words. Each word weighs its count in the sentence, **tf**, "
        "times its rarity, **idf**.",
        "Of *N* documents, *n* use the word (Eq. 1). A word that every document uses weighs "
        "nothing. By default, *n*\u00a0/\u00a0*N* is estimated from general language.",
    ),
    formula=r"x_w = \text{tf}_w \times \text{idf}_w \qquad \text{idf}_w = \ln\frac{N}{n_w}",
    code=textbook.weights,
    task="Take idf from these sentences instead. What happens to the words that name the topic?",
    picture=picture,
)
