"""The pairs of sentences that could become edges: found once, filtered on every slider move.

Two things bound the memory. Sentences with the same vector are stored as one group, and if
there are still too many pairs, the weakest are dropped and ``min_threshold`` says from
which threshold up the graph is complete.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from lexrank.arrays import Floats, Indices
from lexrank.ranking.cosine import Blocks

#: The thresholds that the slider offers. A minimum threshold is always one of them.
THRESHOLDS = np.arange(101) / 100
#: Up to this many pairs are kept so that the minimum threshold does not pass the default one.
MOST_PAIRS = 10_000_000
_CELLS_AT_ONCE = 2_000_000
_MOST_ROWS_AT_ONCE = 256


@dataclass(frozen=True, eq=False)
class Pairs:
    """Groups ``first[k] < second[k]`` have ``cosine[k] > min_threshold``, sorted by ``first``."""

    group_of: Indices
    first: NDArray[np.int32]
    second: NDArray[np.int32]
    cosine: Floats
    min_threshold: float
    #: The default threshold of this kind of similarity, if it has one.
    default_threshold: float | None = None

    @property
    def group_sizes(self) -> Indices:
        return np.bincount(self.group_of)


def pair_allowance(sentences: int) -> int:
    """How many pairs are kept: all of them up to 1,400 sentences, then 250 a sentence."""
    return max(1_000_000, 250 * sentences)


def find_pairs(
    similarities: Blocks,
    min_threshold: float = 0.0,
    allowance: int | None = None,
    progress: Callable[[float], None] = lambda share: None,
    default_threshold: float | None = None,
) -> Pairs:
    """Every pair above ``min_threshold``, which rises to keep at most ``allowance`` pairs.

    From ``default_threshold`` on, it rises only for more than ``MOST_PAIRS``.
    """
    allowance = pair_allowance(similarities.size) if allowance is None else allowance

    def room(threshold: float) -> int:
        if default_threshold is None or threshold < default_threshold:
            return allowance
        return max(allowance, MOST_PAIRS)

    group_of = similarities.duplicate_groups()
    _, members = np.unique(group_of, return_index=True)
    height = min(_MOST_ROWS_AT_ONCE, max(1, _CELLS_AT_ONCE // max(1, len(members))))
    # Filled in place: joining a list of blocks would hold every pair twice. Memory that is never
    # written to is never taken.
    most = min(room(1) + height * len(members), len(members) ** 2 // 2)
    first, second, cosine = np.empty(most, np.int32), np.empty(most, np.int32), np.empty(most)
    count = 0
    for top in range(0, len(members), height):
        values = similarities.block(members[top : top + height], members[top:])
        rows, columns = np.nonzero(np.triu(values > min_threshold, 1))
        new = slice(count, count := count + len(rows))
        first[new], second[new], cosine[new] = rows + top, columns + top, values[rows, columns]
        while count > room(min_threshold):
            min_threshold = float(THRESHOLDS[min_threshold < THRESHOLDS][0])
            kept = np.flatnonzero(cosine[:count] > min_threshold)
            count = len(kept)
            for array in (first, second, cosine):
                array[:count] = array[kept]
        progress(1 - (1 - top / len(members)) ** 2)
    for array in (first, second, cosine):
        array.resize(count, refcheck=False)
    return Pairs(group_of, first, second, cosine, min_threshold, default_threshold)
