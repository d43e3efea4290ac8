"""Why a sentence is in the summary or out of it, in one line.

A line states only what can be read off the selection: the order of the picks, the room that was
left before each of them, and which of them the coverage selector made.
"""

import numpy as np

from lexrank.arrays import Indices, Mask
from lexrank.extensions.likeness import overlaps
from lexrank.extensions.plan import PAPER, Plan
from lexrank.extensions.selector import select
from lexrank.extensions.standalone.dependence import pointer_in
from lexrank.pipeline import Analysis
from lexrank.ranking.scores import ranks
from lexrank.selection import Reason
from lexrank.summary.budget import budget_for
from lexrank.summary.features import POSITION
from lexrank.topics.non_answers import is_non_answer

#: How a sentence that ranks higher is said to be out, where the reason lies in the sentence.
_PASSED_OVER = {
    Reason.TOO_SHORT: "too short",
    Reason.REPEATS: "repeats",
    Reason.DROPPED: "dropped",
    Reason.OFF_THE_FOCUS: "off the focus",
    Reason.NEEDS_CONTEXT: "needs context",
}


def why(analysis: Analysis, index: int) -> str:
    if analysis.selection.reasons[index] == Reason.CHOSEN:
        return f"In: {_why_in(analysis, index)}."
    return f"Out: {_why_out(analysis, index)}."


def too_long(analysis: Analysis) -> Mask:
    """The sentences that were passed over for a lower one, because they did not fit and it did."""
    selection, budget = analysis.selection, budget_for(analysis.corpus, analysis.settings)
    passed_over, found = np.zeros((2, len(analysis.corpus)), dtype=bool)
    if analysis.settings.budget[0] == "sentences" or analysis.selector == "coverage":
        return found
    place, spent = _places(analysis), 0
    for pick in selection.picked:
        if pick not in selection.roles:
            # A sentence's turn comes just before the first pick that ranks below it.
            its_turn = (place < place[pick]) & ~passed_over
            found |= its_turn & ~budget.admits(spent) & budget.admits(spent)[pick]
            passed_over |= its_turn
        spent += int(budget.costs[pick])
    return found & (selection.reasons == Reason.OVER_BUDGET)


def next_best(analysis: Analysis, index: int) -> int | None:
    """The sentence that would take this one's place while the rest of the summary stays."""
    corpus, settings, picked = analysis.corpus, analysis.settings, analysis.selection.picked
    leaving = corpus.sentences[index].id
    staying = [corpus.sentences[other].id for other in picked if other != index]
    without = settings.replace(keep=staying, drop=(*settings.drop, leaving))
    after = select(corpus, analysis.combined, without, _plan(analysis))
    return next((at for at in after.picked if at not in picked and at not in after.context), None)


def _why_in(analysis: Analysis, index: int) -> str:
    selection, sentences = analysis.selection, analysis.corpus.sentences
    if index in selection.kept:
        return "you kept it"
    if index in selection.context:
        return f"it comes with {sentences[selection.context[index]].id}, which seems to need it"
    if index in selection.related:
        return f"it is outside the focus, but goes with {sentences[selection.related[index]].id}"
    rank = _rank(analysis, index)
    if index in selection.covering:
        return f"{rank}, and Coverage picked it for the words that it adds to the summary"
    if (rival := _rival_in_a_tie(analysis, index)) is not None:
        return f"{rank}, tied with {sentences[rival].id}, and {_tie_rule(analysis)}"
    out_above = (analysis.combined > analysis.combined[index]) & (selection.reasons > 0)
    if not (count := int(out_above.sum())):
        return rank
    labels = ", ".join(_reasons_among(analysis, out_above))
    out = f"{rank}, and {count:,} above it {'is' if count == 1 else 'are'} out"
    return f"{out} ({labels})" if labels else out


def _reasons_among(analysis: Analysis, sentences: Mask) -> list[str]:
    reasons, long = analysis.selection.reasons, too_long(analysis)
    labels = [label for reason, label in _PASSED_OVER.items() if reason in reasons[sentences]]
    if long[sentences].any():
        labels.append("too long")
    if analysis.selector == "mmr" and Reason.OVER_BUDGET in reasons[sentences & ~long]:
        labels.append("not picked by MMR")
    return labels


def _why_out(analysis: Analysis, index: int) -> str:
    corpus, settings, selection = analysis.corpus, analysis.settings, analysis.selection
    within, matching = _plan(analysis).focus.within, _plan(analysis).matching
    match Reason(selection.reasons[index]):
        case Reason.DROPPED if corpus.sentences[index].id in settings.drop:
            return "you dropped it"
        case Reason.DROPPED:
            return "it is a copy of a sentence that you dropped"
        case Reason.OFF_THE_FOCUS if within is not None and not within[index]:
            return "it is not among the sentences that the summary is about"
        case Reason.OFF_THE_FOCUS:
            return "it is outside the focus, and goes with no summary sentence from the focus"
        case Reason.TOO_SHORT if is_non_answer(corpus.sentences[index].text):
            return "it is short, and looks like a way of giving no answer"
        case Reason.TOO_SHORT:
            return f"it is shorter than the cutoff of {settings.length_cutoff} words"
        case Reason.REPEATS:
            nearest = corpus.sentences[selection.nearest[index]].id
            if corpus.cosines(index)[selection.nearest[index]] < selection.overlap[index] - 1e-6:
                return f"it seems to be a translation of {nearest}, which is in"
            return f"it repeats {nearest}, which is in (cosine {selection.overlap[index]:.2f})"
        case Reason.NEEDS_CONTEXT:
            return _why_not_alone(analysis, index)
        case _ if matching is not None and not matching[index]:
            return "it is outside the focus, and the sentences in the focus come first"
        case _:
            return f"{_rank(analysis, index)}, {_why_not_picked(analysis, index)}"


