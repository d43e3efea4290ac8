"""A square part of the cosine matrix, shrunk to a size that can be drawn."""

import math

import numpy as np

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats

_ROWS_AT_ONCE = 200


def pooled(corpus: Corpus, top: int, left: int, span: int, most_cells: int) -> tuple[Floats, int]:
    """The highest cosine in each block of sentences, and the blocks' side length.

    The highest rather than the mean, so that a block is muted exactly when it has no edge.
    """
    side = math.ceil(span / most_cells)
    starts = np.arange(0, span, side)
    cells = np.zeros((len(starts), len(starts)))
    height = math.ceil(_ROWS_AT_ONCE / side) * side
    for first in range(0, span, height):
        skipped = first if top == left else 0  # on the diagonal, one half mirrors the other
        rows = np.arange(top + first, top + min(first + height, span))
        values = corpus.similarities.block(rows, np.arange(left + skipped, left + span))
        values = np.stack([values[at : at + side].max(axis=0) for at in range(0, len(rows), side)])
        values = np.maximum.reduceat(values, starts[skipped // side :] - skipped, axis=1)
        cells[first // side : first // side + len(values), skipped // side :] = values
    return (np.maximum(cells, cells.T) if top == left else cells), side


def colour_ceiling(cells: Floats) -> float:
    """The top of the colour scale, set by the off-diagonal values and not by a few outliers."""
    values = cells[np.triu_indices(len(cells), 1)]
    values = values[values > 0]
    if not len(values):
        return 1.0
    top = values.max() if len(values) < 200 else np.percentile(values, 99)
    return min(1.0, math.ceil(top * 20 - 1e-9) / 20)
