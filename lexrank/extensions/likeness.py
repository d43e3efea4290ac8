"""When two sentences count as alike, at a strictness that no slider moves."""

import numpy as np

from lexrank.arrays import Floats, Indices, Mask
from lexrank.extensions.translations import translations_of
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Cosines

#: Two sentences are alike if their cosine is above this.
_BY_WORDS, _BY_MEANING = 0.25, 0.6
#: By words, the cosine must stay above this without its heaviest word, such as a shared name.
_WITHOUT_HEAVIEST = 0.15
#: A sentence is related to another, and may stand beside it in a summary, from this lower cosine.
_RELATED_BY_WORDS, _RELATED_BY_MEANING = 0.2, 0.45
_PAIRS_AT_ONCE = 50_000


def least_cosine(corpus: Corpus) -> float:
    return _BY_MEANING if corpus.by_meaning else _BY_WORDS


def are_alike(corpus: Corpus, first: Indices, second: Indices, cosines: Floats) -> Mask:
    """For each pair of sentences, given its cosine."""
    alike = cosines > least_cosine(corpus)
    if isinstance(corpus.similarities, Cosines) and corpus.similarities.unit.nnz:
        unit, candidates = corpus.similarities.unit, np.flatnonzero(alike)
        for start in range(0, len(candidates), _PAIRS_AT_ONCE):
            at = candidates[start : start + _PAIRS_AT_ONCE]
            heaviest = (unit[first[at]] * unit[second[at]]).max(axis=1).toarray().ravel()
            alike[at] = cosines[at] - heaviest > _WITHOUT_HEAVIEST
    return alike


def alike_to(corpus: Corpus, index: int) -> Mask:
    everyone = np.arange(len(corpus))
    return are_alike(corpus, np.full_like(everyone, index), everyone, corpus.cosines(index))


def related_to(corpus: Corpus, index: int) -> Mask:
    least = _RELATED_BY_MEANING if corpus.by_meaning else _RELATED_BY_WORDS
    return corpus.cosines(index) >= least


def overlaps(corpus: Corpus, index: int) -> Floats:
    """How far each sentence repeats this one: its cosine, or 1 if it is a translation."""
    return np.maximum(corpus.cosines(index), translations_of(corpus, index))
