"""Explore gives the scores without waiting for the topics, and then only what they add."""

import json
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from lexrank.ui import server
from lexrank.ui.app import cache, topic_search, visitors
from lexrank.ui.app.visitor import Cancelled, Visitor, prepared_for
from lexrank.ui.live.messages import Request
from lexrank.ui.live.screens import reply_to
from tests.support import ROOT, until


@pytest.fixture
def let_through(monkeypatch):
    """Every text counts as long, and its search for topics waits until this event is set."""
    event, search = threading.Event(), topic_search.view_data_of
    monkeypatch.setattr(cache, "_entries", {})
    monkeypatch.setattr(topic_search, "_QUICK_UP_TO", 0)
    monkeypatch.setattr(
        topic_search, "view_data_of", lambda *given: event.wait() and search(*given)
    )
    yield event
    event.set()
    topic_search.wait_for_all_but([])


def ask(visitor, earlier=None, page="explore", **fields):
    fields.setdefault("view", {"corpusKey": earlier.corpus_key} if earlier else {})
    request = Request(1, page, have=earlier.keys if earlier else {}, **fields)
    reply = reply_to(request, visitor, server.PAGES)
    assert not reply.problem
    return reply


def open_explore(visitor, **fields):
    """As the browser does, ask for the scores and then for the topics."""
    first = ask(visitor, **fields)
    ask(visitor, first)
    return first


def held_search(visitor):
    """The visitor's search, once it has come to the step that ``let_through`` holds back."""
    search = prepared_for(visitor.visit).topic_search
    until(lambda: search._share == 0.6)
    return search


def cancel_topics(visitor, earlier):
    return ask(visitor, earlier, view={"corpusKey": earlier.corpus_key, "topicsCancelled": True})


def test_scores_and_moves_come_before_the_topics(let_through):
    visitor = Visitor()
    first = ask(visitor)
    assert json.loads(first.parts["sliderResult"])["summary"]
    assert not prepared_for(visitor.visit).topic_search.started.is_set()
    arrangement = first.parts["arrangement"]
    assert (arrangement["topicsStatus"], arrangement["topics"]) == ("pending", [])
    assert arrangement["overview"]["cells"] == len(first.parts["corpus"]["texts"])
    moved = ask(visitor, first, set={"threshold": 0.3})
    assert json.loads(moved.parts["sliderResult"])["threshold"] == 0.3

    let_through.set()
    prepared_for(visitor.visit).topic_search.wait()
    later = ask(visitor, moved)
    assert later.parts.keys() == {"arrangement", "topicCounts", "groups", "focusBanner"}
    assert later.parts["arrangement"] == ask(Visitor(), page="figures").parts["arrangement"]
    assert len(later.parts["arrangement"]["topics"]) == 5


def test_a_number_of_topics_and_a_focus_do_not_hold_back_the_scores(let_through):
    visitor = Visitor()
    first = ask(visitor, set={"count": 3, "about": ["d1s1", "d1s2"]})
    let_through.set()
    prepared_for(visitor.visit).topic_search.wait()
    assert len(ask(visitor, first).parts["arrangement"]["topics"]) == 3


def test_a_short_text_comes_whole(monkeypatch):
    monkeypatch.setattr(cache, "_entries", {})
    assert ask(Visitor()).parts["arrangement"]["topicsStatus"] == "ready"


def test_a_fault_in_the_topics_leaves_the_scores(monkeypatch, caplog):
    monkeypatch.setattr(cache, "_entries", {})
    monkeypatch.setattr(topic_search, "view_data_of", lambda *_: 1 / 0)
    parts = ask(Visitor()).parts
    assert parts["arrangement"]["topicsStatus"] == "failed"
    assert json.loads(parts["sliderResult"])["summary"]
    assert "ZeroDivisionError" in caplog.text


