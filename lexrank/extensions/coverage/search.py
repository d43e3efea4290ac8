"""Choose the sentences that together cover the most weight of concepts.

A reranker scores sentences one by one. This selector scores the summary: each concept counts
once, however many chosen sentences use it, so repeating earns nothing. Finding the best set is
NP-hard, so it fills the budget greedily and then tries to exchange each sentence for others.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats, Indices, Mask
from lexrank.extensions.coverage.concepts import concepts_by_section, concepts_of
from lexrank.extensions.coverage.stories import Stories
from lexrank.extensions.likeness import overlaps
from lexrank.extensions.plan import PAPER, Plan
from lexrank.ranking.corpus import Corpus
from lexrank.summary.budget import Budget


@dataclass(frozen=True)
class Tuning:
    """All that is tuned. benchmarks/quality.py cross-validates these values."""

    #: Above 1, one well-supported concept outweighs several weak ones.
    exponent: float = 1.5
    pair_weight: float = 2.0
    stop_word_weight: float = 0.5


#: Added to every score, so that the words of the lowest-scoring sentence still count.
_LEAST_SCORE = 0.01
#: Bounds on the search, which keep it fast enough for a drag.
_SHORTLIST = 150
_EXCHANGE_ROUNDS = 3
_LONGEST_EXCHANGED = 15
_NOTHING = -1


def cover(
    corpus: Corpus,
    combined: Floats,
    usable: Mask,
    budget: Budget,
    redundancy: float,
    tuning: Tuning = Tuning(),
    plan: Plan = PAPER,
    start: Sequence[int] = (),
    needs_previous: Mask | None = None,
) -> tuple[list[int], Floats]:
    """The chosen sentences, and the share of all weight that each sentence adds or would add.

    The sentences to ``start`` with come first, and are never exchanged. One that
    ``needs_previous`` is chosen only after the sentence before it.
    """
    concepts = concepts_by_section(corpus) if plan.genre == "report" else concepts_of(corpus)
    weights = concepts.support(combined + _LEAST_SCORE) ** tuning.exponent
    weights = weights * np.where(concepts.is_pair, tuning.pair_weight, 1)
    weights *= np.where(concepts.only_stop_words, tuning.stop_word_weight, 1)
    weights /= weights.sum() or 1
    uses = concepts.reached.sign()

    order, stories = plan.tie_order(corpus), plan.stories
    candidates = order[(usable & budget.admits(0))[order] & ~np.isin(order, start)]
    density = ((uses @ weights) / budget.costs).round(14)
    candidates = candidates[np.argsort(-density[candidates], kind="stable")]
    _, distinct = np.unique(corpus.pairs.group_of[candidates], return_index=True)
    candidates = candidates[np.sort(distinct)]
    if stories:
        candidates = stories.in_turns(candidates)
    fills_budget = np.searchsorted(np.cumsum(budget.costs[candidates]), 3 * budget.size)
    shortlist = np.append(np.array(start, dtype=np.intp), candidates[: _SHORTLIST + fills_budget])

    narrowed = Budget(budget.costs[shortlist], budget.size, budget.overflow)
    repeats = cache(lambda at: overlaps(corpus, int(shortlist[at]))[shortlist] >= redundancy)
    stories = stories and stories.among(shortlist)
    needs = np.full(len(shortlist), _NOTHING)
    if needs_previous is not None:
        place_of = np.full(len(corpus), len(shortlist))  # never chosen, if not on the shortlist
        place_of[shortlist] = np.arange(len(shortlist))
        needs = np.where(needs_previous[shortlist], place_of[shortlist - 1], _NOTHING)
        needs[: len(start)] = _NOTHING
    search = _Search(concepts.reached[shortlist], weights, narrowed, repeats, stories, needs)
    picked = shortlist[search.best(len(start))].tolist()

    times_covered = uses[picked].sum(axis=0)
    gains = uses @ (weights * (times_covered == 0))
    gains[picked] = uses[picked] @ (weights * (times_covered == 1))
    return picked, gains


class _Search:
    """Works on the shortlist. ``repeats(s)`` marks the sentences that CSIS bars beside s.

    ``needs[s]`` is the sentence without which s cannot be chosen, if there is one.
    """

    def __init__(
        self,
        reached: sparse.csr_array,
        weights: Floats,
        budget: Budget,
        repeats: Callable[[int], Mask],
        stories: Stories | None,
        needs: Indices,
    ) -> None:
        self._repeats, self._stories, self._needs = repeats, stories, needs
        self._reached, self._weights, self._budget = reached, weights, budget
        self._row = np.repeat(np.arange(reached.shape[0]), np.diff(reached.indptr))
        #: How much of the budget a sentence has used when it reaches each of its concepts.
        self._cost_at = reached.data * budget.costs[self._row]

    def best(self, fixed: int) -> list[int]:
        """The best set that holds the first ``fixed`` sentences of the shortlist."""
        value, picked = self._fill(list(range(fixed)))
        for _ in range(_EXCHANGE_ROUNDS if len(picked) <= _LONGEST_EXCHANGED else 0):
            crosses = self._budget.costs[picked].sum() > self._budget.size
            whole = picked[:-1] if crosses else picked
            free = [out for out in whole[fixed:] if out not in self._needs[whole]]
            exchanges = [self._fill([i for i in whole if i != out], out) for out in free]
            better = max(exchanges, key=lambda exchange: exchange[0], default=(value, picked))
            if better[0] <= value:
                break
            value, picked = better
        return picked

    def _ready(self, picked: list[int]) -> Mask:
        met = np.zeros(len(self._needs) + 2, dtype=bool)
        met[[_NOTHING, *picked]] = True
        return met[self._needs]

    def _fill(self, start: list[int], banned: int = -1) -> tuple[float, list[int]]:
        """Keep adding the sentence with the most new weight for its cost; return the total too."""
        budget, concept = self._budget, self._reached.indices
        picked, spent = list(start), int(budget.costs[start].sum())
        uncovered = self._weights.copy()
        uncovered[concept[np.isin(self._row, picked)]] = 0
        value = float((self._weights - uncovered).sum())
        barred = np.arange(len(budget.costs)) == banned
        for place in picked:
            barred |= self._repeats(place)
        while (open_ := budget.admits(spent) & ~barred & self._ready(picked)).any():
            room = budget.size - spent  # what lies past the budget earns nothing
            gains = np.bincount(self._row, uncovered[concept] * (self._cost_at <= room), len(open_))
            density = (open_ * gains / np.minimum(budget.costs, room)).round(14)
            if self._stories and (fair := density * self._stories.have_room(picked, budget)).any():
                density = fair
            if density[best := int(density.argmax())] <= 0:
                break
            picked.append(best)
            barred |= self._repeats(best)
            uncovered[concept[self._row == best]] = 0
            value, spent = value + gains[best], spent + budget.costs[best]
        return round(value, 12), picked
