"""Answering a live page's request (the browser's end is assets/web/core/store.js).

A page is a function from the visit and the view to a ``Screen`` of parts. A reply carries only the
parts whose key has changed, so the matrix travels once for a corpus and the scores once a move.
"""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from msgspec import structs

from lexrank.errors import InputError
from lexrank.meaning.models import ModelUnavailable
from lexrank.phrases import counted
from lexrank.progress import Progress
from lexrank.ranking.corpus import Corpus
from lexrank.settings import RULES
from lexrank.text.language import language_name
from lexrank.ui.app.cache import Prepared, key_of
from lexrank.ui.app.idle import IDLE
from lexrank.ui.app.samples import FIGURE_1, SAMPLE_TITLES
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import COMPARING, Cancelled, Visitor
from lexrank.ui.live.messages import Reply, Request
from lexrank.ui.live.prefetch import prefetch
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import VisitView, read_view, valid_fields
from lexrank.ui.live.wire import Json, settings_json

#: A TypedDict whose values are each a ``Part``. The browser's types are written from it.
Parts = TypeVar("Parts", bound=Mapping[str, object])

#: These fields of the view refer to no sentence, so they still hold in another corpus.
_ANY_CORPUS = {"tab", "resting", "documents", "lesson", "address"}
_NOT_SHOWN = "Cancelled. Your documents are still here. Reload the page to see their results."


@dataclass(frozen=True)
class Screen(Generic[Parts]):
    parts: Parts
    #: The corpus on show, which the toolbar describes.
    prepared: Prepared | None = None
    #: Given by a page whose sliders have their results prefetched.
    results: Results | None = None


Page = Callable[[Visit, VisitView, Progress], Screen[Any]]


def view_of(visit: Visit, sent: Json, progress: Progress) -> VisitView:
    """What the user is looking at. A selection made in another corpus does not count."""
    if sent.get("corpusKey") != key_of(visit.collection, visit.settings):
        sent = {name: sent[name] for name in sent.keys() & _ANY_CORPUS}
    fields = {**visit.view, **sent}
    return read_view(fields, drafts=visit.drafts, thresholds=visit.thresholds, progress=progress)


def reply_to(request: Request, visitor: Visitor, pages: Mapping[str, Page]) -> Reply:
    with IDLE.paused():
        refusal = _make_moves(request, visitor)
        version, visit, asked_at = visitor.version, visitor.visit, time.monotonic()
        visitor.showing = key_of(visit.collection, visit.settings)
        bare = Reply(
            id=request.id,
            version=version,
            settings=settings_json(visit.settings),
            saved=valid_fields(visit.view),
            corpus_key=visitor.showing,
            refusal=refusal,
        )

        def filled(progress: Progress) -> Reply:
            reply = structs.replace(bare, keys={}, parts={})
            view = view_of(visit, request.view, progress)
            screen = pages[request.page](visit, view, progress)
            _fill(reply, screen, request, visit)
            if screen.results:
                reply.prefetched = prefetch(id(visitor), screen.results, request, view.preview)
            return reply

        def again() -> Reply:
            return reply_to(structs.replace(request, set={}, save={}), visitor, pages)

        try:
            reply = visitor.run(COMPARING, filled)
        except ModelUnavailable as missing:  # a link, a reload or Undo has chosen Meaning
            by_words = visitor.without_model(visit, missing)
            visitor.change_history(lambda history: history.after(by_words, ""))
            if visit.settings.similarity != "words":
                return again()
            reply = structs.replace(bare, problem=str(missing))
        except Cancelled as cancelled:
            if visitor.take_back_unshown(asked_at):
                return structs.replace(again(), refusal=str(cancelled))
            if request.have and request.view.get("corpusKey") == bare.corpus_key:
                line = visitor.memory.get("description", "")  # The page keeps what it has.
                reply = structs.replace(bare, keys=request.have, description=line)
                reply.refusal = str(cancelled)
            else:
                reply = structs.replace(bare, problem=_NOT_SHOWN)
        except InputError as error:
            reply = structs.replace(bare, problem=str(error))
        if visitor.version == version:
            visitor.mark_shown()
        visitor.memory["description"] = reply.description
        return reply


def _make_moves(request: Request, visitor: Visitor) -> str:
    """Give the refusal, if there is one."""
    moves = {name: value for name, value in request.set.items() if name in RULES}
    steps = {name: moves.pop(name) for name in list(moves) if RULES[name].undo}

    def slide(visit: Visit, _: Progress) -> Visit:
        for name, value in moves.items():  # in turn, so that the last unit of the budget wins
            visit = visit.configure(**{name: value})
        return visit

    try:
        if request.save:
            visitor.change(lambda visit, _: visit.with_view(**request.save))
        if moves:
            visitor.change(slide)
        if any(RULES[name].control for name in moves):
            visitor.redraw()  # The Settings panel shows this setting too.
        if steps:
            label = RULES[next(iter(steps))].undo
            visitor.change(lambda visit, _: visit.configure(**steps), label)
    except InputError as error:
        return str(error)
    return ""


def _fill(reply: Reply, screen: Screen[Any], request: Request, visit: Visit) -> None:
    if screen.prepared:
        reply.settings = settings_json(screen.prepared.allowed(visit.settings))
        reply.description = _description(screen.prepared.corpus) + _origin(visit.source)
    for name, (key, build) in screen.parts.items():
        reply.keys[name] = key
        if request.have.get(name) != key:
            reply.parts[name] = build()


def _description(corpus: Corpus) -> str:
    """One line on what is being ranked."""
    if corpus.is_matrix or not corpus.language:
        return f"A matrix of {len(corpus):,} items"
    ranked = set(corpus.document_of.tolist())
    several = len({corpus.languages[index] for index in ranked})
    language = f"{several} languages" if several > 1 else language_name(corpus.language)
    sentences, documents = counted(len(corpus), "sentence"), counted(len(ranked), "document")
    return f"{sentences} in {documents} · {language}"


def _origin(source: str) -> str:
    if source == FIGURE_1:
        return " · as published, with our own labels"
    return " · model-written fiction" if source in SAMPLE_TITLES else ""
