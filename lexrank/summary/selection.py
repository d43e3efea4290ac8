"""Which sentences make the summary, and the reason that each one is in or out."""

from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats, Indices
from lexrank.ranking.focus.jump import indices_of
from lexrank.settings import Settings
from lexrank.summary.draft import Draft, Mask
from lexrank.summary.likeness import related_to
from lexrank.summary.ordering import in_order
from lexrank.summary.plan import PAPER, Plan
from lexrank.summary.standalone import paragraph_neighbours
from lexrank.topics.non_answers import is_non_answer


class Reason(IntEnum):
    CHOSEN = 0
    TOO_SHORT = 1
    REPEATS = 2
    OVER_BUDGET = 3
    ADDS_LESS = 4
    DROPPED = 5
    OFF_THE_FOCUS = 6
    NEEDS_CONTEXT = 7

    @property
    def label(self) -> str:
        return self.name.lower().replace("_", " ")


@dataclass(frozen=True, eq=False)
class Selection:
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
    #: The chosen sentences that the user asked for.
    kept: tuple[int, ...] = ()
    #: Those that were brought in for a later sentence that leans on them, and that sentence.
    context: dict[int, int] = field(default_factory=dict)
    #: Those that do not match the focus, and the match that each belongs with.
    related: dict[int, int] = field(default_factory=dict)

    @property
    def roles(self) -> dict[int, str]:
        """A word for each chosen sentence that is not there for its own score alone."""
        roles = dict.fromkeys(self.related, "related") | dict.fromkeys(self.context, "context")
        return roles | dict.fromkeys(self.kept, "kept")


def select(corpus: Corpus, combined: Floats, settings: Settings, plan: Plan = PAPER) -> Selection:
    """Take the kept sentences, then fill the budget by the combined scores, with at least one."""
    notes = _notes_on_settings(corpus, settings)
    kept, dropped = indices_of(corpus, settings.keep), _dropped(corpus, settings)
    wanted = ~dropped if plan.matching is None else plan.matching & ~dropped
    long_enough = _long_enough(corpus, settings, wanted, notes)
    usable = wanted & long_enough

    draft = Draft(corpus, combined, settings, plan)
    draft.extend(kept)
    if draft.spent > draft.budget.size and not settings.overflow:
        notes.append("The kept sentences are longer than the budget, and all are shown.")
    if plan.dependence:
        _fill_in_context(draft, usable, dropped, plan)
    else:
        draft.fill(usable)
    if not draft.picked and usable.any():
        draft.add(draft.best(usable))
        if draft.spent > draft.budget.size:
            notes.append("No sentence fits the budget, so the best one is shown whole.")

    reasons = np.full(len(corpus), Reason.OVER_BUDGET, dtype=np.uint8)
    if draft.gains is not None:
        reasons[draft.budget.costs <= draft.budget.size] = Reason.ADDS_LESS
    related: dict[int, int] = {}
    if plan.matching is not None:
        match_of = _belonging(corpus, draft.picked, plan)
        on_focus, count = plan.matching | (match_of >= 0), len(draft.picked)
        draft.fill((match_of >= 0) & long_enough & ~dropped)
        related = {index: int(match_of[index]) for index in draft.picked[count:]}
    reasons[~draft.readable()] = Reason.NEEDS_CONTEXT
    reasons[draft.repeats()] = Reason.REPEATS
    reasons[~long_enough] = Reason.TOO_SHORT
    if plan.matching is not None:
        reasons[~on_focus] = Reason.OFF_THE_FOCUS
    reasons[dropped] = Reason.DROPPED
    reasons[draft.picked] = Reason.CHOSEN

    crosses = settings.overflow and draft.spent > draft.budget.size and draft.picked != kept
    shown = in_order(corpus, draft.picked, crosses, plan) if settings.order == "reading" else None
    return Selection(
        tuple(draft.picked),
        tuple(shown or draft.picked),
        reasons,
        draft.nearest,
        draft.overlap,
        draft.gains,
        (*notes, *_notes_on_length(draft, reasons)),
        tuple(kept),
        draft.context,
        related,
    )


def _dropped(corpus: Corpus, settings: Settings) -> Mask:
    """The dropped sentences and their copies, which would otherwise take their places."""
    group_of = corpus.pairs.group_of
    dropped = np.isin(group_of, group_of[indices_of(corpus, settings.drop)])
    dropped[indices_of(corpus, settings.keep)] = False
    return dropped


def _long_enough(corpus: Corpus, settings: Settings, wanted: Mask, notes: list[str]) -> Mask:
    long_enough = (corpus.words >= settings.length_cutoff) | (corpus.vectors is None)
    if (long_enough & wanted).any() or not wanted.any():
        return long_enough
    notes.append(
        f"Every sentence{'' if wanted.all() else ' that could be chosen'} is under the length "
        f"cutoff of {settings.length_cutoff} words, so the cutoff is ignored."
    )
    answers = wanted & ~np.array([is_non_answer(sentence.text) for sentence in corpus.sentences])
    return long_enough | (answers if answers.any() else wanted)


def _fill_in_context(draft: Draft, usable: Mask, dropped: Mask, plan: Plan) -> None:
    """Prefer sentences that stand alone. Any other comes with those that it leans on."""
    for index in draft.picked:
        draft.add_in_context(index, dropped)
    if plan.matching is not None:  # an answer is worth its context, and the best is given anyway
        for index in draft.regardless_of_context(usable):
            whole = plan.dependence and not plan.dependence.is_fragment[index]
            if not draft.add_in_context(index, dropped) and not draft.picked and whole:
                draft.add(index)
    draft.fill(usable)
    others = usable
    while not (draft.new(usable) & draft.readable()).any() and (others := draft.open(others)).any():
        others[best := draft.best(others)] = False
        draft.add_in_context(best, dropped)


def _belonging(corpus: Corpus, picked: list[int], plan: Plan) -> Indices:
    """For a sentence that is no match: the first picked match that it belongs with, or else -1.

    It belongs with one that it is related to, or stands next to in a paragraph.
    """
    assert plan.matching is not None
    match_of = np.full(len(corpus), -1)
    for match in (index for index in reversed(picked) if plan.matching[index]):
        match_of[related_to(corpus, match)] = match
        match_of[paragraph_neighbours(corpus, match)] = match
    outside = False if plan.within is None else ~plan.within
    return np.where(plan.matching | outside, -1, match_of)


def _notes_on_settings(corpus: Corpus, settings: Settings) -> list[str]:
    notes = []
    if settings.selector == "coverage" and not corpus.vectors:
        notes.append("Coverage needs words, and a matrix has none, so CSIS is used.")
    for verb, names in (("kept", settings.keep), ("dropped", settings.drop)):
        if absent := [name for name in names if not indices_of(corpus, [name])]:
            listed = ", ".join(absent[:5]) + (", …" if absent[5:] else "")
            notes.append(f"Not among the ranked sentences, and so not {verb}: {listed}.")
    return notes


def _notes_on_length(draft: Draft, reasons: NDArray[np.uint8]) -> list[str]:
    if not draft.picked:
        return ["Every sentence that could be chosen is dropped, so the summary is empty."]
    if draft.spent >= draft.budget.size or len(reasons) == 1:
        return []
    if np.isin(reasons, (Reason.OVER_BUDGET, Reason.ADDS_LESS)).any():
        return []
    if (reasons == Reason.OFF_THE_FOCUS).any():
        return ["The summary is shorter than asked, because nothing more is about its focus."]
    return ["The budget has room to spare: the summary holds every usable sentence."]
