"""The paper's selector: the length cutoff, a reranker, and then the order of the text."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from lexrank.arrays import Floats, Mask
from lexrank.notes import NoteKind, notes_of
from lexrank.ranking.corpus import Corpus
from lexrank.selection import Reason, Selection
from lexrank.settings import Settings
from lexrank.summary.reranker import Reranker

#: Picks the summary of a corpus, given each sentence's combined score.
Selector = Callable[[Corpus, Floats, Settings], Selection]

ROOM_TO_SPARE = "The budget has room to spare: the summary holds every usable sentence."


def select(corpus: Corpus, combined: Floats, settings: Settings) -> Selection:
    """Fill the budget by the combined scores. The summary has at least one sentence."""
    notes = []
    usable = long_enough(corpus, settings)
    if not usable.any():
        usable = ~usable
        notes.append(cutoff_ignored("Every sentence", settings))

    reranker = Reranker(corpus, combined, settings)
    reranker.rerank(usable)
    notes += pick_at_least_one(reranker, usable)

    reasons = np.full(len(corpus), Reason.OVER_BUDGET, dtype=np.uint8)
    reasons[reranker.repeats()] = Reason.REPEATS
    reasons[~usable] = Reason.TOO_SHORT
    reasons[reranker.picked] = Reason.CHOSEN
    if has_room_to_spare(reranker, reasons):
        notes.append(ROOM_TO_SPARE)

    return Selection(
        tuple(reranker.picked),
        tuple(_in_reading_order(reranker) if settings.order == "reading" else reranker.picked),
        reasons,
        reranker.nearest,
        reranker.overlap,
        notes_of(NoteKind.SELECTION, notes),
    )


def long_enough(corpus: Corpus, settings: Settings) -> Mask:
    """MEAD's Length feature, which is a cutoff. The items of a matrix have no length."""
    return (corpus.words >= settings.length_cutoff) | corpus.is_matrix


def cutoff_ignored(sentences: str, settings: Settings) -> str:
    return (
        f"{sentences} is under the length cutoff of {settings.length_cutoff} words, "
        "so the cutoff is ignored."
    )


def pick_at_least_one(reranker: Reranker, usable: Mask) -> list[str]:
    """Pick the best usable sentence if none is picked yet. Gives a note if it is too long."""
    if not reranker.picked and usable.any():
        reranker.add(reranker.best(usable, reranker.combined))
        if reranker.is_over_budget:
            return ["No sentence fits the budget, so the best one is shown whole."]
    return []


def has_room_to_spare(reranker: Reranker, reasons: NDArray[np.uint8]) -> bool:
    """Whether the summary is shorter than asked although no sentence is out for lack of room."""
    crowded_out = Reason.OVER_BUDGET in reasons or Reason.ADDS_LESS in reasons
    return reranker.spent < reranker.budget.size and len(reasons) > 1 and not crowded_out


def _in_reading_order(reranker: Reranker) -> list[int]:
    """A last pick that crosses the budget stays last, so that a cut at the budget falls in it."""
    picked = reranker.picked
    if reranker.settings.overflow and reranker.is_over_budget:
        return [*sorted(picked[:-1]), picked[-1]]
    return sorted(picked)
