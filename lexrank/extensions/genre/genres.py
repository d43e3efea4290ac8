"""What fitting does for each kind of text: where the walker jumps, and whether Position counts."""

from collections.abc import Callable
from dataclasses import dataclass

from lexrank.arrays import Floats
from lexrank.extensions.genre.sections import ends_of_sections
from lexrank.ranking.corpus import Corpus


@dataclass(frozen=True)
class Genre:
    #: The kind of text and what the jump favours, as they are told to the user.
    title: str
    favours: str = ""
    #: How much the walker favours each sentence; None if it jumps anywhere alike.
    preference: Callable[[Corpus], Floats] | None = None
    position_counts: bool = False
    #: False if the text is a list whose order means nothing.
    in_sequence: bool = True


def _opening(corpus: Corpus) -> Floats:
    """1/k for the k-th sentence of a document."""
    return 1 / (corpus.number + 1)


FITS = {
    "article": Genre("one article", "the opening is favoured", _opening, position_counts=True),
    "report": Genre(
        "a long report or paper", "the opening and the conclusion are favoured", ends_of_sections
    ),
    "cluster": Genre("a cluster of documents", position_counts=True),
    "reviews": Genre("a list of reviews", in_sequence=False),
}


def is_in_sequence(genre: str | None) -> bool:
    return not genre or FITS[genre].in_sequence
