"""The rerankers of Section 4.2, and the reason that each sentence is in or out."""

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats, Indices
from lexrank.ranking.scores import relative
from lexrank.settings import Settings
from lexrank.summary.budget import Budget, budget_for
from lexrank.summary.coverage import cover
from lexrank.summary.plan import PAPER, Plan


class Reason(IntEnum):
    CHOSEN = 0
    TOO_SHORT = 1
    REPEATS = 2
    OVER_BUDGET = 3
    ADDS_LESS = 4

    @property
    def label(self) -> str:
        return self.name.lower().replace("_", " ")


@dataclass(frozen=True, eq=False)
class Selection:
    """Which sentences make the summary, and why the others do not."""

    #: In the order of choosing, and in the order of the summary's text.
    picked: tuple[int, ...]
    shown: tuple[int, ...]
    reasons: NDArray[np.uint8]
    #: For each sentence, the most similar chosen sentence (not itself) and their cosine.
    nearest: Indices
    overlap: Floats
    #: For the coverage selector: the share of all weight that a sentence adds, or would add.
    gains: Floats | None
    notes: tuple[str, ...]


class _Draft:
    """A summary in the making."""

    def __init__(self, corpus: Corpus) -> None:
        self._corpus = corpus
        self.picked: list[int] = []
        self.nearest = np.full(len(corpus), -1)
        self.overlap = np.zeros(len(corpus))

    def add(self, index: int) -> None:
        cosines = self._corpus.cosines(index)
        closer = (cosines > self.overlap) | (self.nearest < 0)
        closer[index] = False
        self.nearest[closer], self.overlap[closer] = index, cosines[closer]
        self.picked.append(index)

    def repeats(self, settings: Settings) -> NDArray[np.bool_]:
        """CSIS: a sentence is a repeat once its cosine with a chosen one reaches the limit."""
        applies = settings.selector != "none"
        return applies & (self.nearest >= 0) & (self.overlap >= settings.redundancy)


def select(corpus: Corpus, combined: Floats, settings: Settings, plan: Plan = PAPER) -> Selection:
    """Pick sentences by their combined scores, within the budget but always at least one."""
    notes = []
    order = plan.order(corpus)
    budget = budget_for(corpus, settings)
    long_enough = (corpus.words >= settings.length_cutoff) | (corpus.vectors is None)
    if not long_enough.any():
        long_enough = ~long_enough
        notes.append(
            f"Every sentence is under the length cutoff of {settings.length_cutoff} words, "
            "so the cutoff is ignored."
        )

    draft, gains = _Draft(corpus), None
    if plan.selector(settings) == "coverage" and corpus.vectors:
        usable, scores = long_enough, combined
        if plan.focused:
            usable = _finalists(corpus, combined, long_enough, budget, settings, order)
            scores = combined * usable
        picked, gains = cover(corpus, scores, usable, budget, settings.redundancy, plan=plan)
        for index in picked:
            draft.add(index)
    else:
        if settings.selector == "coverage":
            notes.append("Coverage needs words, and a matrix has none, so CSIS is used.")
        _rerank(draft, combined, long_enough, budget, settings, order)
    if not draft.picked:
        best = _best(combined, long_enough, order)
        draft.add(best)
        if budget.costs[best] > budget.size:
            notes.append("No sentence fits the budget, so the best one is shown whole.")

    spent = int(budget.costs[draft.picked].sum())
    reasons = np.full(len(corpus), Reason.OVER_BUDGET, dtype=np.uint8)
    if gains is not None:
        reasons[budget.costs <= budget.size] = Reason.ADDS_LESS
    reasons[draft.repeats(settings)] = Reason.REPEATS
    reasons[~long_enough] = Reason.TOO_SHORT
    reasons[draft.picked] = Reason.CHOSEN
    if spent < budget.size and len(corpus) > 1 and reasons.max() < Reason.OVER_BUDGET:
        notes.append("The budget has room to spare: the summary holds every usable sentence.")

    shown = draft.picked
    if (
        settings.order == "reading" and plan.in_sequence
    ):  # a sentence that crosses the budget stays last
        within = len(shown) - (spent > budget.size)
        shown = sorted(shown[:within]) + shown[within:]
    return Selection(
        tuple(draft.picked),
        tuple(shown),
        reasons,
        draft.nearest,
        draft.overlap,
        gains,
        tuple(notes),
    )


def _finalists(
    corpus: Corpus,
    combined: Floats,
    usable: NDArray[np.bool_],
    budget: Budget,
    settings: Settings,
    order: Indices,
) -> NDArray[np.bool_]:
    """The sentences that CSIS would pick for twice the budget."""
    draft = _Draft(corpus)
    twice = replace(budget, size=2 * budget.size, overflow=True)
    _rerank(draft, combined, usable & budget.admits(0), twice, settings, order)
    return np.isin(np.arange(len(corpus)), draft.picked)


def _best(merit: Floats, allowed: NDArray[np.bool_], order: Indices) -> int:
    """The allowed sentence of most merit; in a tie, the first in ``order``."""
    return int(order[np.where(allowed, merit, -np.inf)[order].argmax()])


def marginal_relevance(relevance: Floats, overlap: Floats, balance: float) -> Floats:
    """MMR (Carbonell and Goldstein, 1998): λ · score − (1 − λ) · closest chosen cosine."""
    return balance * relevance - (1 - balance) * overlap


def _rerank(
    draft: _Draft,
    combined: Floats,
    usable: NDArray[np.bool_],
    budget: Budget,
    settings: Settings,
    order: Indices,
) -> None:
    """Keep taking the best sentence that fits and is no repeat."""
    relevance = relative(combined)
    balance = settings.mmr_lambda if settings.selector == "mmr" else 1.0
    remaining, spent = usable.copy(), 0
    while (candidates := remaining & budget.admits(spent) & ~draft.repeats(settings)).any():
        merit = marginal_relevance(relevance, draft.overlap, balance) if draft.picked else relevance
        best = _best(merit, candidates, order)
        draft.add(best)
        remaining[best] = False
        spent += budget.costs[best]
