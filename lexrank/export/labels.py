"""Where names and ids go in an exported graph. Everything here is measured in points."""

import itertools
from collections.abc import Sequence

import numpy as np

from lexrank.ranking.cosine import Floats

#: A label moves this far rather than hide a whole region, and further still for one ring.
_COST_OF_A_REGION, _COST_OF_A_RING = 700, 1000
_NAME_SHIFTS = np.array(list(itertools.product(range(-60, 61, 20), range(-120, 121, 8))))
_ID_SIDES = np.array([(0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1)])
#: A large graph is judged by about this many of its nodes.
_SAMPLED = 1500


def half_size(text: str, font_size: float) -> Floats:
    letters = len(text) + sum(letter >= "\u2e80" for letter in text)  # East Asian ones are wide
    return font_size * np.array([0.33 * letters, 0.7])


class Labels:
    """Gives each label the near spot that hides the least. One that finds no room gets None."""

    def __init__(self, size: Floats, places: Floats, radii: Floats, ringed: Sequence[int]) -> None:
        self._size, self._places, self._radii = size, places, radii
        self._ringed = list(ringed[:_SAMPLED])
        self._step = 1 + len(places) // _SAMPLED
        self._taken: list[tuple[Floats, Floats]] = []

    def for_region(self, members: Floats, half: Floats) -> Floats | None:
        spots = np.median(members, axis=0) + _NAME_SHIFTS
        distances = np.linalg.norm(_NAME_SHIFTS, axis=1)
        return self._take(spots, half, distances, _COST_OF_A_REGION / len(members))

    def for_node(self, index: int, half: Floats) -> Floats | None:
        spots = self._places[index] + _ID_SIDES * (half + self._radii[index] + 1)
        return self._take(spots, half, np.arange(len(spots), dtype=float), cost_of_a_node=3)

    def _take(
        self, spots: Floats, half: Floats, costs: Floats, cost_of_a_node: float
    ) -> Floats | None:
        spots = spots.clip(half, self._size - half)
        hidden = self._step * self._count_under(spots, half, slice(None, None, self._step))
        rings = self._count_under(spots, half, self._ringed)
        costs = costs + cost_of_a_node * hidden + _COST_OF_A_RING * rings
        for other, reach in self._taken:
            costs[(abs(spots - other) < half + reach).all(axis=1)] = np.inf
        if np.isinf(costs).all():
            return None
        self._taken.append((spots[costs.argmin()], half))
        return self._taken[-1][0]

    def _count_under(self, spots: Floats, half: Floats, nodes: slice | list[int]) -> Floats:
        """How many of the nodes a label would touch at each spot."""
        gaps = abs(spots[:, None] - self._places[nodes]) - half
        return np.asarray((gaps.max(axis=2) < self._radii[nodes]).sum(axis=1), dtype=float)
