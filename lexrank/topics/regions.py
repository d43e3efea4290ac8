"""The map's regions: a rounded cell for each topic, with an area that follows its size.

The cells divide the unit square. The panel is wider than that, which leaves room for the names.
"""

from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats

_PLOTS = 44
_ROUNDS = 60
#: 2 would make a cell an ellipse, and a large number a polygon.
_SQUARENESS = 2.8
_DIRECTIONS = np.linspace(-np.pi, np.pi, 121)


@dataclass(frozen=True, eq=False)
class Region:
    centre: Floats
    #: The distance from the centre to the outline, in each of ``_DIRECTIONS``.
    reach: Floats

    def at(self, turn: Floats, depth: Floats) -> Floats:
        """Points ``turn`` of the way round and ``depth`` of the way out, both from 0 to 1.

        A turn is measured in area swept, so that a long region is filled as evenly as a round one.
        """
        swept = np.cumsum(self.reach**2) - self.reach[0] ** 2
        angle = np.interp(turn, swept / swept[-1], _DIRECTIONS)
        distance = depth * np.interp(angle, _DIRECTIONS, self.reach)
        return self.centre + distance[:, None] * _arrows(angle)


def divide_square(sizes: Floats, places: Floats) -> list[Region]:
    """A region for each topic, given the topics' sizes and roughly where they should lie."""
    shares = sizes / sizes.sum() + 0.15 / len(sizes)  # the smallest needs room for its name
    evenly = (places.argsort(axis=0).argsort(axis=0) + 0.5) / len(places)
    centres, weights = _power_diagram(evenly, shares / shares.sum())
    gap = (0.04 + 0.15 / sizes.sum() ** 0.4) / len(sizes) ** 0.4  # few points outline a region less
    return [_rounded_cell(cell, centres, weights, gap) for cell in range(len(sizes))]


def _power_diagram(centres: Floats, shares: Floats) -> tuple[Floats, Floats]:
    """Centres and weights of compact cells with the given shares of the square.

    A plot of the square belongs to the cell with the least distance² − weight. In each round
    a centre moves to the middle of its plots (Lloyd's algorithm), and a cell that is too small
    gains weight.
    """
    plots = (np.indices((_PLOTS, _PLOTS)).reshape(2, -1).T + 0.5) / _PLOTS
    plots = plots[np.linalg.norm(plots - 0.5, ord=3, axis=1) < 0.52]  # round corners break up rows
    weights = np.zeros(len(centres))
    for _ in range(_ROUNDS):
        owner = ((centres**2).sum(axis=1) - weights - 2 * plots @ centres.T).argmin(axis=1)
        count = np.bincount(owner, minlength=len(centres))
        sums = np.column_stack([np.bincount(owner, axis, len(centres)) for axis in plots.T])
        centres = (sums + centres) / (count[:, None] + 1)
        weights += 0.18 * (shares - count / len(plots))
    return centres, weights


def _rounded_cell(cell: int, centres: Floats, weights: Floats, gap: float) -> Region:
    """The cell's outline, drawn back from its neighbours, with soft corners and a slight wave."""
    centre, others = centres[cell], np.arange(len(centres)) != cell
    towards = centres[others] - centre
    apart = np.linalg.norm(towards, axis=1).clip(1e-9)
    to_borders = (apart**2 + weights[cell] - weights[others]) / (2 * apart)
    normals = np.vstack([towards / apart[:, None], np.eye(2), -np.eye(2)])
    walls = np.concatenate([np.maximum(to_borders - gap, to_borders / 2), 1 - centre, centre])
    nearness = (_arrows(_DIRECTIONS) @ normals.T).clip(0) / walls.clip(0.01)
    reach = 1 / np.linalg.norm(nearness, ord=_SQUARENESS, axis=1)
    wave = np.sin(3 * _DIRECTIONS + 2.4 * cell) + np.sin(5 * _DIRECTIONS + 4.1 * cell) / 2
    return Region(centre, np.minimum(reach, 1.12 * reach.mean()) * (0.97 + 0.03 * wave))


def _arrows(angles: Floats) -> Floats:
    return np.column_stack([np.cos(angles), np.sin(angles)])
