"""Groups of sentences: as many as the neighbour graph has communities, or as many as asked for."""

from typing import NamedTuple

import networkx as nx
import numpy as np
from scipy import sparse

from lexrank.arrays import Indices
from lexrank.topics.groups import (
    NOWHERE,
    Vectors,
    best_group,
    by_size,
    centroids,
    cosines,
    membership,
    row_products,
    spread,
)
from lexrank.topics.space import Space


class _Graph(NamedTuple):
    most_nodes: int
    most_neighbours: int
    #: Two communities whose centroids have a higher cosine are one topic, put in two ways.
    same_topic: float


#: By words the graph has few edges, so that a filter is quick. A long text spends them on nodes.
_BY_WORDS, _LONG_BY_WORDS = _Graph(500, 23, 0.45), _Graph(800, 15, 0.45)
_BY_MEANING = _Graph(2500, 20, 0.6)
#: Rounds of k-means that let the sentences outside the graph have their say.
_ROUNDS = 3
#: Louvain's resolution. It rises in a long text, whose sample shows less detail than it has.
_RESOLUTION = 0.7
#: In different sentences.
_LONG = 1500
#: A community with a smaller share of the nodes is dissolved.
_SMALLEST_SHARE = 0.008
#: A group is split on the evidence of at most this many of its sentences.
_SPLIT_SAMPLE = 500


def find_communities(space: Space) -> Indices:
    """Louvain's communities (Blondel et al., 2008) in the k-nearest-neighbour graph.

    The nodes are a sample of the different sentences, so repeats form no community of their own.
    Every sentence then joins the community with the nearest centroid.
    """
    from sklearn.neighbors import kneighbors_graph

    vectors = space.in_context
    worded = row_products(vectors, vectors) > 0
    different = np.intersect1d(space.original, np.flatnonzero(worded))
    by_words = _LONG_BY_WORDS if len(different) > _LONG else _BY_WORDS
    most_nodes, most_neighbours, same_topic = by_words if sparse.issparse(vectors) else _BY_MEANING
    nodes = spread(different, most_nodes)
    if len(nodes) < 4:
        return np.where(worded, 0, NOWHERE)
    neighbours = min(most_neighbours, int(np.sqrt(len(nodes))) + 1)
    links = kneighbors_graph(vectors[nodes], neighbours, mode="distance", metric="cosine")
    links.data = (1 - links.data.astype(float)).clip(0).round(5)
    graph = nx.from_scipy_sparse_array(links + links.T)
    resolution = _RESOLUTION * max(1, len(different) / _LONG) ** 0.5
    found = nx.community.louvain_communities(graph, resolution=resolution, threshold=1e-3, seed=0)
    community = np.full(len(nodes), NOWHERE)
    for number, members in enumerate(found):
        if len(members) >= max(2, _SMALLEST_SHARE * len(nodes)):
            community[list(members)] = number
    community = merged_down_to(1, by_size(community), vectors[nodes], same_topic)
    group_of = best_group(cosines(vectors, centroids(vectors[nodes], community)))
    for _ in range(_ROUNDS if len(different) > len(nodes) else 0):
        group_of = best_group(cosines(vectors, centroids(vectors[different], group_of[different])))
    return by_size(group_of)


def merged_down_to(count: int, group_of: Indices, vectors: Vectors, above: float = -2) -> Indices:
    """Centroid linkage: join the two groups that are most alike, until ``count`` are left.

    It stops sooner if the cosine of no two centroids is ``above`` the given one.
    """
    sums, joined = membership(group_of) @ vectors, np.arange(group_of.max() + 1)
    while joined.max(initial=0) >= count:
        middles = centroids(sums, joined)
        alike = cosines(middles, middles)
        np.fill_diagonal(alike, -np.inf)
        if alike.max() <= above:
            break
        first, second = np.unravel_index(alike.argmax(), alike.shape)
        joined = by_size(np.where(joined == second, first, joined))
    return by_size(np.append(joined, NOWHERE)[group_of])


def split_up_to(count: int, group_of: Indices, space: Space) -> Indices:
    """Bisecting k-means: halve the group that gains most by it, until there are ``count``."""
    group_of, halves = group_of.copy(), dict[int, tuple[float, Indices]]()
    for new in range(group_of.max() + 1, count):
        for group in set(range(new)) - halves.keys():
            halves[group] = _bisection(np.flatnonzero(group_of == group), space)
        best = max(sorted(halves), key=lambda group: halves[group][0], default=None)
        if best is None or not halves[best][0]:
            break
        group_of[halves.pop(best)[1]] = new
    return by_size(group_of)


def _bisection(members: Indices, space: Space) -> tuple[float, Indices]:
    """By how much 2-means lowers a group's sum of squared distances, and one of the halves."""
    from sklearn.cluster import KMeans

    different = members[np.unique(space.original[members], return_index=True)[1]]
    sample = space.in_context[spread(different, _SPLIT_SAMPLE)]
    size, middle = sample.shape[0], sample.mean(axis=0)
    scatter = row_products(sample, sample).sum() - size * middle @ middle
    if scatter < 1e-3:
        return 0, members
    means = KMeans(2, n_init=3, random_state=0).fit(sample)
    half = members[means.predict(space.in_context[members]) == 1]
    return (scatter - means.inertia_) * len(different) / size, half
