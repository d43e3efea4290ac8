"""The Explore page: a toolbar over one live view."""

from dataclasses import replace

from lexrank.progress import Progress
from lexrank.ui.app.cache import current_user
from lexrank.ui.app.topic_search import give_up
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import prepared_for
from lexrank.ui.controls.sources import source_bar
from lexrank.ui.explore import topic_actions  # noqa: F401 (importing registers them)
from lexrank.ui.explore.tuning import TuneParts, tune_parts
from lexrank.ui.live.component import current_visitor, live_page
from lexrank.ui.live.parts import ResultParts, parts_for
from lexrank.ui.live.results import Results
from lexrank.ui.live.screens import Screen
from lexrank.ui.live.view import VisitView


class ExploreParts(ResultParts, TuneParts):
    """Every part of the page. A saved live page has all but those of Tune."""


def render() -> None:
    source_bar(current_visitor().visit, with_results=True)
    live_page("explore")


def screen(visit: Visit, view: VisitView, progress: Progress) -> Screen[ExploreParts]:
    """All that runs on a slider move."""
    prepared = prepared_for(visit, progress)
    if view.topics_cancelled:  # The page stays as it is, even if another visitor has found them.
        prepared = replace(prepared, topics_status="pending")
    else:
        if prepared.topic_search.is_quick:  # A short text comes whole, so that nothing flickers.
            prepared.topic_search.wait(progress)
        prepared = prepared.as_far_as_ready()
    results = Results(visit.collection, prepared, visit.settings)
    # The search would slow the first reply, so it starts when the browser has that and asks again.
    if prepared.topics_status == "pending" and view.corpus_key and not view.topics_cancelled:
        prepared.topic_search.start(current_user.get())
    else:
        give_up(current_user.get())
    parts: ExploreParts = {**parts_for(results, view), **tune_parts(results, view)}
    return Screen(parts, prepared, results)
