"""Which sentences a summary is to be about, and how much the walker favours each of them."""

from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats, Mask
from lexrank.extensions.focus.question import Relevance, relevance
from lexrank.extensions.genre.detection import genre_for
from lexrank.extensions.genre.genres import is_in_sequence
from lexrank.notes import Note, NoteKind
from lexrank.phrases import counted
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import DECIMALS
from lexrank.settings import Settings

#: Neither words nor a sentence encoder can tell whether a text holds the answer to a question.
CAVEAT = "Close is not the same as answering."
#: The weight of a chosen sentence that is like none of the others.
_LEAST_TYPICAL = 0.1


@dataclass(frozen=True, eq=False)
class Focus:
    """The defaults stand for no focus."""

    #: For each sentence; 0 outside the focus. None if there is no focus, or if nothing is close.
    weights: Floats | None = None
    #: The chosen sentences, which the summary stays within. None if there are none.
    within: Mask | None = None
    #: The words or the question, what came of them, and in whole sentences what was not found.
    query: str | None = None
    question: Relevance | None = None
    not_found: str = ""
    #: Whether the question has words that the text lacks, which an encoder might still find.
    suggests_meaning: bool = False
    #: What was asked for and could not be done, and the caveat on a question.
    notes: tuple[Note, ...] = ()

    @property
    def matches(self) -> int:
        """How many sentences the focus holds."""
        return 0 if self.weights is None else int(np.count_nonzero(self.weights))

    @property
    def closeness(self) -> Floats | None:
        """How close each sentence is to the question. None unless some sentence is close to one."""
        return self.question.closeness if self.question and self.question.is_close.any() else None

    @property
    def by_meaning(self) -> bool:
        """Whether the sentences of the focus are those that are close to a question in meaning."""
        found = self.question
        return found is not None and found.cosines is not None and bool(found.is_close.any())

    def label(self, name_of_chosen: str = "") -> str:
        """The focus in a few words, or "" if there is none."""
        chosen = self.chosen(name_of_chosen)
        if self.closeness is not None:
            return f"Focused on “{self.query}”" + (chosen and f" within {chosen}")
        return chosen and f"Focused on {chosen}"

    def chosen(self, name: str = "") -> str:
        """The chosen sentences by their name, such as a topic's, or else by their number."""
        if self.within is None:
            return ""
        return name or counted(int(self.within.sum()), "chosen sentence")


def focus_for(corpus: Corpus, settings: Settings) -> Focus:
    """The focus that ``about`` and ``query`` give. A question narrows the chosen sentences."""
    weights, within, notes = None, None, []
    if chosen := corpus.indices_of(settings.about):
        weights = _typicality(corpus, chosen)
        within = weights > 0
    elif settings.about:
        text = "None of the chosen sentences is in these documents, so the summary ignores them."
        notes.append(Note(NoteKind.SCORES, text))
    if not settings.query:
        return Focus(weights, within, notes=tuple(notes))

    searched = np.ones(len(corpus), dtype=bool) if within is None else within
    found = relevance(corpus, settings.query, searched, is_in_sequence(genre_for(corpus, settings)))
    told = _not_found(found, settings.query, among_chosen=bool(chosen))
    suggests_meaning = bool(found.missing) and not (corpus.by_meaning or corpus.is_matrix)
    if suggests_meaning:
        told.append("Similarity by meaning also finds other wordings.")
    not_found = " ".join(told)
    if found.is_close.any():
        weights = found.weights
        told.append(CAVEAT)
    notes.append(Note(NoteKind.QUESTION, " ".join(told)))
    return Focus(weights, within, settings.query, found, not_found, suggests_meaning, tuple(notes))


def _not_found(found: Relevance, query: str, among_chosen: bool) -> list[str]:
    """What of the question was not found, and what follows from that."""
    told = []
    if not found.is_close.any():
        if among_chosen:
            outcome = "so the summary may draw on any of them"
            told.append(f"None of the chosen sentences is close to “{query}”, {outcome}.")
        else:
            told.append(f"No sentence is close to “{query}”, so this is the ordinary summary.")
        if not found.words:
            told.append("Stop words, such as “the” and “what”, do not count.")
    elif found.distant:
        told.append(f"Nothing is close in meaning: the best cosine is {found.best_cosine:.2f}.")
    if found.model_problem:
        told.append("The model for Meaning is not available, so only the words were compared.")
    if found.missing:
        words = " or ".join(f"“{word}”" for word in found.missing)
        told.append(f"No {'chosen ' if among_chosen else ''}sentence has {words}.")
    return told


def _typicality(corpus: Corpus, chosen: list[int]) -> Floats:
    """Each chosen sentence's sum of cosines with the other chosen ones, and a little more.

    Even jumps would favour the outliers: a sentence with no edges keeps all that lands on it,
    while the others pass most of theirs on.
    """
    inside = np.zeros(len(corpus))
    inside[chosen] = 1
    with_others = (corpus.similarities.multiply(inside) - 1).clip(0).round(DECIMALS - 3)
    return inside * (_LEAST_TYPICAL + with_others)
