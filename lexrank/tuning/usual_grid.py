"""The settings that a sweep of a set tries, unless the caller names others."""

import math

from lexrank.settings import Settings

#: The thresholds in hundredths, for each similarity. Most graphs fall apart within this range.
_THRESHOLD_RANGES = {"words": (0, 40), "meaning": (20, 70)}
THRESHOLD_STEP, DAMPING_STEP = 0.01, 0.05

#: The thresholds and the dampings of a grid.
Axes = tuple[tuple[float, ...], tuple[float, ...]]


def usual_grid(settings: Settings) -> Axes:
    """The usual range of thresholds grows by tenths to take in the one that is in use."""
    low, high = _THRESHOLD_RANGES[settings.similarity]
    tenths = round(10 * settings.threshold, 6)
    low, high = min(low, 10 * math.floor(tenths)), max(high, 10 * math.ceil(tenths))
    thresholds = tuple(step / 100 for step in range(low, high + 1))
    return thresholds, tuple(step / 20 for step in range(1, 20))


def nearby_grid(settings: Settings) -> Axes:
    """The setting that is in use, which the usual grid may lack, and those one step from it."""
    return _around(settings.threshold, THRESHOLD_STEP), _around(settings.damping, DAMPING_STEP)


def _around(value: float, step: float) -> tuple[float, ...]:
    below, above = round(value - step, 10), round(value + step, 10)
    return tuple(each for each in (below, value, above) if 0 <= each <= 1)
