"""The part behind the Tune tab."""

import json
import time
from collections.abc import Sequence
from typing import TypedDict

from lexrank.inspection.profile import Profile, active_thresholds
from lexrank.inspection.sweep import sweep
from lexrank.ui.app.cache import CachedResult, fingerprint
from lexrank.ui.live.messages import SettingsJson
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import View
from lexrank.ui.live.wire import Part, settings_json

#: The active range of thresholds is extended this far to take in the best threshold.
_STRETCH = 0.15

#: A range of a slider, with both ends included.
Span = tuple[float, float]


class Membership(TypedDict):
    """The ranges of a slider over which a sentence is in the summary."""

    index: int
    spans: Sequence[Span]


class RankCurve(TypedDict):
    """A sentence's rank at each value of the sweep."""

    index: int
    ranks: list[float]


class Sweep(TypedDict):
    """The outcome over the whole range of one slider."""

    #: The settings that it was worked out for.
    settings: SettingsJson
    #: The slider positions that were tried: all of them, unless the text is large.
    values: Sequence[float]
    #: Above this value little changes, so the chart squeezes the rest together.
    activeUpTo: float
    #: In the order in which the sentences enter the summary.
    memberships: list[Membership]
    #: The ranges over which the summary stays the same.
    stable: list[Span]
    leaders: list[RankCurve]
    #: ROUGE-1 to ROUGE-4 of the summary at each value. It is empty without references.
    rouge: Sequence[Sequence[float]]
    #: The value with the highest ROUGE-1.
    best: float | None


class TuneParts(TypedDict, total=False):
    thresholdSweep: Part[Sweep]
    dampingSweep: Part[Sweep]


def tune_parts(results: Results, view: View) -> TuneParts:
    """The sweep of the slider that is on show. It waits until the sliders are at rest."""
    if view.tab != "tune" or not view.resting:
        return {}
    setting = view.swept or "threshold"
    other = results.settings.threshold if setting == "damping" else results.settings.damping
    key = fingerprint(results.key, setting, other)
    part = key, lambda: json.loads(_shared(results, setting, key))
    return {"dampingSweep": part} if setting == "damping" else {"thresholdSweep": part}


def _shared(results: Results, setting: str, key: str) -> str:
    """Like a slider result, a sweep is worked out once for all the visitors on a sample."""
    cache, start = results.prepared.results, time.thread_time()
    if not (found := cache.get(key)):
        found = CachedResult(json.dumps(_sweep(results, setting)), time.thread_time() - start)
        cache.put(key, found)
    return found.json


def _sweep(results: Results, setting: str) -> Sweep:
    swept = sweep(results.analysis, setting, results.collection.references)
    best = None if (step := swept.best_step()) is None else swept.values[step]
    active_up_to = _active_up_to(results.prepared.profile, best) if setting == "threshold" else 1
    return {
        "settings": settings_json(results.settings),
        "values": swept.values,
        "activeUpTo": active_up_to,
        "memberships": [{"index": index, "spans": spans} for index, spans in swept.stays().items()],
        "stable": [(low, high) for low, high, _ in swept.stable_ranges()],
        "leaders": [
            {"index": i, "ranks": swept.ranks[:, i].tolist()} for i in swept.leaders(active_up_to)
        ],
        "rouge": swept.rouge,
        "best": best,
    }


def _active_up_to(profile: Profile, best: float | None) -> float:
    """The end of the range that gets the chart's width: a multiple of 0.05, past the advice."""
    _, end = active_thresholds(profile)
    if best is not None and best < end + _STRETCH:
        _, end = active_thresholds(profile, including=best)
    return end
