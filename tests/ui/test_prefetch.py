"""Prefetching, and the worker that does it."""

import json
import threading
from base64 import b64decode
from dataclasses import replace

import numpy as np
import pytest

from lexrank.settings import Settings
from lexrank.ui.app.cache import Personal, ResultCache, prepare
from lexrank.ui.app.idle import IdleWorker
from lexrank.ui.app.samples import load_sample
from lexrank.ui.live import prefetch
from lexrank.ui.live.messages import Request
from lexrank.ui.live.results import Results, name_of
from lexrank.ui.live.view import read_view
from tests.support import analysis_of, sample_texts

LAKE = load_sample("lake")


def with_empty_cache(settings):
    prepared = prepare(LAKE, settings)
    return Results(
        LAKE, replace(prepared, results=ResultCache(100, True), personal=Personal()), settings
    )


class AtOnce:
    """Stands in for the idle worker, and does its tasks before the next request."""

    def assign(self, owner, tasks):
        for task in tasks:
            task()


@pytest.mark.parametrize(
    "options", [{}, {"query": "swimming ban", "method": "continuous", "selector": "coverage"}]
)
def test_a_prefetched_result_equals_the_one_asked_for_at_every_position(options):
    settings = Settings(**options)
    results = with_empty_cache(settings)
    positions = [(step, 85) for step in range(101)] + [(10, step) for step in range(101)]
    for position in positions:
        asked = with_empty_cache(
            settings.replace(threshold=position[0] / 100, damping=position[1] / 100)
        )
        assert results.at(position).json == asked.at(asked.position).json


def test_a_result_holds_the_engines_scores_and_summary():
    result = json.loads(with_empty_cache(Settings()).at((23, 60)).json)
    expected = analysis_of(sample_texts(), threshold=0.23, damping=0.6)
    scores = expected.scores.of("lexrank")
    sent = np.frombuffer(b64decode(result["scores"]["lexrank"]["data"]), "<f4")
    assert sent == pytest.approx(scores / scores.max())
    assert result["summary"] == list(expected.selection.shown)


def test_the_nearest_positions_of_the_active_slider_come_first():
    results = with_empty_cache(Settings())
    assert prefetch.positions_around(results, 0)[:4] == [(9, 85), (11, 85), (8, 85), (12, 85)]
    assert prefetch.positions_around(results, 1)[:2] == [(10, 84), (10, 86)]


def test_every_position_is_sent_once_and_then_the_browser_is_told_to_stop_asking(monkeypatch):
    monkeypatch.setattr(prefetch, "IDLE", AtOnce())
    results, held = with_empty_cache(Settings()), []
    for _ in range(5):
        request = Request(
            1, "explore", have={"sliderIndependent": results.key}, positions=held, urgent=False
        )
        reply = prefetch.prefetch("visitor", results, request)
        held = [*held, *reply.results]
    assert (reply.results, reply.wait) == ({}, None)
    assert len(held) == len(set(held)) == 200


def test_visitors_share_answers_only_under_the_same_settings():
    first = with_empty_cache(Settings())
    first.at((30, 85))
    assert Results(LAKE, first.prepared, Settings(threshold=0.5)).ready((30, 85))
    assert not Results(LAKE, first.prepared, Settings(sentences=5)).ready((30, 85))
    assert not Results(replace(LAKE, references=("Algae.",)), first.prepared, Settings()).ready(
        (30, 85)
    )


@pytest.mark.parametrize(
    ("preview", "sent"), [({"threshold": 0.4}, [name_of((40, 85))]), ({"threshold": "x"}, [])]
)
def test_a_preview_is_answered_at_once(monkeypatch, preview, sent):
    monkeypatch.setattr(prefetch, "IDLE", AtOnce())
    reply = prefetch.prefetch(
        "visitor",
        with_empty_cache(Settings()),
        Request(1, "explore"),
        read_view({"preview": preview}).preview,
    )
    assert list(reply.results) == sent


def test_the_worker_waits_for_real_requests_and_then_serves_visitors_in_turn():
    worker, done, finished = IdleWorker(), [], threading.Event()
    with worker.paused():
        worker.assign("a", [lambda: done.append("dropped")])
        worker.assign("a", [lambda: done.append("a1"), lambda: done.append("a2"), finished.set])
        worker.assign("b", [lambda: done.append("b1"), lambda: 1 / 0])
        assert not finished.wait(0.05)
        assert done == []
    assert finished.wait(30)
    assert done == ["a1", "b1", "a2"]
