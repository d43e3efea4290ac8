"""A name for each topic: the phrases, as written, that are common in it and rare elsewhere.

This is differential cluster labelling, in four steps:

1. Each keyword gets a weight for each topic, from its lift: how much more often it occurs inside
   the topic than outside it.
2. The n-grams around the heaviest keywords are the candidate phrases (phrases.py).
3. A candidate is scored by its keywords' weights, by how like nouns its words are (word_kinds.py),
   and by the number of different contexts that it occurs in.
4. The best one or two candidates that do not repeat each other are chosen greedily.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, product
from typing import NamedTuple
from unicodedata import east_asian_width

import numpy as np

from lexrank.arrays import Floats, Indices
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.text.citations import without_citations
from lexrank.text.sentences import Sentence
from lexrank.text.vectors import analyzer_for, vectorize
from lexrank.topics.groups import membership, numbered_by_size, seeded_sample
from lexrank.topics.keywords import Keywords, find_keywords
from lexrank.topics.languages import in_its_language
from lexrank.topics.phrases import Phrase, WordReader, find_phrases
from lexrank.topics.space import space_of
from lexrank.topics.word_kinds import WordKinds
from lexrank.topics.word_lists import COMMAS, NEGATIONS

# These values were set by judgement. No benchmark scores the names, so there is no measurement on
# record, and each comment says only what the value is meant to achieve.

#: The most letters in a name, which has to fit on the topic's region of the map.
WIDEST_NAME = 36
#: Proper names must leave this many of those letters free, so that an ordinary word can follow.
_ROOM_FOR_A_WORD = 8
#: The most phrases in a name. A third would seldom fit.
_MOST_PHRASES = 2
#: A topic is named from a sample of at most this many of its sentences. That bounds the time, and a
#: phrase that is common enough to name the topic will still be in the sample.
_SENTENCES_READ = 150
#: Phrases are sought around this many of a topic's best keywords. A name uses only a few, but some
#: of the best are verbs or repeat each other.
_KEYWORDS_TRIED = 16
#: To find those keywords, each weight is multiplied by the keyword's count to this power. The
#: square root favours the frequent ones, which are the likeliest to be part of a phrase.
_COUNT_EXPONENT = 0.5

#: This is added to a keyword's share of the sentences outside the topic (additive smoothing).
#: Without it, any word that happens to be absent elsewhere would have a huge lift.
_LIFT_SMOOTHING = 0.02
#: The power of (sentences × documents) that use a keyword. It gives the square root of their
#: geometric mean, so that frequency counts without swamping the lift.
_SUPPORT_EXPONENT = 0.25
#: Rarity, which runs from 0 to 1, is capped here, so that an obscure word gains nothing over one
#: that is merely uncommon.
_RARITY_CAP = 0.8
#: The power of the rarity. It is below 1 so that a plain word such as "price" can still win.
_RARITY_EXPONENT = 0.7
#: The most prominent keyword of the whole text is taken as its subject if it is in more than this
#: share of the sentences, which few words but a subject's are.
_SUBJECT_SHARE = 0.15
#: A keyword's weight is multiplied by this once a larger topic has it in its name. It is not 0,
#: since the keyword may still be much the best for a second topic.
_REUSE_PENALTY = 0.4

#: A phrase must account for this share of the occurrences of its commonest keyword. One in eight
#: leaves room for a keyword that is used in several phrases.
_SHARE_OF_ITS_WORD = 0.125
#: The factor for a phrase of two keywords, and for one of three. A phrase says more than its words
#: do one by one, but it occurs less often, and would otherwise lose to them.
_PHRASE_BONUS = {2: 2.0, 3: 1.8}
#: The least suitability of a collocation. It equals that of a word of unknown kind in
#: word_kinds.py, so that a verb in it does no harm.
_COLLOCATION_SUITABILITY = 0.65
#: The power of the number of a phrase's further contexts. About a square root, so that each one
#: adds less than the one before.
_VARIETY_EXPONENT = 0.55
#: The factor for a phrase with a single context, whose words may be together by chance. It is
#: small, so that such a phrase is used only when there is little else.
_ONE_CONTEXT_PENALTY = 0.3
#: An ASCII phrase with fewer letters, unless it is in capitals, is usually part of a name or an
#: abbreviation, such as "al" or "St".
_FEWEST_LETTERS = 3
#: A word inside another repeats it only if it is at least this wide. Shorter ones, such as "art" in
#: "party", are there by chance.
_NARROWEST_REPEAT = 4
#: A name that already has two keywords gets a second phrase only if that has this share of the
#: first one's score. A much weaker phrase would add length and say little.
_WORTH_ADDING = 0.35


class _Candidate(NamedTuple):
    """A phrase that could be a topic's name, or one half of it."""

    score: float
    text: str
    keywords: frozenset[int]
    only_proper_names: bool
    is_collocation: bool


