"""Cluster sentences into topics, and change the number of topics on request.

Louvain community detection finds as many topics as the text has. To get fewer, centroid linkage
merges them. To get more, bisecting k-means splits them.
"""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from lexrank.arrays import Indices
from lexrank.late_imports import IMPORT_LOCK
from lexrank.topics.groups import (
    DECIMALS,
    NO_GROUP,
    Vectors,
    best_group,
    centroids,
    cosines,
    membership,
    numbered_by_size,
    row_products,
    seeded_sample,
)
from lexrank.topics.space import Space


class _Graph(NamedTuple):
    """The size of a k-nearest-neighbour graph, and when two of its communities are merged."""

    most_nodes: int
    #: The upper limit of k. Below it, k is one more than the square root of the number of nodes.
    most_neighbours: int
    #: Two communities are merged if their centroids have a higher cosine than this, since they then
    #: say the same thing in different words.
    merge_above: float


# These values were set by judgement, on the mixes that benchmarks/topics.py scores. No comparison
# with other values is on record, so each comment says only what the value is meant to achieve.

#: Louvain's time grows with the edges, and it runs again whenever a filter changes. So by words the
#: graph is held to about 12,000 edges (nodes × neighbours).
_BY_WORDS = _Graph(most_nodes=500, most_neighbours=23, merge_above=0.45)
#: A long text gets about as many edges, but among more nodes, so that its small topics are seen.
_LONG_BY_WORDS = _Graph(most_nodes=800, most_neighbours=15, merge_above=0.45)
#: By meaning the user already waits for the encoder, so the graph can be larger. Cosines between
#: embeddings are higher than those between words, and so is the bar for merging.
_BY_MEANING = _Graph(most_nodes=2500, most_neighbours=20, merge_above=0.6)
#: A text is long if it has more unique sentences than this. The smaller graph by words would then
#: hold under a third of them.
_LONG = 1500
#: With fewer nodes than this, there cannot be two communities of two sentences each.
_FEWEST_NODES = 4
#: Louvain's resolution, of which higher values give more and smaller communities. It is below the
#: usual 1, since a reader wants a few broad topics.
_RESOLUTION = 0.7
#: In a long text, the resolution grows with this power of the length. A longer text has more
#: topics, but not in proportion, hence the square root.
_RESOLUTION_GROWTH = 0.5
#: Louvain stops when a level gains less modularity than this. networkx's default of 1e-7 would
#: spend time on gains that move few sentences.
_LEAST_MODULARITY_GAIN = 1e-3
#: A community is dropped if it has a smaller share of the nodes than this, or only one node. It
#: would be too small to name, and its sentences join the others.
_SMALLEST_SHARE = 0.008
#: The rounds of k-means after Louvain. They start from good centroids, so a few are enough.
_KMEANS_ROUNDS = 3
#: A bisection is fitted to at most this many of a group's sentences, which bounds its time.
_SPLIT_SAMPLE = 500
#: k-means depends on its random start, so a bisection takes the best of this many.
_SPLIT_STARTS = 3
#: A group whose sum of squared distances is below this has equal vectors, but for rounding.
_LEAST_SCATTER = 1e-3


