"""The pairs of sentences that could become edges: found once, filtered on every slider move.

Two things bound the memory. Sentences with the same vector are stored as one group, and if
there are still too many pairs, the weakest are dropped and ``floor`` says from which
threshold up the graph is complete.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from lexrank.ranking.cosine import Blocks, Floats, Indices

#: The thresholds that the slider offers. A floor is always one of them.
THRESHOLDS = np.arange(101) / 100
#: This many pairs are kept rather than raise the floor past the default threshold.
MOST_PAIRS = 10_000_000
_CELLS_AT_ONCE = 2_000_000
_MOST_ROWS_AT_ONCE = 256


@dataclass(frozen=True, eq=False)
class Pairs:
    """Groups ``first[k] < second[k]`` have ``cosine[k] > floor``. ``first`` is sorted."""

    group_of: Indices
    first: NDArray[np.int32]
    second: NDArray[np.int32]
    cosine: Floats
    floor: float
    #: The default threshold of this kind of similarity, if it has one.
    usual: float | None = None

    @property
    def group_sizes(self) -> Indices:
        return np.bincount(self.group_of)


def pair_allowance(sentences: int) -> int:
    """How many pairs are kept: all of them up to 1,400 sentences, then 250 a sentence."""
    return max(1_000_000, 250 * sentences)


def find_pairs(
    similarities: Blocks,
    floor: float = 0.0,
    allowance: int | None = None,
    progress: Callable[[float], None] = lambda share: None,
    usual: float | None = None,
) -> Pairs:
    """Every pair above ``floor``, which rises if more than ``allowance`` pairs would be kept.

    From the ``usual`` threshold on, it rises only for more than ``MOST_PAIRS``.
    """
    allowance = pair_allowance(similarities.size) if allowance is None else allowance

    def room(floor: float) -> int:
        return allowance if usual is None or floor < usual else max(allowance, MOST_PAIRS)

    group_of = similarities.twins()
    _, members = np.unique(group_of, return_index=True)
    height = min(_MOST_ROWS_AT_ONCE, max(1, _CELLS_AT_ONCE // max(1, len(members))))
    # Filled in place: joining a list of blocks would hold every pair twice. Memory that is never
    # written to is never taken.
    most = min(room(1) + height * len(members), len(members) ** 2 // 2)
    first, second, cosine = np.empty(most, np.int32), np.empty(most, np.int32), np.empty(most)
    count = 0
    for top in range(0, len(members), height):
        values = similarities.block(members[top : top + height], members[top:])
        rows, columns = np.nonzero(np.triu(values > floor, 1))
        new = slice(count, count := count + len(rows))
        first[new], second[new], cosine[new] = rows + top, columns + top, values[rows, columns]
        while count > room(floor):
            floor = float(THRESHOLDS[floor < THRESHOLDS][0])
            kept = np.flatnonzero(cosine[:count] > floor)
            count = len(kept)
            for array in (first, second, cosine):
                array[:count] = array[kept]
        progress(1 - (1 - top / len(members)) ** 2)
    for array in (first, second, cosine):
        array.resize(count, refcheck=False)
    return Pairs(group_of, first, second, cosine, floor, usual)
