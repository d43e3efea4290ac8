"""Beyond the paper: the cosines of sentence embeddings, without storing all n × n values."""

from collections.abc import Callable

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats, Indices
from lexrank.meaning.embeddings import Embeddings
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import DECIMALS, Similarities
from lexrank.ranking.pairs import find_pairs

#: The most pairs with a negative cosine that are kept. Up to 4,000 sentences have no more pairs.
NEGATIVE_PAIRS = 8_000_000


class EmbeddingCosines(Similarities):
    """max(cosine, 0). A walker cannot follow a link with a negative chance, so that is no link.

    Continuous LexRank multiplies by this matrix. With the unit vectors as the rows of U, it is
    U Uᵀ plus a sparse correction that cancels the negative values. If there are too many of those
    to keep, ``shift`` rises from 0 and the walk's weights are max(cosine + shift, 0).

    A caller's encoder may give a vector of zeros. Such a sentence has cosine 0 with the others
    and, like all, 1 with itself.
    """

    by_meaning = True

    def __init__(
        self,
        embeddings: Embeddings,
        progress: Callable[[float], None] = lambda share: None,
        allowance: int = NEGATIVE_PAIRS,
    ) -> None:
        self.embeddings = embeddings
        self.unit = unit = embeddings.unit
        self.size = len(unit)
        self._empty = np.linalg.norm(unit, axis=1) == 0
        groups: dict[bytes | int, int] = {}
        keys = (at if self._empty[at] else row.tobytes() for at, row in enumerate(unit))
        self._group_of = np.array([groups.setdefault(key, len(groups)) for key in keys])
        negative = find_pairs(_Negated(self), allowance=allowance, progress=progress)
        self.shift = negative.min_threshold
        starts = np.searchsorted(negative.first, np.arange(len(groups) + 1)).astype(np.int32)
        self._upper = sparse.csr_array(
            (negative.cosine - self.shift, negative.second, starts), (len(groups), len(groups))
        )
        self._lower = self._upper.T

    @property
    def notes(self) -> list[str]:
        if not self.shift:
            return []
        return [
            f"Continuous LexRank adds {self.shift:.2f} to every cosine here: there are too many "
            "negative cosines to hold in memory. The other scores are not affected."
        ]

    @property
    def nbytes(self) -> int:
        return self.unit.nbytes + self._upper.data.nbytes + self._upper.indices.nbytes

    def block(self, rows: Indices, columns: Indices) -> Floats:
        values = _products(self.unit[rows], self.unit, columns)
        for at in np.flatnonzero(self._empty[rows]):
            values[at] = columns == rows[at]
        return values.clip(0, 1, out=values).round(DECIMALS, out=values)

    def row(self, index: int) -> Floats:
        return self._signed_row(index).clip(0, 1).round(DECIMALS)

    def weights(self, index: int) -> Floats:
        """One row of the matrix that ``multiply`` uses."""
        return (self._signed_row(index) + self.shift).clip(0).round(DECIMALS)

    def multiply(self, vector: Floats) -> Floats:
        totals = np.bincount(self._group_of, weights=vector)
        correction = (self._upper @ totals + self._lower @ totals)[self._group_of]
        correction += self._empty * vector
        return self.unit @ (vector @ self.unit) + self.shift * vector.sum() + correction

    def duplicate_groups(self) -> Indices:
        return self._group_of

    def _signed_row(self, index: int) -> Floats:
        values = self.unit @ self.unit[index]
        values[index] = 1
        return values


def embeddings_of(corpus: Corpus) -> Embeddings:
    """The vectors of a corpus that is compared by meaning."""
    assert isinstance(corpus.similarities, EmbeddingCosines)
    return corpus.similarities.embeddings


class _Negated:
    """The cosines with their signs turned, in which ``find_pairs`` finds the negative ones."""

    def __init__(self, cosines: EmbeddingCosines) -> None:
        self.size, self.duplicate_groups, self._unit = (
            cosines.size,
            cosines.duplicate_groups,
            cosines.unit,
        )

    def block(self, rows: Indices, columns: Indices) -> Floats:
        return _products(-self._unit[rows], self._unit, columns)


def _products(vectors: Floats, unit: Floats, columns: Indices) -> Floats:
    """``vectors @ unit[columns].T``. Copying many rows of ``unit`` would cost as much again."""
    if not len(columns) or np.ptp(columns) > 2 * len(columns):
        return vectors @ unit[columns].T
    first = columns.min()
    return (vectors @ unit[first : columns.max() + 1].T).take(columns - first, axis=1)
