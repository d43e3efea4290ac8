import threading

import pytest

from lexrank.meaning import download, encoders
from lexrank.meaning.models import ENGLISH
from tests.meaning.mock_hub import MockHub


@pytest.fixture(scope="session")
def model_folder():
    """The real default model, which is downloaded if it is not at hand."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(download, "_on_first_use", True)
        return download.fetched_folder(ENGLISH)


@pytest.fixture
def no_models(model_folder, monkeypatch, tmp_path):
    """A machine that has no model yet, and no network."""
    monkeypatch.setattr("huggingface_hub.constants.HF_HUB_CACHE", str(tmp_path / "hub"))
    monkeypatch.setattr("huggingface_hub.constants.HF_HUB_OFFLINE", True)
    monkeypatch.setattr(download, "_on_first_use", True)
    monkeypatch.setattr(encoders, "_load", encoders._load.__wrapped__)


@pytest.fixture
def hub(no_models, model_folder, monkeypatch):
    """A hub on this machine, and a client with its defaults and a made-up token."""
    names = "tokenizer.json", "onnx/model.onnx"
    with MockHub({name: (model_folder / name).read_bytes() for name in names}) as hub:
        template = hub.url + "/{repo_id}/resolve/{revision}/{filename}"
        monkeypatch.setattr("huggingface_hub.constants.ENDPOINT", hub.url)
        monkeypatch.setattr("huggingface_hub.constants.HUGGINGFACE_CO_URL_TEMPLATE", template)
        for switch in "OFFLINE", "DISABLE_XET", "DISABLE_IMPLICIT_TOKEN":
            monkeypatch.setattr(f"huggingface_hub.constants.HF_HUB_{switch}", False)
        monkeypatch.setenv("HF_TOKEN", "hf_made_up")
        threading.Thread(target=hub.serve_forever, args=[0.01], daemon=True).start()
        yield hub
        hub.released.set()
        hub.shutdown()
