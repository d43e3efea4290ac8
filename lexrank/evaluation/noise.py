"""Whether one system beats another, or the clusters merely happened to favour it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from lexrank.late_imports import IMPORT_LOCK
from lexrank.phrases import counted

ONE_CLUSTER = "one cluster cannot tell a difference from noise"


@dataclass(frozen=True)
class Difference:
    """The mean gain over the clusters, and its 95% interval."""

    mean: float
    low: float
    high: float
    won: int
    lost: int

    @property
    def is_noise(self) -> bool:
        return self.low <= 0 <= self.high


def difference(scores: Mapping[str, float], baseline: Mapping[str, float]) -> Difference:
    """Compare cluster by cluster, which takes out how hard each cluster is.

    The interval is Student's, mean ± t · s / √n, because resampling a handful of clusters would
    promise too much. With one cluster it is endless.
    """
    with IMPORT_LOCK:
        from scipy.special import stdtrit

    gains = np.array([scores[name] - baseline[name] for name in scores if name in baseline])
    gains, count = gains.round(12), len(gains)
    mean, margin = float(gains.mean()), math.inf
    if count > 1:
        margin = float(stdtrit(count - 1, 0.975) * gains.std(ddof=1) / math.sqrt(count))
    won, lost = int((gains > 0).sum()), int((gains < 0).sum())
    return Difference(mean, mean - margin, mean + margin, won, lost)


def on_difference(gain: Difference) -> str:
    """The end of a sentence that begins “A against B: ”."""
    if not gain.won and not gain.lost:
        return "the same score on every cluster."
    if math.isinf(gain.high):
        return f"{signed(gain.mean)}, but {ONE_CLUSTER}."
    direction = "clearly better" if gain.mean > 0 else "clearly worse"
    return (
        f"{'within the noise' if gain.is_noise else direction} ({signed(gain.mean)}, with a 95% "
        f"interval from {signed(gain.low)} to {signed(gain.high)}; higher on "
        f"{counted(gain.won, 'cluster')} and lower on {gain.lost})."
    )


def signed(value: float) -> str:
    return f"{value:+.3f}".replace("-", "−")
