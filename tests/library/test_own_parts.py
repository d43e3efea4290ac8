"""The caller's own encoder, idf and matrix of cosines."""

import json
import math
from importlib.util import find_spec

import numpy as np
import pandas as pd
import pytest
from scipy import sparse
from sklearn.metrics.pairwise import cosine_similarity

import lexrank
from lexrank.library.arguments import settings_of
from lexrank.setting_rules import Affects
from tests.support import required

SENTENCES = [["Fog holds the ferry.", "The ferry waits."], ["Fog lifts.", "Gulls cry [3]."]]
VECTORS = np.array([[2.0, 0, 0], [1, 1, 0], [-1, 3, 0], [0, 1, 4]])


def with_vectors(vectors, **options):
    return lexrank.summarize(SENTENCES, encoder=lambda texts: vectors, **options)


def test_an_encoder_gets_every_sentence_once_and_implies_meaning():
    calls = []
    result = lexrank.summarize(SENTENCES, encoder=lambda texts: calls.append(texts) or VECTORS)
    assert calls == [SENTENCES[0] + SENTENCES[1]]
    assert result.cosines() == pytest.approx(cosine_similarity(VECTORS).clip(0))
    assert result.graph().graph["threshold"] == 0.37
    assert VECTORS[0, 0] == 2  # The caller's array is not scaled in place.


@pytest.mark.parametrize(
    "form", [np.ndarray.tolist, list, iter, np.float16, sparse.csr_matrix, pd.DataFrame]
)
def test_vectors_may_come_in_any_usual_form(form):
    assert with_vectors(form(VECTORS)) == with_vectors(VECTORS)


@pytest.mark.slow
def test_a_torch_tensor_may_need_gradients_and_be_of_a_type_that_numpy_lacks():
    required(find_spec("torch"), "the extra lexrank-explorer[models]")
    import torch

    tensor = torch.tensor(VECTORS, dtype=torch.bfloat16, requires_grad=True)
    assert with_vectors(tensor) == with_vectors(list(tensor)) == with_vectors(VECTORS)


@pytest.mark.parametrize(
    ("vectors", "fault"),
    [
        (VECTORS[:3], r"shape \(4, dimensions\).*shape \(3, 3\)"),
        (VECTORS[:, 0], r"shape \(4,\)"),
        (np.ones((4, 7, 3)), r"shape \(4, 7, 3\)"),
        (np.ones((4, 0)), r"shape \(4, 0\)"),
        (None, "gave None"),
        ([[1], [1, 2], [1], [1]], "all of one length"),
        ({"vectors": VECTORS}, "this dict"),
        (np.where(VECTORS == 3, np.nan, VECTORS), "NaN for the sentence 'Fog lifts.'"),
        (np.where(VECTORS == 2, np.inf, VECTORS), "infinite value for the sentence 'Fog holds"),
        (0 * VECTORS, "only zeros"),
    ],
)
def test_a_fault_in_the_vectors_is_named(vectors, fault):
    with pytest.raises(lexrank.InputError, match=fault):
        with_vectors(vectors)


def test_a_sentence_with_a_vector_of_zeros_is_linked_only_to_itself():
    result = with_vectors(VECTORS * [[1], [1], [0], [0]])
    expected = np.eye(4)
    expected[0, 1] = expected[1, 0] = math.sqrt(0.5)
    assert result.cosines() == pytest.approx(expected)
    assert [row.degree for row in result.sentences] == [2, 2, 1, 1]
    assert [row.continuous for row in result.sentences] == pytest.approx([1] * 4)
    assert any("zeros for 2 sentences, d2s1 first" in note for note in result.notes)


