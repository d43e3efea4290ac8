"""What Find and the banner of a focus are sent."""

from base64 import b64encode

import numpy as np
import pytest

from lexrank.settings import Settings
from lexrank.ui import server
from lexrank.ui.app.cache import key_of
from lexrank.ui.app.history import History
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import Visitor
from lexrank.ui.controls.export import download
from lexrank.ui.live.messages import Request
from lexrank.ui.live.screens import reply_to
from lexrank.ui.live.wire import pack
from tests.support import analysis_of, sample_texts

BLACKOUT = analysis_of(sample_texts("blackout"))
HEALTH = BLACKOUT.corpus.document_of == 3


def parts_for(sent=(), saved=(), **settings):
    visitor, visit = Visitor(), Visit("blackout", settings=Settings(**settings), view=dict(saved))
    visitor.history = History(visit)
    view = {**dict(sent), "corpusKey": key_of(visit.collection, visit.settings)}
    reply = reply_to(Request(1, "explore", view=view), visitor, server.PAGES)
    assert not reply.problem
    return reply.parts


@pytest.mark.parametrize("about", [(), ("d4s1", "d4s2", "d7s1")])
@pytest.mark.parametrize("typed", ["ice cream", "hospital generator", "Who saw the generator?"])
def test_find_lists_the_sentences_of_the_summarys_focus_best_first(typed, about):
    weights = BLACKOUT.replace(query=typed, about=about).plan.focus.question.weights
    best_first = np.argsort(-weights, kind="stable")[: np.count_nonzero(weights)]
    matches = parts_for({"find": typed}, about=about)["matches"]
    assert matches["sentences"] == pack(best_first, "Uint32")
    assert [match["index"] for match in matches["listed"]] == best_first[:20].tolist()


def test_find_looks_within_what_was_highlighted_and_not_within_an_earlier_focus():
    scope = {"sentences": b64encode(np.packbits(HEALTH)).decode(), "name": "the topic “x”"}
    matches = parts_for({"find": "passengers", "findWithin": scope}, about="d1s6")["matches"]
    assert [HEALTH[match["index"]] for match in matches["listed"]] == [True, True]
    assert matches["within"] == "the topic “x”"


def test_a_damaged_scope_is_ignored():
    matches = parts_for({"find": "cello", "findWithin": {"sentences": "a", "name": "x"}})["matches"]
    assert (len(matches["listed"]), matches["within"]) == (1, "")


def test_a_whole_document_goes_by_its_name():
    about = [sentence.id for sentence in BLACKOUT.corpus.sentences if sentence.document == 3]
    label = parts_for(about=about)["focusBanner"]["label"]
    assert label == "Focused on the document “4-health-report.txt”"


def test_a_saved_name_holds_for_the_same_sentences_only():
    digest = parts_for(about="d1s1,d2s2")["focusBanner"]["sentences"]
    saved = {"focusName": {"name": "the topic “x”", "sentences": digest}}
    same = parts_for(saved=saved, about="d1s1,d2s2", similarity="meaning")
    other = parts_for(saved=saved, about="d1s1,d2s3")
    assert same["focusBanner"]["label"] == "Focused on the topic “x”"
    assert other["focusBanner"]["label"] == "Focused on 2 chosen sentences"


def test_the_report_calls_the_focus_what_the_banner_calls_it():
    digest = parts_for(about="d1s1,d2s2")["focusBanner"]["sentences"]
    saved = {"focusName": {"name": "the topic “x”", "sentences": digest}}
    visitor = Visitor()
    visitor.history = History(Visit("blackout", settings=Settings(about="d1s1,d2s2"), view=saved))
    assert "Focused on the topic “x”." in download(visitor, "summary.md", {}).decode()
