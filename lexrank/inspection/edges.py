"""Which edges the pictures draw. They are chosen once, so a threshold can only hide them."""

from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats, Indices
from lexrank.ranking.pairs import THRESHOLDS, Pairs

#: At any threshold that leaves this many edges or fewer, every one of them is drawn.
ALL_DRAWN_UP_TO = 100_000
#: The weaker edges are sampled, up to this many edges in all.
MOST_DRAWN = 160_000


@dataclass(frozen=True, eq=False)
class Edges:
    """Sentences ``first[k] < second[k]`` have ``cosine[k]``. The strongest come first."""

    first: Indices
    second: Indices
    cosine: Floats

    def __len__(self) -> int:
        return len(self.cosine)

    def above(self, threshold: float) -> "Edges":
        kept = self.cosine > threshold
        return Edges(self.first[kept], self.second[kept], self.cosine[kept])


def edges_to_draw(pairs: Pairs, all_up_to: int = ALL_DRAWN_UP_TO, most: int = MOST_DRAWN) -> Edges:
    """The strongest edges in full, and a seeded sample from each weaker step of the slider."""
    # A link joins two groups of identical sentences, or a group to itself. It stands for one
    # edge between every two of their members.
    sizes = pairs.group_sizes
    duplicated = np.flatnonzero(sizes > 1).astype(np.int32)
    first, second = np.append(pairs.first, duplicated), np.append(pairs.second, duplicated)
    cosine = np.append(pairs.cosine, np.ones(len(duplicated)))
    last_step = (np.searchsorted(THRESHOLDS, cosine) - 1).astype(np.uint8)
    links = [np.flatnonzero(last_step == step) for step in range(len(THRESHOLDS))]
    counts = np.array([_edges_in(sizes, first[at], second[at]).sum() for at in links])

    random, chosen, numbers = np.random.default_rng(0), [], []
    for at, count, quota in zip(links, counts, _quotas(counts, all_up_to, most), strict=True):
        starts = np.append(0, _edges_in(sizes, first[at], second[at]).cumsum())
        picks = np.sort(random.choice(count, quota, replace=False))
        link = np.searchsorted(starts, picks, side="right") - 1
        chosen.append(at[link])
        numbers.append(picks - starts[link])
    link, number = np.concatenate(chosen), np.concatenate(numbers)
    ends = _members(pairs, first[link], second[link], number)
    order = np.argsort(-cosine[link], kind="stable")
    return Edges(ends.min(axis=0)[order], ends.max(axis=0)[order], cosine[link][order])


def _edges_in(sizes: Indices, first: np.ndarray, second: np.ndarray) -> Indices:
    one, other = sizes[first], sizes[second]
    return np.where(first == second, one * (one - 1) // 2, one * other)


def _quotas(counts: Indices, all_up_to: int, most: int) -> Indices:
    """How many edges to draw of those that each step of the slider removes.

    The sample is shared out by the square root of each step's count. In proportion, the lowest
    steps would take it all, and the picture would stand still over the rest of the range.
    """
    whole = counts[::-1].cumsum()[::-1] <= all_up_to
    quotas = np.where(whole, counts, 0)
    sampled = np.flatnonzero(~whole & (counts > 0))
    sampled = sampled[np.argsort(counts[sampled], kind="stable")]
    for done, step in enumerate(sampled):  # what a small step leaves over goes to the larger
        share = np.sqrt(counts[step]) / np.sqrt(counts[sampled[done:]]).sum()
        quotas[step] = min(counts[step], int(share * (most - quotas.sum())))
    return quotas


def _members(pairs: Pairs, first: np.ndarray, second: np.ndarray, number: Indices) -> Indices:
    """The two sentences of each link's edge with the given number."""
    sizes = pairs.group_sizes
    one, other = np.divmod(number, sizes[second])
    # Within one group the edges are numbered (1, 0), (2, 0), (2, 1), (3, 0), …
    row = ((1 + np.sqrt(1 + 8 * number)) // 2).astype(np.intp)
    within = first == second
    one, other = np.where(within, row, one), np.where(within, number - row * (row - 1) // 2, other)
    by_group, starts = np.argsort(pairs.group_of, kind="stable"), sizes.cumsum() - sizes
    return np.array([by_group[starts[first] + one], by_group[starts[second] + other]])
