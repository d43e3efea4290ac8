"""The layout of a graph that is small enough for each node and edge to be seen by itself."""

import numpy as np

from lexrank.arrays import Floats, Indices
from lexrank.late_imports import IMPORT_LOCK
from lexrank.settings import Settings
from lexrank.topics.groups import EPSILON

# These values decide only how the map looks and how long it takes. They were set by judgement, with
# no measurement on record.

#: Each node has springs to this many others. Springs between all pairs would pull it into a ball.
_SPRINGS_EACH = 4
#: This is added to each spring's strength, so that a node that is like no other does not drift
#: away.
_WEAKEST_SPRING = 0.02
#: The iterations of the spring layout: four times networkx's default, which so few nodes afford.
_SPRING_ITERATIONS = 200
#: The weight of a coordinate's rank, against the coordinate itself. Ranks spread out the tight
#: clusters, and the coordinates keep them recognisable.
_RANK_WEIGHT = 0.6
#: The wanted distance between nodes, times the square root of their number. On an even grid it
#: would be 1, which would leave no freedom to show clusters.
_SPACING = 0.72
#: The rounds of pushing nodes apart. One push can cause another overlap, so it takes many.
_PUSH_ROUNDS = 30
#: In a round, each point of a close pair moves by this share of the missing distance. It is under
#: the half that would part them at once, since a point may be pushed by several others.
_PUSH_STEP = 0.4

#: Hill climbing is done for up to this many nodes. More have too many edges to keep clear of.
TIDIED_UP_TO = 24
#: The distance that it tries to keep between a node and an edge, so that the edge does not seem to
#: end there.
_EDGE_CLEARANCE = 0.09
#: Its counterpart of ``_SPACING``, about the same so that it does not undo the pushing.
_NODE_CLEARANCE = 0.75
#: The number of steps that each node tries, which bounds the time.
_STEPS_EACH = 50
#: The standard deviation of a step. It is near the clearance, so one step can get off an edge.
_STEP_SIZE = 0.07


def place_small_graph(cosines: Floats) -> Floats:
    """A point in the unit square for each node: a force-directed layout, with overlaps removed."""
    if len(cosines) == 1:
        return np.full((1, 2), 0.5)
    places = _spring_places(cosines, iterations=_SPRING_ITERATIONS)
    by_rank = places.argsort(axis=0).argsort(axis=0) / (len(places) - 1)
    places = (1 - _RANK_WEIGHT) * fitted(places) + _RANK_WEIGHT * by_rank
    places = fitted(push_apart(places, _SPACING / np.sqrt(len(places)), _PUSH_ROUNDS))
    if len(places) <= TIDIED_UP_TO:
        places = off_the_edges(places, np.argwhere(np.triu(cosines > Settings().threshold, 1)))
    return places


def _spring_places(cosines: Floats, iterations: int) -> Floats:
    """The Fruchterman-Reingold layout, with a spring from each node to those most like it."""
    import networkx as nx  # It is slow to import.

    cosines = cosines - np.diag(cosines.diagonal())
    strongest = np.argsort(-cosines, axis=1, kind="stable")[:, :_SPRINGS_EACH]
    springs = nx.empty_graph(len(cosines))
    springs.add_weighted_edges_from(
        (node, int(other), _WEAKEST_SPRING + cosines[node, other])
        for node, others in enumerate(strongest)
        for other in others
    )
    found = nx.spring_layout(springs, iterations=iterations, seed=1)
    return np.array([found[node] for node in springs])


def push_apart(places: Floats, spacing: float, rounds: int) -> Floats:
    """Remove overlaps: in each round, points that are closer than ``spacing`` repel each other."""
    with IMPORT_LOCK:
        from scipy.spatial import KDTree

    places = places.copy()
    for _ in range(rounds):
        first, second = KDTree(places).query_pairs(spacing, output_type="ndarray").T
        apart = places[first] - places[second]
        distance = np.linalg.norm(apart, axis=1, keepdims=True) + EPSILON
        push = _PUSH_STEP * apart * (spacing - distance) / distance
        np.add.at(places, first, push)
        np.add.at(places, second, -push)
    return places


def off_the_edges(places: Floats, edges: Indices, fixed: int | None = None) -> Floats:
    """Move nodes away from each other and from edges that are not theirs, except a ``fixed`` one.

    The method is stochastic hill climbing. Each node in turn takes a random step, which is kept if
    it lowers the cost. The cost is the sum of the squares by which distances are too short.
    """
    with IMPORT_LOCK:
        from scipy.spatial.distance import pdist

    nodes, random = np.arange(len(places)), np.random.default_rng(0)
    is_not_an_end = (nodes[:, None] != edges[:, 0]) & (nodes[:, None] != edges[:, 1])

    def cost(at: Floats) -> float:
        start, along = at[edges[:, 0]], at[edges[:, 1]] - at[edges[:, 0]]
        offset = at[:, None] - start
        share = ((offset * along).sum(axis=2) / ((along**2).sum(axis=1) + EPSILON)).clip(0, 1)
        gaps = np.linalg.norm(offset - share[..., None] * along, axis=2)[is_not_an_end]
        crowding = (_NODE_CLEARANCE / np.sqrt(len(at)) - pdist(at)).clip(0)
        return ((_EDGE_CLEARANCE - gaps).clip(0) ** 2).sum() + (crowding**2).sum()

    least = cost(places)
    for turn in range(_STEPS_EACH * len(places)):
        trial, node = places.copy(), turn % len(places)
        trial[node] = (trial[node] + random.normal(0, _STEP_SIZE, 2)).clip(0, 1)
        if node != fixed and (found := cost(trial)) < least:
            places, least = trial, found
    return places


def fitted(places: Floats) -> Floats:
    """The points, stretched along each axis to fill the unit square."""
    return (places - places.min(axis=0)) / np.maximum(np.ptp(places, axis=0), EPSILON)
