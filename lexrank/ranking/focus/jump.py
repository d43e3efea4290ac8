"""The one distribution that takes the place of Equation 8's 1/N."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import DECIMALS, Floats
from lexrank.ranking.focus.detection import detect_genre
from lexrank.ranking.focus.genres import FITS
from lexrank.ranking.focus.question import Relevance, relevance
from lexrank.ranking.once import once_per_corpus
from lexrank.ranking.power_method import uniform
from lexrank.settings import Settings

AMONG_CHOSEN = " among the chosen sentences"
TRY_MEANING = "Similarity by meaning also finds other wordings."
#: The weight of a chosen sentence that is like none of the others.
_LEAST_TYPICAL = 0.1


@dataclass(frozen=True, eq=False)
class Jump:
    """Where the walker lands when it follows no link."""

    #: For each sentence; they sum to 1.
    probabilities: Floats
    #: The genre that was taken, if any.
    genre: str | None
    #: How many sentences the focus holds; 0 if there is none, or if nothing matches.
    matches: int
    #: The focus in plain words; empty if there is none.
    focus: str
    #: What was asked for and could not be done.
    notes: tuple[str, ...]
    #: The chosen sentences, which a focused summary stays within; None if there are none.
    within: NDArray[np.bool_] | None = None
    #: What came of the question, if there is one.
    question: Relevance | None = None
    question_note: str = ""

    @property
    def is_uniform(self) -> bool:
        return not np.ptp(self.probabilities)

    @property
    def match_by_meaning(self) -> Floats | None:
        """How well each sentence matches, if it goes to the matches of a question by meaning."""
        return self.question.match if self.question else None

    @property
    def position_counts(self) -> bool:
        return not self.matches and (not self.genre or FITS[self.genre].position_counts)


def jump_for(corpus: Corpus, settings: Settings) -> Jump:
    """A focus says where to jump. Without one the genre does, and without that the paper."""
    notes: list[str] = []
    genre = detect_genre(corpus) if settings.genre == "auto" else settings.genre
    if settings.genre and not corpus.vectors:
        genre = None
        notes.append("A matrix has no text, so no genre is fitted.")

    weights, within, focus = None, None, ""
    if chosen := indices_of(corpus, settings.about):
        weights = _typicality(corpus, chosen)
        within, focus = weights > 0, f"About {_counted(len(chosen), 'chosen sentence')}"
    elif settings.about:
        notes.append("None of the chosen sentences is in these documents, so none is favoured.")
    found, told = None, ""
    if settings.query:  # it narrows the chosen sentences
        searched = np.ones(len(corpus), dtype=bool) if within is None else within
        found = relevance(corpus, settings.query, searched, in_sequence=genre != "reviews")
        among = AMONG_CHOSEN if chosen else ""
        told = _note_on(found, corpus, settings, among)
        notes += [told] if told else []
        if count := int(np.count_nonzero(found.weights)):
            weights = found.weights
            noun = "distantly related sentence" if found.distant else "matching sentence"
            focus = f"About “{settings.query}”: {_counted(count, noun)}{among}"

    matches = 0 if weights is None else int(np.count_nonzero(weights))
    if weights is None and genre and (preference := FITS[genre].preference):
        weights = preference(corpus)
    probabilities = uniform(len(corpus)) if weights is None else weights / weights.sum()
    return Jump(probabilities, genre, matches, focus, tuple(notes), within, found, told)


def indices_of(corpus: Corpus, ids: Iterable[str]) -> list[int]:
    """The sentences with these ids. An id that the corpus lacks is passed over."""
    return [places[name] for name in ids if name in (places := _places(corpus))]


def _note_on(found: Relevance, corpus: Corpus, settings: Settings, among: str) -> str:
    """What of the question was not found, and what follows from that."""
    notes = []
    if not found.weights.any():
        outcome = "the question is left out" if among else "this is the ordinary summary"
        notes.append(f"Nothing{among} matches “{settings.query}”, so {outcome}.")
        if not found.subject:
            notes.append("It has only filler words.")
    elif found.distant:
        notes.append(f"Nothing is close in meaning: the best cosine is {found.closest:.2f}.")
    if found.model_problem:
        notes.append("The model is not at hand, so only the words were matched.")
    if found.missing:
        words = " or ".join(f"“{word}”" for word in found.missing)
        notes.append(f"No sentence{among and ' of those chosen'} has {words}.")
        if settings.similarity == "words" and corpus.vectors:
            notes.append(TRY_MEANING)
    return " ".join(notes)


def _typicality(corpus: Corpus, chosen: list[int]) -> Floats:
    """Each chosen sentence's sum of cosines with the other chosen ones, and a little more.

    Even jumps would favour the outliers: a sentence with no edges keeps all that lands on it,
    while the others pass most of theirs on.
    """
    inside = np.zeros(len(corpus))
    inside[chosen] = 1
    with_others = (corpus.similarities.multiply(inside) - 1).clip(0).round(DECIMALS - 3)
    return inside * (_LEAST_TYPICAL + with_others)


@once_per_corpus
def _places(corpus: Corpus) -> dict[str, int]:
    return {sentence.id: index for index, sentence in enumerate(corpus.sentences)}


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
