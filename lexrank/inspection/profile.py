"""The graph's shape at every threshold of the slider, from one pass over the pairs."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from lexrank.arrays import Floats, Indices
from lexrank.ranking.pairs import THRESHOLDS, Pairs
from lexrank.settings import SIMILARITIES

#: The graph counts as one piece while this share of the sentences is in one component.
CONNECTED_SHARE = 0.95
_COPIES_FROM = 0.9
#: The active range of thresholds is at least this wide. One that ends past the second value goes on
#: to 1, since squeezing so few thresholds would gain little room.
_NARROWEST, _WIDEST = 0.2, 0.75
#: The range starts where this share of the edges has gone.
_FIRST_TO_GO = 0.02
#: The centroid's active range ends where this share of the words has left the centroid.
_WORDS_GONE = 0.98


@dataclass(frozen=True, eq=False)
class Profile:
    """Counts for each of ``THRESHOLDS``. Under the minimum threshold, its counts repeat."""

    edges: Indices
    components: Indices
    isolated: Indices
    #: The number of sentences in the largest component.
    largest: Indices
    #: The lowest threshold that the slider offers.
    min_threshold: np.float64
    #: Half the similarity's default threshold. Unrelated sentences reach that by chance.
    chance: np.float64


def profile_of(pairs: Pairs) -> Profile:
    """Lower the threshold step by step from 1, and merge the components that new edges join."""
    sizes, sentences = pairs.group_sizes, len(pairs.group_of)
    steps = _first_step_without(pairs)
    by_step = np.argsort(steps, kind="stable")
    starts = np.append(0, np.bincount(steps, minlength=len(THRESHOLDS)).cumsum())

    edges = (sizes * (sizes - 1) // 2).sum()  # between duplicates
    component_of, members = np.arange(len(sizes)), sizes
    counts = [(0, sentences, sentences, 1)]  # nothing is above 1, not even duplicates
    for step in reversed(range(1, len(THRESHOLDS))):
        new = by_step[starts[step] : starts[step + 1]]
        first, second = pairs.first[new], pairs.second[new]
        edges += sizes[first] @ sizes[second]
        if len(members) > 1:
            component_of = _merged(component_of, component_of[first], component_of[second])
            members = np.bincount(component_of, weights=sizes)
        counts.append((edges, len(members), (members == 1).sum(), members.max()))
    edge_counts, components, isolated, largest = np.array(counts[::-1], dtype=np.intp).T
    chance = np.float64((pairs.default_threshold or SIMILARITIES["words"]) / 2).round(2)
    return Profile(
        edge_counts, components, isolated, largest, np.float64(pairs.min_threshold), chance
    )


def _first_step_without(pairs: Pairs) -> NDArray[np.uint8]:
    """For each pair, the first of ``THRESHOLDS`` at which it is no edge."""
    last = len(THRESHOLDS) - 1
    nearest = np.rint(pairs.cosine * last).astype(np.uint8)
    return np.minimum(nearest + (pairs.cosine > THRESHOLDS[nearest]), last)


def _merged(component_of: Indices, first: Indices, second: Indices) -> Indices:
    """Number the components anew, once ``first[k]`` is linked to ``second[k]``."""
    across, count = first != second, component_of.max() + 1
    if not across.any():
        return component_of
    ends = first[across], second[across]
    links = sparse.csr_array((np.ones(across.sum()), ends), shape=(count, count))
    return connected_components(links, directed=False)[1][component_of]


def connecting_threshold(profile: Profile) -> float | None:
    """The highest threshold that leaves the graph in one piece. None if no threshold changes it.

    It is never so low that unrelated sentences would be linked by chance.
    """
    if profile.edges[0] == profile.edges[-2]:
        return None
    sentences = profile.components[-1]
    whole = THRESHOLDS[profile.largest >= CONNECTED_SHARE * sentences]
    return float(max(whole.max(initial=0), profile.chance, profile.min_threshold))


def active_thresholds(profile: Profile) -> tuple[float, float]:
    """The range in which the graph changes most, to which a slider or a chart gives most room.

    Its ends are multiples of 0.05. It reaches past the connecting threshold.
    """
    nearly_all = profile.edges >= (1 - _FIRST_TO_GO) * profile.edges[0]
    start = math.floor(round(20 * THRESHOLDS[nearly_all][-1], 6)) / 20
    if start > 1 - _NARROWEST:  # there are no edges, or only those between copies
        start = 0
    connecting = connecting_threshold(profile) or 0
    end = max(_changes_up_to(profile), start + _NARROWEST, connecting + 0.01)
    return start, 1 if end > _WIDEST else math.ceil(round(20 * end, 6)) / 20


def active_centroid_thresholds(weights: Floats) -> tuple[float, float]:
    """The range of tf×idf in which nearly all the words leave the centroid.

    By Zipf's law a few words weigh many times as much as the rest. The end is a multiple of 5.
    """
    if not len(weights):
        return 0, 1
    return math.floor(weights.min()), 5 * (math.floor(np.quantile(weights, _WORDS_GONE) / 5) + 1)


def _changes_up_to(profile: Profile) -> float:
    """The threshold that leaves fewer edges than sentences, and at most a tenth of all edges.

    In a short text nearly all edges are chance overlaps, so it must also leave at most a fifth of
    those above chance. Near copies stay linked almost to 1 and say little about the rest, so they
    do not count.
    """
    edges = profile.edges - profile.edges[_COPIES_FROM <= THRESHOLDS][0]
    above_chance = max(0, edges[profile.chance <= THRESHOLDS][0])
    return float(
        THRESHOLDS[edges <= min(profile.components[-1], edges[0] / 10, above_chance / 5)][0]
    )
