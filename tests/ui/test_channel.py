"""Our routes: who may use them, how much, and what a tab is told."""

import threading
from contextlib import contextmanager

import pytest
from starlette.applications import Starlette
from starlette.testclient import TestClient
from starlette.websockets import WebSocketDisconnect

from lexrank.settings import Settings
from lexrank.ui import server, start
from lexrank.ui.app import actions, visitors
from lexrank.ui.app.visit import Visit
from lexrank.ui.live import channel, guard

HOME = "http://testserver"


@pytest.fixture(scope="module")
def client():
    app = Starlette(routes=start.routes(server.router()), middleware=start.MIDDLEWARE)
    with TestClient(app) as running:
        yield running


@contextmanager
def connected(client, token=None, origin=HOME, **hello):
    token = visitors.admit(HOME).token if token is None else token
    headers = {"origin": origin}
    with client.websocket_connect("/lexrank/channel", ["lexrank", token], headers=headers) as tab:
        tab.token = token
        tab.send_json({"type": "hello", **hello})
        tab.first = tab.receive_json()
        yield tab


def next_of(tab, kind):
    while (message := tab.receive_json())["type"] != kind:
        pass
    return message


def paste(tab, text, message_id="1"):
    arguments = {"text": text, "add": True}
    tab.send_json({"type": "act", "id": message_id, "name": "paste_text", "arguments": arguments})
    return next_of(tab, "outcome")["refusal"]


def texts(tab):
    tab.send_json({"type": "request", "id": 1, "page": "explore"})
    return next_of(tab, "reply")["parts"]["corpus"]["texts"]


def post(client, path, token, origin=HOME, content=b"{}"):
    body = token.encode() + b"\n" + content
    return client.post(f"/lexrank/{path}", content=body, headers={"origin": origin})


def test_a_visit_needs_its_token_and_its_origin(client):
    with connected(client) as tab:
        paste(tab, "A secret.")
        assert b"A secret." in post(client, "downloads/summary.txt", tab.token).content
        for token, origin in [("", HOME), ("guess", HOME), (tab.token, "http://localhost:9")]:
            for path in ("downloads/summary.txt", "uploads/1", "items/1"):
                assert post(client, path, token, origin).status_code == 403
            with pytest.raises(WebSocketDisconnect) as closed, connected(client, token, origin):
                pass
            assert closed.value.code == channel.UNKNOWN_TOKEN


def test_one_visitor_cannot_fetch_anothers_copy(client):
    with connected(client) as tab, connected(client) as other:
        paste(tab, "A secret.")
        with connected(client, tab.token) as again:
            item = again.first["items"]["own"]["id"]
        assert post(client, f"items/{item}", tab.token).content
        assert post(client, f"items/{item}", other.token).content == b""
        assert "A secret." not in texts(other)


@pytest.mark.parametrize(
    "message",
    [
        {"type": "unknown"},
        {"type": "request", "id": "1", "page": "explore"},
        {"type": "request", "id": 1, "page": "elsewhere"},
        {"type": "act", "id": "1", "name": "nothing"},
        {"type": "act", "id": "1", "name": "paste_text", "arguments": {"text": 5, "add": True}},
        {"type": "draft", "id": "1", "name": "paste", "text": "x" * 2_000},
    ],
)
def test_a_message_of_the_wrong_type_or_size_closes_the_socket(client, monkeypatch, message):
    monkeypatch.setattr(guard, "most_message_bytes", lambda: 1_000)
    with connected(client) as tab:
        tab.send_json(message)
        with pytest.raises(WebSocketDisconnect) as closed:
            next_of(tab, "outcome")
    assert closed.value.code == channel.BAD_MESSAGE


def test_an_upload_past_the_hosts_limit_is_named_but_a_workspace_may_be_larger(client, monkeypatch):
    option = guard.st.get_option
    lowered = {"server.maxUploadSize": 1}
    monkeypatch.setattr(guard.st, "get_option", lambda name: lowered.get(name) or option(name))
    data = Visit("lake").workspace(Settings()).encode() + b" " * 2**20
    files = [{"name": name, "id": "1", "size": len(data)} for name in ("a.txt", "w.lexrank.json")]
    with connected(client) as tab:
        post(client, "uploads/1", tab.token, content=data)
        message = {"name": "open_files", "arguments": {"add": False}, "files": files}
        tab.send_json({"type": "act", "id": "1", **message})
        assert next_of(tab, "outcome")["refusal"] == ""
    visit = visitors.find(tab.token).visit
    assert visit.problems == ("a.txt: it is larger than the limit of 1 MB.",)
    assert len(visit.collection.documents) == 6


def test_messages_beyond_the_rate_wait(monkeypatch):
    waits = []

    async def sleep(seconds):
        waits.append(seconds)

    async def flood():
        visitor = visitors.admit(HOME)
        monkeypatch.setattr(guard, "time", type("Stopped", (), {"monotonic": lambda: 0}))
        monkeypatch.setattr(guard.asyncio, "sleep", sleep)
        for _ in range(600):
            await guard.throttle(visitor)

    with pytest.raises(StopIteration):  # it never suspends, so it needs no event loop
        flood().send(None)
    assert (len(waits), waits[-1]) == (100, 1)  # a burst of 500, and then 100 a second


def test_an_action_that_is_sent_again_runs_once(client):
    with connected(client) as tab:
        paste(tab, "Once.")
    with connected(client, tab.token) as tab:
        assert paste(tab, "Once.") == ""
        assert texts(tab) == ["Once."]


def test_a_reload_goes_on_with_undo_and_a_duplicate_goes_its_own_way(client):
    with connected(client) as tab:
        paste(tab, "First.")
    with connected(client, earlier=tab.token, reloaded=True) as reloaded:
        assert (reloaded.first["undo"], visitors.find(tab.token)) == ("Paste text", None)
        with connected(client, earlier=reloaded.token) as duplicate:
            paste(duplicate, "Second.", "2")
            assert (texts(reloaded), texts(duplicate)) == (["First."], ["First.", "Second."])


def test_long_work_reports_progress_and_can_be_cancelled(client, monkeypatch):
    def endless(visit: Visit, progress: object) -> Visit:
        for _ in range(3_000):
            progress(0.5)
            threading.Event().wait(0.01)
        return visit.with_draft("done", "yes")

    monkeypatch.setattr(actions, "ACTIONS", registry := {})
    monkeypatch.setattr(channel, "ACTIONS", registry)
    actions.action("Long work")(endless)
    with connected(client) as tab:
        tab.send_json({"type": "act", "id": "1", "name": "endless"})
        assert next_of(tab, "state")["working"] == {"label": "Comparing sentences", "share": 0.5}
        tab.send_json({"type": "cancel"})
        assert next_of(tab, "outcome")["refusal"] == "Cancelled. Nothing has changed."
        assert visitors.find(tab.token).visit.drafts == {}


def test_a_refused_move_is_named_and_the_page_stays_whole(client):
    with connected(client, followed="sample=lake") as tab:
        tab.send_json({"type": "request", "id": 1, "page": "explore", "set": {"damping": 7}})
        reply = next_of(tab, "reply")
    assert reply["refusal"].startswith("damping must be")
    assert (reply["settings"]["damping"], len(reply["parts"]["corpus"]["texts"])) == (0.85, 60)
