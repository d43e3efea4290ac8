"""Links, the cache and a visitor's state, without a browser."""

import gc
import weakref
from base64 import b64decode
from dataclasses import replace
from urllib.parse import parse_qsl

import numpy as np
import pytest

from lexrank import Document, InputError
from lexrank.reading.document import Collection
from lexrank.settings import Settings
from lexrank.ui.app import cache, links
from lexrank.ui.app.samples import EDITED, OWN
from lexrank.ui.app.visit import Visit
from lexrank.ui.live import wire


def quietly(share):
    pass


def test_a_link_restores_sample_and_settings():
    settings = Settings(threshold=0.25, words=40, stem=False, overflow=True, language="fr")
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
    ],
)
def test_a_bad_value_falls_back_and_spares_the_others(query):
    assert links.from_query(query | {"weight": "2"}) == ("ferry", Settings(weight=2))


def test_the_users_own_words_never_enter_a_link():
    settings = Settings(extra_stop_words="secret", query="Why?", about="d1s1", threshold=0.2)
    assert links.to_query(OWN, settings) == "documents=own&threshold=0.2"


def test_levels_agree_with_python_even_beside_a_threshold():
    thresholds = np.arange(101) / 100
    cosines = np.concatenate(
        [thresholds, np.nextafter(thresholds[:-1], 1), np.nextafter(thresholds, 0)]
    )
    levels = np.frombuffer(b64decode(wire.levels(cosines)["data"]), "<u2")
    for threshold in thresholds:
        assert ((levels > round(threshold * 10_000)) == (cosines > threshold)).all()


def test_the_cache_is_bounded_and_ignores_the_sliders():
    def prepare(number, **options):
        return cache.prepare(Collection((Document(f"Text number {number}."),)), Settings(**options))

    first = weakref.ref(prepare(0))
    assert prepare(0, threshold=0.5) is first() is not prepare(0, stem=True)
    for number in range(1, cache.CACHE_ENTRIES + 1):
        prepare(number)
    gc.collect()
    assert first() is None


@pytest.mark.parametrize(
    ("change", "about"),
    [
        ({"rank_everything": True}, ()),
        ({"lines": "sentences"}, ()),
        ({"language": "de"}, ()),
        ({"stem": True}, ("d1s2",)),
    ],
)
def test_chosen_sentences_are_dropped_if_their_ids_may_shift(change, about):
    visit = Visit("ferry", Settings(about="d1s2", query="pier"))
    visit.configure(**change)
    assert (visit.settings.about, visit.settings.query) == (about, "pier")


def test_a_refusal_leaves_the_current_work_in_place():
    visit = Visit("ferry", Settings())
    visit.open(Collection((Document("My own text."),)), quietly)
    with pytest.raises(InputError, match="20,000 sentences"):
        visit.open(
            Collection((Document("It rains.\n" * 20_001),), settings=Settings(threshold=0.9)),
            quietly,
        )
    assert (visit.source, visit.collection.documents[0].text, visit.settings) == (
        OWN,
        "My own text.",
        Settings(),
    )


def test_editing_a_sample_spares_it_and_the_users_documents_and_can_be_undone():
    visit = Visit("ferry", Settings())
    visit.open(Collection((Document("My own text."),)), quietly)
    visit.source = "ferry"
    visit.edit(replace(visit.collection, documents=visit.collection.documents[:1]), quietly)
    assert (visit.source, len(visit.collection.documents)) == (EDITED, 1)
    assert visit.collections[OWN].documents[0].text == "My own text."
    visit.undo()
    assert len(visit.collection.documents) == 4
