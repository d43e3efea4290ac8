"""The part behind the Tune tab (typed in assets/web/tune/types.js)."""

import json
import math
import time

from lexrank.inspection.profile import Profile, changes_up_to, suggest_threshold
from lexrank.inspection.sweep import sweep
from lexrank.ui.app.cache import Answer, fingerprint
from lexrank.ui.live.answers import Answers
from lexrank.ui.live.wire import Json, Parts, settings_json

#: The chart spends its width on at least this much of the slider, and all of it from ``_WIDEST``.
_NARROWEST, _WIDEST = 0.2, 0.75
#: The lively range stretches this far to take in the best threshold.
_STRETCH = 0.15


def tune_parts(answers: Answers, view: Json) -> Parts:
    """The sweep of the slider that is on show. It waits until the sliders are at rest."""
    if not view.get("resting"):
        return {}
    setting = "damping" if view.get("swept") == "damping" else "threshold"
    other = answers.settings.threshold if setting == "damping" else answers.settings.damping
    key = fingerprint(answers.key, setting, other)
    return {f"{setting}Sweep": (key, lambda: json.loads(_shared(answers, setting, key)))}


def _shared(answers: Answers, setting: str, key: str) -> str:
    """Like an answer, a sweep is worked out once for all the visitors on a sample."""
    shelf, start = answers.prepared.answers, time.thread_time()
    if not (found := shelf.get(key)):
        found = Answer(json.dumps(_sweep(answers, setting)), time.thread_time() - start)
        shelf.put(key, found)
    return found.json


def _sweep(answers: Answers, setting: str) -> Json:
    swept = sweep(answers.analysis, setting, answers.collection.references)
    best = None if (step := swept.best_step()) is None else swept.values[step]
    lively = _lively(answers.prepared.profile, best) if setting == "threshold" else 1
    return {
        "settings": settings_json(answers.settings),
        "values": swept.values,
        "lively": lively,
        "stays": [{"index": index, "spans": spans} for index, spans in swept.stays().items()],
        "stable": [[low, high] for low, high, _ in swept.stable_ranges()],
        "leaders": [
            {"index": i, "ranks": swept.ranks[:, i].tolist()} for i in swept.leaders(lively)
        ],
        "rouge": swept.rouge,
        "best": best,
    }


def _lively(profile: Profile, best: float | None) -> float:
    """The end of the range that gets the chart's width: a multiple of 0.05, past the advice."""
    suggested, _ = suggest_threshold(profile) or (0, "")
    end = max(changes_up_to(profile), profile.min_threshold + _NARROWEST, suggested + 0.01)
    if best is not None and end <= best < end + _STRETCH:
        end = best + 0.01
    return 1 if end > _WIDEST else math.ceil(round(20 * end, 6)) / 20
