"""Figures 1 to 3 as images, each with its caption."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from unicodedata import east_asian_width

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from scipy.spatial.distance import pdist

from lexrank.arrays import Floats, Indices
from lexrank.export import captions
from lexrank.export.images import INK, new_figure, short
from lexrank.export.matrix_image import draw_heatmap
from lexrank.export.picture import COLOURS, EDGE, NO_TOPIC
from lexrank.inspection.edges import Edges
from lexrank.inspection.figure_edges import threshold_edges, weighted_graph
from lexrank.inspection.heatmap import tile_of
from lexrank.inspection.paper_tables import starting_thresholds
from lexrank.inspection.profile import Profile
from lexrank.inspection.view_data import SMALL_GRAPH_UP_TO, ViewData
from lexrank.ranking.corpus import Corpus

#: Figure 1 lists up to this many sentences, and this many characters of each.
_MOST_LISTED, _MOST_CHARACTERS = 32, 400
#: The characters in a line of that list, and the height of a line in inches.
_LINE_LENGTH, _LINE_HEIGHT = 66, 0.2
#: A short list is spread over the height of the matrix as if it had this many lines.
_FEWEST_LINES = 20
#: The room around a graph, as a share of its size, so that the outer nodes are whole.
_MARGIN = 0.1
#: An id is written in its node at up to the second size, and not at all under the first.
_ID_POINTS = (7, 14)
_EDGE_OPACITY = 0.46
_MOST_IN_KEY = 10
_FRAME = "#d5d9de"


@dataclass(frozen=True, eq=False)
class Subject:
    """What the three figures show."""

    corpus: Corpus
    view_data: ViewData
    profile: Profile
    #: What the colours of the nodes stand for: "document" or "topic".
    grouping: str


def figure_1(subject: Subject, zoom: tuple[int, int, int] | None, is_paper: bool) -> Figure:
    """The matrix, or the square of it that is zoomed to, beside its sentences if they are few."""
    corpus, view_data = subject.corpus, subject.view_data
    tile = tile_of(corpus, view_data.overview.sentences, zoom) if zoom else view_data.overview
    shown = np.union1d(*(tile.sentences[at : at + tile.span] for at in (tile.top, tile.left)))
    caption = f"Figure 1: {captions.figure_1(corpus, view_data, is_paper)}"
    if len(shown) > _MOST_LISTED:
        figure = new_figure(12 if view_data.overview_order == "topic" else 10, 8.5)
        axes = figure.subplots()
        caption += f" The {len(shown):,} sentences are too many to list."
    else:
        entries = {index: _lines(corpus.sentences[index].text) for index in shown.tolist()}
        lines = sum(len(entry) + 0.5 for entry in entries.values())
        figure = new_figure(16, max(7.5, _LINE_HEIGHT * lines + 1))
        listing, axes = figure.subplots(1, 2, width_ratios=(1, 1))
        _list_sentences(listing, corpus, entries, lines)
    draw_heatmap(axes, corpus, view_data, tile, view_data.overview_order, threshold=0)
    return _captioned(figure, caption)


def figure_2(subject: Subject) -> Figure:
    first, inches = starting_thresholds(subject.corpus)[0], 7
    graph = weighted_graph(subject.view_data, subject.profile, first)
    figure = new_figure(inches + 1.2, inches + 1)
    axes = figure.subplots()
    full_width = graph.full_width * 72 * inches / (1 + 2 * _MARGIN)  # in points
    _draw_edges(axes, subject, graph.edges, full_width * graph.edges.cosine)
    _draw_nodes(axes, subject, inches)
    if graph.legend:
        line = partial(Line2D, [], [], color=EDGE, alpha=_EDGE_OPACITY, solid_capstyle="butt")
        lines = [line(linewidth=full_width * cosine) for cosine in graph.legend]
        labels = [f"{cosine:g}" for cosine in graph.legend]
        figure.legend(lines, labels, loc="outside right center", title="Cosine", frameon=False)
    _add_colour_key(figure, subject, columns=3)
    return _captioned(figure, f"Figure 2: {captions.figure_2(graph)}{_by_meaning(subject)}")


def figure_3(subject: Subject, thresholds: Sequence[float]) -> Figure:
    first, inches = starting_thresholds(subject.corpus)[0], 5.2
    drawn = threshold_edges(subject.view_data, subject.profile, first)
    figure = new_figure(3 * inches + 0.4, inches + 1.4)
    for axes, threshold in zip(figure.subplots(1, 3), thresholds, strict=True):
        edges, total = drawn.above(threshold), subject.profile.edges[round(100 * threshold)]
        _draw_edges(axes, subject, edges, np.clip(6 / np.sqrt(len(subject.corpus)), 0.6, 1.6))
        _draw_nodes(axes, subject, inches)
        title = f"Threshold {threshold:g}: {total:,} edge{'s' * int(total != 1)}"
        axes.set_title(title, fontsize=14)
        if len(edges) < total:
            axes.set_xlabel(f"Only a fixed sample of {len(edges):,} is drawn.", fontsize=11)
    _add_colour_key(figure, subject, columns=5)
    return _captioned(figure, f"Figure 3: {captions.FIGURE_3}{_by_meaning(subject)}")


def _by_meaning(subject: Subject) -> str:
    return " The cosines are by meaning." if subject.corpus.by_meaning else ""


def _add_colour_key(figure: Figure, subject: Subject, columns: int) -> None:
    """It names the first topics or documents, if there are several."""
    corpus, topics = subject.corpus, subject.view_data.topics.topics
    groups = [group for group in np.unique(_groups(subject)).tolist() if group >= 0]
    if len(groups) < 2:
        return
    swatches = []
    for group in groups[:_MOST_IN_KEY]:
        if subject.grouping == "topic":
            name = topics[group].label
        else:
            name = f"d{group + 1} {'' if corpus.is_matrix else corpus.names[group]}"
        swatches.append(Patch(color=COLOURS[group % len(COLOURS)], label=short(name, 30)))
    title = f"Colour: {subject.grouping}"
    if len(groups) > _MOST_IN_KEY:
        title += f" ({_MOST_IN_KEY} of {len(groups):,})"
    figure.legend(
        handles=swatches, loc="outside upper center", ncols=columns, title=title, frameon=False
    )


def _captioned(figure: Figure, caption: str) -> Figure:
    figure.set_layout_engine("constrained", h_pad=0.1)
    figure.supxlabel(textwrap.fill(caption, round(11 * figure.get_figwidth())), fontsize=12)
    return figure


def _lines(text: str) -> list[str]:
    """A Chinese, Japanese or Korean letter is twice as wide as others, so fewer go in a line."""
    text = short(" ".join(text.split()), _MOST_CHARACTERS)
    wide = any(east_asian_width(letter) in "WF" for letter in text)
    return textwrap.wrap(text, _LINE_LENGTH // (2 if wide else 1)) or [""]


def _list_sentences(
    axes: Axes, corpus: Corpus, entries: dict[int, list[str]], lines: float
) -> None:
    """The axis counts lines of text, and the list stands in the middle of its height."""
    spare = max(0, _FEWEST_LINES - lines) / 2
    axes.set(xlim=(0, 1), ylim=(lines + spare, -spare))
    axes.set_axis_off()
    line = 0.0
    for index, entry in entries.items():
        font = {"size": 11, "color": INK}
        axes.text(0.06, line, f"{index + 1}", font, ha="right", va="top")
        axes.text(0.08, line, corpus.sentences[index].id, font, weight="bold", va="top")
        axes.text(0.2, line, "\n".join(entry), font, va="top", in_layout=False)
        line += len(entry) + 0.5


def _draw_edges(axes: Axes, subject: Subject, edges: Edges, width: Floats | float) -> None:
    places = subject.view_data.places
    segments = list(np.stack([places[edges.first], places[edges.second]], axis=1))
    lines = LineCollection(segments, colors=EDGE, alpha=_EDGE_OPACITY, linewidths=width, zorder=0)
    axes.add_collection(lines, autolim=False)


def _draw_nodes(axes: Axes, subject: Subject, inches: float) -> None:
    """Each node holds its id if there is room for all of them. Otherwise it is a dot."""
    corpus, places = subject.corpus, subject.view_data.places
    axes.set(xlim=(-_MARGIN, 1 + _MARGIN), ylim=(1 + _MARGIN, -_MARGIN), aspect="equal")
    axes.set(xticks=[], yticks=[])
    axes.spines[:].set_color(_FRAME)
    colours = [
        COLOURS[group % len(COLOURS)] if group >= 0 else NO_TOPIC for group in _groups(subject)
    ]
    ids, points = [each.id for each in corpus.sentences], 72 * inches / (1 + 2 * _MARGIN)
    if size := _id_size(ids, points * places):
        for (x, y), name, colour in zip(places, ids, colours, strict=True):
            box = {"boxstyle": "round,pad=0.3,rounding_size=0.7", "fc": "white", "ec": colour}
            font = {"size": size, "color": INK}
            axes.text(x, y, name, font, ha="center", va="center", bbox=box | {"lw": size / 6})
    else:
        across = np.clip(0.24 * points / np.sqrt(len(ids)), 1, 14)
        axes.scatter(places[:, 0], places[:, 1], across**2, colours, linewidths=0)


def _groups(subject: Subject) -> Indices:
    by_topic = subject.grouping == "topic"
    return subject.view_data.topics.topic_of if by_topic else subject.corpus.document_of


def _id_size(ids: Sequence[str], points: Floats) -> float:
    """The largest font size at which no two nodes touch, or 0 if that is too small to read."""
    if len(ids) > SMALL_GRAPH_UP_TO:
        return 0
    # A node's width and height, with a gap, as multiples of the font size.
    node = np.array([0.62 * max(map(len, ids)) + 1, 2])
    size = pdist(points / node, "chebyshev").min(initial=_ID_POINTS[1])
    return size if size >= _ID_POINTS[0] else 0
