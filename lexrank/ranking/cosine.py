"""The idf-modified cosine (Equation 2), without ever storing all n × n values."""

from itertools import pairwise
from typing import Protocol

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats, Indices

#: Cosines are rounded so that the order of a sum never decides whether an edge exists.
DECIMALS = 12
#: The commonest terms are in most sentences; dense arithmetic is faster for them.
_DENSE_TERMS = 48


class Blocks(Protocol):
    """A symmetric matrix that is read a block at a time."""

    size: int

    def block(self, rows: Indices, columns: Indices) -> Floats:
        """The values at the given rows and columns."""

    def duplicate_groups(self) -> Indices:
        """A group number for each sentence, shared by sentences with the same vector."""


class Similarities(Blocks, Protocol):
    """A symmetric matrix with values from 0 to 1 and a diagonal of 1."""

    #: Whether its values come from a sentence encoder.
    by_meaning: bool = False

    def row(self, index: int) -> Floats:
        """One sentence against all."""

    def multiply(self, vector: Floats) -> Floats:
        """The link weights of continuous LexRank, times a vector."""

    def weights(self, index: int) -> Floats:
        """One row of those weights. They are the similarities, unless a subclass says otherwise."""
        return self.row(index)


def unit_rows(vectors: sparse.csr_array) -> sparse.csr_array:
    """Each row divided by its length, ‖x‖ = √Σ x². A row of zeros stays as it is."""
    unit = sparse.csr_array(vectors, dtype=np.float64, copy=True)
    unit.eliminate_zeros()
    row_of = np.repeat(np.arange(unit.shape[0]), np.diff(unit.indptr))
    unit.data /= np.sqrt(np.bincount(row_of, weights=unit.data**2))[row_of]
    return unit


class Cosines(Similarities):
    """Equation 2. With every tf×idf vector scaled to length 1, a cosine is a dot product:

        cosine(x, y) = Σ_w tf(w,x) · tf(w,y) · idf(w)² / (‖x‖ · ‖y‖) = unit[x] · unit[y]

    A sentence without terms has cosine 0 with the others and, like all, 1 with itself.
    """

    def __init__(self, tf_idf: sparse.csr_array) -> None:
        self.size = tf_idf.shape[0]
        self.unit = unit_rows(tf_idf)
        self._transposed = self.unit.T.tocsr()
        self._empty = np.diff(self.unit.indptr) == 0
        by_frequency = np.argsort(-np.diff(self._transposed.indptr), kind="stable")
        self._common = self.unit[:, by_frequency[:_DENSE_TERMS]].toarray()
        self._rare = self.unit[:, by_frequency[_DENSE_TERMS:]]

    def block(self, rows: Indices, columns: Indices) -> Floats:
        values = (self._rare[rows] @ self._rare[columns].T).toarray()
        values += self._common[rows] @ self._common[columns].T
        _, at_row, at_column = np.intersect1d(rows, columns, return_indices=True)
        values[at_row, at_column] = 1
        return values.round(DECIMALS, out=values)

    def row(self, index: int) -> Floats:
        start, end = self.unit.indptr[index : index + 2]
        vector = np.zeros(self.unit.shape[1])
        vector[self.unit.indices[start:end]] = self.unit.data[start:end]
        values = self.unit @ vector
        values[index] = 1
        return values.round(DECIMALS)

    def multiply(self, vector: Floats) -> Floats:
        """(U Uᵀ) v is computed as U (Uᵀ v), which needs no pairwise values."""
        return self.unit @ (self._transposed @ vector) + self._empty * vector

    def duplicate_groups(self) -> Indices:
        terms, values, starts = self.unit.indices, self.unit.data.round(14), self.unit.indptr
        groups: dict[bytes | int, int] = {}
        keys = (
            terms[start:end].tobytes() + values[start:end].tobytes() or index
            for index, (start, end) in enumerate(pairwise(starts))
        )
        return np.array([groups.setdefault(key, len(groups)) for key in keys], dtype=np.intp)


class GivenSimilarities(Similarities):
    """A matrix that the user supplied."""

    def __init__(self, values: Floats) -> None:
        self.size = len(values)
        self._values = values

    def block(self, rows: Indices, columns: Indices) -> Floats:
        return self._values[np.ix_(rows, columns)]

    def row(self, index: int) -> Floats:
        return self._values[index].copy()

    def multiply(self, vector: Floats) -> Floats:
        return self._values @ vector

    def duplicate_groups(self) -> Indices:
        return np.arange(self.size)
