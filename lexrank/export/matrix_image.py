"""The cosine matrix as an image for slides, in the order and at the zoom of the screen."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import LinearSegmentedColormap

from lexrank.arrays import Floats, Indices
from lexrank.export.images import INK, new_figure, saved, short
from lexrank.export.picture import PictureOptions
from lexrank.inspection.heatmap import Tile, colour_ceiling, in_order, tile_of
from lexrank.inspection.view_data import ViewData
from lexrank.pipeline import Analysis
from lexrank.ranking.corpus import Corpus

_BLUES = LinearSegmentedColormap.from_list("cosine", ["#d7e8f7", "#4a97d2", "#0b2f66"])
_MUTED = "#f1f2f4"
_MOST_LABELS = 30
_VALUES_UP_TO = 16


def heatmap_image(
    analysis: Analysis, view_data: ViewData, options: PictureOptions, file_format: str
) -> bytes:
    threshold, scores = analysis.scores.threshold, analysis.scores.of(analysis.settings.method)
    tile = tile_of(
        analysis.corpus, in_order(options.order, view_data.topics.topic_of, scores), options.zoom
    )
    figure = new_figure(11 if options.order == "topic" else 9)
    axes, opacity = figure.subplots(), _opacity(tile, options)
    draw_heatmap(axes, analysis.corpus, view_data, tile, options.order, threshold, opacity)
    axes.set_title(heatmap_title(analysis, options.order), fontsize=15)
    return saved(figure, file_format)


def heatmap_title(analysis: Analysis, order: str) -> str:
    name = "Cosines of meaning" if analysis.settings.similarity == "meaning" else "Cosine matrix"
    return f"{name} by {order} (grey: not above the threshold {analysis.scores.threshold:g})"


def draw_heatmap(
    axes: Axes,
    corpus: Corpus,
    view_data: ViewData,
    tile: Tile,
    order: str,
    threshold: float,
    opacity: Floats | None = None,
) -> None:
    """The cells, grey up to the threshold, with their axes and their colour scale."""
    ceiling, reach = colour_ceiling(view_data.overview.cells), len(tile.cells) * tile.side
    image = axes.imshow(
        np.ma.masked_less_equal(tile.cells, threshold),
        _BLUES.with_extremes(bad=_MUTED),
        vmin=0,
        vmax=ceiling,
        alpha=opacity,
        extent=(0, reach, reach, 0),
        interpolation="none",
    )
    pooled = f"highest cosine in each block of {tile.side} × {tile.side}"
    label = "cosine" if tile.side == 1 else pooled
    axes.figure.colorbar(image, label=label, shrink=0.8, extend="max")
    for side, first in (("y", tile.top), ("x", tile.left)):
        _axis(axes, side, tile.sentences[first : first + tile.span], corpus, view_data, order)
    for (row, column), value in np.ndenumerate(tile.cells if tile.span <= _VALUES_UP_TO else []):
        ink = "#6b7480" if value <= threshold else "white" if value > 0.55 * ceiling else INK
        axes.text(column + 0.5, row + 0.5, f"{value:.2f}", color=ink, ha="center", va="center")


def _opacity(tile: Tile, options: PictureOptions) -> Floats | None:
    """Cells between two highlighted sentences keep their strength, and the rest fade."""
    if options.highlighted is None:
        return None
    highlighted, starts = options.highlighted[tile.sentences], np.arange(0, tile.span, tile.side)
    rows, columns = (
        np.maximum.reduceat(highlighted[first : first + tile.span], starts).astype(int)
        for first in (tile.top, tile.left)
    )
    return np.array([0.16, 0.4, 1])[rows[:, None] + columns]


def _axis(
    axes: Axes, side: str, sentences: Indices, corpus: Corpus, view_data: ViewData, order: str
) -> None:
    """Rule off the blocks. Name them, or the sentences if they are few or form no blocks."""
    span = len(sentences)
    groups = (view_data.topics.topic_of if order == "topic" else corpus.document_of)[sentences]
    starts = np.flatnonzero(np.diff(groups, prepend=-2))
    in_blocks = order != "score" and 1 < len(starts) <= _MOST_LABELS
    for start in starts[1:] if in_blocks else []:
        (axes.axhline if side == "y" else axes.axvline)(start, color=INK, linewidth=0.7)

    labels: dict[float, str] = {}
    if in_blocks and span > _MOST_LABELS:
        topics = [*(short(topic.label) for topic in view_data.topics.topics), "No topic"]
        for start, end in zip(starts, [*starts[1:], span], strict=True):
            middle, group = (start + end) / 2, groups[start]
            if middle - max(labels, default=-span) > span / 40:  # room for a line of text
                labels[middle] = topics[group] if order == "topic" else f"d{group + 1}"
    else:
        every = -(-span // _MOST_LABELS)
        labels = {at + 0.5: corpus.sentences[sentences[at]].id for at in range(0, span, every)}
    if side == "y":
        axes.set_yticks(list(labels), labels.values(), fontsize=12)
    elif order == "topic" and span > _MOST_LABELS:
        axes.set_xticks([])
    else:
        axes.set_xticks(list(labels), labels.values(), fontsize=12, rotation=90)
