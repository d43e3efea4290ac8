"""Groups of similar sentences. A grouping is a number for each sentence, or -1 for no group."""

import numpy as np
from scipy import sparse

from lexrank.ranking.cosine import Floats, Indices, unit_rows

NOWHERE = -1
_ROUNDS = 3


def membership(group_of: Indices) -> sparse.csr_array:
    """Groups × sentences. Multiplying by it adds up the rows of each group."""
    placed = np.flatnonzero(group_of != NOWHERE)
    shape = (group_of.max() + 1, len(group_of))
    return sparse.csr_array((np.ones(len(placed)), (group_of[placed], placed)), shape=shape)


def centres(vectors: sparse.csr_array, group_of: Indices) -> sparse.csr_array:
    """The direction of each group's sum."""
    return unit_rows(membership(group_of) @ vectors)


def cosines(rows: sparse.csr_array, others: sparse.csr_array) -> Floats:
    """Every unit row against every one of a few others."""
    return (rows @ others.T).toarray()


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
    return np.where(fit.max(axis=1) > 0, fit.argmax(axis=1), NOWHERE)


def coarsen(vectors: sparse.csr_array, most: int) -> Indices:
    """At most ``most`` small groups, to stand in for many sentences (spherical k-means)."""
    worded = np.flatnonzero(np.diff(vectors.indptr))
    group_of = np.full(vectors.shape[0], NOWHERE)
    seeds = np.sort(np.random.default_rng(0).permutation(worded)[:most])
    group_of[seeds] = np.arange(len(seeds))
    for _ in range(_ROUNDS if len(worded) > most else 0):
        group_of = by_size(best_group(cosines(vectors, centres(vectors, group_of))))
    return group_of


def strongest(links: Floats, count: int) -> Floats:
    """A copy that keeps only each row's ``count`` largest values."""
    kept = np.zeros_like(links)
    columns = np.argsort(-links, axis=1, kind="stable")[:, :count]
    np.put_along_axis(kept, columns, np.take_along_axis(links, columns, axis=1), axis=1)
    return kept