def name_topics(
    corpus: Corpus, settings: Settings, topics: Sequence[Indices], central: Sequence[int]
) -> list[str]:
    """A name for each topic, in the topic's own language. No two names are the same.

    ``topics`` holds the sentence indices of each topic, and ``central`` the index of its most
    typical sentence. A topic that has no keywords, as when a matrix was given in place of text, is
    named by the start of that sentence, or else by its number.
    """
    names = [""] * len(topics)
    by_language = defaultdict[str, dict[int, list[Sentence]]](dict)
    for number, members in enumerate(topics if not corpus.is_matrix else ()):
        unique = space_of(corpus, settings).without_duplicates(members)
        language, read = in_its_language(corpus, seeded_sample(unique, _SENTENCES_READ))
        by_language[language][number] = [corpus.sentences[index] for index in read]
    for language, sentences_of_topic in by_language.items():
        found = _names_from_phrases(list(sentences_of_topic.values()), language, settings)
        for number, name in zip(sentences_of_topic, found, strict=True):
            names[number] = name
    distinct: list[str] = []
    for number, (name, index) in enumerate(zip(names, central, strict=True), start=1):
        opening = _shortened(corpus.sentences[index].text)
        choices = (name, opening, f"Topic {number}", f"Topic {number}*")
        used = {earlier.casefold() for earlier in distinct}
        distinct.append(
            next(c for c in choices if any(map(str.isalpha, c)) and c.casefold() not in used)
        )
    return distinct


def _names_from_phrases(
    topics: Sequence[list[Sentence]], language: str, settings: Settings
) -> list[str]:
    """Name the topics of one language, given some sentences of each. A name may be empty.

    The topics are named in the order given, which is largest first. A keyword loses weight once it
    is in a name, so that the later topics prefer other words.
    """
    everything = list(chain.from_iterable(topics))
    keywords = find_keywords(
        everything, vectorize(everything, language, settings), language, settings
    )
    if not keywords.presence.nnz:
        return [""] * len(topics)
    reader = WordReader(analyzer_for(language, settings), keywords.of_term)
    read = [[reader.words(without_citations(s.text)) for s in sentences] for sentences in topics]
    kinds = WordKinds(chain.from_iterable(read), language)
    rows = np.split(np.arange(len(everything)), np.cumsum([len(one) for one in topics])[:-1])
    counts = np.array([keywords.presence[members].sum(axis=0) for members in rows])
    weights = _weigh_keywords(keywords, rows, counts, np.array([s.document for s in everything]))
    comma, names = COMMAS.get(language, ", "), []
    for sentences, weight, count in zip(read, weights, counts, strict=True):
        best = np.argsort(-weight * count**_COUNT_EXPONENT, kind="stable")[:_KEYWORDS_TRIED]
        phrases = find_phrases(sentences, set(best.tolist()), language)
        candidates = [_scored(one, weight, kinds) for one in _representative(phrases, language)]
        chosen = _choose([one for one in candidates if one.text not in names], comma)
        weights[:, [keyword for part in chosen for keyword in part.keywords]] *= _REUSE_PENALTY
        names.append(comma.join(part.text for part in chosen))
    return names


def _weigh_keywords(
    keywords: Keywords, topics: Sequence[Indices], counts: Floats, document_of: Indices
) -> Floats:
    """A topics × keywords array that says how well each keyword stands for each topic.

    The weight is a product of three factors. The lift is the share of the topic's sentences that
    have the keyword, divided by that share among all other sentences, on a log scale. The support
    grows with the number of the topic's sentences and documents that use the keyword. The rarity is
    the keyword's idf in general language, which holds everyday words back.

    ``counts`` has the number of sentences of each topic that contain each keyword.
    """
    sizes, overall = np.array([[len(members)] for members in topics]), keywords.presence.sum(axis=0)
    elsewhere = (overall - counts + 1) / (len(document_of) - sizes + 1)
    lift = np.log1p(counts / sizes / (elsewhere + _LIFT_SMOOTHING))
    # The subject of the whole text is in every topic, so its lift is low everywhere. One name
    # should still say it, so it gets the top lift of the topic that it is most typical of.
    subject = (overall * keywords.rarity).argmax()
    if overall[subject] > _SUBJECT_SHARE * len(document_of):
        its_topic = lift[:, subject].argmax()
        lift[its_topic, subject] = lift[its_topic].max()

    def documents_with_each_keyword(members: Indices) -> Floats:
        documents = membership(numbered_by_size(document_of[members]))
        return (documents @ keywords.presence[members]).sign().sum(axis=0)

    documents = np.array([documents_with_each_keyword(members) for members in topics])
    support = (counts * documents) ** _SUPPORT_EXPONENT
    return lift * support * keywords.rarity.clip(0, _RARITY_CAP) ** _RARITY_EXPONENT