def find_communities(space: Space) -> Indices:
    """The community of each sentence, or ``NO_GROUP`` if it is like none of them.

    1. The nodes are a seeded sample of the sentences. Duplicates count once, so that the copies of
       one sentence cannot form a community.
    2. Each node is linked to its k nearest neighbours by cosine.
    3. The Louvain method (Blondel et al., 2008) divides that graph into communities: sets of nodes
       with more links among them than chance would give.
    4. Tiny communities are dropped, and those with nearly the same centroid are merged.
    5. Every sentence joins the community with the nearest centroid. If the graph held only a
       sample, a few rounds of spherical k-means then fit the centroids to all the sentences.
    """
    import networkx as nx

    with IMPORT_LOCK:
        from sklearn.neighbors import kneighbors_graph

    vectors = space.in_context
    has_vector = row_products(vectors, vectors) > 0
    unique = np.intersect1d(space.first_duplicate, np.flatnonzero(has_vector))
    by_words = _LONG_BY_WORDS if len(unique) > _LONG else _BY_WORDS
    most_nodes, most_neighbours, merge_above = by_words if sparse.issparse(vectors) else _BY_MEANING
    nodes = seeded_sample(unique, most_nodes)
    if len(nodes) < _FEWEST_NODES:
        return np.where(has_vector, 0, NO_GROUP)
    neighbours = min(most_neighbours, int(np.sqrt(len(nodes))) + 1)
    links = kneighbors_graph(vectors[nodes], neighbours, mode="distance", metric="cosine")
    links.data = (1 - links.data.astype(float)).clip(0).round(DECIMALS)
    graph = nx.from_scipy_sparse_array(links + links.T)
    resolution = _RESOLUTION * max(1, len(unique) / _LONG) ** _RESOLUTION_GROWTH
    found = nx.community.louvain_communities(
        graph, resolution=resolution, threshold=_LEAST_MODULARITY_GAIN, seed=0
    )
    community = np.full(len(nodes), NO_GROUP)
    for number, members in enumerate(found):
        if len(members) >= max(2, _SMALLEST_SHARE * len(nodes)):
            community[list(members)] = number
    community = merged_down_to(1, numbered_by_size(community), vectors[nodes], merge_above)
    group_of = best_group(cosines(vectors, centroids(vectors[nodes], community)))
    for _ in range(_KMEANS_ROUNDS if len(unique) > len(nodes) else 0):
        group_of = best_group(cosines(vectors, centroids(vectors[unique], group_of[unique])))
    return numbered_by_size(group_of)


def merged_down_to(
    count: int, group_of: Indices, vectors: Vectors, above: float = -np.inf
) -> Indices:
    """Merge groups by agglomerative clustering with centroid linkage, until ``count`` are left.

    Each step merges the two groups whose centroids have the highest cosine. It stops early if that
    cosine is not higher than ``above``.
    """
    sums, joined = membership(group_of) @ vectors, np.arange(group_of.max() + 1)
    while joined.max(initial=0) >= count:
        centres = centroids(sums, joined)
        similarity = cosines(centres, centres)
        np.fill_diagonal(similarity, -np.inf)
        if similarity.max() <= above:
            break
        first, second = np.unravel_index(similarity.argmax(), similarity.shape)
        joined = numbered_by_size(np.where(joined == second, first, joined))
    return numbered_by_size(np.append(joined, NO_GROUP)[group_of])


def split_up_to(count: int, group_of: Indices, space: Space) -> Indices:
    """Split groups by bisecting k-means, until there are ``count`` or none can be split.

    Each step cuts one group in two: the one for which that most lowers the sum of squared distances
    from the sentences to their centroid.
    """
    group_of, bisections = group_of.copy(), dict[int, tuple[float, Indices]]()
    for new in range(group_of.max() + 1, count):
        for group in set(range(new)) - bisections.keys():
            bisections[group] = bisection(np.flatnonzero(group_of == group), space)
        best = max(sorted(bisections), key=lambda group: bisections[group][0], default=None)
        if best is None or not bisections[best][0]:
            break
        group_of[bisections.pop(best)[1]] = new
    return numbered_by_size(group_of)


def bisection(members: Indices, space: Space) -> tuple[float, Indices]:
    """Cut a group in two by k-means, and give the gain and the members of one of the parts.

    The gain is the fall in the sum of squared distances. It is measured on a sample, and scaled up
    to the group's size. A gain of 0 means that the group cannot be split.
    """
    with IMPORT_LOCK:
        from sklearn.cluster import KMeans

    if len(unique := space.without_duplicates(members)) < 2:
        return 0, members
    sample = space.in_context[seeded_sample(unique, _SPLIT_SAMPLE)]
    size, mean = sample.shape[0], sample.mean(axis=0)
    scatter = row_products(sample, sample).sum() - size * mean @ mean
    if scatter < _LEAST_SCATTER:
        return 0, members
    means = KMeans(2, n_init=_SPLIT_STARTS, random_state=0).fit(sample)
    half = members[means.predict(space.in_context[members]) == 1]
    return (scatter - means.inertia_) * len(unique) / size, half
