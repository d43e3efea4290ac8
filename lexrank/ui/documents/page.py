"""The Documents page: what was read, what was set aside, and how to correct either.

The browser's end is assets/web/documents/view.js, and the parts are typed beside it.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import islice

import msgspec

from lexrank.errors import InputError
from lexrank.notes import NoteKind, texts_of
from lexrank.reading.document import Document
from lexrank.text.language import LANGUAGES
from lexrank.ui.app.cache import Prepared, Progress, fingerprint
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import prepared_for
from lexrank.ui.controls.sources import source_bar
from lexrank.ui.documents import actions
from lexrank.ui.documents.cards import Cards, Place
from lexrank.ui.live.component import current_visitor, live_page
from lexrank.ui.live.filter_parts import bar_parts
from lexrank.ui.live.screens import Screen
from lexrank.ui.live.wire import Json, Parts

_MOST_FOUND = 20


def render() -> None:
    source_bar(current_visitor().visit, with_results=False)
    live_page("documents")


def screen(visit: Visit, view: Json, progress: Progress) -> Screen:
    """Documents that cannot be ranked are still shown, so that the cause can be mended."""
    collection, documents = visit.collection, visit.collection.documents
    try:
        prepared, problem = prepared_for(visit, progress), ""
    except InputError as error:
        prepared, problem = None, str(error)
    try:
        place = msgspec.convert(view.get("documents") or {}, Place)
    except msgspec.ValidationError:
        place = Place()
    keys = "".join(document.key for document in documents)
    state = fingerprint(collection.digest, keys, visit.settings, problem)
    selected = view.get("selected")
    parts: Parts = {
        "about": (state, lambda: _about(visit, prepared, problem)),
        "cards": (
            fingerprint(state, place.page, place.within, place.target, place.only_aside),
            lambda: Cards(visit, prepared, place, selected).page(),
        ),
        "found": (fingerprint(state, place.typed), lambda: _found(documents, place.typed)),
        "editing": (fingerprint(state, place.editing), lambda: _editing(documents, place.editing)),
    }
    subset = prepared.corpus.subset if prepared else None
    return Screen(parts | bar_parts(collection, visit.settings, subset, view), prepared)


def _about(visit: Visit, prepared: Prepared | None, problem: str) -> Json:
    collection, documents = visit.collection, visit.collection.documents
    notes = prepared.corpus.notes if prepared else ()
    # A table has a card of its own to be removed by.
    files = Counter(actions.file_of(d) for d in documents if not d.row or "/" in d.source)
    return {
        "problem": problem,
        "listed": fingerprint([each.key for each in documents[:1]], visit.settings.where),
        "documents": len(documents),
        # The filter's bar shows the notes on the subset.
        "notes": texts_of([*notes, *collection.notes], without=[NoteKind.SUBSET]),
        "files": [[name, count] for name, count in files.items() if name and count > 1],
        "languages": LANGUAGES,
        "firstRelease": any(document.first_release for document in documents),
    }


def _found(documents: Sequence[Document], typed: str | None) -> list[Json] | None:
    """The documents with this id, then with this in their name, then in their text."""
    if typed is None:
        return None
    wanted, places = typed.strip().casefold(), range(len(documents))
    tests = (
        lambda at: wanted == f"d{at + 1}",
        lambda at: wanted in documents[at].name.casefold(),
        lambda at: wanted in documents[at].text.casefold(),
    )
    found = dict.fromkeys(at for test in tests for at in islice(filter(test, places), _MOST_FOUND))
    return [
        {
            "key": documents[at].key,
            "label": f"d{at + 1} · {documents[at].name}",
            "opening": documents[at].text[:80],
        }
        for at in islice(found, _MOST_FOUND)
    ]


def _editing(documents: Sequence[Document], key: str | None) -> Json | None:
    if not (document := next((each for each in documents if each.key == key), None)):
        return None
    hides = not all(part.in_body for part in document.parts)
    return {"key": key, "name": document.name, "text": document.text, "hides": hides}
