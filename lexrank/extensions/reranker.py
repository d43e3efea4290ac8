"""The paper's reranker, extended by translations, context and the coverage selector."""

from collections.abc import Iterable
from copy import copy
from dataclasses import replace

import numpy as np

from lexrank.arrays import Floats, Mask
from lexrank.extensions.coverage.search import cover
from lexrank.extensions.likeness import overlaps
from lexrank.extensions.plan import Plan
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.summary.reranker import Reranker


class ExtendedReranker(Reranker):
    def __init__(self, corpus: Corpus, combined: Floats, settings: Settings, plan: Plan) -> None:
        super().__init__(corpus, combined, settings)
        self.tie_order, self.repeat_limit = plan.tie_order(corpus), plan.repeat_limit(settings)
        self._plan, self._dependence = plan, plan.dependence
        #: From the coverage selector: the share of all weight that a sentence adds, or would add.
        self.gains: Floats | None = None
        #: The sentences that the coverage selector has picked, or would like to.
        self.covering = frozenset[int]()
        #: The sentences that were brought in for a later one, and that one.
        self.context: dict[int, int] = {}

    def overlap_with(self, index: int) -> Floats:
        """A translation counts as a full repeat."""
        return overlaps(self.corpus, index)

    def candidates(self, usable: Mask) -> Mask:
        return self.fitting(usable) & self.readable()

    def fitting(self, usable: Mask) -> Mask:
        """The new sentences that fit the budget, whether or not they can be read alone."""
        return super().candidates(usable)

    def readable(self) -> Mask:
        """In a fitted summary, the sentences that need no more context than it has."""
        if not self._dependence:
            return np.ones(len(self.corpus), dtype=bool)
        return self._dependence.readable_with(self.picked)

    def add_all(self, indices: Iterable[int]) -> None:
        for index in indices:
            self.add(index)

    def fill(self, usable: Mask) -> None:
        """Spend the rest of the budget on usable sentences, by the selector in use."""
        if not self.candidates(usable).any():
            return
        if self._plan.selector(self.settings) == "coverage" and not self.corpus.is_matrix:
            self._cover(usable)
        else:
            self.rerank(usable)

    def regardless_of_context(self, usable: Mask) -> list[int]:
        """What ``fill`` would add if every sentence stood alone, the best first."""
        other = copy(self)
        other._dependence = None
        other.fill(usable)
        self.covering = other.covering
        return sorted(other.picked[len(self.picked) :], key=lambda index: -self.combined[index])

    def add_in_context(self, index: int, dropped: Mask) -> bool:
        """Add a sentence with those that it depends on, if all fit. Say whether they did."""
        assert self._dependence
        context = self._dependence.context(index)
        if context is None or dropped[context].any():
            return False
        missing = [other for other in (*context, index) if other not in self.picked]
        before_last = self.spent + int(self.budget.costs[missing[:-1]].sum())
        if missing and not self.budget.admits(before_last)[missing[-1]]:
            return False
        self.add_all(missing)
        self.context = self.context | {other: index for other in missing if other != index}
        return True

    def _cover(self, usable: Mask) -> None:
        scores, needs_previous = self.combined, None
        if self._dependence:
            usable = usable & ~self._dependence.is_fragment
            needs_previous = self._dependence.needs_previous
        if self._plan.matching is not None:
            # Among all matches, the many weak ones would outweigh the best.
            usable = self._best_for_twice_the_budget(usable)
            scores = scores * usable
        elif (stories := self._plan.stories) and stories.are_papers:
            # Papers share little but the common words of their field, so the scores must lead.
            usable = stories.best_of_each(self.candidates(usable), scores, self.budget)
            scores = scores * usable
        picked, self.gains = cover(
            self.corpus,
            scores,
            usable,
            self.budget,
            self.repeat_limit,
            plan=self._plan,
            start=self.picked,
            needs_previous=needs_previous,
        )
        added = picked[len(self.picked) :]
        self.covering = self.covering.union(added)
        self.add_all(added)

    def _best_for_twice_the_budget(self, usable: Mask) -> Mask:
        """The sentences that CSIS would pick for a summary twice as long."""
        longer = copy(self)
        longer.budget = replace(self.budget, size=2 * self.budget.size, overflow=True)
        longer.rerank(self.fitting(usable))
        return np.isin(np.arange(len(usable)), longer.picked)
