"""The graph as an image for slides: the screen's nodes, edges, colours, names and zoom."""

import textwrap

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgba_array
from matplotlib.patches import Patch

from lexrank.export.images import INK, new_figure, saved, short
from lexrank.export.picture import Picture, PictureOptions, picture_of
from lexrank.inspection.view_data import ViewData
from lexrank.pipeline import Analysis

#: The longer side of the graph, in inches.
_INCHES = 11
#: More edges than this go into an SVG file as one picture, not as lines.
_VECTOR_EDGES = 10_000
#: matplotlib's letters are wider than the screen's, and must fit in the same place.
_FONT_SCALE = 0.82
_PLATE = {"boxstyle": "round,pad=0.15,rounding_size=0.5", "facecolor": "white", "alpha": 0.9}


def graph_image(
    analysis: Analysis, view_data: ViewData, options: PictureOptions, file_format: str
) -> bytes:
    picture, (width, height) = picture_of(analysis, view_data, options), options.drawing.size
    inches = _INCHES / max(width, height)
    figure = new_figure(width * inches, height * inches, constrained=False)
    axes = figure.add_axes((0, 0, 1, 1))
    draw_graph(axes, picture, (width, height), pixel=72 * inches)
    axes.set_title(textwrap.fill(picture.caption, round(11 * width * inches)), fontsize=12, pad=12)
    return saved(figure, file_format)


def draw_graph(axes: Axes, picture: Picture, size: tuple[float, float], pixel: float) -> None:
    """The graph and its key. ``size`` is the picture's, in pixels of ``pixel`` points each."""
    width, height = size
    axes.set(xlim=(0, width), ylim=(height, 0))
    axes.set_axis_off()
    _draw_edges(axes, picture, pixel, 0.2 * width)
    _draw_nodes(axes, picture, pixel)
    _write_labels(axes, picture, pixel)
    if len(picture.key) > 1:
        swatches = [Patch(color=colour, label=short(name, 30)) for colour, name in picture.key]
        axes.legend(handles=swatches, loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)


def _draw_edges(axes: Axes, picture: Picture, pixel: float, long: float) -> None:
    """As on the screen, a map's long edges are fainter."""
    edges, count = picture.edges, len(picture.edges)
    segments = np.stack([picture.points[edges.first], picture.points[edges.second]], axis=1)
    opacity = np.full(count, 0.45)
    if not picture.small_graph:
        lengths = np.linalg.norm(segments[:, 0] - segments[:, 1], axis=1)
        opacity = np.clip(8 / np.sqrt(count + 1), 0.04, 0.35) * long / lengths.clip(long)
    colours = to_rgba_array(picture.edge_colours)
    colours[:, 3] = opacity.clip(0.012)
    lines = LineCollection(list(segments), colors=colours, linewidths=pixel * picture.edge_widths)
    lines.set(zorder=0, rasterized=count > _VECTOR_EDGES)
    axes.add_collection(lines, autolim=False)


def _draw_nodes(axes: Axes, picture: Picture, pixel: float) -> None:
    colours, chosen = to_rgba_array(picture.colours, picture.opacities), picture.chosen
    across = 2 * pixel * picture.radii
    x, y = picture.points.T
    axes.scatter(x, y, across**2, colours, edgecolors="white", linewidths=list(across / 14))
    across = across[chosen].clip(7 * pixel)
    for more, paint in ((8, INK), (4, "white"), (0, colours[chosen])):
        axes.scatter(x[chosen], y[chosen], (across + more * pixel) ** 2, paint, linewidths=0)


def _write_labels(axes: Axes, picture: Picture, pixel: float) -> None:
    colours = {name: colour for colour, name in picture.key}
    names = [(text, label, colours.get(text, "#d5d9de")) for text, label in picture.names]
    for text, label, border in (*names, *((*pair, "none") for pair in picture.ids)):
        weight = "bold" if label.bold else "normal"
        font = {"size": _FONT_SCALE * pixel * label.size, "weight": weight, "color": INK}
        plate = _PLATE | {"edgecolor": border}
        axes.text(label.x, label.y, short(text, 60), font, ha="center", va="center", bbox=plate)
