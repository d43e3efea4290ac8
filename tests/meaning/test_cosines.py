"""Cosines of dense vectors, many of them negative, against the full matrix and networkx."""

import networkx as nx
import numpy as np
import pytest

from lexrank.inspection.profile import connecting_threshold, profile_of
from lexrank.meaning.cosines import EmbeddingCosines
from lexrank.meaning.embeddings import Embeddings
from lexrank.preparation import with_similarity
from lexrank.ranking.lexrank import lexrank
from lexrank.ranking.pairs import find_pairs
from lexrank.settings import Settings
from tests.support import analysis_of, full_matrix, sample_texts

#: More rows than one block holds, with duplicates.
UNIT = np.random.default_rng(0).normal(size=(280, 16))[np.arange(300) % 280]
UNIT /= np.linalg.norm(UNIT, axis=1, keepdims=True)
EVERYONE = np.arange(len(UNIT))


def cosines_of(unit, **options):
    return EmbeddingCosines(Embeddings("", unit, np.zeros(len(unit), dtype=bool)), **options)


@pytest.mark.parametrize("allowance", [100_000, 5_000])
def test_negative_cosines_are_no_links(allowance):
    cosines = cosines_of(UNIT, allowance=allowance)
    assert (cosines.shift > 0) == (allowance == 5_000)
    np.testing.assert_allclose(
        cosines.block(EVERYONE, EVERYONE), (UNIT @ UNIT.T).clip(0), atol=1e-11
    )
    assert cosines.row(3)[[3, 283]].tolist() == [1, 1]

    weights = (UNIT @ UNIT.T + cosines.shift).clip(0)
    np.testing.assert_allclose(cosines.weights(7), weights[7], atol=1e-11)
    expected = nx.pagerank(nx.DiGraph(weights), tol=1e-13)
    np.testing.assert_allclose(lexrank(cosines, 0.85).scores, list(expected.values()), atol=1e-10)


def test_opposite_vectors_converge():
    outcome = lexrank(cosines_of(np.array([[1.0, 0], [-1, 0], [-1, 0]])), 1)
    assert outcome.converged
    assert outcome.scores == pytest.approx([1 / 3] * 3)


def test_the_connecting_threshold_stays_above_what_chance_gives():
    unit = np.array([[1, 0, 0], [0.8, 0.6, 0], [0.1, 0, 0.99**0.5]])
    profile = profile_of(find_pairs(cosines_of(unit), default_threshold=0.4))
    assert connecting_threshold(profile) == 0.2


def test_switching_the_similarity_equals_building_anew_and_centroid_stays():
    words, meaning = analysis_of(sample_texts()), analysis_of(sample_texts(), similarity="meaning")
    switched = with_similarity(words.corpus, meaning.settings)
    assert (full_matrix(switched) == full_matrix(meaning.corpus)).all()
    back = with_similarity(switched, Settings())
    assert switched.by_meaning
    assert not back.by_meaning
    assert (back.cosines(0) == switched.word_cosines.row(0)).all()
    assert (back.cosines(0) == words.corpus.cosines(0)).all()
    assert (meaning.scores.of("centroid") == words.scores.of("centroid")).all()
