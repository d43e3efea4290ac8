"""The cache of prepared corpora, and the server's capacity."""

import gc
import weakref

import pytest

from lexrank import Document, InputError
from lexrank.reading.document import Collection
from lexrank.settings import Settings
from lexrank.ui.app import cache
from lexrank.ui.app.visitor import Visitor, prepared_for


@pytest.fixture(autouse=True)
def empty_cache(monkeypatch):
    monkeypatch.setattr(cache, "_entries", {})


def text(number):
    return Collection((Document(f"Text number {number}."),))


def showing(number, visitor=None):
    visitor = visitor or Visitor()
    visitor.change(lambda visit, _: visit.open(text(number)), "Open")
    return visitor


def test_the_cache_is_bounded_and_ignores_the_sliders():
    def prepare(number, **options):
        return cache.prepare(text(number), Settings(**options))

    first = weakref.ref(prepare(0))
    assert prepare(0, threshold=0.5) is first() is not prepare(0, stem=True)
    for number in range(1, cache.SPARE_ENTRIES + 1):
        prepare(number)
    gc.collect()
    assert first() is None


def test_what_active_visitors_show_stays_and_a_full_server_refuses_plainly(monkeypatch):
    cache.prepare(text(0), Settings())
    [size] = [entry.size for entry in cache._entries.values()]
    monkeypatch.setattr(cache, "CAPACITY_BYTES", 3.5 * size)
    active = [showing(number) for number in (1, 2, 3)]
    entries = [prepared_for(visitor.visit) for visitor in active]

    late = Visitor()
    with pytest.raises(InputError, match="This server is full"):
        showing(4, late)
    assert late.visit.collections == {}
    assert [prepared_for(visitor.visit) for visitor in active] == entries

    showing(5, active[0])  # one's own entry makes room
    active[1].last_active -= 2 * cache.ACTIVE_SECONDS
    assert showing(4, late).visit.collection.documents[0].text == "Text number 4."
    assert prepared_for(active[2].visit) is entries[2]
