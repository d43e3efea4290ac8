"""The sentence of each other document that is closest to a given one.

A high cosine does not show that two sentences agree, or even that they are about the same thing.
So nothing is counted here: the sentences are listed with their cosines, for the reader to judge.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from lexrank.dates import days_of
from lexrank.ranking.corpus import Corpus

#: At most this many documents are listed, or this many sentences where there is one document only.
_MOST_DOCUMENTS, _MOST_SENTENCES = 30, 5


@dataclass(frozen=True)
class Closest:
    #: What each entry stands for. In a single document, it stands for one of its other sentences.
    unit: Literal["document", "sentence"]
    #: Each entry's sentence and cosine, by date. Those with one date, or none, go by their cosines.
    entries: list[tuple[int, float]]
    by_date: bool
    #: How many of the others are left out for lack of room, and how many have only cosines of 0.
    unlisted: int
    unrelated: int


def closest_to(corpus: Corpus, index: int) -> Closest:
    several = corpus.document_of.min() < corpus.document_of.max()
    source = corpus.document_of if several else np.arange(len(corpus))
    cosines = corpus.cosines(index)
    ranked = np.argsort(-cosines, kind="stable")
    ranked = ranked[source[ranked] != source[index]]
    best_of_each = ranked[np.sort(np.unique(source[ranked], return_index=True)[1])]
    related = best_of_each[cosines[best_of_each] > 0]
    listed = related[: _MOST_DOCUMENTS if several else _MOST_SENTENCES]
    days = days_of(corpus)[corpus.document_of[listed]]
    return Closest(
        "document" if several else "sentence",
        [(int(other), float(cosines[other])) for other in listed[np.argsort(days, kind="stable")]],
        by_date=len(set(days)) > 1,
        unlisted=len(related) - len(listed),
        unrelated=len(best_of_each) - len(related),
    )
