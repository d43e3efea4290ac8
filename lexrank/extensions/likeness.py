"""When a sentence is related to another or repeats it, at a strictness that no slider moves."""

import numpy as np

from lexrank.arrays import Floats, Mask
from lexrank.extensions.translations import translations_of
from lexrank.ranking.corpus import Corpus

#: A sentence is related to another, and may stand beside it in a summary, from this cosine.
_RELATED_BY_WORDS, _RELATED_BY_MEANING = 0.2, 0.45


def related_to(corpus: Corpus, index: int) -> Mask:
    least = _RELATED_BY_MEANING if corpus.by_meaning else _RELATED_BY_WORDS
    return corpus.cosines(index) >= least


def overlaps(corpus: Corpus, index: int) -> Floats:
    """How far each sentence repeats this one: its cosine, or 1 if it is a translation."""
    return np.maximum(corpus.cosines(index), translations_of(corpus, index))
