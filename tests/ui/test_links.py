"""The view as a link."""

from urllib.parse import parse_qsl

import pytest

from lexrank.settings import Settings
from lexrank.ui.app import links
from lexrank.ui.app.samples import OWN


@pytest.mark.parametrize(
    "settings",
    [
        Settings(threshold=0.25, words=40, stem=False, overflow=True, language="fr"),
        Settings(similarity="meaning"),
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
    ],
)
def test_a_bad_value_falls_back_and_spares_the_others(query):
    assert links.from_query(query | {"weight": "2"}) == ("ferry", Settings(weight=2))


def test_the_users_own_words_never_enter_a_link():
    own = {"extra_stop_words": "secret", "query": "Why?", "about": "d1s1", "keep": "d1s2"}
    settings = Settings(**own, where={"Team": ["Sales"]}, group_by="Team", threshold=0.2)
    assert links.to_query(OWN, settings) == "documents=own&threshold=0.2"
