"""Which other documents have a sentence that is much like a given one."""

from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Indices
from lexrank.extensions.likeness import alike_to, least_cosine
from lexrank.ranking.corpus import Corpus


@dataclass(frozen=True)
class NearDuplicates:
    """``count`` of ``out_of`` other documents have a sentence that is like this one.

    Where there is one document only, both count its other sentences.
    """

    unit: str
    count: int
    out_of: int
    #: The cosine that such a sentence is above.
    least: float
    #: (sentence, cosine) for the closest sentence of each, the closest first.
    closest: list[tuple[int, float]]


def near_duplicates_of(corpus: Corpus, index: int, most: int) -> NearDuplicates:
    several = corpus.document_of.min() < corpus.document_of.max()
    source = corpus.document_of if several else np.arange(len(corpus))
    cosines = corpus.cosines(index)
    alike = np.flatnonzero(alike_to(corpus, index) & (source != source[index]))
    closest = first_of_each(alike[np.argsort(-cosines[alike], kind="stable")], source)
    return NearDuplicates(
        "document" if several else "sentence",
        len(closest),
        len(np.unique(source)) - 1,
        least_cosine(corpus),
        [(int(other), float(cosines[other])) for other in closest[:most]],
    )


def first_of_each(sentences: Indices, source: Indices) -> Indices:
    """The first of these sentences from each source, in the same order."""
    return sentences[np.sort(np.unique(source[sentences], return_index=True)[1])]
