"""Every claim in a line on why a sentence is in or out, checked on seeded random settings.

Each check works its facts out again from the sentences, or runs the selector on a changed case.
"""

import random
import re
from collections import Counter

import numpy as np
import pytest

from lexrank.extensions.plan import PAPER
from lexrank.extensions.selector import select
from lexrank.inspection.reasons import why
from tests.support import analysis_of, sample_texts

SURVEY = ["N/A", "Too slow.", "Good price.", "Too slow.", "Kind staff.", "Slow queue, kind staff."]
TEXTS = [sample_texts("lake"), sample_texts("ferry"), sample_texts("blackout")[:3], SURVEY]
CLAIMS = {}


def claim(pattern):
    def register(check):
        CLAIMS[pattern] = check
        return check

    return register


class Case:
    """One sentence of one analysis, with facts that are worked out without the product's help."""

    def __init__(self, analysis, index):
        self.analysis, self.index, self.settings = analysis, index, analysis.settings
        self.corpus, self.selection = analysis.corpus, analysis.selection
        self.picked, self.score = list(analysis.selection.picked), analysis.combined
        self.plan = analysis.plan or PAPER
        self.by_score = [at for at in self.picked if at not in self.selection.roles]

    def at(self, sentence_id):
        return self.corpus.indices_of([sentence_id])[0]

    def size(self, indices):
        texts = [self.corpus.sentences[at].text for at in indices]
        sizes = {
            "sentences": len(texts),
            "words": sum(len(text.split()) for text in texts),
            "max_bytes": len("\n".join(texts).encode()),
        }
        return sizes[self.settings.budget[0]]

    def fits_after(self, picks):
        if self.settings.overflow:
            return not picks or self.size(picks) < self.settings.budget[1]
        return self.size([*picks, self.index]) <= self.settings.budget[1]

    def picked_with(self, scores):
        return select(self.corpus, scores, self.settings, self.plan).picked


@claim(r"it ranks (\d+) of (\d+)(?: by [\w +]+\w)?")
def ranks(case, rank, count):
    return (int(rank), int(count)) == (
        (case.score > case.score[case.index]).sum() + 1,
        len(case.score),
    )


@claim(r"you kept it")
def kept(case):
    return case.corpus.sentences[case.index].id in case.settings.keep


@claim(r"you dropped it")
def dropped(case):
    return case.corpus.sentences[case.index].id in case.settings.drop


@claim(r"it is a copy of a sentence that you dropped")
def copy(case):
    return any(case.corpus.cosines(case.index)[case.at(one)] == 1 for one in case.settings.drop)


@claim(r"it comes with (\w+), which seems to need it")
def context(case, other):
    return case.at(other) in case.picked and case.at(other) - case.index in (1, 2)


@claim(r"it is outside the focus, but goes with (\w+)")
def related(case, other):
    matching = case.plan.matching
    return not matching[case.index] and matching[case.at(other)] and case.at(other) in case.picked


@claim(r"it is not among the sentences that the summary is about")
def not_chosen(case):
    return case.corpus.sentences[case.index].id not in case.settings.about


@claim(r"it is outside the focus, and goes with no summary sentence from the focus")
@claim(r"it is outside the focus, and the sentences in the focus come first")
def no_match(case):
    return case.settings.query and not case.plan.focus.question.weights[case.index]


@claim(r"it is shorter than the cutoff of \d+ words")
@claim(r"it is short, and looks like a way of giving no answer")
def short(case):
    return len(case.corpus.sentences[case.index].text.split()) < case.settings.length_cutoff


@claim(r"it repeats (\w+), which is in \(cosine ([\d.]+)\)")
def repeats(case, other, stated):
    cosine = case.corpus.cosines(case.index)[case.at(other)]
    reaches = cosine >= case.settings.redundancy and f"{cosine:.2f}" == stated
    return reaches and case.at(other) in case.picked


@claim(r"it looks like a lead-in, an item of a list or part of a sentence")
def fragment(case):
    return case.plan.dependence.is_fragment[case.index]


@claim(r"it may need the sentence before it, as .+")
def needs_previous(case):
    return case.plan.dependence.needs_previous[case.index] and case.index - 1 not in case.picked


@claim(r"but it could be taken only together with the sentence before it")
def came_too_late(case):
    return case.plan.dependence.needs_previous[case.index]


@claim(r"and Coverage picked it for the words that it adds to the summary")
@claim(r"but Coverage picks sentences for the words that they cover together, not by rank")
def coverage(case):
    return case.analysis.selector == "coverage"


@claim(r"tied with (\w+), (?:and|which is in:) a tie goes to the [\w ]+")
def tie(case, other):
    """The least advantage turns the tie round."""
    pair = case.index, case.at(other)
    (loser,) = (at for at in pair if at not in case.picked)
    nudged = case.score.copy()
    nudged[loser] += 1e-6
    return case.score[pair[0]] == case.score[pair[1]] and loser in case.picked_with(nudged)


