from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from lexrank.inspection.profile import (
    active_centroid_thresholds,
    active_thresholds,
    connecting_threshold,
    profile_of,
)
from lexrank.inspection.walker import wander
from lexrank.ranking.centroid import cluster_weights
from lexrank.ranking.pairs import THRESHOLDS
from tests.support import analysis_of, full_matrix, sample_texts

FERRY = analysis_of(sample_texts("ferry"))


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


def test_the_connecting_threshold_is_the_last_before_the_graph_splits():
    threshold = connecting_threshold(profile_of(FERRY.corpus.pairs))
    assert nx.is_connected(graph_at(FERRY.corpus, threshold))
    assert not nx.is_connected(graph_at(FERRY.corpus, threshold + 0.01))
    assert connecting_threshold(profile_of(analysis_of(["Alone."]).corpus.pairs)) is None


def test_the_walkers_visits_approach_the_scores():
    path = wander(FERRY.scores, 20_000)
    assert np.bincount(path) / len(path) == pytest.approx(FERRY.scores.of("lexrank"), abs=0.01)


def test_the_active_thresholds_are_those_at_which_most_edges_go():
    profile = profile_of(FERRY.corpus.pairs)
    assert active_thresholds(profile) == (0, 0.4)
    assert profile.edges[40] < profile.edges[0] / 10
    assert active_thresholds(profile_of(analysis_of(["Alone."]).corpus.pairs)) == (0, 0.2)
    # In a short text, many chance overlaps do not hide the few real edges.
    few = replace(profile, edges=np.array([50] * 2 + [4] * 25 + [0] * 74))
    assert active_thresholds(few) == (0, 0.3)
    # Some models give every pair a high cosine.
    high = replace(profile, edges=np.interp(range(101), [72, 88], [66, 0]).astype(int))
    assert active_thresholds(high) == (0.7, 1)


def test_nearly_all_words_leave_the_centroid_within_its_active_range():
    weights = cluster_weights(FERRY.corpus.vectors)
    low, high = active_centroid_thresholds(weights)
    assert ((low <= weights) & (weights <= high)).mean() > 0.95
    assert high < weights.max()
