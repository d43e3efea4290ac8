"""Places for a graph so small that each node and edge is seen on its own."""

import networkx as nx
import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import pdist

from lexrank.arrays import Floats, Indices
from lexrank.settings import Settings

_SPRINGS_EACH = 4
_TIDIED_UP_TO = 24


def place_small_graph(cosines: Floats) -> Floats:
    """A spring layout of each sentence's strongest links, evened out so that none overlap."""
    if len(cosines) == 1:
        return np.full((1, 2), 0.5)
    places = _spring_places(cosines, iterations=200)
    by_rank = places.argsort(axis=0).argsort(axis=0) / (len(places) - 1)
    places = 0.4 * fitted(places) + 0.6 * by_rank
    places = fitted(push_apart(places, room=0.72 / np.sqrt(len(places)), rounds=30))
    if len(places) <= _TIDIED_UP_TO:
        places = _off_the_edges(places, np.argwhere(np.triu(cosines > Settings().threshold, 1)))
    return places


def _spring_places(cosines: Floats, iterations: int) -> Floats:
    """Fruchterman and Reingold's layout, with a spring from each node to those most like it."""
    cosines = cosines - np.diag(cosines.diagonal())
    strongest = np.argsort(-cosines, axis=1, kind="stable")[:, :_SPRINGS_EACH]
    springs = nx.empty_graph(len(cosines))
    springs.add_weighted_edges_from(
        (node, int(other), 0.02 + cosines[node, other])
        for node, others in enumerate(strongest)
        for other in others
    )
    found = nx.spring_layout(springs, iterations=iterations, seed=1)
    return np.array([found[node] for node in springs])


def push_apart(places: Floats, room: float, rounds: int) -> Floats:
    """Move points that are closer than ``room`` away from each other."""
    places = places.copy()
    for _ in range(rounds):
        first, second = KDTree(places).query_pairs(room, output_type="ndarray").T
        apart = places[first] - places[second]
        distance = np.linalg.norm(apart, axis=1, keepdims=True) + 1e-9
        push = 0.4 * apart * (room - distance) / distance
        np.add.at(places, first, push)
        np.add.at(places, second, -push)
    return places


def _off_the_edges(places: Floats, edges: Indices) -> Floats:
    """Nudge the nodes of a small graph off edges that are not theirs, and off each other."""
    nodes, random = np.arange(len(places)), np.random.default_rng(0)
    foreign = (nodes[:, None] != edges[:, 0]) & (nodes[:, None] != edges[:, 1])

    def clutter(at: Floats) -> float:
        start, along = at[edges[:, 0]], at[edges[:, 1]] - at[edges[:, 0]]
        offset = at[:, None] - start
        share = ((offset * along).sum(axis=2) / ((along**2).sum(axis=1) + 1e-9)).clip(0, 1)
        gaps = np.linalg.norm(offset - share[..., None] * along, axis=2)[foreign]
        crowding = (0.75 / np.sqrt(len(at)) - pdist(at)).clip(0)
        return ((0.09 - gaps).clip(0) ** 2).sum() + (crowding**2).sum()

    least = clutter(places)
    for turn in range(50 * len(places)):
        trial, node = places.copy(), turn % len(places)
        trial[node] = (trial[node] + random.normal(0, 0.07, 2)).clip(0, 1)
        if (found := clutter(trial)) < least:
            places, least = trial, found
    return places


def fitted(places: Floats) -> Floats:
    """Stretched to fill the unit square."""
    return (places - places.min(axis=0)) / np.maximum(np.ptp(places, axis=0), 1e-9)
