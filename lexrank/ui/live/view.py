"""What the browser says that it is looking at, checked before anything relies on it."""

from contextlib import suppress

from lexrank.export.picture import Look
from lexrank.ui.app.cache import Prepared
from lexrank.ui.live.wire import Json, unpack_mask

_GROUPINGS = ("document", "topic")


def index_in(value: object, size: int) -> int | None:
    return value if isinstance(value, int) and 0 <= value < size else None


def look_of(prepared: Prepared, view: Json) -> Look:
    """How the pictures are shown. Whatever the view leaves out is as it first appears."""
    size, usual = len(prepared.corpus), prepared.atlas.grouping
    zoom, window, lit = None, None, None
    match view.get("zoom"):
        case [int(top), int(left), int(span)] if min(top, left, span - 1) >= 0:
            zoom = (top, left, span) if max(top, left) + span <= size else None
    with suppress(TypeError, ValueError):
        west, north, east, south = map(float, view.get("window") or ())
        window = (west, north, east, south) if west < east and north < south else None
    with suppress(KeyError, TypeError, ValueError):
        lit = unpack_mask(view["lit"], size)
    return Look(
        weighted=bool(view.get("weighted")),
        colour=view["colour"] if view.get("colour") in _GROUPINGS else usual,
        order=view["order"] if view.get("order") in (*_GROUPINGS, "score") else usual,
        zoom=zoom,
        window=window,
        lit=lit,
    )
