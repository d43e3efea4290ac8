"""A square part of the cosine matrix, in any order, shrunk to a size that can be drawn."""

import math
from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats, Indices
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.scores import best_first

#: A square of up to this many sentences has one cell for each pair.
MOST_CELLS = 400
_ROWS_AT_ONCE = 200
#: The colour scale reaches past the default threshold, even if no cosine does.
_LOWEST_CEILING = 0.15


@dataclass(frozen=True, eq=False)
class Tile:
    """Rows from ``top`` and columns from ``left``, both counted along ``sentences``."""

    sentences: Indices
    top: int
    left: int
    span: int
    #: Each cell holds the highest cosine of ``side`` × ``side`` pairs: the highest rather than
    #: the mean, so that a cell is muted exactly when it has no edge.
    side: int
    cells: Floats
    #: Which pair of its block each cell shows, counted row by row.
    strongest: Indices


def tile_of(
    corpus: Corpus,
    sentences: Indices,
    zoom: tuple[int, int, int] | None = None,
    most_cells: int = MOST_CELLS,
) -> Tile:
    """The matrix with its sentences in the given order, or the (top, left, span) of ``zoom``."""
    top, left, span = zoom or (0, 0, len(corpus))
    side = math.ceil(span / most_cells)
    starts = np.arange(0, span, side)
    cells = np.zeros((len(starts), len(starts)))
    strongest = np.zeros(cells.shape, np.intp)
    height = math.ceil(_ROWS_AT_ONCE / side) * side
    for first in range(0, span, height):
        skipped = first if top == left else 0  # on the diagonal, one half mirrors the other
        rows = sentences[top + first : top + min(first + height, span)]
        values = corpus.similarities.block(rows, sentences[left + skipped : left + span])
        for at in range(0, len(rows), side):
            place = (first + at) // side, slice(skipped // side, None)
            cells[place], strongest[place] = _max_pooled(values[at : at + side], side)
    if top == left:
        below = np.tri(len(starts), k=-1, dtype=bool)
        row, column = np.divmod(strongest.T[below], side)
        cells[below], strongest[below] = cells.T[below], column * side + row
    return Tile(sentences, top, left, span, side, cells, strongest)


def _max_pooled(strip: Floats, side: int) -> tuple[Floats, Indices]:
    """The highest value in each run of ``side`` columns, and its place in that block."""
    highest = np.full(math.ceil(strip.shape[1] / side) * side, -np.inf)
    highest[: strip.shape[1]] = strip.max(axis=0)
    column = highest.reshape(-1, side).argmax(axis=1)
    candidates = strip[:, column + side * np.arange(len(column))]
    return candidates.max(axis=0), candidates.argmax(axis=0) * side + column


def in_order(order: str, topic_of: Indices, scores: Floats) -> Indices:
    """The sentences by "document", "topic" or "score"."""
    if order == "document":
        return np.arange(len(scores))
    return by_topic(topic_of) if order == "topic" else best_first(scores)


def by_topic(topic_of: Indices) -> Indices:
    """The sentences of the largest topic first, and those of none last."""
    return np.argsort(np.where(topic_of < 0, len(topic_of), topic_of), kind="stable")


def colour_ceiling(cells: Floats) -> float:
    """The top of the colour scale, set by the off-diagonal values and not by a few outliers."""
    values = cells[np.triu_indices(len(cells), 1)]
    values = values[values > 0]
    if not len(values):
        return 1.0
    top = values.max() if len(values) < 200 else np.percentile(values, 99)
    return min(1.0, max(_LOWEST_CEILING, math.ceil(top * 20 - 1e-9) / 20))