def _why_not_alone(analysis: Analysis, index: int) -> str:
    dependence = _plan(analysis).dependence
    assert dependence
    if dependence.is_fragment[index]:
        return "it looks like a lead-in, an item of a list or part of a sentence"
    corpus = analysis.corpus
    pointer = pointer_in(corpus.sentences[index].text, corpus.language_of(index))
    return f"it may need the sentence before it, as {pointer}"


def _why_not_picked(analysis: Analysis, index: int) -> str:
    """For a sentence that the selector could have taken. The clause follows its rank."""
    selection, budget = analysis.selection, budget_for(analysis.corpus, analysis.settings)
    fits = budget.admits(int(budget.costs[list(selection.picked)].sum()))[index]
    by_score = [other for other in selection.picked if other not in selection.roles]
    if not budget.admits(0)[index]:
        return f"but it is longer than the whole summary may be ({_room(analysis)})"
    if (rival := _rival_in_a_tie(analysis, index)) is not None:
        winner = analysis.corpus.sentences[rival].id
        return f"tied with {winner}, which is in: {_tie_rule(analysis)}"
    if not fits and (analysis.combined[by_score] > analysis.combined[index]).all():
        if selection.kept:
            others = " and those above it" if by_score else ""
            return f"and no room is left after what you kept{others}"
        if selection.context:
            return "and no room is left after those above it and the sentences that they need"
        return f"and there is room for only {_room(analysis)}{_held_back(analysis, index)}"
    if too_long(analysis)[index]:
        return "but it is too long for the room that was left"
    if selection.covering:
        return "but Coverage picks sentences for the words that they cover together, not by rank"
    dependence = _plan(analysis).dependence
    if dependence and dependence.needs_previous[index]:
        return "but it could be taken only together with the sentence before it"
    if _mmr_penalty(analysis, index, selection.picked[-1]):
        return "but MMR also counts a sentence's cosine with the earlier picks against it"
    return "but the sentences that are in leave no room for it"


def _held_back(analysis: Analysis, index: int) -> str:
    """Said if the centrality score alone would have put it among the first."""
    score, *others = analysis.features
    only_position = [other.name for other in others if other.weight] == [POSITION]
    as_good = np.count_nonzero(score.values >= score.values[index])
    if not (score.weight and only_position) or as_good > len(analysis.selection.picked):
        return ""
    alone = ranks(score.values)[index]
    return f". By {score.name} alone it ranks {alone}, but Position favours earlier sentences"


def _rank(analysis: Analysis, index: int) -> str:
    by = " + ".join(feature.name for feature in analysis.features if feature.weight)
    place = f"it ranks {ranks(analysis.combined)[index]:,} of {len(analysis.corpus):,}"
    return f"{place} by {by}" if by else place


def _room(analysis: Analysis) -> str:
    unit, size = analysis.settings.budget
    return f"{size:,} {unit.removeprefix('max_')}".removesuffix("s" * (size == 1))


def _places(analysis: Analysis) -> Indices:
    """Each sentence's place from 0 when all are sorted by combined score, with ties broken."""
    order = _plan(analysis).tie_order(analysis.corpus)
    return np.argsort(order[np.argsort(-analysis.combined[order], kind="stable")])


def _rival_in_a_tie(analysis: Analysis, index: int) -> int | None:
    """A sentence with the same score, such that only their order put one in and the other out."""
    selection, place = analysis.selection, _places(analysis)
    tied = np.flatnonzero(analysis.combined == analysis.combined[index])
    tied = tied[np.argsort(place[tied])]
    if selection.reasons[index] == Reason.CHOSEN:
        later = tied[(place[tied] > place[index]) & (selection.reasons[tied] == Reason.OVER_BUDGET)]
        return int(later[0]) if len(later) and _could_swap(analysis, index, later[0]) else None
    earlier = tied[(place[tied] < place[index]) & (selection.reasons[tied] == Reason.CHOSEN)]
    return next((int(at) for at in earlier[::-1] if _could_swap(analysis, at, index)), None)


def _could_swap(analysis: Analysis, winner: int, loser: int) -> bool:
    """Whether the selector would have taken the loser, had it come to it before the winner."""
    selection, plan = analysis.selection, _plan(analysis)
    costs = budget_for(analysis.corpus, analysis.settings).costs
    return bool(
        not selection.covering
        and selection.reasons[loser] == Reason.OVER_BUDGET
        and winner not in selection.roles
        and (analysis.settings.overflow or costs[loser] <= costs[winner])
        and (plan.matching is None or plan.matching[loser])
        and not (plan.dependence and plan.dependence.needs_previous[loser])
        and _mmr_penalty(analysis, loser, winner) == _mmr_penalty(analysis, winner, winner)
    )


def _mmr_penalty(analysis: Analysis, index: int, pick: int) -> float:
    """What MMR counted against a sentence when it made this pick. Other selectors count nothing."""
    if analysis.selector != "mmr":
        return 0
    earlier = list(analysis.selection.picked[: analysis.selection.picked.index(pick)])
    overlap = overlaps(analysis.corpus, index)[earlier].max(initial=0)
    return (1 - analysis.settings.mmr_lambda) * overlap


def _tie_rule(analysis: Analysis) -> str:
    first = "earlier sentence" if _plan(analysis).in_sequence else "first in the alphabet"
    return f"a tie goes to the {first}"


def _plan(analysis: Analysis) -> Plan:
    return analysis.plan or PAPER
