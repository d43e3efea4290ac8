"""Prefetching the results at the positions that one slider can reach, nearest first.

A request only collects the results that are ready. The rest are left to the idle worker, and the
reply says when it is worth asking again (the browser's end is assets/web/core/prefetch.js).
"""

import threading
from collections.abc import Hashable
from functools import partial

from cachetools import TTLCache

from lexrank.limits import MEGABYTE
from lexrank.ui.app.idle import IDLE
from lexrank.ui.live.messages import Prefetched, Request
from lexrank.ui.live.results import Position, Results, name_of
from lexrank.ui.live.view import Preview

#: If one result takes longer than this, none is prefetched, because it would delay real requests.
_SLOWEST_SECONDS = 0.5
#: The time and the bytes that may be spent on prefetching around one position.
_MOST_SECONDS = 10
_MOST_BYTES = 12 * MEGABYTE
#: The bytes of prefetched results in a reply that the user is waiting for, and in any other.
_URGENT_BYTES, _BATCH_BYTES = 40_000, 1_200_000
#: The positions of the slider that is not being moved count as this many times further away.
_OTHER_SLIDER = 4
#: When the browser should ask again. The other slider's results change with every move, so they
#: are not worked out until the user has paused.
_SOON_MS, _AFTER_A_PAUSE_MS = 20, 1100
#: Requests that nobody waits for are spaced out by this much for each visitor who is active, so
#: that all together take under half of the server's time.
_MS_A_VISITOR = 10

_active: TTLCache[Hashable, bool] = TTLCache(maxsize=1_000, ttl=15)
_active_lock = threading.Lock()


def prefetch(
    owner: Hashable, results: Results, request: Request, preview: Preview | None = None
) -> Prefetched:
    """Give the ready results that the browser lacks, and queue the others for the idle worker."""
    same_settings = request.have.get("sliderIndependent") == results.key
    held = set(request.positions) if same_settings else set()
    axis = int(request.active_slider == "damping")
    wanted = [each for each in positions_around(results, axis) if name_of(each) not in held]

    batch = _previewed(results, preview) if preview else {}
    room = _URGENT_BYTES if request.urgent else _BATCH_BYTES
    for position in wanted:
        if result := results.ready(position):
            if (room := room - len(result.json)) < 0:
                break
            batch[name_of(position)] = result.json
    wanted = [each for each in wanted if name_of(each) not in batch]
    just_moved = same_settings and (request.urgent or request.set)
    due = [each for each in wanted if not just_moved or each[axis] != results.position[axis]]
    IDLE.assign(owner, [partial(results.at, each) for each in due if not results.ready(each)])
    pace = _pace(owner)
    wait = pace + (_SOON_MS if due else _AFTER_A_PAUSE_MS)
    return Prefetched(batch, wait if wanted else None, pace)


def _pace(owner: Hashable) -> int:
    with _active_lock:
        _active[owner] = True
        return _MS_A_VISITOR * len(_active)


def positions_around(results: Results, axis: int) -> list[Position]:
    """As many as the limits allow. ``axis`` is 0 if the threshold is being moved, and else 1."""
    result = results.at(results.position)
    if result.seconds > _SLOWEST_SECONDS:
        return []
    threshold, damping = results.position
    lowest = round(100 * results.prepared.corpus.pairs.min_threshold)
    lines = (
        [(abs(step - threshold), (step, damping)) for step in range(lowest, 101)],
        [(abs(step - damping), (threshold, step)) for step in range(101)],
    )
    by_distance = lines[axis] + [(_OTHER_SLIDER * far, each) for far, each in lines[1 - axis]]
    affordable = min(_MOST_BYTES / len(result.json), _MOST_SECONDS / max(result.seconds, 1e-3))
    return [position for far, position in sorted(by_distance) if far][: int(affordable)]


def _previewed(results: Results, preview: Preview) -> dict[str, str]:
    """The result at the position that the user is pointing at is worked out at once."""
    threshold = results.settings.threshold if preview.threshold is None else preview.threshold
    damping = results.settings.damping if preview.damping is None else preview.damping
    if not (0 <= threshold <= 1 and 0 <= damping <= 1):
        return {}
    position = round(100 * threshold), round(100 * damping)
    return {name_of(position): results.at(position).json}
