"""Why a sentence is in the summary or out of it, in one line."""

import numpy as np

from lexrank.extensions.plan import PAPER, Plan
from lexrank.extensions.selector import select
from lexrank.extensions.standalone.dependence import pointer_in
from lexrank.pipeline import Analysis
from lexrank.ranking.scores import ranks
from lexrank.selection import Reason
from lexrank.summary.features import POSITION


def why(analysis: Analysis, index: int) -> str:
    if analysis.selection.reasons[index] == Reason.CHOSEN:
        return f"In: {_why_in(analysis, index)}."
    return f"Out: {_why_out(analysis, index)}."


def next_best(analysis: Analysis, index: int) -> int | None:
    """The sentence that would take this one's place while the rest of the summary stays."""
    corpus, settings, picked = analysis.corpus, analysis.settings, analysis.selection.picked
    leaving = corpus.sentences[index].id
    staying = [corpus.sentences[other].id for other in picked if other != index]
    without = settings.replace(keep=staying, drop=(*settings.drop, leaving))
    after = select(corpus, analysis.combined, without, _plan(analysis))
    return next((at for at in after.picked if at not in picked and at not in after.context), None)


def _plan(analysis: Analysis) -> Plan:
    return analysis.plan or PAPER


def _why_in(analysis: Analysis, index: int) -> str:
    selection, sentences = analysis.selection, analysis.corpus.sentences
    if index in selection.kept:
        return "you kept it"
    if index in selection.context:
        return f"{sentences[selection.context[index]].id} cannot be read without it"
    if index in selection.related:
        return f"it is no match itself, but goes with {sentences[selection.related[index]].id}"
    rank = _rank(analysis, index)
    if selection.gains is not None:
        return f"{rank}, and it covers weighty words that the rest of the summary does not"
    if losers := [other for other in _ties(analysis, index) if _won_tie(analysis, index, other)]:
        return f"{rank}, tied with {sentences[losers[0]].id}, and {_tie_rule(analysis)}"
    higher = analysis.combined > analysis.combined[index]
    reasons = [Reason(code) for code in np.unique(selection.reasons[higher]) if code]
    if not reasons:
        return rank
    passed = int(np.count_nonzero(selection.reasons[higher]))
    if analysis.selector == "mmr" and Reason.OVER_BUDGET in reasons:
        return f"{rank}, and MMR passed over {passed:,} above it"
    labels = ", ".join(reason.label for reason in reasons)
    return f"{rank}, and {passed:,} above it {'is' if passed == 1 else 'are'} out ({labels})"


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
            return "it does not match the question, nor go with a match that is in"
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
            return "it only goes with a match, and others took the room first"
        case Reason.ADDS_LESS:
            return f"{_rank(analysis, index)}, but others add more to the summary for their length"
        case _:
            return _why_no_room(analysis, index)


def _why_not_alone(analysis: Analysis, index: int) -> str:
    dependence = _plan(analysis).dependence
    assert dependence
    if dependence.is_fragment[index]:
        return "it looks like a lead-in, an item of a list or part of a sentence"
    corpus = analysis.corpus
    pointer = pointer_in(corpus.sentences[index].text, corpus.language_of(index))
    return f"it may need the sentence before it, as {pointer}"


def _why_no_room(analysis: Analysis, index: int) -> str:
    selection, rank = analysis.selection, _rank(analysis, index)
    unit, size = analysis.settings.budget
    if winners := [other for other in _ties(analysis, index) if _won_tie(analysis, other, index)]:
        winner = analysis.corpus.sentences[winners[-1]].id
        return f"{rank}, tied with {winner}, which is in: {_tie_rule(analysis)}"
    by_score = [other for other in selection.picked if other not in selection.roles]
    if selection.kept and (analysis.combined[by_score] >= analysis.combined[index]).all():
        others = " and those above it" if by_score else ""
        return f"{rank}, and no room is left after what you kept{others}"
    if (analysis.combined[by_score] > analysis.combined[index]).all():
        room = f"{size:,} {unit.removeprefix('max_')}".removesuffix("s" * (size == 1))
        return f"{rank}, and there is room for only {room}{_held_back(analysis, index)}"
    if analysis.selector == "mmr":
        return f"{rank}, but MMR found others newer, or it did not fit"
    return f"{rank}, but it is too long for the room that was left"


def _held_back(analysis: Analysis, index: int) -> str:
    """Said if the centrality score alone would have put it among the first."""
    score, *others = analysis.features
    alone = ranks(score.values)[index]
    only_position = [other.name for other in others if other.weight] == [POSITION]
    if not only_position or alone > len(analysis.selection.picked):
        return ""
    return f". By {score.name} alone it ranks {alone}, but Position favours earlier sentences"


def _rank(analysis: Analysis, index: int) -> str:
    by = " + ".join(feature.name for feature in analysis.features if feature.weight)
    place = f"it ranks {ranks(analysis.combined)[index]:,} of {len(analysis.corpus):,}"
    return f"{place} by {by}" if by else place


def _ties(analysis: Analysis, index: int) -> list[int]:
    return np.flatnonzero(analysis.combined == analysis.combined[index]).tolist()


def _won_tie(analysis: Analysis, winner: int, loser: int) -> bool:
    """Whether only their order put one of two sentences with the same score in, and one out."""
    selection, words = analysis.selection, analysis.corpus.words
    return bool(
        analysis.selector != "mmr"
        and selection.reasons[winner] == Reason.CHOSEN
        and selection.reasons[loser] == Reason.OVER_BUDGET
        and winner not in selection.roles
        and (winner < loser or not _plan(analysis).in_sequence)
        and (analysis.settings.budget[0] == "sentences" or words[loser] <= words[winner])
    )


def _tie_rule(analysis: Analysis) -> str:
    first = "earlier sentence" if _plan(analysis).in_sequence else "first in the alphabet"
    return f"a tie goes to the {first}"
