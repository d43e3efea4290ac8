"""Sub-stories: communities in the graph of each sentence's nearest neighbours."""

import networkx as nx
import numpy as np
from scipy import sparse

from lexrank.ranking.cosine import Floats, Indices
from lexrank.topics.groups import (
    NOWHERE,
    best_group,
    by_size,
    centres,
    coarsen,
    cosines,
    membership,
    strongest,
)

_MOST_NODES = 120
_NEIGHBOURS = 8
#: The weight of the link between a sentence and the next, beside cosines.
_NEXT_SENTENCE = 0.1
#: How much a sentence's fit to a topic counts for the sentences before and after it.
_CONTEXT = 0.35
#: The smallest community, as a share of the mean size if there are as many as allowed.
_SMALLEST_SHARE = 0.25
_SETTLING_ROUNDS = 3


def find_communities(vectors: sparse.csr_array, document_of: Indices, most: int) -> Indices:
    """At most ``most`` communities of the sentences with these unit vectors."""
    if not vectors.nnz or most < 2:
        return np.zeros(len(document_of), dtype=np.intp)
    adjacent = _adjacent(vectors, document_of)
    node_of = coarsen(vectors, _MOST_NODES)
    links = _links(vectors, adjacent, node_of)
    community = _louvain(links, resolution=max(1, most / 10))
    community = _merge(community, links, np.bincount(node_of[node_of != NOWHERE]), most)
    return _settle(np.append(community, NOWHERE)[node_of], vectors, adjacent)


def _adjacent(vectors: sparse.csr_array, document_of: Indices) -> sparse.csr_array:
    """Links between consecutive sentences: 1 in prose, near 0 in a list of unrelated lines."""
    size = len(document_of)
    first = np.flatnonzero(document_of[:-1] == document_of[1:])
    consecutive = (vectors[first] * vectors[first + 1]).sum() / max(len(first), 1)
    any_two = ((vectors.sum(axis=0) ** 2).sum() - vectors.power(2).sum()) / size**2
    flow = np.clip(consecutive / max(any_two, 1e-9) - 1, 0.01, 1)
    links = sparse.csr_array((np.full(len(first), flow), (first, first + 1)), shape=(size, size))
    return links + links.T


def _links(vectors: sparse.csr_array, adjacent: sparse.csr_array, node_of: Indices) -> Floats:
    """Each node's strongest cosines, and a little for sentences that follow one another."""
    nodes, members = centres(vectors, node_of), membership(node_of)
    similar = cosines(nodes, nodes)
    np.fill_diagonal(similar, 0)
    following = (members @ adjacent @ members.T).toarray() / members.sum(axis=1)[:, None]
    links = strongest(similar, _NEIGHBOURS) + _NEXT_SENTENCE * following
    np.fill_diagonal(links, 0)
    return ((links + links.T) / 2).round(9)


def _louvain(links: Floats, resolution: float) -> Indices:
    """Blondel et al., 2008: the communities that hold more links than chance would give them."""
    community = np.zeros(len(links), dtype=np.intp)
    found = nx.community.louvain_communities(
        nx.from_numpy_array(links), resolution=resolution, threshold=1e-3, seed=0
    )
    for number, nodes in enumerate(found):
        community[list(nodes)] = number
    return community


def _merge(community: Indices, links: Floats, node_sizes: Indices, most: int) -> Indices:
    """Join each community that is too small to its closest, then the closest two while too many.

    One that is linked to no other is dropped.
    """
    smallest_allowed = max(2, _SMALLEST_SHARE * node_sizes.sum() / most)
    while community.max() != NOWHERE:
        members = membership(community)
        sizes, between = members @ node_sizes, members @ links @ members.T
        strength = between.sum(axis=1).clip(1e-9)
        closeness = between / np.outer(strength, strength)
        np.fill_diagonal(closeness, 0)
        if sizes.min() < smallest_allowed or (len(sizes) > most and not closeness.any()):
            leaving = sizes.argmin()
        elif len(sizes) > most:
            leaving = closeness.max(axis=1).argmax()
        else:
            break
        joined = best_group(closeness)[leaving]
        community = by_size(np.where(community == leaving, joined, community))
    return community


def _settle(group_of: Indices, vectors: sparse.csr_array, adjacent: sparse.csr_array) -> Indices:
    """Move each sentence to the group that it and its context fit best, not counting itself."""
    own_length = vectors.power(2).sum(axis=1)
    for _ in range(_SETTLING_ROUNDS):
        if group_of.max() == NOWHERE:
            break
        members = membership(group_of)
        sums, inside = members @ vectors, members.T.toarray()
        fit = cosines(vectors, sums) - inside * own_length[:, None] / 2
        fit /= np.sqrt(sums.power(2).sum(axis=1)).clip(1e-9)
        group_of = by_size(best_group(fit + _CONTEXT * (adjacent @ (fit + 0.01 * inside))))
    return group_of
