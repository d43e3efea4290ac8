"""A radial layout, for a text without separate topics: central sentences are drawn at the centre.

A sentence's distance from the centre follows its rank by LexRank at the default settings, so no
slider moves it. Its angle comes from the barycentre heuristic, which keeps the edges short.
"""

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats, Indices
from lexrank.inspection.edges import Edges
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.graph import Graph, degree
from lexrank.ranking.lexrank import lexrank
from lexrank.settings import SIMILARITIES, Settings
from lexrank.topics.groups import EPSILON
from lexrank.topics.layout import PANEL
from lexrank.topics.small_graph import TIDIED_UP_TO, fitted, off_the_edges, push_apart

# These values decide only how the picture looks and how long it takes. They were set by eye.

#: The power of a sentence's rank. 0.5 would give each the same area, but the central ones are drawn
#: larger and need more.
_RADIAL_EXPONENT = 0.4
#: An edge pulls with this power of its cosine, so that a few strong edges outweigh many weak ones.
_PULL_EXPONENT = 3
#: The weight of a node's own place in its barycentre, beside a weight of 1 for its neighbours.
_OWN_WEIGHT = 0.25
#: The number of rings is the square root of the number of sentences over this. Fewer rings leave
#: more freedom to shorten edges, and more rings fill the disc more evenly.
_RING_DIVISOR = 12
#: The rounds of the barycentre heuristic. Few angles still change after that many.
_ROUNDS = 30
#: The heuristic depends on its random start, so the best of several is taken: as many as make this
#: many sentences in all, but no more than the second value.
_SENTENCES_IN_ALL, _MOST_STARTS = 2000, 8
#: The wanted distance between nodes, times the square root of their number.
_SPACING = 0.85
#: The rounds of pushing nodes apart. A large graph gets the second number, to save time.
_PUSH_ROUNDS, _PUSH_ROUNDS_IF_LARGE, _LARGE = 30, 6, 1000
#: Scores that agree to this many decimals tie. The rest is the power method's residual.
_DECIMALS = 8


def place_radially(corpus: Corpus, settings: Settings, edges: Edges) -> Floats:
    """A point (x, y) in the unit square for every sentence."""
    size = len(corpus)
    threshold = max(SIMILARITIES[settings.similarity], corpus.pairs.min_threshold)
    if size == 1:
        return np.full((1, 2), 0.5)
    pulls = sparse.csr_array(
        (edges.cosine**_PULL_EXPONENT, (edges.first, edges.second)), (size, size)
    )
    pulls = pulls + pulls.T
    by_centrality = _by_centrality(Graph(corpus.pairs, threshold), pulls.sum(axis=1))
    radii = (by_centrality.argsort() / (size - 1)) ** _RADIAL_EXPONENT / 2
    starts = range(int(np.clip(_SENTENCES_IN_ALL // size, 1, _MOST_STARTS)))
    # With the radii fixed, this is highest where the weighted sum of squared lengths is lowest.
    places = max(
        (_barycentre_places(radii, pulls, seed) for seed in starts),
        key=lambda places: (places * (pulls @ places)).sum(),
    )
    rounds = _PUSH_ROUNDS if size < _LARGE else _PUSH_ROUNDS_IF_LARGE
    places = fitted(push_apart(places * PANEL, _SPACING / np.sqrt(size), rounds))
    if size > TIDIED_UP_TO:
        return places
    drawn = edges.above(threshold)
    return off_the_edges(places, np.column_stack([drawn.first, drawn.second]), by_centrality[0])


def _by_centrality(graph: Graph, strengths: Floats) -> Indices:
    """The sentences from the most central to the least. Their strengths break ties.

    An isolated sentence comes last, although its self-link keeps its LexRank at the average.
    """
    scores = lexrank(graph, Settings().damping).scores.round(_DECIMALS)
    return np.lexsort((-strengths, -scores, degree(graph) == 1))


def _barycentre_places(radii: Floats, pulls: sparse.csr_array, seed: int) -> Floats:
    """Points around the origin at the given distances, turned towards their neighbours.

    The nodes are divided into rings by their distance. In each round, those of a ring are sorted by
    the angle of the weighted mean of their neighbours, and spaced evenly in that order. Without the
    spacing, the central ones would all end up on one side. Directions are unit complex numbers.
    """
    rings = np.array_split(radii.argsort(), int(np.ceil(np.sqrt(len(radii) / _RING_DIVISOR))))
    directions = np.exp(2j * np.pi * np.random.default_rng(seed).random(len(radii)))
    # A node's own place counts too, or two neighbours would swap places for ever.
    inertia = _OWN_WEIGHT * pulls.sum(axis=1) + EPSILON
    for _ in range(_ROUNDS):
        wanted = pulls @ (radii * directions) + inertia * radii * directions
        for ring in rings:
            in_order = ring[np.angle(wanted[ring]).argsort(kind="stable")]
            even = np.exp(2j * np.pi * np.arange(len(ring)) / len(ring))
            turn = np.angle((wanted[in_order] / even).sum())  # that which fits the ring best
            directions[in_order] = even * np.exp(1j * turn)
    return radii[:, None] * np.column_stack([directions.real, directions.imag])
