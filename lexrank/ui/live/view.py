"""What the browser says that it is looking at, checked before anything relies on it."""

from contextlib import suppress
from typing import Any

import numpy as np

from lexrank.arrays import Floats
from lexrank.export.picture import Drawing, Label, Look
from lexrank.settings import SIMILARITIES
from lexrank.ui.app.cache import Prepared
from lexrank.ui.live.wire import Json, unpack_mask

_COLOURINGS, _ORDERS = ("document", "topic", "group"), ("document", "topic", "score")
_MOST_LABELS, _MOST_PIXELS = 500, 10_000


def index_in(value: object, size: int) -> int | None:
    return value if isinstance(value, int) and 0 <= value < size else None


def words_threshold(view: Json) -> float:
    """Where the threshold stood when the similarity was last Words."""
    match view.get("thresholds"):
        case {"words": int(threshold) | float(threshold)} if 0 <= threshold <= 1:
            return threshold
    return SIMILARITIES["words"]


def look_of(prepared: Prepared, view: Json) -> Look:
    """How the pictures are shown. Whatever the view leaves out is as it first appears."""
    size, usual = len(prepared.corpus), prepared.view_data.grouping
    zoom, lit, drawing, colour = None, None, Drawing(), view.get("colour")
    match view.get("zoom"):
        case [int(top), int(left), int(span)] if min(top, left, span - 1) >= 0:
            zoom = (top, left, span) if max(top, left) + span <= size else None
    with suppress(KeyError, TypeError, ValueError):
        lit = unpack_mask(view["lit"], size)
    with suppress(KeyError, TypeError, ValueError, OverflowError):
        drawing, colour = _drawing(prepared, view["drawing"]), view["drawing"]["colour"]
    return Look(
        weighted=bool(view.get("weighted")),
        colour=str(colour) if colour in _COLOURINGS else usual,
        order=view["order"] if view.get("order") in _ORDERS else usual,
        zoom=zoom,
        drawing=drawing,
        lit=lit,
        selected=index_in(view.get("selected"), size),
        words_threshold=words_threshold(view),
        only_words=bool(view.get("onlyWords")),
    )


def opening_view(prepared: Prepared, view: Json) -> Json:
    """The view with which a saved live page opens: the screen's switches and both its zooms."""
    look = look_of(prepared, view)
    return {
        "weighted": look.weighted,
        "colour": look.colour,
        "order": look.order,
        "zoom": look.zoom and list(look.zoom),
        "window": look.drawing.window if view.get("window") else None,
        "thresholds": {"words": look.words_threshold},
        "onlyWords": look.only_words,
    }


def _drawing(prepared: Prepared, told: Json) -> Drawing:
    size = len(prepared.corpus)
    width, height = _numbers(told["size"], 50, _MOST_PIXELS)
    left, top, right, bottom = _numbers(told["window"], -10, 10)
    smallest, largest = _numbers(told["radius"], 0, 50)
    thinnest, thickest = _numbers(told["line"], 0, 50)
    if left >= right or top >= bottom:
        raise ValueError("an empty window")
    return Drawing(
        (width, height),
        (left, top, right, bottom),
        (smallest, largest),
        (thinnest, thickest),
        _labels(told["names"], len(prepared.view_data.topics.topics)),
        _labels(told["ids"], size),
        _numbers(told["places"], -10, 10).reshape(size, 2) if told["places"] else None,
    )


def _labels(told: Any, count: int) -> list[Label]:
    rows = _numbers(told[:_MOST_LABELS], 0, max(count, _MOST_PIXELS)).reshape(-1, 5).tolist()
    return [
        Label(int(number), x, y, min(size, 50), bool(bold))
        for number, x, y, size, bold in rows
        if number < count
    ]


def _numbers(told: Any, least: float, most: float) -> Floats:
    numbers = np.array(told, dtype=float)
    if not np.isfinite(numbers).all():
        raise ValueError("not a number")
    return numbers.clip(least, most)
