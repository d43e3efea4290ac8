"""Which edges Figures 2 and 3 draw."""

import numpy as np
import pytest

from lexrank.export import captions
from lexrank.inspection.figure_edges import threshold_edges, weighted_graph
from lexrank.inspection.profile import profile_of
from lexrank.inspection.view_data import view_data_of
from lexrank.preparation import build_corpus
from lexrank.reading.document import Matrix
from lexrank.settings import Settings
from lexrank.ui.app.samples import load_sample, printed_rows


def given(material):
    corpus = build_corpus(material, Settings())
    return view_data_of(corpus, Settings()), profile_of(corpus.pairs), 0.1


def test_the_papers_graphs_are_drawn_whole():
    arguments, cosines = (
        given(load_sample("figure1").material),
        load_sample("figure1").matrix.values,
    )
    graph, edges = weighted_graph(*arguments), threshold_edges(*arguments)
    assert graph.complete
    assert len(graph.edges) == np.count_nonzero(np.triu(cosines, 1))
    assert graph.legend == [0.05, 0.1, 0.2, 0.3, 0.5]
    for column, threshold in enumerate((0.1, 0.2, 0.3)):
        drawn = edges.above(threshold)
        degrees = 1 + np.bincount([*drawn.first, *drawn.second], minlength=11)
        assert degrees.tolist() == [row["table1"][column] for row in printed_rows()]


def test_a_crowded_figure_2_has_the_strongest_edges_and_says_so():
    view_data, profile, threshold = given(load_sample("blackout").material)
    graph = weighted_graph(view_data, profile, threshold)
    count = len(graph.edges)
    assert graph.edges.cosine.tolist() == sorted(view_data.edges.cosine, reverse=True)[:count]
    assert f"Only the {count} strongest" in captions.figure_2(graph)


def test_a_dense_graph_is_sampled_evenly_among_the_thresholds():
    values = np.triu(np.random.default_rng(0).random((500, 500)), 1)
    view_data, profile, first = given(Matrix(values + values.T + np.eye(500), ("item",) * 500))
    edges = threshold_edges(view_data, profile, first)
    assert profile.edges[10] > 100_000 > 1_000 > len(edges.above(0.1))
    assert (np.diff(edges.cosine) <= 0).all()
    assert edges.cosine == pytest.approx(values[edges.first, edges.second])
    lower, upper = np.histogram(edges.cosine, [0.1, 0.5, 0.9])[0]
    assert lower == pytest.approx(upper, rel=0.35)
    assert "fixed sample" in captions.figure_2(weighted_graph(view_data, profile, first))
