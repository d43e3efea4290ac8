"""The real default model: its vectors, and that each sentence is encoded once."""

import json
from importlib.util import find_spec

import networkx as nx
import numpy as np
import pytest

import lexrank
from lexrank.meaning import embeddings
from lexrank.meaning.embeddings import VectorCache, cannot_embed, embed
from lexrank.meaning.encoders import load_encoder
from lexrank.meaning.models import ENGLISH
from lexrank.preparation import build_corpus
from lexrank.reading.document import Document
from lexrank.settings import Settings
from tests.shipped import shipped_texts
from tests.support import required

pytestmark = pytest.mark.usefixtures("model_folder")

MEANING = Settings(similarity="meaning")
LONG = "The long report goes on " + "about harbours and tides, " * 70 + "and then it ends."
TEXTS = [
    "It stopped working after seven months.",
    "The speaker broke within a year.",
    "Mine died last winter and will not turn on.",
    "The sound is rich and clear.",
    "Music sounds wonderful on it.",
    "Parliament passed the fisheries act in 1924.",
    "Naïve café owners 😀 don’t mind.",
    LONG,
]


@pytest.fixture(scope="module")
def reference():
    required(find_spec("sentence_transformers"), "sentence-transformers")
    from sentence_transformers import SentenceTransformer

    return SentenceTransformer(ENGLISH, device="cpu")


@pytest.fixture
def encoded(monkeypatch):
    """The texts that reach the model."""
    seen, encoder = [], load_encoder(ENGLISH)
    batches = encoder.batches

    def watched(texts, questions=False):
        seen.extend(texts)
        return batches(texts, questions)

    monkeypatch.setattr(encoder, "batches", watched)
    return seen


def test_the_vectors_are_those_of_sentence_transformers(reference):
    np.testing.assert_allclose(embed(TEXTS).unit, reference.encode(TEXTS), atol=1e-5)


def test_scores_are_networkx_pagerank_on_the_cosines_of_sentence_transformers(reference):
    vectors = reference.encode(TEXTS)
    cosines = vectors @ vectors.T
    assert cosines.min() < 0
    rows = lexrank.summarize(TEXTS, similarity="meaning", threshold=0.3).sentences
    for method, weights in ("lexrank", 1.0 * (cosines > 0.3)), ("continuous", cosines.clip(0)):
        ranks = np.array(list(nx.pagerank(nx.DiGraph(weights), tol=1e-12, max_iter=999).values()))
        assert [getattr(row, method) for row in rows] == pytest.approx(ranks / ranks.max(), 1e-4)


def test_a_model_without_an_onnx_file_runs_through_sentence_transformers(reference, tmp_path):
    reference.save(str(tmp_path), create_model_card=False)
    found = embed(TEXTS, str(tmp_path))
    np.testing.assert_allclose(found.unit, embed(TEXTS).unit, atol=1e-5)
    assert found.truncated.tolist() == [text is LONG for text in TEXTS]


def test_a_folder_is_pooled_and_cut_as_its_files_say(reference, model_folder, tmp_path):
    reference.save(str(tmp_path), create_model_card=False)
    pooling = {"word_embedding_dimension": 384, "pooling_mode_cls_token": True}
    pooling["pooling_mode_mean_tokens"] = False
    (tmp_path / "1_Pooling" / "config.json").write_text(json.dumps(pooling))
    (tmp_path / "sentence_bert_config.json").write_text('{"max_seq_length": 9}')
    expected = type(reference)(str(tmp_path), device="cpu").encode(TEXTS)
    (tmp_path / "model.safetensors").unlink()
    (tmp_path / "model.onnx").symlink_to(model_folder / "onnx" / "model.onnx")
    np.testing.assert_allclose(embed(TEXTS, str(tmp_path)).unit, expected, atol=1e-5)


def test_a_vector_does_not_depend_on_the_other_sentences():
    texts = [*TEXTS, *(f"Ferry number {number} is late." for number in range(40))]
    alone = np.concatenate([embed([text]).unit for text in texts])
    np.testing.assert_allclose(embed(texts).unit, alone, rtol=0, atol=1e-7)


def test_the_shipped_vectors_are_the_models_for_todays_samples():
    """If this fails, run python -m benchmarks.ship_vectors."""
    texts, shipped = shipped_texts(), embeddings._shipped()
    assert set(shipped) == set(map(embeddings.key_of, texts))
    for indices, vectors, _ in load_encoder(ENGLISH).batches(texts):
        stored = [shipped[embeddings.key_of(texts[index])].vector for index in indices]
        np.testing.assert_allclose(stored, vectors, atol=1e-4)


def test_an_edit_encodes_only_the_new_sentence(encoded):
    cache = VectorCache()
    build_corpus([*map(Document, TEXTS[:3] * 2)], MEANING, cache=cache)
    assert encoded == TEXTS[:3]
    build_corpus([*map(Document, TEXTS[1:4])], MEANING, cache=cache)
    assert encoded == TEXTS[:4]
    cache.clear()
    build_corpus([Document(TEXTS[0])], MEANING, cache=cache)
    assert encoded == [*TEXTS[:4], TEXTS[0]]  # nothing else remembers it


def test_a_cancel_stops_the_encoding_and_keeps_what_was_done(encoded):
    def cancel(share):
        if share:
            raise TimeoutError

    cache, shares = VectorCache(), []
    with pytest.raises(TimeoutError):
        embed(TEXTS, cache=cache, progress=cancel)
    assert (done := len(cache)) == 1
    embed(TEXTS, cache=cache, progress=shares.append)
    assert len(encoded) == 2 * len(TEXTS) - done
    assert shares == sorted(shares)
    assert shares[-1] == 1
    assert cannot_embed(TEXTS, cache=cache) is None


def test_citation_marks_do_not_count():
    cited, bare = embed(
        ["Tides erode cliffs (Lee et al., 2004) slowly.", "Tides erode cliffs slowly."]
    ).unit
    assert cited.tolist() == bare.tolist()


def test_a_sentence_that_is_too_long_is_named():
    notes = lexrank.summarize(TEXTS, similarity="meaning").notes
    assert "d8s1 is too long for the model, which reads only the beginning." in notes


@pytest.mark.parametrize("through_onnx", [True, False])
@pytest.mark.parametrize("default", [None, "sts"])
def test_declared_prompts_are_applied(reference, model_folder, tmp_path, through_onnx, default):
    reference.save(str(tmp_path), create_model_card=False)
    path = tmp_path / "config_sentence_transformers.json"
    prompts = {"query": "query: ", "passage": "passage: ", "sts": "compare: "}
    declared = {"prompts": prompts, "default_prompt_name": default}
    path.write_text(json.dumps(json.loads(path.read_text()) | declared))
    if through_onnx:
        (tmp_path / "model.safetensors").unlink()
        (tmp_path / "model.onnx").symlink_to(model_folder / "onnx" / "model.onnx")
    found = embed(["The kettle leaks."], str(tmp_path))
    sentence, question = reference.encode(
        [f"{prompts[default or 'passage']}The kettle leaks.", "query: What leaks?"]
    )
    np.testing.assert_allclose(found.unit[0], sentence, atol=1e-5)
    np.testing.assert_allclose(found.encode_question("What leaks?"), question, atol=1e-5)
