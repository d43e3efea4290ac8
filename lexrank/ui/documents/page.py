"""The Documents page: what was read, what was set aside, and how to correct either."""

from lexrank.ui.app.cache import Progress
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import prepared_for
from lexrank.ui.controls.sources import source_bar
from lexrank.ui.live.component import current_visitor, live_page
from lexrank.ui.live.screens import Screen
from lexrank.ui.live.wire import Json


def render() -> None:
    source_bar(current_visitor().visit, with_results=False)
    live_page("documents")


def screen(visit: Visit, view: Json, progress: Progress) -> Screen:
    return Screen({}, prepared_for(visit, progress) if visit.has_material else None)
