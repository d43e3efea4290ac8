"""Explore as one HTML file: the app's own panels, and Python's results for both sliders."""

from base64 import b64encode
from string import Template
from typing import Any, TypedDict

import msgspec

from lexrank.errors import InputError
from lexrank.paths import ASSETS, notice
from lexrank.progress import Progress
from lexrank.reading.document import Collection
from lexrank.settings import Settings
from lexrank.text.subset import subset_of
from lexrank.ui.app.cache import Prepared
from lexrank.ui.live.browser_code import script, styles
from lexrank.ui.live.matrix_parts import matrix_parts
from lexrank.ui.live.messages import Reply
from lexrank.ui.live.parts import parts_for
from lexrank.ui.live.picture_options import picture_options
from lexrank.ui.live.result_grid import STEPS, ResultGrid, compressed, result_grid
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import VisitView, read_view
from lexrank.ui.live.wire import Json, encode, settings_json

MOST_SENTENCES = 5_000
#: The sliders get the finest steps that keep the file under this size.
TARGET_BYTES = 5_000_000
#: Of that, this much is set aside for the template and its words.
_HTML_BYTES = 20_000

_UNQUOTED = {
    "query": "a question",
    "about": "a choice of sentences",
    "keep": "sentences kept",
    "drop": "sentences dropped",
    "where": "a filter",
    "group_by": "groups",
    "topic_edits": "edited topics",
    "model": "another model",
    "extra_position_words": "extra position words",
}


class Call(TypedDict):
    """A call of ``summarize``. The page puts the values of the sliders between its two parts."""

    start: str
    end: str


def too_large(sentences: int) -> str:
    return (
        f"A live page takes up to {MOST_SENTENCES:,} sentences, and these documents have "
        f"{sentences:,}. Leave some out, or save a workspace in the app instead."
    )


def refuse_if_too_large(collection: Collection, settings: Settings) -> None:
    """This only splits the text, so the refusal can come before the cosines are worked out."""
    if not collection.matrix:
        subset = subset_of(collection.documents, settings.replace(sample=True))
        if (size := len(subset.split.sentences) + len(subset.left_out)) > MOST_SENTENCES:
            raise InputError(too_large(size))


def live_page(
    results: Results,
    view: VisitView,
    progress: Progress = lambda share: None,
    call: Call | None = None,
) -> str:
    """The page opens with the pictures' switches as they are in ``view``."""
    corpus, opening = results.prepared.corpus, _opening_view(results.prepared, view)
    if len(corpus) > MOST_SENTENCES:
        raise InputError(too_large(len(corpus)))
    parts: dict[str, Any] = {
        **parts_for(results, read_view(opening, thresholds=view.thresholds)),
        **matrix_parts(results, VisitView(order="document")),
        **matrix_parts(results, VisitView(order="topic")),
    }
    reply = Reply(
        id=0,
        version=0,
        settings=settings_json(results.settings),
        saved=opening,
        keys={name: key for name, (key, _) in parts.items()},
        parts={name: build() for name, (_, build) in parts.items()},
    )
    page = compressed(encode({"reply": reply, "styles": styles()}).encode())
    code = b64encode(script("offline.js").encode()).decode()
    grid = result_grid(results, TARGET_BYTES - _HTML_BYTES - len(page) - len(code), progress)
    return Template((ASSETS / "live.html").read_text("utf-8")).substitute(
        credit=notice("wordfreq"),
        steps=_steps_in_words(grid),
        fixed=_fixed_settings(results),
        content=_in_script({"page": page, "grid": grid.json, "call": call}),
        code=code,
    )


def _opening_view(prepared: Prepared, view: VisitView) -> Json:
    """The fields of the view that the page opens with: the pictures' switches and both zooms."""
    options = picture_options(prepared, view)
    return {
        "weighted": options.weighted,
        "colour": options.colour,
        "order": options.order,
        "zoom": options.zoom,
        "window": options.drawing.window if view.window else None,
        "onlyWords": options.only_words,
        "focusName": msgspec.to_builtins(view.focus_name),
    }


def _in_script(value: Json) -> str:
    """With no "<" in it, no text of the user's can end the script element or open a comment."""
    return encode(value).replace("<", "\\u003c")


def _steps_in_words(grid: ResultGrid) -> str:
    threshold, outer_threshold, damping = (f"{step / 100:g}" for step in grid.steps)
    if grid.steps == STEPS[0]:
        return (
            f"The threshold moves in steps of {threshold}, and the damping in steps of {damping}."
        )
    low, high = grid.active
    if (low, high) != (0, 1):
        threshold += f" from {low:g} to {high:g} and of {outer_threshold} elsewhere"
    return (
        "This text is long, so the steps are coarser, to keep the file small: the threshold moves "
        f"in steps of {threshold}, and the damping in steps of {damping}."
    )


def _fixed_settings(results: Results) -> str:
    """Names, numbers and choices from fixed lists. Nothing that the user typed is among them."""
    settings = results.settings
    unit, size = settings.budget
    told = {"method": settings.method, unit: size} | settings.changed()
    told |= {"selector": results.analysis.selector}
    return ", ".join(
        _UNQUOTED.get(name) or f"{name.replace('_', ' ')} {value}"
        for name, value in told.items()
        if name not in ("threshold", "damping")
    )
