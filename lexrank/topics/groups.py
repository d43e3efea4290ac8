"""Groups of similar sentences. A grouping is a number for each sentence, or -1 for no group."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from lexrank.arrays import Floats, Indices

NOWHERE = -1

#: A row for each sentence: a sparse array by words, a dense one by meaning.
Vectors = Any
Mask = NDArray[np.bool_]


def membership(group_of: Indices) -> sparse.csr_array:
    """Groups × sentences. Multiplying by it adds up the rows of each group."""
    placed = np.flatnonzero(group_of != NOWHERE)
    shape = (group_of.max() + 1, len(group_of))
    ones = np.ones(len(placed), dtype=np.float32)
    return sparse.csr_array((ones, (group_of[placed], placed)), shape=shape)


def normalized(vectors: Vectors) -> Vectors:
    """Rows of length 1, in the form that scikit-learn takes. A row of zeros stays as it is."""
    from sklearn.preprocessing import normalize

    if sparse.issparse(vectors):
        vectors = sparse.csr_array(vectors)
        vectors.indices, vectors.indptr = sparse.safely_cast_index_arrays(vectors)
    return normalize(vectors) if all(vectors.shape) else vectors


def centroids(vectors: Vectors, group_of: Indices) -> Vectors:
    """The direction of each group's sum."""
    return normalized(membership(group_of) @ vectors)


def cosines(rows: Vectors, others: Vectors) -> Floats:
    """Every unit row against every one of a few others."""
    products = rows @ others.T
    return products.toarray() if sparse.issparse(products) else products


def row_products(rows: Vectors, others: Vectors) -> Floats:
    """The dot product of each row with the same row of the others."""
    return (rows * others).sum(axis=1)


def by_size(group_of: Indices) -> Indices:
    """The same groups numbered from 0 without gaps: the largest first, then the earliest."""
    groups, first, sizes = np.unique(group_of, return_index=True, return_counts=True)
    ranked = groups[np.lexsort((first, -sizes))]
    ranked = ranked[ranked != NOWHERE]
    number = np.full(group_of.max() + 2, NOWHERE)
    number[ranked] = np.arange(len(ranked))
    return number[group_of]


def best_group(fit: Floats) -> Indices:
    """For each row of sentences × groups, the group that fits best, if any fits at all."""
    if not fit.shape[1]:
        return np.full(len(fit), NOWHERE)
    return np.where(fit.max(axis=1) > 0, fit.argmax(axis=1), NOWHERE)


def spread(items: Indices, most: int) -> Indices:
    """A seeded sample of at most ``most`` items, in their order."""
    return items[np.sort(np.random.default_rng(0).permutation(len(items))[:most])]