def _representative(phrases: list[Phrase], language: str) -> list[Phrase]:
    """Drop each phrase that accounts for few of the occurrences of its commonest keyword.

    So a topic about Amazon is not named "Amazon Music" because a few sentences mention that. A
    negated phrase is always kept, since its keyword alone would say the opposite.
    """
    alone = {
        keyword: one.occurrences for one in phrases if len(one.words) == 1 for keyword in one.words
    }
    kept = []
    for one in phrases:
        is_negated = one.text.split()[0].lower() in NEGATIONS.get(language, ())
        commonest = max(alone.get(keyword, 0) for keyword in one.words)
        if is_negated or one.occurrences >= _SHARE_OF_ITS_WORD * commonest:
            kept.append(one)
    return kept


def _scored(phrase: Phrase, weight: Floats, kinds: WordKinds) -> _Candidate:
    """Score a phrase as a name, given the weight of each keyword in the topic.

    The score is the sum of its keywords' weights, times the suitability of its least suitable word,
    times a factor that grows with the number of different contexts that the phrase occurs in.
    """
    words = phrase.words
    only_proper_names = kinds.are_names(words.values())
    suitabilities = [kinds.suitability(word) for word in words.values()]
    # A verb is a poor name, but it does no harm in a collocation such as "stopped working".
    if all(suitabilities) and phrase.is_collocation:
        suitability = max(*suitabilities, _COLLOCATION_SUITABILITY)
    else:
        suitability = min(suitabilities)
    score = sum(weight[keyword] for keyword in words) * suitability
    if phrase.accessor_variety > 1:
        bonus = 1 if only_proper_names else _PHRASE_BONUS.get(len(words), 1)
        score *= (phrase.accessor_variety - 1) ** _VARIETY_EXPONENT * bonus
    else:
        score *= _ONE_CONTEXT_PENALTY / len(words)
    if len(phrase.text) < _FEWEST_LETTERS and phrase.text.isascii() and not phrase.text.isupper():
        score = 0
    return _Candidate(
        score, phrase.text, frozenset(words), only_proper_names, phrase.is_collocation
    )


def _choose(candidates: list[_Candidate], comma: str) -> list[_Candidate]:
    """Choose greedily the best one or two phrases that fit in a name and do not repeat a word.

    At most one of them consists of proper names only, since two such phrases would say who is
    involved but not what happens. If the result has two keywords that also form a collocation, as
    "Echo" and "Dot" do, that collocation is the name.
    """
    chosen: list[_Candidate] = []
    for candidate in sorted(candidates, key=lambda candidate: -candidate.score):
        covered = frozenset[int]().union(*(part.keywords for part in chosen))
        says_enough = len(covered) > 1 and not all(part.only_proper_names for part in chosen)
        if not candidate.score or len(chosen) == _MOST_PHRASES:
            break
        # Three keywords are a full name. Two get a second phrase only if that is a good one.
        if says_enough and (len(covered) > 2 or candidate.score < _WORTH_ADDING * chosen[0].score):
            break
        parts = [*chosen, candidate]
        room = WIDEST_NAME - _ROOM_FOR_A_WORD * all(part.only_proper_names for part in parts)
        fits = _width(comma.join(part.text for part in parts)) <= room
        is_new = not any(_repeats(candidate, part) for part in chosen)
        if fits and is_new and sum(part.only_proper_names for part in parts) < 2:
            chosen.append(candidate)
    covered = frozenset[int]().union(*(part.keywords for part in chosen))
    for one in candidates:
        is_pair = len(one.text.split()) == len(covered) == 2
        if is_pair and one.is_collocation and one.keywords == covered:
            return [one] if _width(one.text) <= WIDEST_NAME else chosen
    return chosen


def _repeats(one: _Candidate, other: _Candidate) -> bool:
    """Whether two phrases share a keyword, or a word of one is contained in a word of the other.

    The second test catches pairs such as "Peru" and "Peruvian", which have different stems.
    """
    pairs = product(one.text.casefold().split(), other.text.casefold().split())
    return bool(one.keywords & other.keywords) or any(
        _width(short) >= _NARROWEST_REPEAT and short in long
        for short, long in (sorted(p, key=len) for p in pairs)
    )


def _width(text: str) -> int:
    """The width of a text in letters. A Chinese, Japanese or Korean character counts as two."""
    return len(text) + sum(east_asian_width(letter) == "W" for letter in text)


def _shortened(text: str) -> str:
    """The text cut to the width of a name, at a space if there is one."""
    text = " ".join(text.split())
    if _width(text) <= WIDEST_NAME:
        return text
    start = text[:WIDEST_NAME]
    while _width(start) >= WIDEST_NAME:
        start = start[:-1]
    return (start.rpartition(" ")[0] or start).rstrip(",:;") + "…"
