"""The view that the browser sends or a workspace holds: its bad fields do no harm."""

import pytest

from lexrank.ui import server
from lexrank.ui.app.actions import ACTIONS
from lexrank.ui.app.cache import key_of
from lexrank.ui.app.history import History
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import Visitor
from lexrank.ui.live.messages import Request
from lexrank.ui.live.screens import reply_to
from lexrank.ui.live.view import View, read_view
from lexrank.ui.live.wire import encode

PIN = {"material": "m", "label": "", "sentences": [["d1s1", "Algae."]], "budget": ["words", 9]}


def reply_for(page="explore", saved=(), sent=()):
    visitor, visit = Visitor(), Visit("lake", view=dict(saved))
    visitor.history = History(visit)
    view = {**dict(sent), "corpusKey": key_of(visit.collection, visit.settings)}
    return reply_to(Request(1, page, view=view), visitor, server.PAGES), visitor


@pytest.mark.parametrize("page", server.PAGES)
@pytest.mark.parametrize("junk", ["x", -7, [1, 2], {"x": None}, None])
def test_junk_in_every_field_leaves_the_page_whole(page, junk):
    reply, _ = reply_for(page, sent=dict.fromkeys([*View.__struct_encode_fields__, "new"], junk))
    assert not reply.problem
    assert reply.parts
    assert encode(reply)


def test_a_bad_field_costs_no_other():
    view = read_view({"selected": 3, "zoom": "far", "tab": "tune", "unknown": 1})
    assert (view.selected, view.zoom, view.tab) == (3, None, "tune")


def test_the_browser_cannot_send_what_the_visit_adds():
    assert read_view({"drafts": {"paste": "x"}, "progress": 1}).drafts == {}


def test_the_browser_gets_the_valid_saved_fields_and_the_visit_keeps_all():
    valid = {"weighted": True, "order": "score", "bookmark": "step=walk", "pin": PIN}
    saved = valid | {"colour": "plaid", "fromALaterRelease": 1}
    reply, visitor = reply_for(saved=saved)
    assert (reply.saved, visitor.visit.view) == (valid, saved)
    assert reply.parts["pinned"]["ids"] == ["d1s1"]


def test_a_workspace_that_names_a_tab_which_the_app_lacks_opens_whole():
    reply, _ = reply_for(saved={"tab": "points", "order": "score"})
    assert (reply.problem, reply.saved["order"]) == ("", "score")
    assert "sliderResult" in reply.parts


def test_a_pin_with_an_impossible_budget_has_no_rouge():
    reply, _ = reply_for(saved={"pin": PIN | {"budget": ["furlongs", 3]}})
    assert (reply.problem, "pinned" in reply.parts) == ("", False)


def test_the_splitting_controls_change_only_their_own_settings():
    reply, visitor = reply_for("documents")
    labels = [control["label"] for control in reply.parts["about"]["splitting"]]
    assert labels == ["Language", "Line breaks", "Rank everything, not only prose"]
    ACTIONS["set_splitting"].run(visitor, {"name": "lines", "value": "sentences"})
    assert visitor.visit.settings.lines == "sentences"
    with pytest.raises(ValueError, match="not a setting of how the text is split"):
        ACTIONS["set_splitting"].run(visitor, {"name": "model", "value": "other"})
