"""What the third release saved keeps, drops and focuses on the same text under later rules.

That release wrote both fixtures from one visit: its workspace, and its sentences with the tab's
copy. Each of the three pasted texts is split differently today.
"""

import json
from urllib.parse import parse_qsl

import pytest

from lexrank.cli import main
from lexrank.settings import SENTENCE_CHOICES
from lexrank.ui.app import tab_copy
from lexrank.ui.app.cache import prepare
from lexrank.ui.app.history import History
from tests.support import FIXTURES
from tests.ui.test_visit import act, visitor_on

WORKSPACE = FIXTURES / "version-3-splitting.lexrank.json"
SAVED = json.loads(WORKSPACE.read_text("utf-8"))
TAB = json.loads((FIXTURES / "version-3-splitting-tab.json").read_text("utf-8"))
CHOSEN = {
    name: {TAB["sentences"][id] for id in SAVED["settings"][name]} for name in SENTENCE_CHOICES
}


def sentences(visit):
    corpus = prepare(visit.collection, visit.settings).corpus
    return {sentence.id: sentence.text for sentence in corpus.sentences}


def chosen(visit):
    texts = sentences(visit)
    return {name: {texts[id] for id in getattr(visit.settings, name)} for name in SENTENCE_CHOICES}


def uploaded(text):
    visitor = visitor_on()
    act(visitor, "open_files", {WORKSPACE.name: text}, add=False)
    return visitor


def from_the_tab():
    visitor = visitor_on()
    visitor.history = History(tab_copy.restored(dict(parse_qsl(TAB["link"])), TAB["items"])[0])
    return visitor


def from_the_file():
    return uploaded(WORKSPACE.read_text("utf-8"))


def saved_again():
    visit = from_the_file().visit
    return uploaded(visit.workspace(visit.settings))


@pytest.mark.parametrize("opened", [from_the_file, from_the_tab, saved_again])
def test_the_sentences_the_choices_and_the_pin_are_as_they_were(opened):
    visit = opened().visit
    assert sentences(visit) == TAB["sentences"]
    assert chosen(visit) == CHOSEN
    assert visit.view["pin"]["material"] == visit.collection.digest


def test_the_command_line_gives_the_summary_that_was_pinned(capsys):
    main(["summarize", str(WORKSPACE)])
    pinned = [text for _, text in SAVED["view"]["pin"]["sentences"]]
    assert sorted(capsys.readouterr().out.splitlines()) == sorted(pinned)


def test_the_choices_follow_their_text_to_the_present_rules_and_back():
    visitor = from_the_file()
    act(visitor, "renew_documents")
    now = chosen(visitor.visit)
    assert now["keep"] == {
        "Work on the channel starts at 6 a.m. Monday near the pier.",
        "Best news of the year!!",
        "I will buy the dredger's crew a drink.",
    }
    assert now["drop"] == {"The board expects the dredging of the channel to take six weeks."}
    assert any("boats cannot get in" in text for text in now["about"])
    assert chosen(visitor.history.undo().visit) == CHOSEN
