"""A summary in the making, and the ways of adding to it: the rerankers of Section 4.2 first."""

from collections.abc import Iterable
from copy import copy
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats
from lexrank.ranking.scores import relative
from lexrank.settings import Settings
from lexrank.summary.budget import budget_for
from lexrank.summary.coverage import cover
from lexrank.summary.likeness import overlaps
from lexrank.summary.plan import Plan

Mask = NDArray[np.bool_]


def marginal_relevance(relevance: Floats, overlap: Floats, balance: float) -> Floats:
    """MMR (Carbonell and Goldstein, 1998): λ · score − (1 − λ) · closest chosen cosine."""
    return balance * relevance - (1 - balance) * overlap


class Draft:
    def __init__(self, corpus: Corpus, combined: Floats, settings: Settings, plan: Plan) -> None:
        self._corpus, self._combined, self._settings, self._plan = corpus, combined, settings, plan
        self._order, self._limit = plan.order(corpus), plan.repeat_limit(settings)
        self.budget = budget_for(corpus, settings)
        self._dependence = plan.dependence
        self.picked: list[int] = []
        #: For each sentence, the most similar picked sentence (not itself) and their cosine.
        self.nearest = np.full(len(corpus), -1)
        self.overlap = np.zeros(len(corpus))
        #: From the coverage selector: the share of all weight that a sentence adds, or would add.
        self.gains: Floats | None = None
        #: The sentences that were brought in for a later one, and that one.
        self.context: dict[int, int] = {}

    @property
    def spent(self) -> int:
        return int(self.budget.costs[self.picked].sum())

    def add(self, index: int) -> None:
        cosines = overlaps(self._corpus, index)
        closer = (cosines > self.overlap) | (self.nearest < 0)
        closer[index] = False
        self.nearest = np.where(closer, index, self.nearest)
        self.overlap = np.where(closer, cosines, self.overlap)
        self.picked = [*self.picked, index]  # nothing changes in place, so a copy is independent

    def repeats(self) -> Mask:
        """CSIS: a sentence is a repeat once its cosine with a chosen one reaches the limit."""
        applies = self._settings.selector != "none"
        return applies & (self.nearest >= 0) & (self.overlap >= self._limit)

    def readable(self) -> Mask:
        """In a fitted summary, the sentences that need no more context than it has."""
        if not self._dependence:
            return np.ones(len(self._corpus), dtype=bool)
        return self._dependence.readable_with(self.picked)

    def regardless_of_context(self, usable: Mask) -> list[int]:
        """What ``fill`` would add if every sentence stood alone, the best first."""
        trial = copy(self)
        trial._dependence = None
        trial.fill(usable)
        return sorted(trial.picked[len(self.picked) :], key=lambda index: -self._combined[index])

    def new(self, usable: Mask) -> Mask:
        """The usable sentences that are neither picked nor repeats."""
        new = usable & ~self.repeats()
        new[self.picked] = False
        return new

    def open(self, usable: Mask) -> Mask:
        """The new sentences that fit the budget."""
        return self.new(usable) & self.budget.admits(self.spent)

    def best(self, allowed: Mask, merit: Floats | None = None) -> int:
        """The allowed sentence of most merit, by default its score; in a tie, the first."""
        merit = self._combined if merit is None else merit
        return int(self._order[np.where(allowed, merit, -np.inf)[self._order].argmax()])

    def fill(self, usable: Mask) -> None:
        """Spend the rest of the budget on usable sentences, by the selector in use."""
        if not (self.open(usable) & self.readable()).any():
            return
        if self._plan.selector(self._settings) == "coverage" and self._corpus.vectors:
            self._cover(usable)
        else:
            self._rerank(usable)

    def add_in_context(self, index: int, dropped: Mask) -> bool:
        """Add a sentence with those that it leans on, if all fit. Say whether they did."""
        assert self._plan.dependence
        context = self._plan.dependence.context(index)
        if context is None or dropped[context].any():
            return False
        missing = [other for other in (*context, index) if other not in self.picked]
        before_last = self.spent + int(self.budget.costs[missing[:-1]].sum())
        if missing and not self.budget.admits(before_last)[missing[-1]]:
            return False
        self.extend(missing)
        self.context = self.context | {other: index for other in missing if other != index}
        return True

    def extend(self, indices: Iterable[int]) -> None:
        for index in indices:
            self.add(index)

    def _rerank(self, usable: Mask) -> None:
        """Keep taking the best sentence that fits and is no repeat."""
        relevance = relative(self._combined)
        balance = self._settings.mmr_lambda if self._settings.selector == "mmr" else 1.0
        while (candidates := self.open(usable) & self.readable()).any():
            merit = marginal_relevance(relevance, self.overlap, balance)
            self.add(self.best(candidates, merit if self.picked else relevance))

    def _cover(self, usable: Mask) -> None:
        scores, limit, leans = self._combined, self._limit, None
        if self._dependence:
            usable, leans = usable & ~self._dependence.is_fragment, self._dependence.leans
        if self._plan.matching is not None:  # or the many weak matches would outweigh the best
            usable = self._finalists(usable)
            scores = scores * usable
        elif (stories := self._plan.stories) and stories.are_papers:
            # Papers share little but the common words of their field, so the scores must lead.
            usable = stories.best_of_each(self.open(usable) & self.readable(), scores, self.budget)
            scores = scores * usable
        picked, self.gains = cover(
            self._corpus,
            scores,
            usable,
            self.budget,
            limit,
            plan=self._plan,
            start=self.picked,
            leans=leans,
        )
        self.extend(picked[len(self.picked) :])

    def _finalists(self, usable: Mask) -> Mask:
        """The sentences that CSIS would pick for twice the budget."""
        trial = copy(self)
        trial.budget = replace(self.budget, size=2 * self.budget.size, overflow=True)
        trial._rerank(self.open(usable))
        return np.isin(np.arange(len(usable)), trial.picked)
