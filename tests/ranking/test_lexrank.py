import networkx as nx
import numpy as np
import pytest

import lexrank
from lexrank.ranking.cosine import GivenSimilarities
from lexrank.ranking.lexrank import RandomWalk
from lexrank.ranking.power_method import TOLERANCE, power_method


def random_matrix(seed):
    random = np.random.default_rng(seed)
    size = random.integers(2, 40)
    upper = np.triu(random.random((size, size)) ** 4, 1)
    return upper + upper.T + np.eye(size)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("threshold", [None, 0, 0.1, 0.7])
@pytest.mark.parametrize("damping", [0.15, 0.85, 0.99])
def test_agrees_with_networkx(seed, threshold, damping):
    matrix = random_matrix(seed)
    weights = matrix if threshold is None else (matrix > threshold).astype(float)
    graph = nx.from_numpy_array(weights, create_using=nx.DiGraph)
    expected = nx.pagerank(graph, alpha=damping, tol=1e-13, max_iter=10_000)
    scores = lexrank.lexrank_scores(matrix, threshold, damping)
    assert scores == pytest.approx(list(expected.values()), abs=1e-8)
    assert scores.sum() == pytest.approx(1)


def test_all_tie_at_damping_0():
    scores = lexrank.lexrank_scores(random_matrix(1), damping=0)
    assert scores == pytest.approx(1 / len(scores))


def test_scores_follow_degree_at_damping_1():
    path = np.eye(4) + 0.5 * (np.eye(4, k=1) + np.eye(4, k=-1))
    assert lexrank.lexrank_scores(path, damping=1) == pytest.approx([0.2, 0.3, 0.3, 0.2])


def test_an_edge_needs_more_than_the_threshold_but_a_self_link_does_not():
    assert lexrank.degree_scores([[0, 0.2], [0.2, 0]], 0.2).tolist() == [1, 1]
    assert lexrank.degree_scores([[0, 0.2], [0.2, 0]], 0.19).tolist() == [2, 2]
    assert lexrank.degree_scores(np.ones((3, 3)), 1).tolist() == [1, 1, 1]


def test_an_empty_matrix_has_no_scores():
    assert lexrank.lexrank_scores([]).tolist() == lexrank.degree_scores([], 0.1).tolist() == []


def test_the_callers_matrix_is_left_alone():
    matrix = np.zeros((2, 2))
    lexrank.lexrank_scores(matrix)
    assert not matrix.any()


def test_the_cap_stops_the_power_method_and_reports_the_residual():
    step = RandomWalk(GivenSimilarities(np.array([[1, 1, 0], [1, 1, 1], [0, 1, 1.0]])), 1)
    first = power_method(step, 3, max_iterations=1)
    assert first.scores == pytest.approx([5 / 18, 8 / 18, 5 / 18])
    assert (first.iterations, first.residual, first.converged) == (1, pytest.approx(4 / 18), False)
    assert power_method(step, 3).residual < TOLERANCE


def test_non_convergence_warns():
    lollipop = nx.to_numpy_array(nx.lollipop_graph(30, 200))
    with pytest.warns(RuntimeWarning, match="no convergence"):
        lexrank.lexrank_scores(lollipop, damping=1)


@pytest.mark.parametrize(
    ("matrix", "options", "cause"),
    [
        ([[1, 0.5]], {}, "not square"),
        ([[1, 0.5], [0.4, 1]], {}, "not symmetric"),
        ([[1, 2], [2, 1]], {}, "not within 0 to 1"),
        ([[1, np.nan], [np.nan, 1]], {}, "not within 0 to 1"),
        ([[1, 0], [0]], {}, "rows of numbers"),
        ([[1]], {"damping": 1.5}, "damping"),
        ([[1]], {"threshold": -1}, "threshold"),
    ],
)
def test_bad_arguments_are_named(matrix, options, cause):
    with pytest.raises(lexrank.InputError, match=cause):
        lexrank.lexrank_scores(matrix, **options)
