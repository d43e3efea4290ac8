"""Lead: the opening sentences of the documents (Erkan and Radev, 2004, Section 5.2)."""

from lexrank.arrays import Floats
from lexrank.ranking.corpus import Corpus
from lexrank.summary.features import position


def lead(corpus: Corpus) -> Floats:
    """The Position feature alone. It looks at no word, and on news it is hard to beat."""
    return position(corpus)
