"""The heatmap and the graph as images for slides."""

import io
import threading

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from lexrank.export.picture import picture_of
from lexrank.inspection.heatmap import colour_ceiling, pooled
from lexrank.inspection.layout import Layout
from lexrank.pipeline import Analysis

_DRAWING = threading.Lock()  # matplotlib's fonts are shared between threads
_BLUES = LinearSegmentedColormap.from_list("cosine", ["#d7e8f7", "#4a97d2", "#0b2f66"])
_INK, _MUTED = "#1c2430", "#f1f2f4"
_LABEL_EACH_UP_TO = 30
_VALUES_UP_TO = 16


def heatmap_image(analysis: Analysis, file_format: str) -> bytes:
    corpus, threshold = analysis.corpus, analysis.scores.threshold
    cells, side = pooled(corpus, 0, 0, len(corpus), most_cells=500)
    ceiling = colour_ceiling(cells)
    figure = Figure(figsize=(9, 7.5), layout="constrained")
    axes = figure.subplots()
    extent = (0, len(cells) * side, len(cells) * side, 0)
    shown = np.ma.masked_less_equal(cells, threshold)
    colours = _BLUES.with_extremes(bad=_MUTED)
    image = axes.imshow(shown, colours, vmin=0, vmax=ceiling, extent=extent, interpolation="none")
    label = "cosine" if side == 1 else f"highest cosine in each block of {side} × {side}"
    figure.colorbar(image, label=label, shrink=0.8, extend="max")

    documents, starts, counts = np.unique(corpus.document_of, return_index=True, return_counts=True)
    for start in starts[1:] if len(starts) <= _LABEL_EACH_UP_TO else []:
        axes.axhline(start, color=_INK, linewidth=0.7)
        axes.axvline(start, color=_INK, linewidth=0.7)
    if 1 < len(documents) <= _LABEL_EACH_UP_TO < len(corpus):
        ticks, labels = starts + counts / 2, [f"d{document + 1}" for document in documents]
    else:
        named = np.arange(0, len(corpus), -(-len(corpus) // _LABEL_EACH_UP_TO))
        ticks, labels = np.add(named, 0.5), [corpus.sentences[index].id for index in named]
    axes.set_xticks(ticks, labels, rotation=90, fontsize=12)
    axes.set_yticks(ticks, labels, fontsize=12)
    for (row, column), value in np.ndenumerate(cells if len(corpus) <= _VALUES_UP_TO else []):
        ink = "#6b7480" if value <= threshold else "white" if value > 0.55 * ceiling else _INK
        axes.text(column + 0.5, row + 0.5, f"{value:.2f}", color=ink, ha="center", va="center")
    axes.set_title(f"Cosine matrix (grey: not above the threshold {threshold:g})", fontsize=16)
    return _saved(figure, file_format)


def graph_image(analysis: Analysis, layout: Layout, file_format: str) -> bytes:
    picture = picture_of(analysis, layout)
    nodes, small = picture.nodes, len(picture.nodes) <= 70
    figure = Figure(figsize=(13.33, 7.5), layout="constrained")
    axes = figure.subplots()
    segments = [[(nodes[i].x, nodes[i].y) for i in edge[:2]] for edge in picture.edges]
    widths = [(0.4 + 4 * cosine) * (1 if small else 0.5) for *_, cosine in picture.edges]
    axes.add_collection(LineCollection(segments, colors="#b9c1cc", linewidths=widths, zorder=1))
    radii = [(14 if len(nodes) <= 30 else 8) * (0.4 + 0.6 * node.score) for node in nodes]
    axes.scatter(
        [node.x for node in nodes],
        [node.y for node in nodes],
        s=[(2 * radius) ** 2 for radius in radii],
        c=[node.colour for node in nodes],
        edgecolors=[_INK if node.chosen else "white" for node in nodes],
        linewidths=[3 if node.chosen else 0.8 for node in nodes],
    )
    for node, radius in zip(nodes, radii, strict=True):
        if small or node.chosen:
            axes.annotate(
                node.sentence.id,
                (node.x, node.y),
                (0, -radius - 4),
                textcoords="offset points",
                ha="center",
                va="top",
                fontsize=14 if len(nodes) <= 30 else 11,
                bbox={"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1},
            )
    if key := picture.key():
        swatches = [Patch(color=colour, label=f"d{number + 1}") for number, colour in key.items()]
        figure.legend(handles=swatches, loc="outside right center", frameon=False, fontsize=14)
    axes.set(xlim=(-0.05, 1.05), ylim=(1.09, -0.06))
    axes.set_axis_off()
    axes.set_title(picture.caption, fontsize=14, wrap=True)
    return _saved(figure, file_format)


def _saved(figure: Figure, file_format: str) -> bytes:
    file = io.BytesIO()
    with _DRAWING:
        figure.savefig(file, format=file_format, dpi=192)
    return file.getvalue()
