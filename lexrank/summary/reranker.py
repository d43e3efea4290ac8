"""The rerankers of Section 4.2, CSIS and MMR, which take sentences one at a time.

textbook.py has the same steps in a few lines, for a dense matrix and a budget in sentences.
"""

import numpy as np

from lexrank.arrays import Floats, Indices, Mask
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.scores import relative
from lexrank.settings import Settings
from lexrank.summary.budget import budget_for

#: The values of the setting ``selector`` that this module carries out.
RERANKERS = ("csis", "mmr", "none")


def marginal_relevance(relevance: Floats, overlap: Floats, balance: float) -> Floats:
    """MMR (Carbonell and Goldstein, 1998): λ · score − (1 − λ) · closest chosen cosine."""
    return balance * relevance - (1 - balance) * overlap


class Reranker:
    """The sentences that are picked so far, and how far every other sentence repeats them.

    Its arrays and lists are replaced and never changed in place, so a shallow copy is independent.
    """

    def __init__(self, corpus: Corpus, combined: Floats, settings: Settings) -> None:
        self.corpus, self.combined, self.settings = corpus, combined, settings
        self.budget = budget_for(corpus, settings)
        self.repeat_limit = settings.redundancy
        #: Of sentences with the same score, the one that comes first in this order is picked.
        self.tie_order: Indices = np.arange(len(corpus))
        self.picked: list[int] = []
        #: For each sentence, the most similar picked sentence (not itself) and their cosine.
        self.nearest = np.full(len(corpus), -1)
        self.overlap = np.zeros(len(corpus))

    def rerank(self, usable: Mask) -> None:
        """Keep picking the best of the usable sentences, until there is no candidate left."""
        relevance = relative(self.combined)
        balance = self.settings.mmr_lambda if self.settings.selector == "mmr" else 1.0
        while (candidates := self.candidates(usable)).any():
            merit = marginal_relevance(relevance, self.overlap, balance)
            self.add(self.best(candidates, merit if self.picked else relevance))

    def candidates(self, usable: Mask) -> Mask:
        """The usable sentences that are new and fit into what is left of the budget."""
        return self.new(usable) & self.budget.admits(self.spent)

    def new(self, usable: Mask) -> Mask:
        """The usable sentences that are neither picked nor repeats."""
        new = usable & ~self.repeats()
        new[self.picked] = False
        return new

    def repeats(self) -> Mask:
        """CSIS: a sentence is a repeat once its cosine with a picked one reaches the limit."""
        applies = self.settings.selector != "none"
        return applies & (self.nearest >= 0) & (self.overlap >= self.repeat_limit)

    def best(self, allowed: Mask, merit: Floats) -> int:
        """The allowed sentence with the highest merit."""
        return int(self.tie_order[np.where(allowed, merit, -np.inf)[self.tie_order].argmax()])

    def add(self, index: int) -> None:
        cosines = self.overlap_with(index)
        closer = (cosines > self.overlap) | (self.nearest < 0)
        closer[index] = False
        self.nearest = np.where(closer, index, self.nearest)
        self.overlap = np.where(closer, cosines, self.overlap)
        self.picked = [*self.picked, index]

    def overlap_with(self, index: int) -> Floats:
        """How far each sentence repeats this one."""
        return self.corpus.cosines(index)

    @property
    def spent(self) -> int:
        return int(self.budget.costs[self.picked].sum())

    @property
    def is_over_budget(self) -> bool:
        return self.spent > self.budget.size
