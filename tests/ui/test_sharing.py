"""Visitors on one text share its entry in the cache, and one who leaves takes only their own."""

import gc
import weakref

import pytest

from lexrank.settings import Settings
from lexrank.topics.find import fix_topics, topics_of
from lexrank.ui.app import cache, visitors
from lexrank.ui.app.samples import load_sample
from lexrank.ui.live.results import Results

LAKE = load_sample("lake")


@pytest.fixture(autouse=True)
def empty_server(monkeypatch):
    monkeypatch.setattr(cache, "_entries", {})
    monkeypatch.setattr(visitors, "_visitors", {})


def results_for(visitor, **options):
    settings = Settings(**options)

    def work(progress):
        results = Results(LAKE, cache.prepare(LAKE, settings), settings)
        results.at(results.position)
        return results

    return visitor.run("Testing", work)


def test_the_others_keep_the_entry_and_its_results_until_the_last_one_goes():
    leaving, staying = visitors.admit(None), visitors.admit(None)
    results_for(leaving, threshold=0.3)
    corpus = weakref.ref(results_for(staying).prepared.corpus)
    visitors.forget(leaving.token)
    assert results_for(staying).prepared.corpus is corpus()
    assert results_for(staying).ready((30, round(100 * Settings.damping)))
    visitors.forget(staying.token)
    assert corpus() is None


def test_a_question_and_its_results_go_with_their_visitor():
    leaving, staying = visitors.admit(None), visitors.admit(None)
    shared = results_for(staying).prepared.results
    asked = results_for(leaving, query="algae in the lake")
    key, analysis = (asked.key, asked.position), weakref.ref(asked.analysis)
    del asked
    assert shared.get(key)
    assert analysis()
    visitors.forget(leaving.token)
    assert (shared.get(key), analysis()) == (None, None)


def test_edited_topics_go_with_their_visitor_and_another_visitors_stay():
    leaving, staying = visitors.admit(None), visitors.admit(None)
    corpus = results_for(staying).prepared.corpus
    edits = [fix_topics(corpus, Settings(count=count)).to_setting() for count in (2, 3)]
    gone, kept = (
        weakref.ref(results_for(visitor, topic_edits=edit).prepared.view_data.topics)
        for visitor, edit in zip((leaving, staying), edits, strict=True)
    )
    visitors.forget(leaving.token)
    gc.collect()
    assert gone() is None
    assert topics_of(corpus, Settings(topic_edits=edits[1])) is kept()


def test_a_download_changes_only_the_keys_of_meaning(monkeypatch):
    def keys():
        return [cache.key_of(LAKE, Settings(similarity=name)) for name in ("words", "meaning")]

    words, meaning = keys()
    monkeypatch.setattr(cache, "downloaded_models", ["a model"])
    assert keys()[0] == words
    assert keys()[1] != meaning