def test_a_question_is_encoded_by_the_same_encoder():
    def encoder(texts):
        return VECTORS[3:] if texts == ["Seabirds?"] else VECTORS

    result = lexrank.summarize(SENTENCES, encoder=encoder, query="Seabirds?", sentences=1)
    assert result.text == "Gulls cry [3]."
    with pytest.raises(lexrank.InputError, match="one length"):
        lexrank.summarize(SENTENCES, encoder=lambda t: np.eye(len(t)), query="Seabirds?")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"encoder": "all-MiniLM-L6-v2"}, "model="),
        ({"encoder": json.JSONEncoder()}, r"model\.encode"),
        ({"encoder": VECTORS}, "not ndarray"),
        ({"encoder": len, "model": "other"}, "not both"),
        ({"encoder": len, "similarity": "words"}, "by meaning"),
        ({"idf": {}}, "idf is empty"),
        ({"idf": {"fog": -1}}, "'fog' must be a number from 0 up, not -1"),
        ({"idf": {"fog": math.nan}}, "'fog' must be a number"),
        ({"idf": {"fog": "4"}}, "'fog' must be a number"),
        ({"idf": {3: 1.0}}, "must be words"),
        ({"idf": VECTORS[0]}, "mapping of words"),
    ],
)
def test_a_part_that_cannot_be_used_is_named(options, cause):
    with pytest.raises(lexrank.InputError, match=cause):
        lexrank.summarize(SENTENCES, **options)


@pytest.mark.parametrize("form", [dict, pd.Series])
def test_own_idf_enters_equation_2_and_other_words_take_the_highest(form):
    idf = form({"Fog": 2, "lifts": 1, "absent": 3.0})
    result = lexrank.summarize([["Fog lifts.", "Fog, fog falls."]], idf=idf)
    assert result.idf == "given"
    # The vectors over (fog, lifts, falls) are (2, 1, 0) and (4, 0, 3).
    assert result.cosines()[0, 1] == pytest.approx(8 / (math.sqrt(5) * 5))


def test_under_stemming_a_stem_has_the_idf_of_its_commonest_word():
    idf = {"ferry": 4, "ferries": 2, "wait": 1, "sailing": 1}
    result = lexrank.summarize(
        [["Ferry waits.", "Ferry sails."]], idf=idf, stem=True, language="en"
    )
    assert result.cosines()[0, 1] == pytest.approx(4 / 5)


def test_an_idf_that_fits_no_word_is_noted():
    notes = lexrank.summarize(SENTENCES, idf={"fähre": 4}).notes
    assert "The given idf has no word of this text, so all words weigh the same." in notes


def test_own_parts_enter_the_cache_key_but_no_flag_or_link():
    one, other = (settings_of("f", {"idf": {"fog": value}}) for value in (1, 2))
    assert one.changed() == {}
    assert one.key(Affects.CORPUS) == one.replace(damping=0.5).key(Affects.CORPUS)
    assert one.key(Affects.CORPUS) != other.key(Affects.CORPUS)


@pytest.mark.parametrize(("threshold", "field"), [(0.37, "lexrank"), (None, "continuous")])
def test_a_negative_cosine_counts_as_0_as_it_does_by_meaning(threshold, field):
    cosines = cosine_similarity(VECTORS.astype(np.float32))
    scores = lexrank.lexrank_scores(cosines, threshold)
    assert scores == pytest.approx(lexrank.lexrank_scores(cosines.clip(0), threshold))
    by_meaning = [getattr(row, field) for row in with_vectors(VECTORS).sentences]
    assert scores / scores.max() == pytest.approx(by_meaning, abs=1e-6)
    assert cosines.min() < -0.3  # The caller's matrix is left as it was.
    with pytest.raises(lexrank.InputError, match="column 2 is -2"):
        lexrank.lexrank_scores([[1, -2], [-2, 1]], threshold)


def test_topics_follow_the_encoder():
    texts = [
        "Fog lifts.",
        "Bread rises.",
        "Mist clears.",
        "Dough swells.",
        "Haze fades.",
        "Buns bake.",
    ]
    vectors = np.tile(np.eye(2), (3, 1)) + np.random.default_rng(0).random((6, 2)) / 10
    topics = lexrank.find_topics(texts, count=2, encoder=lambda _: vectors, idf={"fog": 1})
    found = {topic.sentences for topic in topics}
    assert found == {("d1s1", "d3s1", "d5s1"), ("d2s1", "d4s1", "d6s1")}
