"""Downloads as the hub serves them: Xet, stalls, refusals, tokens and the multilingual model."""

from dataclasses import replace

import numpy as np
import pytest
from huggingface_hub import constants, hf_hub_download
from huggingface_hub.errors import HfHubHTTPError

from lexrank.meaning import models
from lexrank.meaning.download import download, download_on_first_use
from lexrank.meaning.embeddings import embed
from lexrank.meaning.models import ENGLISH, MULTILINGUAL, ModelUnavailable, hub_source, unavailable
from lexrank.reading.document import Collection, Document
from lexrank.ui.app import visitor as visitor_module
from lexrank.ui.app.visitor import DOWNLOAD_CANCELLED, Visitor
from tests.meaning.mock_hub import XET_ROUTE
from tests.support import until

SENTENCE = "The kettle leaks at the handle."


@pytest.fixture
def stand_in(hub, monkeypatch):
    """The English model's files, which have the same layout, pass for the multilingual one's."""
    source = replace(hub_source(MULTILINGUAL), checksums=hub_source(ENGLISH).checksums)
    monkeypatch.setitem(models._PINNED, MULTILINGUAL, source)


def set_extra(monkeypatch, installed):
    monkeypatch.setattr(
        models, "find_spec", lambda name: installed or name != "sentence_transformers"
    )


def fetch_as_another_program(model, *names):
    for name in names:
        hf_hub_download(model, name, revision=hub_source(model).revision)


def test_xet_is_passed_by_so_each_byte_counts_once(hub):
    pytest.importorskip("hf_xet")
    shares = []
    download(ENGLISH, shares.append)
    assert shares == sorted(shares)
    assert shares.index(1) == len(shares) - 1
    assert XET_ROUTE not in dict(hub.requests)
    assert not constants.HF_HUB_DISABLE_XET
    with pytest.raises(HfHubHTTPError):  # Left to itself, the client does ask for Xet here.
        fetch_as_another_program("someone/encoder", "onnx/model.onnx")
    assert XET_ROUTE in dict(hub.requests)


@pytest.mark.parametrize("method", ["HEAD", "GET"])
def test_a_stalled_hub_is_shown_blocks_nothing_and_is_left_on_cancel(hub, monkeypatch, method):
    monkeypatch.setattr(visitor_module, "_QUIET_SECONDS", 0)
    download_on_first_use(False)
    visitor, own = Visitor(), Collection((Document(f"{SENTENCE} It was a {method}."),))
    visitor.change(lambda visit, _: visit.open(own).configure(similarity="meaning"))
    hub.stalls = method
    visitor.download_model()
    until(lambda: hub.stalled.is_set() and visitor.progress)
    assert visitor.progress == ("Downloading the model", 0)
    visitor.change(lambda visit, _: visit.configure(damping=0.5))
    visitor.cancel()
    until(lambda: visitor.offer)
    assert (visitor.notice, visitor.progress) == (DOWNLOAD_CANCELLED, None)
    assert (visitor.visit.settings.similarity, bool(unavailable(ENGLISH))) == ("words", True)

    hub.released.set()
    visitor.download_model()
    until(lambda: visitor.visit.settings.similarity == "meaning")
    assert (visitor.notice, visitor.visit.settings.damping) == ("", 0.5)


def test_the_multilingual_model_runs_from_its_onnx_file(hub, stand_in, monkeypatch):
    set_extra(monkeypatch, installed=False)
    hub.files |= {"model.safetensors": b"weights", "config.json": b"{}"}
    texts = [SENTENCE, "word " * 126, "word " * 127]  # Two more tokens mark the start and the end.
    found = embed(texts, MULTILINGUAL)
    assert found.truncated.tolist() == [False, False, True]
    np.testing.assert_allclose(found.unit[:2], embed(texts[:2]).unit, atol=1e-6)
    fetched = {path.name for path in models.folder_of(MULTILINGUAL).iterdir()}
    assert fetched == {"tokenizer.json", "onnx"}


def test_other_bytes_under_the_multilingual_models_name_are_never_run(hub):
    with pytest.raises(ModelUnavailable, match="damaged"):
        embed([SENTENCE], MULTILINGUAL)
    assert unavailable(MULTILINGUAL).downloadable


@pytest.mark.parametrize(
    ("installed", "cached"),
    [(True, []), (False, []), (False, ["config.json", "tokenizer.json"])],
)
def test_safetensors_that_cannot_run_block_no_download(
    hub, stand_in, monkeypatch, installed, cached
):
    set_extra(monkeypatch, installed)
    monkeypatch.setattr(constants, "HF_HUB_DISABLE_XET", True)
    hub.files |= {"model.safetensors": b"weights", "config.json": b"{}"}
    fetch_as_another_program(MULTILINGUAL, "model.safetensors", *cached)
    assert unavailable(MULTILINGUAL).downloadable
    download(MULTILINGUAL)
    assert models.onnx_file(models.folder_of(MULTILINGUAL))


def test_a_mirror_without_the_onnx_file_gives_the_safetensors_weights(hub, monkeypatch):
    set_extra(monkeypatch, installed=True)
    del hub.files["onnx/model.onnx"]
    hub.files |= {"model.safetensors": b"weights", "config.json": b"{}"}
    download(MULTILINGUAL)
    assert (models.folder_of(MULTILINGUAL) / "model.safetensors").read_bytes() == b"weights"
    assert {token for _, token in hub.requests} == {None}


@pytest.mark.parametrize(
    ("model", "token"),
    [(ENGLISH, None), (MULTILINGUAL, None), ("someone/private", "Bearer hf_made_up")],
)
def test_the_users_token_goes_only_with_a_model_that_they_named(hub, model, token):
    hub.files["onnx/model.onnx"] = b"weights"
    download(model)
    assert {sent for _, sent in hub.requests} == {token}


@pytest.mark.parametrize("model", [ENGLISH, MULTILINGUAL])
@pytest.mark.parametrize("status", [401, 403, 404])
def test_a_refused_built_in_model_blames_no_name(hub, model, status):
    hub.refusal = status
    with pytest.raises(ModelUnavailable, match=rf"refused \(status {status}\)") as caught:
        download(model)
    assert "name" not in str(caught.value)
    assert caught.value.downloadable
