"""The pairs that the pictures promise are the ones that a user then gets."""

import numpy as np
import pytest

from lexrank.inspection.heatmap import tile_of
from tests.support import analysis_of, full_matrix, sample_texts


@pytest.mark.parametrize("zoom", [None, (3, 20, 37), (11, 11, 40)])
def test_a_pooled_cell_names_the_pair_that_coloured_it(zoom):
    corpus = analysis_of(sample_texts("lake")).corpus
    order = np.random.default_rng(0).permutation(len(corpus))
    tile = tile_of(corpus, order, zoom, most_cells=9)
    square = full_matrix(corpus)[np.ix_(order, order)][tile.top :, tile.left :]
    square, side = square[: tile.span, : tile.span], tile.side
    for (row, column), value in np.ndenumerate(tile.cells):
        block = square[row * side : (row + 1) * side, column * side : (column + 1) * side]
        assert block[divmod(tile.strongest[row, column], side)] == value == block.max()
