"""A name for each topic: the phrases, as written, that are common in it and rare elsewhere."""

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
from lexrank.topics.groups import by_size, membership, spread
from lexrank.topics.keywords import Keywords, find_keywords
from lexrank.topics.languages import in_its_language
from lexrank.topics.phrases import Phrase, WordReader, find_phrases
from lexrank.topics.space import space_of
from lexrank.topics.word_kinds import WordKinds
from lexrank.topics.word_lists import COMMAS, NEGATIONS

#: In letters. A Chinese, Japanese or Korean character counts as two.
WIDEST_NAME = 36
#: Of each topic.
_SENTENCES_READ = 150
_KEYWORDS_TRIED = 16
#: By the number of keywords: a phrase says more than its words would one by one.
_PHRASE_BONUS = {2: 2.0, 3: 1.8}
#: What a set phrase is worth at least, whatever kinds of words it has.
_SET_PHRASE = 0.65
#: A phrase must have this share of the uses of its commonest keyword.
_SHARE_OF_ITS_WORD = 0.125
#: What is left of a keyword's weight once a larger topic has it in its name.
_TAKEN = 0.4
#: A keyword in this share of all sentences is the subject of the whole.
_SUBJECT_SHARE = 0.15
#: A name of two words or more is lengthened only by a phrase with this share of its first's score.
_WORTH_ADDING = 0.35


class _Candidate(NamedTuple):
    score: float
    text: str
    keywords: frozenset[int]
    only_names: bool
    is_set: bool


def name_topics(
    corpus: Corpus, settings: Settings, topics: Sequence[Indices], central: Sequence[int]
) -> list[str]:
    """Distinct names for the topics with these members, each in its own language.

    A topic without keywords, as of a matrix, is named by the start of its central sentence.
    """
    names = [""] * len(topics)
    by_language = defaultdict[str, dict[int, list[Sentence]]](dict)
    for number, members in enumerate(topics if not corpus.is_matrix else ()):
        different = np.unique(space_of(corpus, settings).original[members], return_index=True)[1]
        language, read = in_its_language(corpus, spread(members[different], _SENTENCES_READ))
        by_language[language][number] = [corpus.sentences[index] for index in read]
    for language, spoken in by_language.items():
        found = _names_from_phrases(list(spoken.values()), language, settings)
        for number, name in zip(spoken, found, strict=True):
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
    everything = list(chain.from_iterable(topics))
    keywords = find_keywords(
        everything, vectorize(everything, language, settings), language, settings
    )
    if not keywords.held.nnz:
        return [""] * len(topics)
    reader = WordReader(analyzer_for(language, settings), keywords.of_term)
    read = [[reader.words(without_citations(s.text)) for s in sentences] for sentences in topics]
    kinds = WordKinds(chain.from_iterable(read), language)
    rows = np.split(np.arange(len(everything)), np.cumsum([len(one) for one in topics])[:-1])
    counts = np.array([keywords.held[members].sum(axis=0) for members in rows])
    weights = _weigh_keywords(keywords, rows, counts, np.array([s.document for s in everything]))
    comma, names = COMMAS.get(language, ", "), []
    for sentences, weight, count in zip(read, weights, counts, strict=True):
        best = np.argsort(-weight * count**0.5, kind="stable")[:_KEYWORDS_TRIED]
        phrases = find_phrases(sentences, set(best.tolist()), language)
        candidates = [_judge(one, weight, kinds) for one in _representative(phrases, language)]
        chosen = _choose([one for one in candidates if one.text not in names], comma)
        weights[:, [keyword for part in chosen for keyword in part.keywords]] *= _TAKEN
        names.append(comma.join(part.text for part in chosen))
    return names


def _weigh_keywords(
    keywords: Keywords, topics: Sequence[Indices], counts: Floats, document_of: Indices
) -> Floats:
    """Topics × keywords: how well a keyword stands for a topic.

    A good one is frequent in the topic, much less so outside it, used by many of the topic's
    documents, and not an everyday word.
    """
    sizes, overall = np.array([[len(members)] for members in topics]), keywords.held.sum(axis=0)
    elsewhere = (overall - counts + 1) / (len(document_of) - sizes + 1)
    lift = np.log1p(counts / sizes / (elsewhere + 0.02))
    # The subject of the whole sets no topic apart, yet one name should say it.
    subject = (overall * keywords.rarity).argmax()
    if overall[subject] > _SUBJECT_SHARE * len(document_of):
        home = lift[:, subject].argmax()
        lift[home, subject] = lift[home].max()
    documents = np.array(
        [
            (membership(by_size(document_of[members])) @ keywords.held[members]).sign().sum(axis=0)
            for members in topics
        ]
    )
    return lift * (counts * documents) ** 0.25 * keywords.rarity.clip(0, 0.8) ** 0.7


