"""The one distribution that takes the place of Equation 8's 1/N."""

from dataclasses import dataclass

import numpy as np

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import DECIMALS, Floats
from lexrank.ranking.focus.detection import detect_genre
from lexrank.ranking.focus.genres import FITS
from lexrank.ranking.focus.question import relevance
from lexrank.ranking.once import once_per_corpus
from lexrank.ranking.power_method import uniform
from lexrank.settings import Settings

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

    @property
    def is_uniform(self) -> bool:
        return not np.ptp(self.probabilities)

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
    weights, focus = _focus(corpus, settings, genre, notes)
    matches = 0 if weights is None else int(np.count_nonzero(weights))
    if weights is None and genre and (preference := FITS[genre].preference):
        weights = preference(corpus)
    probabilities = uniform(len(corpus)) if weights is None else weights / weights.sum()
    return Jump(probabilities, genre, matches, focus, tuple(notes))


def _focus(
    corpus: Corpus, settings: Settings, genre: str | None, notes: list[str]
) -> tuple[Floats | None, str]:
    """A weight for each sentence and its description. A question narrows the chosen sentences."""
    weights, focus = None, ""
    if settings.about:
        places = _places(corpus)
        chosen = [places[name] for name in settings.about if name in places]
        if chosen:
            weights = _typicality(corpus, chosen)
            focus = f"About {_counted(len(chosen), 'chosen sentence')}"
        else:
            notes.append("None of the chosen sentences is in these documents, so none is favoured.")
    if settings.query:
        matching = relevance(corpus, settings.query, in_sequence=genre != "reviews")
        matching *= 1 if weights is None else weights > 0
        among = "" if weights is None else " among the chosen sentences"
        if count := int(np.count_nonzero(matching)):
            weights = matching
            focus = f"About “{settings.query}”: {_counted(count, 'matching sentence')}{among}"
        else:
            outcome = "the question is left out" if among else "this is the ordinary summary"
            notes.append(f"Nothing{among} matches “{settings.query}”, so {outcome}.")
    return weights, focus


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
