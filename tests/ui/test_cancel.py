"""Cancel changes nothing and is answered while the work still runs; a failure is always told."""

import threading

import pytest
from starlette.websockets import WebSocketDisconnect

from lexrank.ui import server
from lexrank.ui.app import visitor as visitor_module
from lexrank.ui.app import visitors
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import CANCELLED, OUR_FAULT, Cancelled, Visitor
from lexrank.ui.app.watching import watched
from lexrank.ui.controls import export, sources
from lexrank.ui.live import channel, routes
from lexrank.ui.live.screens import Screen
from tests.ui import test_channel
from tests.ui.test_channel import connected, next_of, paste, post, texts

client = test_channel.client
CANCEL = {"type": "cancel"}


class Stall:
    """Holds up the next call of a function, which reports nothing meanwhile."""

    def __init__(self):
        self.reached, self.released, self.ended = (threading.Event() for _ in range(3))

    def before(self, function):
        def stalled(*arguments, **options):
            if self.reached.is_set():
                return function(*arguments, **options)
            self.reached.set()
            self.released.wait(60)
            try:
                return function(*arguments, **options)
            finally:
                self.ended.set()

        return stalled


@pytest.fixture
def stall(monkeypatch):
    monkeypatch.setattr(visitor_module, "_QUIET_SECONDS", 0)
    yield (stall := Stall())
    stall.released.set()


def cancel_once_shown(tab, stall):
    assert stall.reached.wait(60)
    while not next_of(tab, "state")["working"]:
        pass
    tab.send_json(CANCEL)


def act(message_id, text):
    arguments = {"text": text, "add": False}
    return {"type": "act", "id": message_id, "name": "paste_text", "arguments": arguments}


def explore(tab, **request):
    tab.send_json({"type": "request", "id": 1, "page": "explore", **request})
    return next_of(tab, "reply")


@pytest.mark.parametrize(
    ("module", "stage"),
    [
        (sources, "split_pasted"),
        (visitor_module, "prepared_for"),
        (visitor_module, "topics_may_shift"),
    ],
)
def test_silent_work_is_shown_and_left_at_any_stage(client, monkeypatch, stall, module, stage):
    with connected(client) as tab:
        paste(tab, "Old text.")
        visitor = visitors.find(tab.token)
        before = visitor.history, visitor.showing
        monkeypatch.setattr(module, stage, stall.before(getattr(module, stage)))
        tab.send_json(act("2", "New text."))
        tab.send_json(act("3", "Text that waits behind it."))
        cancel_once_shown(tab, stall)
        assert [next_of(tab, "outcome")["refusal"] for _ in range(2)] == [CANCELLED] * 2
        assert texts(tab) == ["Old text."]
        assert not stall.ended.is_set()
        stall.released.set()
        assert stall.ended.wait(60)
        assert (visitor.history, visitor.showing, visitor.progress) == (*before, None)


def test_a_cancel_after_the_last_report_still_counts():
    visitor = Visitor()

    def action(visit, progress):
        visitor.cancel()
        return visit.with_draft("paste", "New text.")

    with pytest.raises(Cancelled):
        visitor.change(action)
    assert visitor.visit == Visit()


def test_abandoned_work_ends_at_its_next_report(stall):
    def leave(share):
        raise TimeoutError

    steps = []
    with pytest.raises(TimeoutError):
        watched(stall.before(lambda progress: steps.append(progress(0.5))), leave)
    stall.released.set()
    assert stall.ended.wait(60)
    assert steps == []


def test_cancelling_the_wait_for_results_takes_the_change_back(client, monkeypatch, stall):
    with connected(client) as tab:
        paste(tab, "Old text.")
        texts(tab)
        monkeypatch.setitem(server.PAGES, "explore", stall.before(server.PAGES["explore"]))
        tab.send_json({"type": "draft", "id": "2", "name": "paste", "text": "New text."})
        tab.send_json(act("3", "New text."))
        tab.send_json({"type": "request", "id": 2, "page": "explore", "set": {"damping": 0.5}})
        cancel_once_shown(tab, stall)
        reply = next_of(tab, "reply")
    assert (reply["refusal"], reply["parts"]["corpus"]["texts"]) == (CANCELLED, ["Old text."])
    assert reply["settings"]["damping"] == 0.85
    assert visitors.find(tab.token).visit.drafts == {"paste": "New text."}


def test_cancelling_another_view_leaves_the_page_as_it_is(client, monkeypatch, stall):
    with connected(client) as tab:
        paste(tab, "Old text.")
        shown = explore(tab)
        monkeypatch.setitem(server.PAGES, "explore", stall.before(server.PAGES["explore"]))
        view = {"corpusKey": shown["corpusKey"], "tab": "compare"}
        request = {"id": 2, "page": "explore", "view": view, "have": shown["keys"]}
        tab.send_json({"type": "request", **request})
        cancel_once_shown(tab, stall)
        reply = next_of(tab, "reply")
    assert (reply["refusal"], reply["problem"]) == (CANCELLED, "")
    assert (reply["keys"], reply["description"]) == (shown["keys"], shown["description"])


def test_cancel_never_takes_back_what_a_tab_came_with(client, monkeypatch, stall):
    monkeypatch.setitem(server.PAGES, "explore", stall.before(server.PAGES["explore"]))
    with connected(client, link="sample=violin") as tab:
        tab.send_json({"type": "request", "id": 1, "page": "explore"})
        cancel_once_shown(tab, stall)
        assert "Reload the page" in next_of(tab, "reply")["problem"]
    assert visitors.find(tab.token).visit.source == "violin"


@pytest.mark.parametrize(
    ("module", "stage", "path", "body"),
    [
        (export, "_builder", "downloads/summary.txt", b"{}"),
        (routes, "cluster_names", "clusters", b"[]"),
    ],
)
def test_work_asked_for_by_http_is_cancelled(client, monkeypatch, stall, module, stage, path, body):
    monkeypatch.setattr(module, stage, stall.before(getattr(module, stage)))
    with connected(client) as tab:
        threading.Thread(target=cancel_once_shown, args=(tab, stall)).start()
        assert post(client, path, tab.token, content=body).text == CANCELLED


def test_a_reply_that_cannot_be_encoded_is_reported(client, monkeypatch, caplog):
    broken = Screen({"corpus": ("key", lambda: "\ud83d")})
    monkeypatch.setitem(server.PAGES, "explore", lambda *_: broken)
    with connected(client) as tab:
        assert explore(tab)["problem"] == OUR_FAULT
        assert paste(tab, "The connection goes on.") == ""
    assert "could not be encoded" in caplog.text


def test_any_other_fault_closes_the_socket_with_a_code_that_the_page_explains(client):
    with connected(client) as tab:
        visitors.find(tab.token).tell("\ud83d")
        with pytest.raises(WebSocketDisconnect) as closed:
            next_of(tab, "outcome")
    assert closed.value.code == channel.SERVER_FAULT


def test_the_browser_is_told_the_size_at_which_the_server_closes_a_socket(client):
    with connected(client) as tab:
        assert tab.first["mostMessageBytes"] == 32_000_000
