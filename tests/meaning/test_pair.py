import pytest

from lexrank.inspection.pair import explain_meaning
from lexrank.meaning.cosines import embeddings_of
from lexrank.meaning.embeddings import embed
from tests.support import analysis_of, sample_texts

PAIR = ["A storm has wrecked the pier.", "Violent winds destroyed the jetty."]


def test_a_pair_has_both_cosines_and_the_words_that_it_would_miss_most(model_folder):
    told = explain_meaning(analysis_of(PAIR, similarity="meaning").corpus, 0, 1)
    first, second, shorter = embed([*PAIR, "Violent destroyed the jetty."]).unit
    assert told.cosine == pytest.approx(first @ second)
    assert told.by_words == analysis_of(PAIR).corpus.cosines(0)[1]
    assert told.key_words[1][0].word == "winds"
    assert told.key_words[1][0].without == pytest.approx(first @ shorter)
    assert ["".join(piece for piece, _ in side) for side in told.marked] == PAIR
    assert ("winds", True) in told.marked[1]


def test_a_sample_is_explained_without_the_model(no_models):
    corpus = analysis_of(sample_texts("violin"), similarity="meaning").corpus
    unit = embeddings_of(corpus).unit
    cosines = unit @ unit[0]
    told = explain_meaning(corpus, 0, int(cosines.argmin()))
    assert told.signed < told.cosine == 0
    assert told.key_words is None