def test_forget_returns_only_when_the_search_has_let_go_of_the_text(let_through):
    visitor = visitors.admit(None)
    open_explore(visitor)
    search = held_search(visitor)
    threading.Timer(0.5, let_through.set).start()
    visitors.forget(visitor.token)
    assert let_through.is_set()
    assert search not in topic_search._running


def test_cancel_stops_the_search_and_changes_nothing_and_the_search_can_resume(let_through):
    visitor = Visitor()
    first, history = open_explore(visitor, set={"threshold": 0.3}), visitor.history
    search = held_search(visitor)
    cancelled = cancel_topics(visitor, first)
    assert (cancelled.keys, cancelled.parts, cancelled.refusal) == (first.keys, {}, "")
    assert visitor.history is history
    let_through.set()
    topic_search.wait_for_all_but([])
    assert not search.ended.is_set()

    ask(visitor, cancelled)
    topic_search.wait_for_all_but([])
    assert len(ask(visitor, cancelled).parts["arrangement"]["topics"]) == 5


def test_one_visitors_cancel_leaves_the_search_to_another(let_through):
    leaving, staying = Visitor(), Visitor()
    first, second = open_explore(leaving), open_explore(staying)
    held_search(leaving)
    cancel_topics(leaving, first)
    let_through.set()
    topic_search.wait_for_all_but([])
    assert ask(staying, second).parts["arrangement"]["topicsStatus"] == "ready"
    assert cancel_topics(leaving, first).parts == {}


def cancel_while_finding_topics(visitor, work):
    """Gives the outcome of the work. The search must then stop."""
    with ThreadPoolExecutor() as pool:
        outcome = pool.submit(work)
        until(lambda: outcome.done() or visitor.progress == ("Finding topics", 0.6))
        assert not outcome.done()
        visitor.cancel()
    until(lambda: prepared_for(visitor.visit).topic_search not in topic_search._wanted.values())
    return outcome


def test_figures_wait_for_the_topics_with_progress_and_cancel(let_through):
    visitor = Visitor()
    ask(visitor)
    outcome = cancel_while_finding_topics(
        visitor, lambda: reply_to(Request(2, "figures"), visitor, server.PAGES)
    )
    assert outcome.result().problem.startswith("Cancelled.")
    let_through.set()
    assert len(ask(visitor, page="figures").parts["arrangement"]["topics"]) == 5


@pytest.mark.parametrize("name", ["figure-2.png", "summary.md", "topics.csv"])
def test_a_file_waits_for_the_topics_with_progress_and_cancel(let_through, name):
    visitor = Visitor()
    cancel_topics(visitor, ask(visitor))
    outcome = cancel_while_finding_topics(visitor, lambda: server._download(visitor, name, {}))
    assert isinstance(outcome.exception(), Cancelled)
    let_through.set()
    assert server._download(visitor, name, {}) == server._download(Visitor(), name, {}) != b""


def test_the_list_of_files_and_those_without_topics_do_not_wait(let_through):
    names = [
        "listing",
        "workspace.lexrank.json",
        "summary.txt",
        "scores.csv",
        "cosines.csv",
        "graph.graphml",
    ]
    early = [server._download(Visitor(), name, {}) for name in names]
    let_through.set()
    prepared_for(Visitor().visit).topic_search.wait()
    assert early == [server._download(Visitor(), name, {}) for name in names]


def test_the_port_and_the_first_scores_wait_only_for_the_imports_that_they_need():
    script = (
        "import runpy, sys; runpy.run_path('app.py'); print(*sys.modules)\n"
        "from lexrank.ui import server; server.get_ready(); print(*sys.modules)"
    )
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True)
    at_the_port, when_ready = (set(line.split()) for line in printed.splitlines())
    assert not {"numpy", "scipy", "lexrank.ui.server"} & at_the_port
    assert not {"sklearn", "networkx", "scipy.spatial", "pandas", "py3langid"} & when_ready
    assert {"scipy.sparse.csgraph", "scipy.sparse.linalg"} <= when_ready  # See late_imports.py.
