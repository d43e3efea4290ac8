"""How much of a summary stays when a slider moves a little."""

from collections.abc import Collection, Hashable
from functools import cache

import numpy as np

from lexrank.arrays import Floats
from lexrank.tuning.grid import Grid


def share_kept(summary: Collection[Hashable], other: Collection[Hashable]) -> float:
    """The share of a summary's sentences that the other summary has too."""
    return len(set(summary) & set(other)) / len(summary) if summary else 1.0


def stability(grid: Grid) -> Floats:
    """For each setting, the mean share of its summary that the neighbouring settings keep.

    The neighbours are the up to eight settings that lie one step of the grid away, in the
    threshold, the damping or both. So 1 means that no such step takes a sentence out.
    """

    @cache
    def kept(number: int, other: int) -> float:
        return share_kept(grid.summaries[number], grid.summaries[other])

    means = np.ones(grid.summary_at.shape)
    for (t, d), number in np.ndenumerate(grid.summary_at):
        block = grid.summary_at[max(t - 1, 0) : t + 2, max(d - 1, 0) : d + 2].ravel().tolist()
        block.remove(int(number))
        if block:
            means[t, d] = sum(kept(number, other) for other in block) / len(block)
    return means
