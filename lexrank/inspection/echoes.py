"""Who else says what a sentence says."""

from dataclasses import dataclass

import numpy as np

from lexrank.ranking.corpus import Corpus


@dataclass(frozen=True)
class Echoes:
    """``count`` of ``out_of`` other documents have a sentence that is linked to this one.

    Where there is one document only, both count its other sentences.
    """

    unit: str
    count: int
    out_of: int
    #: (sentence, cosine) for the closest sentence of each, the closest first.
    closest: list[tuple[int, float]]


def echoes_of(corpus: Corpus, index: int, threshold: float, most: int) -> Echoes:
    several = corpus.document_of.min() < corpus.document_of.max()
    voice = corpus.document_of if several else np.arange(len(corpus))
    cosines = corpus.cosines(index)
    linked = np.flatnonzero((cosines > threshold) & (voice != voice[index]))
    linked = linked[np.argsort(-cosines[linked], kind="stable")]
    closest = linked[np.sort(np.unique(voice[linked], return_index=True)[1])]
    return Echoes(
        "document" if several else "sentence",
        len(closest),
        len(np.unique(voice)) - 1,
        [(int(other), float(cosines[other])) for other in closest[:most]],
    )
