import numpy as np
import pytest

from lexrank.inspection.contrast import contrast_of
from lexrank.inspection.edges import edges_to_draw
from tests.support import analysis_of, full_matrix, sample_texts

TEXTS = [*sample_texts("lake"), sample_texts("lake")[0]]  # with identical sentences


@pytest.mark.parametrize("words_threshold", [0, 0.1, 0.25, 1])
def test_each_edge_is_set_against_the_two_full_matrices(words_threshold):
    corpus = analysis_of(TEXTS, similarity="meaning").corpus
    meaning, words = full_matrix(corpus), full_matrix(analysis_of(TEXTS).corpus)
    drawn = edges_to_draw(corpus.pairs)
    contrast = contrast_of(corpus, drawn, words_threshold)
    assert contrast.complete
    assert contrast.added.tolist() == (words[drawn.first, drawn.second] <= words_threshold).tolist()
    edges = contrast.by_words
    expected = np.argwhere(np.triu(words > words_threshold, 1)).tolist()
    assert sorted(np.column_stack([edges.first, edges.second]).tolist()) == expected
    assert edges.cosine == pytest.approx(meaning[edges.first, edges.second])
    assert (np.diff(edges.cosine) >= 0).all()
