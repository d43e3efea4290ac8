from math import log, sqrt

import numpy as np
import pytest
from scipy.spatial.distance import cdist

import lexrank
from lexrank.ranking.graph import Graph, degree
from lexrank.ranking.pairs import find_pairs
from tests.support import analysis_of, full_matrix, sample_texts

TINY = ["red red fox", "red hen", "blue hen", "green owl"]
#: With duplicates, a sentence without terms, and more sentences than one block holds.
MIXED = [*sample_texts() * 3, "...", "...", *(f"Lake number {n} is green." for n in range(300))]


def test_equation_2_by_hand():
    common, rare = log(4 / 2), log(4 / 1)
    expected = 2 * 1 * common**2 / (sqrt((2 * common) ** 2 + rare**2) * sqrt(2 * common**2))
    cosines = full_matrix(analysis_of(TINY, idf="sentences", language="en").corpus)
    assert cosines[0].tolist() == pytest.approx([1, expected, 0, 0])


def test_algorithm_1_by_hand():
    red, fox, hen = 3 * log(2), log(4), 2 * log(2)
    analysis = analysis_of(TINY, idf="sentences", language="en")
    assert analysis.scores.of("centroid")[:2] == pytest.approx([2 * red + fox, red + hen])
    above = analysis.replace(centroid_threshold=1.5).scores.of("centroid")
    assert above == pytest.approx([2 * red, red, 0, 0])


def test_cosines_agree_with_scipy_by_block_row_and_product():
    corpus = analysis_of(MIXED).corpus
    vectors = corpus.vectors.weighted().toarray()
    expected = np.nan_to_num(1 - cdist(vectors, vectors, "cosine"))
    np.fill_diagonal(expected, 1)
    cosines = full_matrix(corpus)
    np.testing.assert_allclose(cosines, expected, atol=1e-11)
    np.testing.assert_allclose(
        [corpus.cosines(i) for i in range(len(corpus))], expected, atol=1e-11
    )
    vector = np.arange(len(corpus), dtype=float)
    np.testing.assert_allclose(corpus.similarities.multiply(vector), expected @ vector)


@pytest.mark.parametrize("threshold", [0, 0.1, 0.5, 1])
def test_grouped_sparse_scores_equal_those_of_the_full_matrix(threshold):
    analysis = analysis_of(MIXED, threshold=threshold)
    cosines, scores = full_matrix(analysis.corpus), analysis.scores
    links = (cosines > threshold) | np.eye(len(cosines), dtype=bool)
    assert scores.of("degree").tolist() == links.sum(axis=1).tolist()
    for method, weights in (("lexrank", links), ("continuous", cosines)):
        size, steps = len(weights), weights / weights.sum(axis=1, keepdims=True)
        solved = np.linalg.solve(np.eye(size) - 0.85 * steps.T, np.full(size, 0.15 / size))
        np.testing.assert_allclose(scores.of(method), solved, atol=1e-9)


def test_too_many_pairs_raise_the_floor_and_the_graph_stays_exact():
    corpus = analysis_of(MIXED).corpus
    pairs = find_pairs(corpus.similarities, allowance=500)
    assert pairs.min_threshold > 0.1
    assert len(pairs.cosine) <= 500
    expected = (full_matrix(corpus) > pairs.min_threshold).sum(axis=1)
    assert degree(Graph(pairs, pairs.min_threshold)).tolist() == expected.tolist()


def test_a_raised_floor_is_explained(monkeypatch):
    monkeypatch.setattr("lexrank.ranking.pairs.pair_allowance", lambda sentences: 50)
    assert not lexrank.summarize(sample_texts()).notes  # the default threshold is held on to
    monkeypatch.setattr("lexrank.ranking.pairs.MOST_PAIRS", 50)
    assert "lowest threshold" in lexrank.summarize(sample_texts()).notes[0]


def test_thousands_of_identical_sentences_store_no_pairs():
    analysis = analysis_of(["The very same sentence stands on every line.\n" * 5000])
    assert len(analysis.corpus.pairs.cosine) == 0
    assert set(analysis.scores.of("degree")) == {5000}


def test_reused_scores_equal_fresh_ones():
    analysis = analysis_of(sample_texts())
    for changes in ({"threshold": 0.2}, {"damping": 0.5}, {"weight": 2}):
        analysis.scores.of("continuous")
        reused, fresh = analysis.replace(**changes), analysis_of(sample_texts(), **changes)
        for method in analysis.methods:
            assert reused.scores.of(method).tolist() == fresh.scores.of(method).tolist()
