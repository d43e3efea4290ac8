"""The Explore page: a toolbar over one live view."""

from lexrank.ui.app.cache import Progress
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import prepared_for
from lexrank.ui.controls.sources import source_bar
from lexrank.ui.explore.tuning import tune_parts
from lexrank.ui.live.answers import Answers
from lexrank.ui.live.component import current_visitor, live_page
from lexrank.ui.live.parts import parts_for
from lexrank.ui.live.screens import Screen
from lexrank.ui.live.wire import Json


def render() -> None:
    source_bar(current_visitor().visit, with_results=True)
    live_page("explore")


def screen(visit: Visit, view: Json, progress: Progress) -> Screen:
    """All that runs on a slider move."""
    prepared = prepared_for(visit, progress)
    answers = Answers(visit.collection, prepared, visit.settings)
    parts = parts_for(answers, view)
    if view.get("tab") == "tune":
        parts |= tune_parts(answers, view)
    return Screen(parts, prepared, answers)
