"""What the Compare tab is sent, without a browser."""

import pytest

from lexrank.meaning.models import unavailable
from lexrank.reading.document import Collection, Document
from lexrank.settings import Settings
from lexrank.ui.app.cache import prepare
from lexrank.ui.app.samples import load_sample
from lexrank.ui.app.visitor import Visitor
from lexrank.ui.live import compare_parts as module
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import VisitView


def parts(collection, view=(), **options):
    settings = Settings(**options)
    results = Results(collection, prepare(collection, settings), settings)
    built = module.compare_parts(results, VisitView(tab="methods", **dict(view)))
    return {name: build() for name, (_, build) in built.items()}


def columns(collection, view=(), **options):
    return {c["name"]: c for c in parts(collection, view, **options)["compared"]["columns"]}


@pytest.fixture
def no_model(monkeypatch):
    def load_encoder(model):
        raise unavailable(model)

    monkeypatch.setattr("lexrank.meaning.models._downloaded", lambda model: None)
    monkeypatch.setattr("lexrank.meaning.embeddings.load_encoder", load_encoder)


def pasted(text):
    return {"drafts": {"pasted summary": text}}


def test_the_columns_are_the_same_under_either_similarity_and_keep_one_budget():
    words, meaning = (
        columns(load_sample("lake"), similarity=s, words=60) for s in ("words", "meaning")
    )
    assert words == meaning
    assert len(words) == 8
    assert all(40 < column["words"] <= 60 for column in words.values())


def test_a_matrix_has_only_the_methods_that_need_no_words():
    assert list(columns(load_sample("figure1"))) == ["LexRank", "Continuous", "Degree"]


def test_a_long_text_is_encoded_only_when_asked(monkeypatch):
    monkeypatch.setattr(module, "_ENCODED_UNASKED", 5)
    visitor, own = Visitor(), Collection(load_sample("ferry").documents[:3])
    visitor.change(lambda visit, _: visit.open(own))
    assert columns(visitor.visit.collection)["LexRank by meaning"]["offer"]
    visitor.change(module.compare_by_meaning)
    assert len(columns(visitor.visit.collection)["LexRank by meaning"]["sentences"]) == 3


@pytest.mark.usefixtures("no_model")
def test_without_the_model_one_column_says_so_and_a_summary_is_matched_by_words():
    own = columns(Collection((Document("Nobody has encoded this sentence."),)))
    assert [name for name, column in own.items() if "problem" in column] == ["LexRank by meaning"]
    assert "91 MB" in own["LexRank by meaning"]["problem"]
    found = parts(load_sample("ferry"), pasted("No ferry."), similarity="meaning")["attributed"]
    assert found["similarity"] == "words"


def test_under_meaning_a_paraphrase_without_a_shared_word_finds_its_source():
    ferry, view = (
        load_sample("ferry"),
        pasted("Schoolchildren now study remotely over the internet."),
    )
    by_words, by_meaning = (
        parts(ferry, view, similarity=similarity)["attributed"]["sentences"][0]
        for similarity in ("words", "meaning")
    )
    assert not by_words["close"]
    assert by_meaning["sources"][0]["index"] == 8


def test_a_figure_that_stands_only_elsewhere_comes_with_its_passage():
    own = Collection((Document("About 200 supporters gathered. Bread costs 600 crowns."),))
    [sentence] = parts(own, pasted("About 600 supporters gathered."))["attributed"]["sentences"]
    mention = {"index": 1, "where": "", "pieces": ("Bread costs ", "600", " crowns.")}
    assert sentence["figures"] == [{"text": "600", "stands": "elsewhere", "mention": mention}]
    assert sentence["flagged"]
