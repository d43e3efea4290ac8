"""The setting with the highest ROUGE-1, and what it gains on clusters that did not choose it."""

import numpy as np

from lexrank.arrays import Floats
from lexrank.tuning.set_sweep import SetSweep

#: A threshold and a damping.
Sliders = tuple[float, float]
#: Means of ROUGE that differ by less than this are equal but for rounding.
_TIE = 1e-12


def best_setting(swept: SetSweep, scores: Floats, near: Sliders) -> Sliders | None:
    """Where ``scores``, which has a value for each setting, is highest. None if all are equal."""
    if np.ptp(scores) < _TIE:
        return None
    t, d = _best_place(swept, scores, near)
    return swept.thresholds[t], swept.dampings[d]


def held_out_scores(swept: SetSweep, near: Sliders) -> dict[str, float]:
    """Leave-one-out cross-validation: each cluster's ROUGE-1 at the best setting of the others.

    The best of hundreds of settings is partly luck, and scoring it on the clusters that chose it
    would count that luck as a gain. This needs two clusters with reference summaries.
    """
    scores = swept.rouge1
    total = np.sum(list(scores.values()), axis=0)
    return {
        name: float(own[_best_place(swept, (total - own) / (len(scores) - 1), near)])
        for name, own in scores.items()
    }


def _best_place(swept: SetSweep, scores: Floats, near: Sliders) -> tuple[int, int]:
    """Of several that tie, it is the nearest to ``near``, so no slider moves without a reason."""

    def distance(place: tuple[int, int]) -> float:
        return abs(swept.thresholds[place[0]] - near[0]) + abs(swept.dampings[place[1]] - near[1])

    highest = np.argwhere(scores > scores.max() - _TIE).tolist()
    return min(((t, d) for t, d in highest), key=distance)
