"""What the graph and the matrix draw, against the full matrix of cosines."""

import numpy as np
import pytest
from scipy.spatial.distance import pdist

from lexrank.inspection.edges import edges_to_draw
from lexrank.inspection.heatmap import colour_ceiling, in_order, tile_of
from lexrank.inspection.view_data import view_data_of
from lexrank.ranking.pairs import THRESHOLDS
from tests.support import analysis_of, full_matrix, sample_texts

LAKE = analysis_of(sample_texts())
#: Most sentences occur four times, so duplicates are linked both within and across groups.
TWINS = analysis_of([f"{text} Item {n}." for n in range(4) for text in sample_texts()]).corpus
COSINES = full_matrix(TWINS)


def pairs_in(edges):
    return set(zip(edges.first.tolist(), edges.second.tolist(), strict=True))


def pairs_above(threshold):
    return {tuple(pair) for pair in np.argwhere(np.triu(threshold < COSINES, 1)).tolist()}


@pytest.mark.parametrize("threshold", [0, 0.02, 0.15, 0.99])
def test_every_edge_is_drawn_once_with_its_cosine(threshold):
    edges = edges_to_draw(TWINS.pairs).above(threshold)
    assert pairs_in(edges) == pairs_above(threshold)
    assert len(edges) == len(pairs_in(edges))
    np.testing.assert_allclose(edges.cosine, COSINES[edges.first, edges.second])
    assert (np.diff(edges.cosine) <= 0).all()


def test_a_sample_thins_at_every_step_that_removes_an_edge_and_ends_in_the_whole_graph():
    edges = edges_to_draw(TWINS.pairs, all_up_to=1_500, most=2_500)
    assert 2_400 < len(edges) == len(pairs_in(edges)) <= 2_500 < len(pairs_above(0))
    true = [pairs_above(threshold) for threshold in THRESHOLDS]
    drawn = [pairs_in(edges.above(threshold)) for threshold in THRESHOLDS]
    for step in range(100):
        assert drawn[step] == true[step] if len(true[step]) <= 1_500 else drawn[step] < true[step]
        assert (drawn[step + 1] < drawn[step]) == (true[step + 1] < true[step])
    assert pairs_in(edges_to_draw(TWINS.pairs, 1_500, 2_500)) == pairs_in(edges)


@pytest.mark.parametrize("zoom", [(0, 0, len(TWINS)), (10, 100, 151), (30, 30, 40)])
def test_a_pooled_cell_is_the_highest_cosine_of_its_block(zoom):
    order = np.random.default_rng(0).permutation(len(TWINS))
    tile, (top, left, span) = tile_of(TWINS, order, zoom, most_cells=50), zoom
    part = COSINES[np.ix_(order[top : top + span], order[left : left + span])]
    starts = range(0, span, tile.side)
    expected = [[part[r : r + tile.side, c : c + tile.side].max() for c in starts] for r in starts]
    np.testing.assert_allclose(tile.cells, expected)


def test_the_three_orders_of_the_matrix():
    topic_of, scores = np.array([1, -1, 0, 1, 0]), np.array([0.1, 0.4, 0.2, 0.4, 0.3])
    assert in_order("document", topic_of, scores).tolist() == [0, 1, 2, 3, 4]
    assert in_order("topic", topic_of, scores).tolist() == [2, 4, 0, 3, 1]
    assert in_order("score", topic_of, scores).tolist() == [1, 3, 4, 2, 0]


def test_the_colour_scale_ignores_the_diagonal():
    assert colour_ceiling(np.array([[1, 0.27], [0.27, 1]])) == 0.3
    assert colour_ceiling(np.array([[1, 1e-12], [1e-12, 1]])) == 0.15


def test_a_small_sample_is_coloured_by_document_and_its_nodes_keep_apart():
    view_data = view_data_of(LAKE.corpus, LAKE.settings)
    assert view_data.grouping == "document"
    assert pdist(view_data.places).min() > 0.03
    assert view_data.places.tolist() == view_data_of(LAKE.corpus, LAKE.settings).places.tolist()


def test_a_cluster_of_real_size_is_coloured_by_topic():
    analysis = analysis_of(sample_texts("blackout"))
    assert view_data_of(analysis.corpus, analysis.settings).grouping == "topic"
