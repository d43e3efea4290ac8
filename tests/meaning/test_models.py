"""Which model is taken, and what the user is told when it cannot be had."""

import pytest

import lexrank
from lexrank.meaning import models
from lexrank.meaning.choice import model_for
from lexrank.meaning.download import download, download_on_first_use
from lexrank.meaning.models import ENGLISH, MULTILINGUAL, ModelUnavailable, hub_source, unavailable
from lexrank.preparation import build_corpus
from lexrank.reading.document import Document
from lexrank.settings import Settings
from tests.support import sample_texts

OWN = ["The kettle leaks at the handle. Water drips from my new kettle."]
FRENCH = "La tempête a détruit le port pendant la nuit, et on a dû fermer la route de la côte."


def by_meaning(texts=OWN, **options):
    return lexrank.summarize(texts, similarity="meaning", **options)


def refusal(texts=OWN, **options):
    with pytest.raises(ModelUnavailable) as caught:
        by_meaning(texts, **options)
    return caught.value


def test_offline_the_samples_and_words_work_and_other_text_is_told_what_to_do(no_models):
    assert by_meaning(sample_texts()).text
    assert lexrank.summarize(OWN).text
    problem = refusal()
    assert "Check the connection" in str(problem)
    assert "to a folder" in str(problem)
    assert problem.downloadable


def test_the_first_use_tells_the_size_and_downloads_once(hub, capsys):
    assert by_meaning().text == by_meaning().text
    assert capsys.readouterr().err.count("all-MiniLM-L6-v2 (91 MB)") == 1


def test_a_server_downloads_only_when_asked_and_can_cancel(hub):
    def cancel(share):
        if share > 0.2:
            raise TimeoutError

    download_on_first_use(False)
    assert (refusal().megabytes, refusal().downloadable) == (91, True)
    with pytest.raises(TimeoutError):
        download(ENGLISH, cancel)
    assert unavailable(ENGLISH)
    shares = []
    download(ENGLISH, shares.append)
    assert shares[-1] > 0.99
    assert by_meaning().text


def test_a_damaged_download_is_fetched_anew(hub):
    whole = hub.files["onnx/model.onnx"]
    hub.files["onnx/model.onnx"] = whole[:1000]
    assert "damaged" in str(refusal())
    hub.files["onnx/model.onnx"] = whole
    assert by_meaning().text


def test_another_model_comes_by_its_name_without_code_or_pickles(hub):
    hub.files |= {"modeling.py": b"", "pytorch_model.bin": b"", "config.json": b"{}"}
    assert by_meaning(model="someone/encoder").text
    fetched = {path.name for path in models.folder_of("someone/encoder").iterdir()}
    assert fetched == {"config.json", "tokenizer.json", "onnx"}
    assert "Check the name" in str(refusal(model="someone/absent"))


def test_without_the_extra_other_languages_are_told_how_to_install_it(hub, monkeypatch):
    monkeypatch.setattr(models, "find_spec", lambda name: name != "sentence_transformers")
    hub.files["model.safetensors"] = hub.files.pop("onnx/model.onnx")
    problem = refusal([FRENCH])
    assert (problem.model, problem.downloadable) == (MULTILINGUAL, False)
    assert 'pip install ".[models]"' in str(problem)


def test_without_onnx_runtime_nothing_is_downloaded(hub, monkeypatch, capsys):
    monkeypatch.setattr(models, "find_spec", lambda name: None)
    assert "needs ONNX Runtime" in str(refusal())
    assert "Downloading" not in capsys.readouterr().err


def test_a_folder_that_cannot_be_used_is_named_with_the_cause(no_models, tmp_path):
    assert "does not exist" in str(refusal(model=tmp_path / "nowhere"))
    assert "needs model.onnx" in str(refusal(model=tmp_path))
    assert "neither a folder nor the name" in str(refusal(model="no such thing"))
    for name in "model.onnx", "tokenizer.json":
        (tmp_path / name).write_text("cut short")
    assert f"The model in {tmp_path} cannot be loaded" in str(refusal(model=tmp_path))


def test_a_models_own_code_is_never_run(no_models, tmp_path, monkeypatch):
    monkeypatch.setattr(models, "find_spec", lambda name: True)
    (tmp_path / "model.safetensors").touch()
    (tmp_path / "modules.json").write_text('[{"type": "custom.Transformer", "path": ""}]')
    assert "code of its own" in str(refusal(model=tmp_path))


@pytest.mark.parametrize("name", ["all-MiniLM-L6-v2", ENGLISH, hub_source(ENGLISH).repository])
def test_the_default_model_has_one_name(name):
    assert models.full_name(name) == ENGLISH


@pytest.mark.parametrize(
    ("texts", "model"),
    [
        (OWN, ENGLISH),
        ([FRENCH], MULTILINGUAL),
        ([*sample_texts("ferry"), FRENCH], MULTILINGUAL),
        ([" ".join([*sample_texts("ferry"), FRENCH])], MULTILINGUAL),
        ([*sample_texts("blackout"), FRENCH], ENGLISH),
    ],
)
def test_the_languages_choose_the_model(texts, model):
    corpus = build_corpus([*map(Document, texts)], Settings())
    assert model_for(corpus.sentences, corpus.languages, Settings()) == model


def test_an_english_model_never_gets_another_language_in_silence(model_folder):
    warning = "1 sentence looks like French, and all-MiniLM-L6-v2 reads only English."
    assert warning in " ".join(by_meaning([*sample_texts("blackout"), FRENCH]).notes)
    assert warning in " ".join(by_meaning([FRENCH], model=ENGLISH).notes)
    assert "made for one language" in " ".join(by_meaning([FRENCH], model=model_folder).notes)
