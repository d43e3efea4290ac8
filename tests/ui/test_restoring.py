"""A Cancel while a tab's copy is read leaves the copy to be restored later."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from lexrank.progress import unreported
from lexrank.ui.app import tab_copy
from lexrank.ui.app.history import History
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import Cancelled, Visitor
from lexrank.ui.controls.sources import paste_text
from lexrank.ui.live.handshake import complete_handshake, encrypted_item, state_of
from lexrank.ui.live.messages import Hello


def test_cancel_leaves_the_handshake_undone_and_the_next_hello_restores_all(monkeypatch):
    before, after = Visitor(), Visitor()
    visit = paste_text(Visit(), unreported, text="A zebra stood by the barn.", add=False)
    before.history = History(visit.with_draft("paste", "Half a thought"))
    state = state_of(before, None)
    after.uploads = {item.id: encrypted_item(before, item.id) for item in state.items.values()}
    hello = Hello(link=state.link, items=state.items, uploaded=True)

    reading, let_through, load = threading.Event(), threading.Event(), tab_copy.load_workspace

    def slow_load(text):
        reading.set()
        let_through.wait()
        return load(text)

    monkeypatch.setattr(tab_copy, "load_workspace", slow_load)
    with ThreadPoolExecutor() as pool:
        outcome = pool.submit(complete_handshake, after, hello)
        assert reading.wait(60)
        after.cancel()
        try:
            with pytest.raises(Cancelled):
                outcome.result(60)
        finally:
            let_through.set()
    assert not after.handshake_done.is_set()
    assert after.visit == Visit()

    assert complete_handshake(after, hello) is after
    assert after.visit.collection.documents[0].text == "A zebra stood by the barn."
    assert (after.visit.drafts, after.notice) == ({"paste": "Half a thought"}, "")
    assert after.uploads == {}
