"""The graph's shape at every threshold of the slider, from one pass over the pairs."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components, minimum_spanning_tree

from lexrank.ranking.cosine import Floats, Indices
from lexrank.ranking.pairs import THRESHOLDS, Pairs

#: The suggested threshold keeps this share of the sentences in one component.
CONNECTED_SHARE = 0.95
#: Under this, edges come from chance overlaps of common words.
LOWEST_SUGGESTION = 0.05


@dataclass(frozen=True, eq=False)
class Profile:
    """Counts for each of ``THRESHOLDS``. Those under the pairs' floor repeat the floor's."""

    edges: Indices
    components: Indices
    isolated: Indices
    #: The number of sentences in the largest component.
    largest: Indices


def profile_of(pairs: Pairs) -> Profile:
    sizes, sentences = pairs.group_sizes, len(pairs.group_of)
    twin_edges = (sizes * (sizes - 1) // 2).sum()
    edges = _count_above(pairs.cosine, sizes[pairs.first] * sizes[pairs.second]) + twin_edges

    # At any threshold, the strongest spanning forest has the same components as the graph.
    shape = len(sizes), len(sizes)
    last_step = np.searchsorted(THRESHOLDS, pairs.cosine) - 1
    costs = sparse.csr_array((len(THRESHOLDS) - last_step, (pairs.first, pairs.second)), shape)
    forest = minimum_spanning_tree(costs).tocoo()
    counts = []
    for step in range(len(THRESHOLDS) - 1):
        kept = len(THRESHOLDS) - forest.data >= step
        links = sparse.csr_array((forest.data[kept], (forest.row[kept], forest.col[kept])), shape)
        members = np.bincount(connected_components(links, directed=False)[1], weights=sizes)
        counts.append((len(members), (members == 1).sum(), members.max()))
    counts.append((sentences, sentences, 1))  # nothing is above 1, not even twins
    edges[-1] = 0
    return Profile(edges, *np.array(counts, dtype=np.intp).T)


def _count_above(cosines: Floats, multiplicity: Indices) -> Indices:
    below = np.searchsorted(THRESHOLDS, cosines)  # how many thresholds lie under each cosine
    counts = np.bincount(below, weights=multiplicity, minlength=len(THRESHOLDS) + 1)
    return counts[::-1].cumsum()[::-1][1:].astype(np.intp)


def suggest_threshold(profile: Profile) -> tuple[float, str] | None:
    """The highest threshold that leaves the graph in one piece, and the reason in a line."""
    sentences = profile.components[-1]
    whole = np.flatnonzero(profile.largest >= CONNECTED_SHARE * sentences)
    if profile.edges[0] == profile.edges[-2]:  # no threshold changes the graph
        return None
    if not len(whole) or THRESHOLDS[whole[-1]] < LOWEST_SUGGESTION:
        return LOWEST_SUGGESTION, "to connect as many sentences as it can without chance links"
    reason = f"the highest that keeps {CONNECTED_SHARE:.0%} of the sentences in one component"
    return float(THRESHOLDS[whole[-1]]), reason