def _representative(phrases: list[Phrase], language: str) -> list[Phrase]:
    """A topic about Amazon is not named "Amazon Music" for a few such sentences.

    A negated phrase stays, since its word alone would say the opposite.
    """
    alone = {keyword: one.times for one in phrases if len(one.words) == 1 for keyword in one.words}
    return [
        one
        for one in phrases
        if one.text.split()[0].lower() in NEGATIONS.get(language, ())
        or one.times >= _SHARE_OF_ITS_WORD * max(alone.get(keyword, 0) for keyword in one.words)
    ]


def _judge(phrase: Phrase, weight: Floats, kinds: WordKinds) -> _Candidate:
    """A phrase is as heavy as its keywords together, and as fit for a name as its words."""
    words = phrase.words
    only_names = kinds.are_names(words.values())
    worths = [kinds.worth(word) for word in words.values()]
    # A verb is a poor name, but it does no harm in a set phrase such as "stopped working".
    worth = max(*worths, _SET_PHRASE) if all(worths) and phrase.is_set else min(worths)
    score = sum(weight[keyword] for keyword in words) * worth
    if phrase.uses > 1:
        score *= (phrase.uses - 1) ** 0.55 * (1 if only_names else _PHRASE_BONUS.get(len(words), 1))
    else:  # words that stand together in one setting may do so by chance
        score *= 0.3 / len(words)
    if len(phrase.text) < 3 and phrase.text.isascii() and not phrase.text.isupper():
        score = 0  # half a name, or an abbreviation
    return _Candidate(score, phrase.text, frozenset(words), only_names, phrase.is_set)


def _choose(candidates: list[_Candidate], comma: str) -> list[_Candidate]:
    """The best one or two phrases that fit and repeat no keyword. Names alone are not enough.

    Two that are often written together, as "Echo" and "Dot" are, become that one phrase.
    """
    chosen: list[_Candidate] = []
    for candidate in sorted(candidates, key=lambda candidate: -candidate.score):
        said = frozenset[int]().union(*(part.keywords for part in chosen))
        says_enough = len(said) > 1 and not all(part.only_names for part in chosen)
        if not candidate.score or len(chosen) == 2:
            break
        if says_enough and (len(said) > 2 or candidate.score < _WORTH_ADDING * chosen[0].score):
            break
        parts = [*chosen, candidate]
        room = WIDEST_NAME - 8 * all(part.only_names for part in parts)  # for an ordinary word
        fits = _width(comma.join(part.text for part in parts)) <= room
        is_new = not any(_repeats(candidate, part) for part in chosen)
        if fits and is_new and sum(part.only_names for part in parts) < 2:
            chosen.append(candidate)
    said = frozenset[int]().union(*(part.keywords for part in chosen))
    for one in candidates:
        if one.keywords == said and one.is_set and len(one.text.split()) == len(said) == 2:
            return [one] if _width(one.text) <= WIDEST_NAME else chosen
    return chosen


def _repeats(one: _Candidate, other: _Candidate) -> bool:
    """By a keyword, or by a word inside another, as "Peru" is in "Peruvian"."""
    pairs = product(one.text.casefold().split(), other.text.casefold().split())
    return bool(one.keywords & other.keywords) or any(
        _width(short) > 3 and short in long for short, long in (sorted(p, key=len) for p in pairs)
    )


def _width(text: str) -> int:
    return len(text) + sum(east_asian_width(letter) == "W" for letter in text)


def _shortened(text: str) -> str:
    """Cut to the width of a name, between words if there are any."""
    text = " ".join(text.split())
    if _width(text) <= WIDEST_NAME:
        return text
    start = text[:WIDEST_NAME]
    while _width(start) >= WIDEST_NAME:
        start = start[:-1]
    return (start.rpartition(" ")[0] or start).rstrip(",:;") + "…"
