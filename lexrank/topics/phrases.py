"""Candidate phrases for a topic's name: n-grams that begin and end with a keyword.

A phrase is judged by its accessor variety, a measure from Chinese word extraction: the number of
different contexts on its left or on its right, whichever is smaller. A real phrase occurs in many
contexts, whereas a fragment such as "Angeles" always has the same word on one side.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from lexrank.text.terms import Analyzer
from lexrank.text.words import find_words, fold
from lexrank.topics.keywords import without_particle
from lexrank.topics.word_lists import JOINED_ARTICLES, LINKS, NEGATIONS, PARTICLES, PREFIXES

# These values were set by judgement, with no measurement on record. Each comment says what the
# value is meant to achieve.

#: The most words in a phrase, and the most keywords among them. A longer one would seldom fit in a
#: name.
_MOST_WORDS, _MOST_KEYWORDS = 4, 3
#: A phrase with at least this accessor variety is a collocation. Two contexts may be chance.
_COLLOCATION_VARIETY = 3
#: The context of a phrase takes in this many words on each side, which is enough to tell a
#: reprinted sentence from a new one.
_CONTEXT_WORDS = 2
#: A phrase's spelling is chosen among this many of its occurrences, which bounds the time.
_SPELLINGS_COMPARED = 24
#: A spelling in lower case, or in Arabic with the bare article, counts this many times. A capital
#: may be there only because a sentence starts, and a joined preposition is no part of a name.
_PLAIN_SPELLING = 3
#: A spelling in all capitals counts this much, since it is often that of a headline.
_CAPITALS_SPELLING = 0.5
#: A negation or a particle becomes part of a phrase if it is there in more than this share of the
#: occurrences: that is, more often than not.
_USUAL_SHARE = 0.5

#: What may come between two words of a phrase. Chinese and Japanese have nothing there.
_SEPARATORS = (" ", "-", "")
#: "OSLO, Norway (Agency) — " says where a report was filed, not what it is about.
_DATELINE = re.compile(r"^[A-Z]{3}[\w ,.'-]{0,40}?(?:\([\w -]+\) ?[-_–—]+| [_–—] | -- )")
#: A Japanese word that ends in hiragana is a verb, an adjective or a particle.
_HIRAGANA = re.compile("[ぁ-ゖ]")


class Word(NamedTuple):
    written: str
    #: The spaces and punctuation before it; None at the start of a sentence.
    separator: str | None
    #: The number of its keyword; None for a stop word or a number.
    keyword: int | None


class Phrase(NamedTuple):
    """One to three keywords that occur together, in their commonest spelling."""

    text: str
    #: Each keyword's number, and how the keyword is written in ``text``.
    words: dict[int, str]
    #: The number of different contexts on its left or on its right, whichever is smaller.
    accessor_variety: int
    #: How often it occurs, whatever the context.
    occurrences: int

    @property
    def is_collocation(self) -> bool:
        """Whether its words are regularly used together, as in "battery life"."""
        return len(self.words) > 1 and self.accessor_variety >= _COLLOCATION_VARIETY


#: A sentence, and where a phrase starts and ends in it.
_Span = tuple[list[Word], int, int]


class WordReader:
    """Splits sentences into words, and looks up the keyword of each."""

    def __init__(self, analyzer: Analyzer, keyword_of_term: dict[str, int]) -> None:
        self._analyzer, self._keyword_of_term = analyzer, keyword_of_term
        self._chunk = cache(self._read_chunk)

    def words(self, text: str) -> list[Word]:
        words: list[Word] = []
        separator = None
        for chunk in _DATELINE.sub("", text).split():
            inside, trailing = self._chunk(chunk, separator)
            words += inside
            separator = trailing + " " if words else None
        return words

    def _read_chunk(self, chunk: str, separator: str | None) -> tuple[list[Word], str]:
        """The words in a run of text without spaces, and the punctuation mark that ends it."""
        if chunk.isascii() and chunk.isalpha():  # the usual case, which needs no tokenizer
            keyword = self._keyword_of_term.get(self._analyzer.term(chunk))
            return [Word(chunk, separator, keyword)], ""
        if chunk in PREFIXES:
            return [Word(chunk, separator, None)], ""
        words: list[Word] = []
        start, language = 0, self._analyzer.language
        for written in find_words(chunk, language):
            if (at := chunk.find(written, start)) < 0:
                continue
            between = chunk[start:at]
            if words and between + written in ("'s", "’s"):  # an English name in French, say
                words[-1] = words[-1]._replace(written=words[-1].written + between + written)
            else:
                bare = without_particle(written) if language == "ko" else written
                before = None if separator is None else separator + between
                words.append(Word(bare, before, self._keyword(written)))
                if bare != written:
                    words.append(Word(written.removeprefix(bare), "", None))
            start, separator = at + len(written), ""
        return words, chunk[start:][-1:]

    def _keyword(self, written: str) -> int | None:
        """The word's keyword, or None for a stop word, a number or a word that ends in hiragana."""
        is_number = sum(map(str.isdigit, written)) > 1 or written.isnumeric()
        if is_number or _HIRAGANA.match(written[-1]):
            return None
        return self._keyword_of_term.get(self._analyzer.term(written))


