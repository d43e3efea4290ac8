"""The Documents page: what was read, what was set aside, and how to correct either.

The browser's end is assets/web/documents/view.js.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import islice
from typing import TypedDict

from lexrank.errors import InputError
from lexrank.notes import NoteKind, texts_of
from lexrank.progress import Progress
from lexrank.reading.document import Document
from lexrank.ui.app.cache import Prepared, fingerprint
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import prepared_for
from lexrank.ui.controls.sources import source_bar
from lexrank.ui.controls.splitting import SplittingControl, splitting_controls
from lexrank.ui.documents import actions
from lexrank.ui.documents.cards import CardPage, Cards
from lexrank.ui.live.component import current_visitor, live_page
from lexrank.ui.live.filter_parts import FilterParts, bar_parts
from lexrank.ui.live.screens import Screen
from lexrank.ui.live.view import DocumentsView, View
from lexrank.ui.live.wire import Part

_MOST_FOUND = 20


class About(TypedDict):
    #: Why nothing is ranked, if that is so.
    problem: str
    #: This changes with the filter and with new documents. The browser then turns to page 1.
    listed: str
    documents: int
    notes: list[str]
    #: The name of each file that has several cards, and its number of documents.
    files: list[tuple[str, int]]
    splitting: list[SplittingControl]
    #: Whether any document is split by the rules of an earlier release.
    earlierRules: bool


class Found(TypedDict):
    """A document that "Go to a document" offers."""

    key: str
    label: str
    opening: str


class Editing(TypedDict):
    key: str
    name: str
    text: str
    #: Whether the document has parts that are set aside, which ``text`` leaves out.
    hides: bool


class DocumentsParts(FilterParts):
    about: Part[About]
    cards: Part[CardPage]
    found: Part[list[Found] | None]
    editing: Part[Editing | None]


def render() -> None:
    source_bar(current_visitor().visit, with_results=False)
    live_page("documents")


def screen(visit: Visit, view: View, progress: Progress) -> Screen[DocumentsParts]:
    """Documents that cannot be ranked are still shown, so that the cause can be mended."""
    collection, documents = visit.collection, visit.collection.documents
    try:
        prepared, problem = prepared_for(visit, progress), ""
    except InputError as error:
        prepared, problem = None, str(error)
    place = view.documents or DocumentsView()
    keys = "".join(document.key for document in documents)
    state = fingerprint(collection.cache_key, keys, visit.settings, problem)
    subset = prepared.corpus.subset if prepared else None
    parts: DocumentsParts = {
        "about": (state, lambda: _about(visit, prepared, problem)),
        "cards": (
            fingerprint(state, place.page, place.within, place.target, place.only_aside),
            lambda: Cards(visit, prepared, place, view.selected).page(),
        ),
        "found": (fingerprint(state, place.typed), lambda: _found(documents, place.typed)),
        "editing": (fingerprint(state, place.editing), lambda: _editing(documents, place.editing)),
        **bar_parts(collection, visit.settings, subset, view),
    }
    return Screen(parts, prepared)


def _about(visit: Visit, prepared: Prepared | None, problem: str) -> About:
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
        "files": [(name, count) for name, count in files.items() if name and count > 1],
        "splitting": splitting_controls(),
        "earlierRules": any(each.first_release or each.earlier_splitting for each in documents),
    }


def _found(documents: Sequence[Document], typed: str | None) -> list[Found] | None:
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


def _editing(documents: Sequence[Document], key: str | None) -> Editing | None:
    if not (document := next((each for each in documents if each.key == key), None)):
        return None
    hides = not all(part.in_body for part in document.parts)
    return {"key": document.key, "name": document.name, "text": document.text, "hides": hides}
