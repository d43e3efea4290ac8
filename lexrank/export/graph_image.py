"""The graph as an image for slides: the screen's nodes, edges, colours, names and zoom."""

import itertools

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgba_array
from matplotlib.patches import Patch
from numpy.typing import NDArray

from lexrank.export.images import INK, new_figure, saved, short
from lexrank.export.picture import Look, Picture, picture_of
from lexrank.inspection.atlas import Atlas
from lexrank.pipeline import Analysis
from lexrank.ranking.cosine import Floats

_WHOLE = (-0.05, -0.06, 1.05, 1.08)
_EDGE = (0.31, 0.36, 0.44)
#: More edges than this go into an SVG file as one picture, not as lines.
_VECTOR_EDGES = 10_000
_MOST_IDS = 12
#: About what the axes measure, in points. Labels are kept apart on this scale.
_POINTS = np.array([720, 490])
_PLATE = {"boxstyle": "round,pad=0.15", "facecolor": "white", "linewidth": 0, "alpha": 0.85}


def graph_image(analysis: Analysis, atlas: Atlas, look: Look, file_format: str) -> bytes:
    picture = picture_of(analysis, atlas, look)
    left, top, right, bottom = look.window or _WHOLE
    figure = new_figure(13.33)
    axes = figure.subplots()
    axes.set(xlim=(left, right), ylim=(bottom, top))
    axes.set_axis_off()
    _draw_edges(axes, picture, look)
    radii = _draw_nodes(axes, picture, look)

    labels = _Labels(axes, np.array([left, top]), np.array([right, bottom]))
    for name, places in picture.regions:
        if len(inside := places[labels.in_view(places)]):
            labels.add(short(name), np.median(inside, axis=0), range(0, 90, 9), 14, "bold")
    everyone = range(len(radii)) if len(radii) <= 70 else ()
    for index in dict.fromkeys([*picture.chosen[:_MOST_IDS], *everyone]):
        size, place = 14 if len(radii) <= 30 else 11, picture.places[index]
        if labels.in_view(place):
            labels.add(analysis.corpus.sentences[index].id, place, [radii[index] + size], size)

    if len(picture.key) > 1:
        swatches = [Patch(color=colour, label=short(name, 30)) for colour, name in picture.key]
        figure.legend(handles=swatches, loc="outside right center", frameon=False, fontsize=12)
    axes.set_title(picture.caption, fontsize=13, wrap=True)
    return saved(figure, file_format)


def _draw_edges(axes: Axes, picture: Picture, look: Look) -> None:
    """As on the screen, the cosine shows only if weighted, and a map's long edges are fainter."""
    edges, count = picture.edges, len(picture.edges)
    segments = np.stack([picture.places[edges.first], picture.places[edges.second]], axis=1)
    widths = 0.25 + 8 * edges.cosine if look.weighted else np.full(count, 1.5)
    opacity = np.full(count, 0.45)
    if not picture.crisp:
        lengths = np.linalg.norm(segments[:, 0] - segments[:, 1], axis=1)
        opacity = np.clip(14 / np.sqrt(count + 1), 0.05, 0.4) * np.minimum(
            1, 0.2 / (lengths + 1e-9)
        )
    colours = np.column_stack([np.tile(_EDGE, (count, 1)), opacity.clip(0.012)])
    thickness = 1 if len(picture.places) <= 30 else 0.45 if count <= _VECTOR_EDGES else 0.25
    lines = LineCollection(list(segments), colors=colours, linewidths=thickness * widths, zorder=1)
    lines.set_rasterized(count > _VECTOR_EDGES)
    axes.add_collection(lines)


def _draw_nodes(axes: Axes, picture: Picture, look: Look) -> Floats:
    """Returns each node's radius in points."""
    largest = np.clip(130 / np.sqrt(len(picture.places)), 1.6, 14)
    radii = largest * (0.36 + 0.64 * picture.sizes)
    radii[picture.chosen] = radii[picture.chosen].clip(5)
    colours = to_rgba_array(picture.colours, None if look.lit is None else 0.2 + 0.8 * look.lit)
    x, y = picture.places.T
    axes.scatter(x, y, (2 * radii) ** 2, colours, edgecolors="white", linewidths=largest / 16)
    chosen = picture.chosen
    areas = (2 * radii[chosen]) ** 2
    axes.scatter(x[chosen], y[chosen], areas, colours[chosen], edgecolors=INK, linewidths=2.5)
    return radii


class _Labels:
    """Writes each label at the first of its spots that no earlier one covers, or not at all."""

    def __init__(self, axes: Axes, low: Floats, high: Floats) -> None:
        self._axes, self._low, self._high = axes, low, high
        self._taken: list[tuple[Floats, Floats]] = []

    def in_view(self, places: Floats) -> NDArray[np.bool_]:
        return np.asarray(((places >= self._low) & (places <= self._high)).all(axis=-1))

    def add(
        self, text: str, place: Floats, gaps: range | list[float], size: int, weight: str = "normal"
    ) -> None:
        point = (self._high - self._low) / _POINTS
        letters = len(text) + sum(letter >= "\u2e80" for letter in text)  # East Asian ones are wide
        half = point * size * np.array([0.33 * letters, 0.6])
        for gap, side in itertools.product(gaps, (1, -1)):
            at = np.clip(place + point * [0, side * gap], self._low + half, self._high - half)
            if all((abs(at - other) >= half + reach).any() for other, reach in self._taken):
                self._taken.append((at, half))
                style = {"size": size, "weight": weight, "color": INK}
                self._axes.text(at[0], at[1], text, style, ha="center", va="center", bbox=_PLATE)
                return
