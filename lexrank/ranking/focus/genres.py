"""What fitting does for each kind of text: where the walker jumps, and whether Position counts."""

from collections.abc import Callable
from dataclasses import dataclass

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats
from lexrank.ranking.focus.sections import ends_of_sections


@dataclass(frozen=True)
class Genre:
    #: The kind of text and what the jump favours, as they are told to the user.
    title: str
    habit: str = ""
    #: How much the walker favours each sentence; None if it jumps anywhere alike.
    preference: Callable[[Corpus], Floats] | None = None
    position_counts: bool = False


def _opening(corpus: Corpus) -> Floats:
    """1/k for the k-th sentence of a document."""
    return 1 / (corpus.number + 1)


FITS = {
    "article": Genre("one article", "the opening is favoured", _opening, position_counts=True),
    "report": Genre(
        "a long report or paper", "the opening and the conclusion are favoured", ends_of_sections
    ),
    "cluster": Genre("a cluster of documents", position_counts=True),
    "reviews": Genre("a list of reviews"),
}
