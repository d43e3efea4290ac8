"""What fitting does for each kind of text: where the walker jumps, and whether Position counts."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats, Indices
from lexrank.ranking.once import once_per_corpus


@dataclass(frozen=True)
class Genre:
    #: The kind of text and the walker's habit, as they are told to the user.
    title: str
    habit: str
    #: How much the walker favours each sentence; None if it jumps anywhere alike.
    preference: Callable[[Corpus], Floats] | None = None
    position_counts: bool = False


def _opening(corpus: Corpus) -> Floats:
    """1/k for the k-th sentence of a document."""
    return 1 / (corpus.number + 1)


@once_per_corpus
def _ends_of_sections(corpus: Corpus) -> Floats:
    """A paper says the most in its first and last sections, and at the ends of each."""
    sections = np.array([sentence.section for sentence in corpus.sentences])
    new_document = np.diff(corpus.document_of, prepend=-1) != 0
    new_section = new_document | (np.diff(sections, prepend=-1) != 0)
    section_of = np.cumsum(new_section) - 1
    outer = _place_from_ends(corpus.document_of[new_section])[section_of]
    return outer**-2.0 * _place_from_ends(section_of) ** -0.5


def _place_from_ends(groups: Indices) -> Indices:
    """1 for the first and last member of each group, 2 for those next to them, and so on."""
    at = np.arange(len(groups))
    start, end = np.searchsorted(groups, groups), np.searchsorted(groups, groups, side="right")
    return np.minimum(at - start + 1, end - at)


FITS = {
    "article": Genre("one article", "jumps mostly to the opening", _opening, position_counts=True),
    "report": Genre(
        "a report or paper", "jumps mostly to the first and last sections", _ends_of_sections
    ),
    "cluster": Genre("a cluster of documents", "jumps anywhere", position_counts=True),
    "reviews": Genre("a list of reviews", "jumps anywhere"),
}
