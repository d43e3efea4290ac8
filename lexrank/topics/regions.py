"""The map's regions: a rounded cell for each topic, with an area that follows the topic's size.

The cells are those of a power diagram, which is a Voronoi diagram whose sites have weights, as in a
Voronoi treemap. They divide the unit square. The panel on the screen is wider than that, which
leaves room for the names.
"""

from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats
from lexrank.topics.groups import EPSILON

# These values decide only how the map looks and how long it takes. They were set by judgement, with
# no measurement on record.

#: The points along each side of the grid. Even among 60 topics, the mean cell has dozens.
_GRID_SIZE = 44
#: The grid is cut to a superellipse with this exponent and radius. It is a square with round
#: corners, in which the cells do not line up in rows.
_OUTLINE_EXPONENT, _OUTLINE_RADIUS = 3, 0.52
#: The rounds of Lloyd's algorithm. The areas need only be roughly right.
_ROUNDS = 60
#: In each round, a cell's weight changes by this times the error in its share. A small step keeps
#: the areas from swinging to and fro.
_WEIGHT_STEP = 0.18
#: Each topic gets this much of the mean share beside its own, so the smallest has room for a name.
_EXTRA_SHARE = 0.15
#: A cell is drawn back from its borders by this, before that is scaled by the number of cells.
_GAP = 0.04
#: A short text adds up to this much to the gap, since few points show an outline less clearly.
_EXTRA_GAP = 0.15
#: The gap shrinks by this power of the number of cells, and the extra gap by this power of the
#: number of points. It is near the 0.5 by which the widths of cells shrink.
_GAP_EXPONENT = 0.4
#: However wide the gap is, a cell keeps this share of the distance to each border.
_LEAST_KEPT = 0.5
#: No wall counts as nearer than this to the centre, so that no cell collapses.
_NEAREST_WALL = 0.01
#: The p of the norm that rounds a cell. 2 would give an ellipse, and a large number a polygon.
_SQUARENESS = 2.8
#: A cell's radius is capped at this times its mean, which trims long points.
_LONGEST_RADIUS = 1.12
#: The radius ripples by about this share, so that the outlines look less mechanical.
_RIPPLE = 0.03
#: The ripple is a sum of sine waves. Each has a number of periods round the cell, a shift of phase
#: from one cell to the next, and a height. They are arbitrary, and only make the cells differ.
_WAVES = ((3, 2.4, 1), (5, 4.1, 0.5))
#: An outline has a point every three degrees, which looks smooth.
_DIRECTIONS = np.linspace(-np.pi, np.pi, 121)


@dataclass(frozen=True, eq=False)
class Region:
    centre: Floats
    #: The distance from the centre to the outline, in each of ``_DIRECTIONS``.
    radius: Floats

    def at(self, turn: Floats, depth: Floats) -> Floats:
        """The points that are ``turn`` of the way round and ``depth`` of the way to the outline.

        Both run from 0 to 1. ``turn`` measures the area swept and not the angle, so that a long
        region is filled as evenly as a round one.
        """
        swept = np.cumsum(self.radius**2) - self.radius[0] ** 2
        angle = np.interp(turn, swept / swept[-1], _DIRECTIONS)
        distance = depth * np.interp(angle, _DIRECTIONS, self.radius)
        return self.centre + distance[:, None] * _unit_vectors(angle)


def divide_square(sizes: Floats, places: Floats) -> list[Region]:
    """A region for each topic, given the topics' sizes and roughly where they should lie."""
    shares = sizes / sizes.sum() + _EXTRA_SHARE / len(sizes)
    evenly = (places.argsort(axis=0).argsort(axis=0) + 0.5) / len(places)
    centres, weights = _power_diagram(evenly, shares / shares.sum())
    gap = (_GAP + _EXTRA_GAP / sizes.sum() ** _GAP_EXPONENT) / len(sizes) ** _GAP_EXPONENT
    return [_rounded_cell(cell, centres, weights, gap) for cell in range(len(sizes))]


def _power_diagram(centres: Floats, shares: Floats) -> tuple[Floats, Floats]:
    """The centres and weights of compact cells that have the given shares of the square.

    The areas are estimated on a grid of points. Each point belongs to the cell for which distance²
    − weight is least. In each round, every centre moves to the mean of its points (Lloyd's
    algorithm). A cell that is too small gains weight, and one that is too large loses some.
    """
    grid = (np.indices((_GRID_SIZE, _GRID_SIZE)).reshape(2, -1).T + 0.5) / _GRID_SIZE
    grid = grid[np.linalg.norm(grid - 0.5, ord=_OUTLINE_EXPONENT, axis=1) < _OUTLINE_RADIUS]
    weights = np.zeros(len(centres))
    for _ in range(_ROUNDS):
        owner = ((centres**2).sum(axis=1) - weights - 2 * grid @ centres.T).argmin(axis=1)
        count = np.bincount(owner, minlength=len(centres))
        sums = np.column_stack([np.bincount(owner, axis, len(centres)) for axis in grid.T])
        centres = (sums + centres) / (count[:, None] + 1)
        weights += _WEIGHT_STEP * (shares - count / len(grid))
    return centres, weights


def _rounded_cell(cell: int, centres: Floats, weights: Floats, gap: float) -> Region:
    """A cell's outline, drawn back by ``gap`` from its neighbours and given round corners.

    The cell is a polygon, whose walls are its borders with the other cells and the square's sides.
    In any direction, the outline would lie at the nearest wall, which has the largest inverse
    distance. Taking a p-norm of the inverse distances in place of their maximum rounds the corners.
    """
    centre, others = centres[cell], np.arange(len(centres)) != cell
    towards = centres[others] - centre
    apart = np.linalg.norm(towards, axis=1).clip(EPSILON)
    to_borders = (apart**2 + weights[cell] - weights[others]) / (2 * apart)
    normals = np.vstack([towards / apart[:, None], np.eye(2), -np.eye(2)])
    drawn_back = np.maximum(to_borders - gap, _LEAST_KEPT * to_borders)
    walls = np.concatenate([drawn_back, 1 - centre, centre])
    inverse_distances = (_unit_vectors(_DIRECTIONS) @ normals.T).clip(0) / walls.clip(_NEAREST_WALL)
    radius = 1 / np.linalg.norm(inverse_distances, ord=_SQUARENESS, axis=1)
    wave = sum(
        height * np.sin(periods * _DIRECTIONS + shift * cell) for periods, shift, height in _WAVES
    )
    radius = np.minimum(radius, _LONGEST_RADIUS * radius.mean())
    return Region(centre, radius * (1 - _RIPPLE + _RIPPLE * wave))


def _unit_vectors(angles: Floats) -> Floats:
    """The unit vector that points in each of these directions."""
    return np.column_stack([np.cos(angles), np.sin(angles)])
