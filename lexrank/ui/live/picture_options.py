"""From the view to the options with which the exports draw the graph and the matrix."""

from contextlib import suppress
from typing import Any

import numpy as np

from lexrank.arrays import Floats
from lexrank.export.picture import Drawing, Label, PictureOptions
from lexrank.ui.app.cache import Prepared
from lexrank.ui.live.view import ReportedDrawing, VisitView, index_in
from lexrank.ui.live.wire import unpack_mask

_MOST_LABELS, _MOST_PIXELS = 500, 10_000


def picture_options(prepared: Prepared, view: VisitView) -> PictureOptions:
    """Whatever the view leaves out, or gives out of range, is as it first appears on the screen."""
    size, usual = len(prepared.corpus), prepared.view_data.grouping
    zoom, highlighted, drawing, colour = None, None, Drawing(), view.colour
    if view.zoom:
        top, left, span = view.zoom
        if min(top, left, span - 1) >= 0 and max(top, left) + span <= size:
            zoom = view.zoom
    if view.highlighted:
        with suppress(ValueError):
            highlighted = unpack_mask(view.highlighted, size)
    if view.drawing:
        with suppress(ValueError):
            drawing, colour = _drawing(prepared, view.drawing), view.drawing.colour
    return PictureOptions(
        weighted=bool(view.weighted),
        colour=colour or usual,
        order=view.order or usual,
        zoom=zoom,
        drawing=drawing,
        highlighted=highlighted,
        selected=index_in(view.selected, size),
        words_threshold=view.words_threshold,
        only_words=view.only_words,
    )


def _drawing(prepared: Prepared, reported: ReportedDrawing) -> Drawing:
    size = len(prepared.corpus)
    width, height = _numbers(reported.size, 50, _MOST_PIXELS)
    left, top, right, bottom = _numbers(reported.window, -10, 10)
    smallest, largest = _numbers(reported.radius, 0, 50)
    thinnest, thickest = _numbers(reported.line, 0, 50)
    if left >= right or top >= bottom:
        raise ValueError("an empty window")
    return Drawing(
        (width, height),
        (left, top, right, bottom),
        (smallest, largest),
        (thinnest, thickest),
        _labels(reported.names, len(prepared.view_data.topics.topics)),
        _labels(reported.ids, size),
        _numbers(reported.places, -10, 10).reshape(size, 2) if reported.places else None,
    )


def _labels(labels: list[list[float]], count: int) -> list[Label]:
    rows = _numbers(labels[:_MOST_LABELS], 0, max(count, _MOST_PIXELS)).reshape(-1, 5).tolist()
    return [
        Label(int(number), x, y, min(size, 50), bool(bold))
        for number, x, y, size, bold in rows
        if number < count
    ]


def _numbers(values: Any, least: float, most: float) -> Floats:
    numbers = np.array(values, dtype=float)
    if not np.isfinite(numbers).all():
        raise ValueError("not a number")
    return numbers.clip(least, most)
