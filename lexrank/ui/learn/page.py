"""The Learn page. All of it is in the live component, which sends a link and gets a step back."""

from contextlib import suppress
from dataclasses import dataclass, field
from urllib.parse import parse_qsl

import streamlit as st

from lexrank.errors import InputError
from lexrank.settings import Settings
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.app.links import to_query
from lexrank.ui.app.plain import guarded
from lexrank.ui.app.visit import Visit, current_visit
from lexrank.ui.controls import sources
from lexrank.ui.learn.lesson import CARRIED, SHAPING, lesson_at
from lexrank.ui.learn.material import Material
from lexrank.ui.live import bridge
from lexrank.ui.live.wire import Json, Parts

_SCENE = "lesson"


@dataclass
class Bookmark:
    """Where to go on from after a visit to another page. It holds no text."""

    link: dict[str, str] = field(default_factory=dict)
    #: The browser's last move that has been acted on.
    move: object = None


def render() -> None:
    visit = current_visit()
    with suppress(InputError):  # the lesson says so itself, and uses a sample
        sources.prepared_for(visit)
    _live(visit, st.session_state.setdefault("lesson", Bookmark()))


@st.fragment
def _live(visit: Visit, bookmark: Bookmark) -> None:
    with guarded():
        move = bridge.view_of("learn", _SCENE).get("lesson") or {}
        link = dict(parse_qsl(move["link"])) if move else _arrival(visit, bookmark)
        if move.get("id") != bookmark.move:
            bookmark.move = move.get("id")
            _change_visit(visit, link)
        bookmark.link = {name: link[name] for name in ("step", *CARRIED) if name in link}

        def lesson() -> Json:
            material = Material(visit.source, visit.collection, visit.settings)
            shown = lesson_at(link, move.get("typed", {}), material)
            menu = {"source": visit.source, "sources": list(visit.titles().items())}
            return {**shown, **menu, "move": bookmark.move}

        state = move, link, visit.source, visit.titles(), visit.collection.digest, visit.settings
        parts: Parts = {
            "scene": (_SCENE, lambda: {"material": _SCENE, "texts": []}),
            "lesson": (fingerprint(*state), lesson),
        }
        bridge.mount("learn", visit, visit.settings, parts, apply=visit.configure, query=None)


def _arrival(visit: Visit, bookmark: Bookmark) -> dict[str, str]:
    """The link that the visitor came by, or else the step that they left."""
    if "step" in st.query_params:
        return st.query_params.to_dict()
    return dict(parse_qsl(to_query(visit.source, visit.settings))) | bookmark.link


def _change_visit(visit: Visit, link: dict[str, str]) -> None:
    """Only the menu of documents and Reset reach beyond the lesson."""
    if link.get("use") in visit.titles():
        visit.choose(link["use"])
    if "usual" in link:
        visit.configure(**{name: getattr(Settings(), name) for name in SHAPING})
