"""Which kind of text a corpus is."""

import numpy as np

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.once import once_per_corpus


@once_per_corpus
def detect_genre(corpus: Corpus) -> str | None:
    """One of ``GENRES``, or None for a matrix."""
    if not corpus.vectors:
        return None
    sizes = np.unique(corpus.document_of, return_counts=True)[1]
    if len(sizes) > 1:
        return "reviews" if len(sizes) >= 20 and np.median(sizes) <= 6 else "cluster"
    if corpus.sentences[-1].section >= 3:
        return "report"
    return "article" if len(corpus) < 100 else "reviews"
