"""Answering ahead: the stops that one slider can reach from here, nearest first.

A request only collects the answers that are ready. The rest are left to the idle worker, and the
reply says when it is worth asking again.
"""

import threading
from collections.abc import Hashable
from functools import partial

from cachetools import TTLCache

from lexrank.limits import MEGABYTE
from lexrank.ui.app.idle import IDLE
from lexrank.ui.live.answers import Answers, Stop, name_of
from lexrank.ui.live.messages import Ahead, Request

#: An answer that takes longer would hold up a real request, so none is worked out ahead.
_SLOWEST_SECONDS = 0.5
#: What may be spent on the stops around one position.
_MOST_SECONDS = 10
_MOST_BYTES = 12 * MEGABYTE
#: A reply that the user is waiting for stays small.
_URGENT_BYTES, _BATCH_BYTES = 40_000, 1_200_000
#: The stops of the slider that is not in hand count as this many times further away.
_OTHER_SLIDER = 4
#: They change with every move, so they wait until the user has paused.
_SOON_MS, _AFTER_A_PAUSE_MS = 20, 1100
#: Requests that nobody waits for are spaced out by this much for each visitor who is active, so
#: that all together take under half of the server's time.
_MS_A_VISITOR = 10

_active: TTLCache[Hashable, bool] = TTLCache(maxsize=1_000, ttl=15)
_active_free = threading.Lock()


def ahead(owner: Hashable, answers: Answers, request: Request) -> Ahead:
    """The ready answers that the browser lacks."""
    same_basis = request.have.get("basis") == answers.key
    held = set(request.stops) if same_basis else set()
    axis = int(request.in_hand == "damping")
    wanted = [stop for stop in stops_around(answers, axis) if name_of(stop) not in held]

    urgent = request.urgent
    batch, room = _preview(answers, request), _URGENT_BYTES if urgent else _BATCH_BYTES
    for stop in wanted:
        if answer := answers.ready(stop):
            if (room := room - len(answer.json)) < 0:
                break
            batch[name_of(stop)] = answer.json
    wanted = [stop for stop in wanted if name_of(stop) not in batch]
    just_moved = same_basis and (urgent or request.set)
    due = [stop for stop in wanted if not just_moved or stop[axis] != answers.here[axis]]
    IDLE.assign(owner, [partial(answers.at, stop) for stop in due if not answers.ready(stop)])
    pace = _pace(owner)
    wait = pace + (_SOON_MS if due else _AFTER_A_PAUSE_MS)
    return Ahead(batch, wait if wanted else None, pace)


def _pace(owner: Hashable) -> int:
    with _active_free:
        _active[owner] = True
        return _MS_A_VISITOR * len(_active)


def stops_around(answers: Answers, axis: int) -> list[Stop]:
    """As many stops as are affordable. ``axis`` is 0 if the threshold is in hand, else 1."""
    answer = answers.at(answers.here)
    if answer.seconds > _SLOWEST_SECONDS:
        return []
    threshold, damping = answers.here
    lowest = round(100 * answers.prepared.corpus.pairs.min_threshold)
    lines = (
        [(abs(step - threshold), (step, damping)) for step in range(lowest, 101)],
        [(abs(step - damping), (threshold, step)) for step in range(101)],
    )
    by_distance = lines[axis] + [(_OTHER_SLIDER * far, stop) for far, stop in lines[1 - axis]]
    affordable = min(_MOST_BYTES / len(answer.json), _MOST_SECONDS / max(answer.seconds, 1e-3))
    return [stop for far, stop in sorted(by_distance) if far][: int(affordable)]


def _preview(answers: Answers, request: Request) -> dict[str, str]:
    """A setting that the user is pointing at is answered at once."""
    if not isinstance(preview := request.view.get("preview"), dict):
        return {}
    values = [
        preview.get(name, getattr(answers.settings, name)) for name in ("threshold", "damping")
    ]
    if not all(isinstance(value, int | float) and 0 <= value <= 1 for value in values):
        return {}
    stop = round(100 * values[0]), round(100 * values[1])
    return {name_of(stop): answers.at(stop).json}
