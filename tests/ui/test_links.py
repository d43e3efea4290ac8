"""The view as a link."""

from urllib.parse import parse_qsl

import pytest

from lexrank.settings import RULES, Settings
from lexrank.ui.app import links
from lexrank.ui.app.samples import OWN
from lexrank.ui.app.visit import Visit


@pytest.mark.parametrize(
    "settings",
    [
        Settings(threshold=0.25, words=40, stem=False, overflow=True, language="fr"),
        Settings(similarity="meaning"),
        Settings(keep="d1s2,d10s1", drop="d2s1", about="d3s1,d3s2"),
        Settings(similarity="meaning", threshold=0.1, count=5),
    ],
)
def test_a_link_restores_sample_and_settings(settings):
    query = dict(parse_qsl(links.to_query("lake", settings)))
    assert links.from_query(query) == ("lake", settings)


@pytest.mark.parametrize(
    "query",
    [
        {"threshold": "7"},
        {"damping": "nan"},
        {"words": "1.5"},
        {"method": "<b>"},
        {"language": "xx"},
        {"stem": "perhaps"},
        {"sample": "../x"},
        {"model": "someone/else"},
        {"sample": "ferry", "keep": "the first"},
        {"keep": "d1s1"},
    ],
)
def test_a_bad_value_falls_back_and_spares_the_others(query):
    assert links.from_query(query | {"weight": "2"}) == ("ferry", Settings(weight=2))


def test_the_users_own_words_never_enter_a_link():
    own = {"extra_stop_words": "secret", "query": "Why?", "about": "d1s1", "keep": "d1s2"}
    settings = Settings(**own, where={"Team": ["Sales"]}, group_by="Team", threshold=0.2)
    assert links.to_query(OWN, settings) == "documents=own&threshold=0.2"


def followed(source, settings, own=None):
    query = dict(parse_qsl(links.to_query(source, settings)))
    return links.settings_on_following(query, own or Settings())


def test_a_link_names_what_it_leaves_out_and_holds_none_of_its_words():
    settings = Settings(query="Why?", extra_stop_words="secret", keep="d1s2")
    assert links.to_query("lake", settings) == "sample=lake&keep=d1s2&without=question,stop-words"
    received, notice = followed("lake", settings)
    assert received == Settings(keep="d1s2")
    assert "leaves out the words of the focus and the added stop words," in notice
    assert followed("lake", settings, own=settings) == (settings, "")


def test_every_private_setting_has_a_name_for_when_it_is_left_out():
    private = {name for name, rule in RULES.items() if rule.private and not rule.internal}
    assert private <= links._LEFT_OUT.keys()


@pytest.mark.parametrize(("source", "count"), [("edited-lake-1", 1), ("lake", 501)])
def test_ids_stay_out_on_an_edited_sample_or_if_the_address_would_be_too_long(source, count):
    received, notice = followed(source, Settings(drop=[f"d1s{n + 1}" for n in range(count)]))
    assert not received.drop
    assert "leaves out the dropped sentences" in notice


def test_the_visitors_own_choices_give_way_only_to_those_of_the_link():
    own = Settings(drop="d1s1", extra_stop_words="mine")
    assert followed("lake", Settings(), own) == (own, "")
    received, notice = followed("lake", Settings(keep="d1s1"), own)
    assert received == Settings(keep="d1s1", extra_stop_words="mine")
    assert "replaces the dropped sentences" in notice


def test_the_note_beside_a_link_says_what_it_restores_and_what_it_leaves_out():
    visit = Visit().configure(keep="d1s2", query="Why?").with_view(pin={})
    restored, _, left_out = links.link_note(visit).partition(" It leaves out ")
    assert restored == "The link restores the sample, the settings and the kept sentences."
    assert left_out.startswith("the words of the focus, the pinned summary, the open tab")