def find_phrases(sentences: Iterable[list[Word]], wanted: set[int], language: str) -> list[Phrase]:
    """Each wanted keyword by itself, and each phrase that contains one and occurs repeatedly."""
    found: defaultdict[tuple[int, ...], list[_Span]] = defaultdict(list)
    links = LINKS.get(language, frozenset())
    for words in sentences:
        for start, end, keywords in _ngrams(words, links):
            if not wanted.isdisjoint(keywords):
                found[keywords].append((words, start, end))
    return [
        _phrase(spans, language)
        for keywords, spans in found.items()
        if len(keywords) == 1 or len(spans) > 1
    ]


def _ngrams(words: list[Word], links: frozenset[str]) -> Iterator[tuple[int, int, tuple[int, ...]]]:
    """The start, end and keywords of each n-gram that begins and ends with a keyword.

    An n-gram never crosses punctuation, and the only other words allowed in it are the ``links``.
    """
    for start, first in enumerate(words):
        if first.keyword is None:
            continue
        keywords: tuple[int, ...] = (first.keyword,)
        yield start, start + 1, keywords
        for end, word in enumerate(words[start + 1 : start + _MOST_WORDS], start + 2):
            is_allowed = word.keyword is not None or word.written in links
            if word.separator not in _SEPARATORS or not is_allowed:
                break
            if len(keywords) == _MOST_KEYWORDS:
                break
            if word.keyword is not None:
                keywords += (word.keyword,)
                yield start, end, keywords


def _phrase(spans: list[_Span], language: str) -> Phrase:
    """Make a phrase of all its occurrences: count their contexts, and choose one spelling.

    The context on one side is the keyword next to the phrase. If there is none, it is the words
    around the phrase, so that the copies of a reprinted sentence still count as one context.
    """
    before, after = set[object](), set[object]()
    for words, start, end in spans:
        surroundings = tuple(words[max(start - _CONTEXT_WORDS, 0) : end + _CONTEXT_WORDS])
        left = words[start - 1].keyword if _joined(words, start) else None
        right = words[end].keyword if _joined(words, end) else None
        before.add(surroundings if left is None else left)
        after.add(surroundings if right is None else right)
    spellings = Counter(map(_spelling, _completed(spans[:_SPELLINGS_COMPARED], language)))
    first, *rest = best = max(
        spellings, key=lambda words: spellings[words] * _spelling_preference(words[0])
    )
    text = first.written + "".join(f"{word.separator}{word.written}" for word in rest)
    # Drop a possessive, and give an abbreviation such as "U.N" its last full stop back.
    text = text.removesuffix("'s").removesuffix("’s") + "." * ("." in best[-1].written)
    written = {word.keyword: word.written for word in best if word.keyword is not None}
    return Phrase(text, written, min(len(before), len(after)), len(spans))


def _completed(spans: list[_Span], language: str) -> list[_Span]:
    """The occurrences, extended by a negation before or a particle after if most of them have one.

    So "working" becomes "not working", and "top" becomes "top up".
    """
    negations, particles = NEGATIONS.get(language, ()), PARTICLES.get(language, ())
    negated = [
        (words, start - 1, end)
        for words, start, end in spans
        if _joined(words, start) and fold(words[start - 1].written, language) in negations
    ]
    phrasal = [
        (words, start, end + 1)
        for words, start, end in spans
        if _joined(words, end) and words[end].written.lower() in particles
    ]
    usual = (some for some in (negated, phrasal) if len(some) > _USUAL_SHARE * len(spans))
    return next(usual, spans)


def _spelling(span: _Span) -> tuple[Word, ...]:
    """The words of an occurrence, with the word on either side if it cannot be cut off."""
    words, start, end = span
    first, *rest = words[start - _inseparable(words, start) : end + _inseparable(words, end)]
    return Word(first.written, "", first.keyword), *rest


def _spelling_preference(word: Word) -> float:
    """How strongly a spelling is preferred, by its first word. It multiplies the count."""
    if word.written.islower() or word.written.startswith(JOINED_ARTICLES["ar"][0]):
        return _PLAIN_SPELLING
    return _CAPITALS_SPELLING if word.written.isupper() else 1


def _joined(words: list[Word], at: int) -> bool:
    """Whether a word follows the one before it with no punctuation between them."""
    return at < len(words) and words[at].separator in _SEPARATORS


def _inseparable(words: list[Word], at: int) -> bool:
    """Whether a cut before this word would break up a compound or a name.

    Examples are "follow-up" and "Pan Am".
    """
    if not _joined(words, at):
        return False
    left, right = words[at - 1 : at + 1]
    if right.separator == "-" or left.written in PREFIXES:
        return True
    one_is_common = left.keyword is None or right.keyword is None
    in_a_name = left.separator == " " and left.written.istitle() and right.written.istitle()
    return one_is_common and in_a_name and len(right.written) > 1
