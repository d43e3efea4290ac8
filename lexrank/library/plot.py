"""``Result.plot``: the app's two pictures in one matplotlib figure."""

from dataclasses import replace

from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from lexrank.export.graph_image import draw_graph
from lexrank.export.id_labels import id_labels
from lexrank.export.images import saved, text_style
from lexrank.export.matrix_image import draw_heatmap, heatmap_title
from lexrank.export.picture import Drawing, PictureOptions, picture_of
from lexrank.inspection.view_data import ViewData, view_data_of
from lexrank.pipeline import Analysis

#: The side of each picture in inches, and of the graph in the pixels of a ``Drawing``.
_INCHES, _PIXELS = 5.2, 480
#: In inches: the heatmap's colour scale, the gap for that scale's labels, and the outer margin.
_SCALE, _GAP, _MARGIN = 1.3, 0.2, 0.15
#: Many edges on top of each other add up to their full colour, so that must not hide the nodes.
_PALE_EDGE = "#7d899b"


class NotebookFigure(Figure):
    """A figure that a notebook can show although pyplot has never chosen a backend."""

    def _repr_png_(self) -> bytes:
        return saved(self, "png", dpi=self.dpi)


def heatmap_and_graph(analysis: Analysis) -> Figure:
    """The caller's own style for matplotlib neither changes this figure nor is changed by it."""
    corpus, threshold = analysis.corpus, analysis.scores.threshold
    view_data = view_data_of(corpus, analysis.settings)
    order, width = view_data.overview_order, 2 * _INCHES + _SCALE + _GAP
    with style.context(["default", text_style(), {"font.size": 9.5}]):
        figure = NotebookFigure((width, _INCHES))
        left = figure.add_axes((0, 0, (_INCHES + _SCALE) / width, 1))
        draw_heatmap(left, corpus, view_data, view_data.overview, order, threshold)
        left.set_title(heatmap_title(analysis, order).replace(" (", "\n("), fontsize=12)
        left.tick_params(labelsize=10.5)
        right = figure.add_axes((1 - _INCHES / width, 0, _INCHES / width, 1))
        _draw_graph(right, analysis, view_data)
        _grow_to_fit(figure)
    return figure


def _draw_graph(axes: Axes, analysis: Analysis, view_data: ViewData) -> None:
    """Nodes and lines are smaller where there are more of them. The key names the colours."""
    edges = len(view_data.edges.above(analysis.scores.threshold))
    radius = min(1.5 + 80 / len(analysis.corpus) ** 0.5, 15)
    line = min(5 / (edges + 1) ** 0.29, 1.8)  # About half as wide for ten times the edges.
    window, size = (-0.08, -0.08, 1.08, 1.08), (_PIXELS, _PIXELS)
    drawing = Drawing(size, window, (0.35 * radius, radius), (line, line), names=[], ids=[])
    options = PictureOptions(colour=view_data.grouping, drawing=drawing, words_threshold=None)
    picture = picture_of(analysis, view_data, options)
    picture = replace(picture, ids=id_labels(analysis.corpus, picture))
    if not picture.small_graph:
        picture = replace(picture, edge_colours=[_PALE_EDGE] * len(picture.edges))
    draw_graph(axes, picture, size, pixel=72 * _INCHES / _PIXELS)
    clauses = picture.caption.replace(". ", ".\n").splitlines()
    lines = (" ".join(clauses[at : at + 2]) for at in range(0, len(clauses), 2))
    axes.set_title("\n".join(lines), fontsize=12)


def _grow_to_fit(figure: Figure) -> None:
    """Make room for the labels and the key, while the pictures keep their size.

    matplotlib's layout engines shrink the axes instead, and then cut off the labels of square ones.
    """
    whole, size = figure.get_tightbbox().padded(_MARGIN), figure.get_size_inches()
    for axes in figure.axes:
        corners = axes.get_position(original=True).get_points() * size
        axes.set_position(Bbox((corners - whole.p0) / whole.size))
    figure.set_size_inches(*whole.size)
