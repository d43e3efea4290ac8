"""The thresholded similarity graph and degree centrality (Section 3.1)."""

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats, Indices
from lexrank.ranking.pairs import Pairs


class Graph:
    """The adjacency matrix A: 1 where cosine > threshold, and 1 from each sentence to itself."""

    def __init__(self, pairs: Pairs, threshold: float) -> None:
        if threshold < pairs.min_threshold:
            raise ValueError(f"The pairs under {pairs.min_threshold} were not kept.")
        self.size = len(pairs.group_of)
        self._group_of = pairs.group_of
        # Sentences with the same vector have cosine 1, and an edge needs more than the threshold.
        self._duplicates_linked = threshold < 1
        groups = len(pairs.group_sizes)
        kept = np.flatnonzero(pairs.cosine > threshold)
        starts_of_all = np.searchsorted(pairs.first, np.arange(groups + 1, dtype=np.int32))
        starts = np.searchsorted(kept, starts_of_all).astype(np.int32)
        self._upper = sparse.csr_array(
            (np.ones(len(kept)), pairs.second[kept], starts), shape=(groups, groups)
        )
        self._lower = self._upper.T

    def multiply(self, vector: Floats) -> Floats:
        """A times a vector: for each sentence, the sum over its neighbours and itself."""
        if not self._duplicates_linked:
            return vector
        totals = np.bincount(self._group_of, weights=vector)
        return (totals + self._upper @ totals + self._lower @ totals)[self._group_of]

    def component_sizes(self) -> Indices:
        """The number of sentences in each connected component."""
        from scipy.sparse.csgraph import connected_components  # It is slow to import.

        if not self._duplicates_linked:
            return np.ones(self.size, dtype=np.intp)
        _, component_of = connected_components(self._upper, directed=False)
        return np.bincount(component_of[self._group_of])


def degree(graph: Graph) -> Indices:
    """The number of links of each sentence, its self-link included, as in Table 1."""
    return graph.multiply(np.ones(graph.size)).astype(np.intp)


def has_fallen_apart(largest: int, sentences: int) -> bool:
    """A graph has fallen apart when no component holds more than half of the sentences.

    No score passes between components, so most sentences are then never compared with each other.
    """
    return 2 * largest <= sentences
