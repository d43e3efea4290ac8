import networkx as nx
import numpy as np
import pytest
from lexrank.inspection.layout import drawn_sentences, lay_out
from scipy.spatial.distance import pdist

from lexrank.inspection.heatmap import colour_ceiling, pooled
from lexrank.inspection.profile import profile_of, suggest_threshold
from lexrank.inspection.sweep import sweep
from lexrank.inspection.walker import wander
from lexrank.ranking.pairs import THRESHOLDS
from tests.support import analysis_of, full_matrix, sample_texts

FERRY = analysis_of(sample_texts("ferry"))
LARGE = analysis_of([f"{text} Item {n}." for n in range(7) for text in sample_texts()])


def graph_at(corpus, threshold):
    graph = nx.from_numpy_array(full_matrix(corpus) > threshold)
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    return graph


def test_the_profile_agrees_with_networkx_at_every_threshold():
    corpus = analysis_of([*sample_texts(), sample_texts()[0], "..."]).corpus
    profile = profile_of(corpus.pairs)
    for step, threshold in enumerate(THRESHOLDS):
        graph = graph_at(corpus, threshold)
        expected = (
            graph.number_of_edges(),
            nx.number_connected_components(graph),
            nx.number_of_isolates(graph),
        )
        assert (profile.edges[step], profile.components[step], profile.isolated[step]) == expected


def test_the_suggestion_is_the_last_threshold_before_the_graph_splits():
    threshold, _ = suggest_threshold(profile_of(FERRY.corpus.pairs))
    assert nx.is_connected(graph_at(FERRY.corpus, threshold))
    assert not nx.is_connected(graph_at(FERRY.corpus, threshold + 0.01))
    assert suggest_threshold(profile_of(analysis_of(["Alone."]).corpus.pairs)) is None


@pytest.mark.parametrize("setting", ["threshold", "damping"])
def test_a_sweep_shows_what_the_slider_would_give(setting):
    swept = sweep(FERRY, setting, ["The ferry was cancelled."])
    assert len(swept.rouge) == len(swept.values)
    ranges = swept.stable_ranges()
    assert (ranges[0][0], ranges[-1][1]) == (0, 1)
    assert len(ranges) > 1
    for low, high, chosen in ranges:
        for value in (low, high):
            assert (
                set(analysis_of(sample_texts("ferry"), **{setting: value}).selection.picked)
                == chosen
            )
    assert swept.leaders()[0] == FERRY.scores.of("lexrank").argmax()


@pytest.mark.parametrize(("top", "left", "span"), [(0, 0, 462), (10, 200, 251), (30, 30, 40)])
def test_a_pooled_cell_is_the_highest_cosine_of_its_block(top, left, span):
    cells, side = pooled(LARGE.corpus, top, left, span, most_cells=50)
    part = full_matrix(LARGE.corpus)[top : top + span, left : left + span]
    expected = [
        [part[r : r + side, c : c + side].max() for c in range(0, span, side)]
        for r in range(0, span, side)
    ]
    np.testing.assert_allclose(cells, expected)


def test_the_colour_scale_ignores_the_diagonal():
    assert colour_ceiling(np.array([[1, 0.27], [0.27, 1]])) == 0.3


def test_nodes_keep_apart_and_stay_put():
    corpus = analysis_of(sample_texts()).corpus
    places = lay_out(corpus).places
    assert pdist(places).min() > 0.05
    assert places.tolist() == lay_out(corpus).places.tolist()


def test_a_large_graph_draws_the_central_sentences_the_summary_and_the_selection():
    layout = lay_out(LARGE.corpus)
    outsider = next(i for i in range(len(LARGE.corpus)) if i not in layout.anchors)
    drawn = drawn_sentences(LARGE, layout, outsider)
    closest = np.argsort(-LARGE.corpus.cosines(outsider))[:3]
    assert {
        outsider,
        *closest,
        *LARGE.selection.picked,
        LARGE.scores.of("lexrank").argmax(),
    } <= set(drawn)
    assert len(drawn) < len(LARGE.corpus) / 2
    assert np.isfinite(layout.place(LARGE.corpus, drawn)).all()


def test_the_walkers_visits_approach_the_scores():
    path = wander(FERRY.scores, 20_000)
    assert np.bincount(path) / len(path) == pytest.approx(FERRY.scores.of("lexrank"), abs=0.01)
