"""A threshold is suggested only where the graph has a fault that it mends."""

import networkx as nx
import numpy as np
import pytest

from lexrank.inspection.profile import profile_of
from lexrank.inspection.suggestion import Suggestion, suggestion_at
from lexrank.preparation import build_corpus
from lexrank.ranking.pairs import THRESHOLDS
from lexrank.reading.document import Matrix
from lexrank.settings import Settings
from tests.support import analysis_of, full_matrix, sample_texts


def chain(size, neighbours, others):
    """Each item has one cosine with the next and the one before, and another with all the rest."""
    distance = np.abs(np.subtract.outer(range(size), range(size)))
    values = np.select([distance == 0, distance == 1], [1, neighbours], others)
    matrix = Matrix(values, tuple(map(str, range(size))))
    return profile_of(build_corpus(matrix, Settings()).pairs)


def test_each_fault_is_given_as_the_reason():
    profile = chain(6, neighbours=0.305, others=0.15)
    # Of the 15 pairs, the chain has 5.
    assert suggestion_at(profile, 0.1) == Suggestion(
        0.3,
        "At 0.1 most pairs of sentences are linked (100.0%), so a link says little. "
        "At 0.3 that falls to 33.3%.",
    )
    assert suggestion_at(profile, 0.2) is None
    assert suggestion_at(profile, 0.4) == Suggestion(
        0.3,
        "At 0.4 the graph has fallen apart: its largest piece holds 1 of 6 sentences. "
        "At 0.3 it holds 6.",
    )


@pytest.mark.parametrize(
    ("size", "neighbours", "others"),
    [(6, 0.03, 0), (6, 0.5, 0.5), (1, 0, 0)],
    ids=["only chance links would join it", "it is complete until it falls apart", "one item"],
)
def test_nothing_is_suggested_that_would_not_mend_the_fault(size, neighbours, others):
    assert suggestion_at(chain(size, neighbours, others), 0.1) is None


@pytest.mark.parametrize("sample", ["blackout", "ferry", "lake", "violin"])
def test_a_suggestion_leads_from_a_faulty_graph_to_a_sound_one(sample):
    corpus = analysis_of(sample_texts(sample)).corpus
    profile, cosines = profile_of(corpus.pairs), full_matrix(corpus) - np.eye(len(corpus))

    def is_sound(threshold):
        graph = nx.from_numpy_array(cosines > threshold + 1e-12)
        largest = max(map(len, nx.connected_components(graph)))
        return largest > len(corpus) / 2 and nx.density(graph) <= 1 / 2

    assert suggestion_at(profile, 0.1) is None
    for threshold in THRESHOLDS[::5]:
        suggestion = suggestion_at(profile, threshold)
        assert bool(suggestion) != is_sound(threshold)
        assert not suggestion or is_sound(suggestion.threshold)
