import pytest

from lexrank.meaning import download, encoders
from lexrank.meaning.models import ENGLISH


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
