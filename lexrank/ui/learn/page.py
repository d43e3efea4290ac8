"""The Learn page. All of it is one live view, which sends a link and gets a step back."""

from typing import TypedDict
from urllib.parse import parse_qsl

from lexrank.progress import Progress
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.app.links import to_query
from lexrank.ui.app.samples import DEFAULT_SAMPLE, LESSON_SAMPLE
from lexrank.ui.app.visit import Visit
from lexrank.ui.learn.lesson import lesson_at
from lexrank.ui.learn.linked_settings import inherited
from lexrank.ui.learn.material import Material
from lexrank.ui.learn.shapes import (
    Lesson,
)
from lexrank.ui.live.component import live_page
from lexrank.ui.live.screens import Screen
from lexrank.ui.live.view import View
from lexrank.ui.live.wire import Part


class LearnParts(TypedDict):
    lesson: Part[Lesson]


def render() -> None:
    live_page("learn")


def screen(visit: Visit, view: View, progress: Progress) -> Screen[LearnParts]:
    move = view.lesson
    link = dict(parse_qsl(move.link)) if move else _opening_link(visit, view)
    typed = {
        name.removeprefix("lesson "): text
        for name, text in visit.drafts.items()
        if name.startswith("lesson ")
    }

    shown_on = visit.choose(LESSON_SAMPLE) if _wants_own_sample(visit, link) else visit

    def lesson() -> Lesson:
        material = Material(shown_on.source, shown_on.collection, visit.settings, progress)
        shown = lesson_at(link, typed, material)
        return {
            **shown,
            "source": shown_on.source,
            "sources": list(visit.titles.items()),
            "move": move.id if move else None,
        }

    material = visit.collection.cache_key
    state = move, link, typed, visit.source, visit.titles, material, visit.settings
    return Screen({"lesson": (fingerprint(*state), lesson)})


def _opening_link(visit: Visit, view: View) -> dict[str, str]:
    """The link that the visitor came by, or else the step that they left."""
    if "step" in (address := dict(parse_qsl(view.address))):
        return address
    source = LESSON_SAMPLE if visit.source == DEFAULT_SAMPLE else visit.source
    base = to_query(source, inherited(visit.settings))
    link = dict(parse_qsl(f"{base}&{view.bookmark or ''}"))
    return link | {name: address[name] for name in address.keys() & {"sample"}}


def _wants_own_sample(visit: Visit, link: dict[str, str]) -> bool:
    """Explore's opening sample is too long to teach from, so it is used only if it is asked for."""
    return visit.source == DEFAULT_SAMPLE and link.get("sample") == LESSON_SAMPLE
