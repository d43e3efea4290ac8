"""Array helpers for groups of sentences, such as topics or stories.

A grouping is an array, usually called ``group_of``, with the number of each sentence's group.
"""

from typing import Any

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats, Indices
from lexrank.late_imports import IMPORT_LOCK

#: The group of a sentence that is in none. As an index it picks the last element, so
#: ``np.append(new_number, NO_GROUP)[group_of]`` renumbers groups and leaves these sentences in
#: none.
NO_GROUP = -1
#: This keeps a divisor from being zero. Any value far below those of the data would do.
EPSILON = 1e-9
#: Cosines are rounded to this many decimals where their order matters. float32 holds about seven,
#: so this drops the digits that rounding errors can change.
DECIMALS = 5

#: A row for each sentence: a sparse array by words, a dense one by meaning.
Vectors = Any


def membership(group_of: Indices) -> sparse.csr_array:
    """A groups × sentences array of 1 and 0. Multiplying by it sums the rows of each group."""
    placed = np.flatnonzero(group_of != NO_GROUP)
    shape = (group_of.max() + 1, len(group_of))
    ones = np.ones(len(placed), dtype=np.float32)
    return sparse.csr_array((ones, (group_of[placed], placed)), shape=shape)


def normalized(vectors: Vectors) -> Vectors:
    """The rows scaled to length 1, in a form that scikit-learn takes. Zero rows stay zero."""
    with IMPORT_LOCK:
        from sklearn.preprocessing import normalize

    if sparse.issparse(vectors):
        vectors = sparse.csr_array(vectors)
        vectors.indices, vectors.indptr = sparse.safely_cast_index_arrays(vectors)
    return normalize(vectors) if all(vectors.shape) else vectors


def centroids(vectors: Vectors, group_of: Indices) -> Vectors:
    """The centroid of each group, scaled to length 1."""
    return normalized(membership(group_of) @ vectors)


def cosines(rows: Vectors, others: Vectors) -> Floats:
    """A dense array of the cosine of each unit vector in ``rows`` with each one in ``others``."""
    products = rows @ others.T
    return products.toarray() if sparse.issparse(products) else products


def row_products(rows: Vectors, others: Vectors) -> Floats:
    """The dot product of each row with the same row of the others."""
    return (rows * others).sum(axis=1)


def numbered_by_size(group_of: Indices) -> Indices:
    """The same groups, numbered from 0 by falling size. Of two equal ones, the earlier is first."""
    groups, first, sizes = np.unique(group_of, return_index=True, return_counts=True)
    ranked = groups[np.lexsort((first, -sizes))]
    ranked = ranked[ranked != NO_GROUP]
    number = np.full(group_of.max() + 2, NO_GROUP)
    number[ranked] = np.arange(len(ranked))
    return number[group_of]


def best_group(fit: Floats) -> Indices:
    """The best group for each row of a sentences × groups array, if any value is above 0."""
    if not fit.shape[1]:
        return np.full(len(fit), NO_GROUP)
    return np.where(fit.max(axis=1) > 0, fit.argmax(axis=1), NO_GROUP)


def seeded_sample(items: Indices, most: int) -> Indices:
    """A random sample of at most ``most`` items, in their order. It is the same every time."""
    return items[np.sort(np.random.default_rng(0).permutation(len(items))[:most])]


def are_nested(group_of: Indices, other: Indices) -> bool:
    """Whether each group of one grouping is a part of a group of the other, or a union of some."""
    first, second = np.unique([group_of, other], axis=1) - NO_GROUP
    return bool(((np.bincount(first)[first] == 1) | (np.bincount(second)[second] == 1)).all())