@claim(r"and (\d+) above it (?:is|are) out(?: \([\w ,]+\))?")
def out_above(case, count):
    above = np.flatnonzero(case.score > case.score[case.index])
    return int(count) == len(set(above) - set(case.picked))


@claim(r"but it is longer than the whole summary may be \(\d+ (?:words?|bytes?)\)")
def longer_than_all(case):
    return not case.fits_after([])


@claim(r"and there is room for only \d+ \w+")
@claim(r"and no room is left after those above it and the sentences that they need")
@claim(r"and no room is left after what you kept(?: and those above it)?")
def crowded_out(case):
    all_above = all(case.score[at] > case.score[case.index] for at in case.by_score)
    return all_above and not case.fits_after(case.picked)


@claim(r"but the sentences that are in leave no room for it")
def no_room(case):
    return not case.fits_after(case.picked)


@claim(r"By (\w+) alone it ranks (\d+), but Position favours earlier sentences")
def held_back(case, _, rank):
    own, position = case.analysis.features[0].values, case.analysis.features[-1].values
    at = case.index
    overtaken = any(own[pick] <= own[at] and position[pick] > position[at] for pick in case.picked)
    return overtaken and int(rank) == (own > own[at]).sum() + 1


@claim(r"but it is too long for the room that was left")
def too_long(case):
    """A sentence that ranks no higher took room in which this one did not fit."""
    return case.settings.budget[0] != "sentences" and any(
        case.score[pick] <= case.score[case.index]
        and case.size([pick]) < case.size([case.index])
        and not case.fits_after(case.picked[:turn])
        for turn, pick in enumerate(case.picked)
    )


@claim(r"but MMR also counts a sentence's cosine with the earlier picks against it")
def mmr(case):
    return case.analysis.selector == "mmr" and case.corpus.cosines(case.index)[case.picked].any()


def random_settings(dice, corpus):
    ids = [sentence.id for sentence in corpus.sentences]
    word = max(dice.choice(corpus.sentences).text.split(), key=len)
    kept, dropped = dice.sample(ids, 2)
    sometimes = {
        "method": ["degree", "continuous", "centroid"],
        "selector": ["mmr", "none", "coverage"],
        "threshold": [0.05, 0.3, 1],
        "position_weight": [0],
        "redundancy": [0.25],
        "overflow": [True],
        "genre": ["auto", "reviews", "article"],
        "query": [word],
        "about": [dice.sample(ids, min(len(ids), 12))],
        "keep": [[kept]],
        "drop": [[dropped]],
    }
    budget = dice.choice(
        [{"sentences": n} for n in (1, 3, 6)] + [{"words": 15}, {"words": 60}, {"max_bytes": 400}]
    )
    return budget | {
        name: dice.choice(values) for name, values in sometimes.items() if dice.random() < 0.3
    }


def check(analysis, index, seen):
    """Take each known claim out of the line, and check it. No words may be left over."""
    line, case = why(analysis, index), Case(analysis, index)
    verdict, rest = line.split(": ", 1)
    assert (verdict == "In") == (index in case.picked), line
    for pattern, holds in CLAIMS.items():
        if found := re.search(pattern, rest):
            assert holds(case, *found.groups()), (line, analysis.settings.changed())
            rest = rest.replace(found[0], "")
            seen[pattern] += 1
    assert not rest.strip(" ,."), line


def test_every_claim_holds_on_random_settings():
    dice, seen = random.Random(0), Counter()
    for texts in TEXTS:
        plain = analysis_of(texts)
        for _ in range(120):
            analysis = plain.replace(**random_settings(dice, plain.corpus))
            leading = np.argsort(-analysis.combined, kind="stable")[:9].tolist()
            others = dice.sample(range(len(plain.corpus)), 3)
            for index in sorted({*leading, *others, *analysis.selection.picked}):
                check(analysis, index, seen)
    # Here a sentence becomes readable only at the last pick, which random settings seldom give.
    late = analysis_of(TEXTS[2], sentences=6, method="degree", genre="auto", selector="mmr")
    check(late.replace(keep=["d1s5"]), 44, seen)
    assert [pattern for pattern in CLAIMS if not seen[pattern]] == []


@pytest.mark.parametrize("query", ["insurance", "generator"])
def test_no_sentence_is_too_long_for_a_budget_in_sentences(query):
    analysis = analysis_of(sample_texts("blackout"), genre="auto", query=query)
    for index in np.flatnonzero(analysis.plan.matching).tolist():
        assert "too long" not in why(analysis, index)
        check(analysis, index, Counter())
