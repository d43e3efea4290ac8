"""The selector that takes the place of summary/selector.py when an extension is in use."""

import numpy as np

from lexrank.arrays import Floats, Indices, Mask
from lexrank.extensions.likeness import related_to
from lexrank.extensions.ordering import in_order
from lexrank.extensions.plan import PAPER, Plan
from lexrank.extensions.reranker import ExtendedReranker
from lexrank.extensions.standalone.dependence import Dependence, paragraph_neighbours
from lexrank.notes import NoteKind, notes_of
from lexrank.ranking.corpus import Corpus
from lexrank.selection import Reason, Selection
from lexrank.settings import Settings
from lexrank.summary.selector import (
    ROOM_TO_SPARE,
    cutoff_ignored,
    has_room_to_spare,
    long_enough,
    pick_at_least_one,
)
from lexrank.topics.non_answers import is_non_answer

_MOST_IDS_LISTED = 5


def select(corpus: Corpus, combined: Floats, settings: Settings, plan: Plan = PAPER) -> Selection:
    """Take the kept sentences, then those of the focus, then what goes with those."""
    notes = _notes_on_settings(corpus, settings)
    kept, dropped = corpus.indices_of(settings.keep), _dropped(corpus, settings)
    matching = plan.matching
    wanted = ~dropped if matching is None else matching & ~dropped
    passes_cutoff = long_enough(corpus, settings)
    if wanted.any() and not (wanted & passes_cutoff).any():
        passes_cutoff |= _without_non_answers(corpus, wanted)
        sentences = "Every sentence" if wanted.all() else "Every sentence that could be chosen"
        notes.append(cutoff_ignored(sentences, settings))
    usable = wanted & passes_cutoff

    reranker = ExtendedReranker(corpus, combined, settings, plan)
    reranker.add_all(kept)
    if reranker.is_over_budget and not settings.overflow:
        notes.append("The kept sentences are longer than the budget, and all are shown.")
    if plan.dependence:
        _fill_in_context(reranker, usable, dropped, plan.dependence, matching is not None)
    else:
        reranker.fill(usable)
    notes += pick_at_least_one(reranker, usable)

    reasons = np.full(len(corpus), Reason.OVER_BUDGET, dtype=np.uint8)
    if reranker.gains is not None:
        reasons[reranker.budget.costs <= reranker.budget.size] = Reason.ADDS_LESS
    related: dict[int, int] = {}
    off_the_focus = np.zeros(len(corpus), dtype=bool)
    if matching is not None:
        match_of = _belonging(corpus, reranker.picked, matching, plan.focus.within)
        off_the_focus, count = ~matching & (match_of < 0), len(reranker.picked)
        reranker.fill((match_of >= 0) & passes_cutoff & ~dropped)
        related = {index: int(match_of[index]) for index in reranker.picked[count:]}
    # Where several reasons hold, a later line overrides an earlier one.
    reasons[~reranker.readable()] = Reason.NEEDS_CONTEXT
    reasons[reranker.repeats()] = Reason.REPEATS
    reasons[~passes_cutoff] = Reason.TOO_SHORT
    reasons[off_the_focus] = Reason.OFF_THE_FOCUS
    reasons[dropped] = Reason.DROPPED
    reasons[reranker.picked] = Reason.CHOSEN

    picked = reranker.picked
    if not picked:
        notes.append("Every sentence that could be chosen is dropped, so the summary is empty.")
    elif has_room_to_spare(reranker, reasons):
        on_focus = "The summary is shorter than asked, because nothing more is about its focus."
        notes.append(on_focus if (reasons == Reason.OFF_THE_FOCUS).any() else ROOM_TO_SPARE)

    crosses = settings.overflow and reranker.is_over_budget and picked != kept
    return Selection(
        tuple(picked),
        tuple(in_order(corpus, picked, crosses, plan) if settings.order == "reading" else picked),
        reasons,
        reranker.nearest,
        reranker.overlap,
        notes_of(NoteKind.SELECTION, notes),
        reranker.gains,
        reranker.covering.intersection(picked),
        tuple(kept),
        reranker.context,
        related,
    )


def _dropped(corpus: Corpus, settings: Settings) -> Mask:
    """The dropped sentences and their copies, which would otherwise take their places."""
    group_of = corpus.pairs.group_of
    dropped = np.isin(group_of, group_of[corpus.indices_of(settings.drop)])
    dropped[corpus.indices_of(settings.keep)] = False
    return dropped


def _without_non_answers(corpus: Corpus, wanted: Mask) -> Mask:
    """Leave out what says nothing, such as "N/A", unless there is nothing else."""
    answers = wanted & ~np.array([is_non_answer(sentence.text) for sentence in corpus.sentences])
    return answers if answers.any() else wanted


def _fill_in_context(
    reranker: ExtendedReranker, usable: Mask, dropped: Mask, dependence: Dependence, focused: bool
) -> None:
    """Prefer sentences that stand alone. Any other comes with those that it depends on."""
    for index in reranker.picked:
        reranker.add_in_context(index, dropped)
    if focused:
        # A match is worth the room for its context, and the best match is given even without it.
        for index in reranker.regardless_of_context(usable):
            added = reranker.add_in_context(index, dropped)
            if not added and not reranker.picked and not dependence.is_fragment[index]:
                reranker.add(index)
    reranker.fill(usable)
    # Once every sentence that stands alone is used up, the others come in, the best first.
    others = usable
    while not (reranker.new(usable) & reranker.readable()).any():
        if not (others := reranker.fitting(others)).any():
            break
        best = reranker.best(others, reranker.combined)
        others[best] = False
        reranker.add_in_context(best, dropped)


def _belonging(corpus: Corpus, picked: list[int], matching: Mask, within: Mask | None) -> Indices:
    """For a sentence that is no match: the first picked match that it belongs with, or else -1.

    It belongs with one that it is related to, or stands next to in a paragraph.
    """
    match_of = np.full(len(corpus), -1)
    for match in (index for index in reversed(picked) if matching[index]):
        match_of[related_to(corpus, match)] = match
        match_of[paragraph_neighbours(corpus, match)] = match
    outside = False if within is None else ~within
    return np.where(matching | outside, -1, match_of)


def _notes_on_settings(corpus: Corpus, settings: Settings) -> list[str]:
    notes = []
    if settings.selector == "coverage" and corpus.is_matrix:
        notes.append("Coverage needs words, and a matrix has none, so CSIS is used.")
    for verb, names in (("kept", settings.keep), ("dropped", settings.drop)):
        if absent := [name for name in names if not corpus.indices_of([name])]:
            more = ", …" if absent[_MOST_IDS_LISTED:] else ""
            listed = ", ".join(absent[:_MOST_IDS_LISTED]) + more
            notes.append(f"A sentence that is not ranked cannot be {verb}: {listed}.")
    return notes
