"""The graph as an image for slides: the screen's nodes, edges, colours, names and zoom."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgba_array
from matplotlib.patches import Patch
from numpy.typing import NDArray

from lexrank.export.images import INK, new_figure, saved, short
from lexrank.export.labels import Labels, half_size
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
_POINTS = np.array([720.0, 490.0])
_RING = 2.5
_PLATE = {"boxstyle": "round,pad=0.15", "facecolor": "white", "linewidth": 1.5, "alpha": 0.9}


def graph_image(analysis: Analysis, atlas: Atlas, look: Look, file_format: str) -> bytes:
    picture = picture_of(analysis, atlas, look)
    left, top, right, bottom = look.window or _WHOLE
    figure = new_figure(13.33)
    axes = figure.subplots()
    axes.set(xlim=(left, right), ylim=(bottom, top))
    axes.set_axis_off()
    _draw_edges(axes, picture, look)
    radii = _draw_nodes(axes, picture, look)
    everyone = range(len(radii)) if len(radii) <= 70 else ()
    labelled = [*picture.chosen[:_MOST_IDS], *everyone]
    _write_labels(axes, picture, radii, {n: analysis.corpus.sentences[n].id for n in labelled})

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
    axes.scatter(x[chosen], y[chosen], areas, colours[chosen], edgecolors=INK, linewidths=_RING)
    return radii


def _write_labels(axes: Axes, picture: Picture, radii: Floats, ids: dict[int, str]) -> None:
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    corner, point = np.array([left, top]), np.array([right - left, bottom - top]) / _POINTS

    def in_view(points: Floats) -> NDArray[np.bool_]:
        return np.asarray(((points >= 0) & (points <= _POINTS)).all(axis=-1))

    def write(text: str, spot: Floats | None, size: int, weight: str, border: str) -> None:
        if spot is not None:
            x, y = corner + point * spot
            style = {"size": size, "weight": weight, "color": INK}
            axes.text(x, y, text, style, ha="center", va="center", bbox=_PLATE | {"ec": border})

    places = (picture.places - corner) / point
    labels = Labels(_POINTS, places, radii + _RING / 2, picture.chosen)
    colours = {name: colour for colour, name in picture.key}
    for name, members in picture.regions:
        members = (members - corner) / point
        if len(members := members[in_view(members)]):
            spot = labels.for_region(members, half_size(short(name), 13))
            write(short(name), spot, 13, "bold", colours.get(name, "none"))
    size = 14 if len(places) <= 30 else 11
    for index, text in ids.items():
        if in_view(places[index]):
            write(text, labels.for_node(index, half_size(text, size)), size, "normal", "none")
