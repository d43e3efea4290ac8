"""The phrases of some sentences that could name them."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from lexrank.text.terms import Analyzer
from lexrank.text.words import find_words, fold
from lexrank.topics.keywords import without_particle
from lexrank.topics.word_lists import JOINED_ARTICLES, LINKS, NEGATIONS, PARTICLES, PREFIXES

_MOST_WORDS, _MOST_KEYWORDS = 4, 3
#: A phrase that is used in this many different surroundings is a set phrase.
_SET_FROM = 3
_SPELLINGS_COMPARED = 24
#: What may stand between two words of a phrase. Chinese and Japanese have nothing there.
_JOINTS = (" ", "-", "")
#: "OSLO, Norway (Agency) — " says where a report was filed, not what it is about.
_DATELINE = re.compile(r"^[A-Z]{3}[\w ,.'-]{0,40}?(?:\([\w -]+\) ?[-_–—]+| [_–—] | -- )")
#: A Japanese word that ends in hiragana is a verb, an adjective or a particle.
_HIRAGANA = re.compile("[ぁ-ゖ]")


class Word(NamedTuple):
    written: str
    #: The spaces and punctuation before it; None at the start of a sentence.
    joint: str | None
    #: None for a common word or a number.
    keyword: int | None


class Phrase(NamedTuple):
    """One to three keywords that stand together, in their commonest spelling."""

    text: str
    #: Each keyword, and how it is written.
    words: dict[int, str]
    #: In how many different surroundings it stands. A reprinted sentence thus counts once, and
    #: so does a fragment such as "Angeles", which always has the same word beside it.
    uses: int
    #: How often it occurs at all.
    times: int

    @property
    def is_set(self) -> bool:
        return len(self.words) > 1 and self.uses >= _SET_FROM


#: A sentence, and where a phrase starts and ends in it.
_Span = tuple[list[Word], int, int]


class WordReader:
    """Cuts sentences into words, each with its keyword."""

    def __init__(self, analyzer: Analyzer, keyword_of_term: dict[str, int]) -> None:
        self._analyzer, self._keyword_of_term = analyzer, keyword_of_term
        self._chunk = cache(self._read_chunk)

    def words(self, text: str) -> list[Word]:
        words: list[Word] = []
        joint = None
        for chunk in _DATELINE.sub("", text).split():
            inside, trailing = self._chunk(chunk, joint)
            words += inside
            joint = trailing + " " if words else None
        return words

    def _read_chunk(self, chunk: str, joint: str | None) -> tuple[list[Word], str]:
        """The words of what stands between two spaces, and the punctuation after them."""
        if chunk.isascii() and chunk.isalpha():  # most chunks, and no pattern is needed
            return [Word(chunk, joint, self._keyword_of_term.get(self._analyzer.term(chunk)))], ""
        if chunk in PREFIXES:
            return [Word(chunk, joint, None)], ""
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
                words.append(
                    Word(bare, None if joint is None else joint + between, self._keyword(written))
                )
                if bare != written:
                    words.append(Word(written.removeprefix(bare), "", None))
            start, joint = at + len(written), ""
        return words, chunk[start:][-1:]

    def _keyword(self, written: str) -> int | None:
        is_number = sum(map(str.isdigit, written)) > 1 or written.isnumeric()
        if is_number or _HIRAGANA.match(written[-1]):
            return None
        return self._keyword_of_term.get(self._analyzer.term(written))


def find_phrases(sentences: Iterable[list[Word]], wanted: set[int], language: str) -> list[Phrase]:
    """The wanted keywords, and every phrase around one of them that occurs more than once."""
    found: defaultdict[tuple[int, ...], list[_Span]] = defaultdict(list)
    links = LINKS.get(language, frozenset())
    for words in sentences:
        for start, end, keywords in _runs(words, links):
            if not wanted.isdisjoint(keywords):
                found[keywords].append((words, start, end))
    return [
        _phrase(spans, language)
        for keywords, spans in found.items()
        if len(keywords) == 1 or len(spans) > 1
    ]


def _runs(words: list[Word], links: frozenset[str]) -> Iterator[tuple[int, int, tuple[int, ...]]]:
    """The start, end and keywords of each run of words that begins and ends with a keyword."""
    for start, first in enumerate(words):
        if first.keyword is None:
            continue
        keywords: tuple[int, ...] = (first.keyword,)
        yield start, start + 1, keywords
        for end, word in enumerate(words[start + 1 : start + _MOST_WORDS], start + 2):
            if word.joint not in _JOINTS or (word.keyword is None and word.written not in links):
                break
            if len(keywords) == _MOST_KEYWORDS:
                break
            if word.keyword is not None:
                keywords += (word.keyword,)
                yield start, end, keywords


def _phrase(spans: list[_Span], language: str) -> Phrase:
    before, after = set[object](), set[object]()
    for words, start, end in spans:
        surroundings = tuple(words[max(start - 2, 0) : end + 2])
        left = words[start - 1].keyword if _joined(words, start) else None
        right = words[end].keyword if _joined(words, end) else None
        before.add(surroundings if left is None else left)
        after.add(surroundings if right is None else right)
    spellings = Counter(map(_spelling, _completed(spans[:_SPELLINGS_COMPARED], language)))
    first, *rest = best = max(spellings, key=lambda words: spellings[words] * _plainness(words[0]))
    text = first.written + "".join(f"{word.joint}{word.written}" for word in rest)
    text = text.removesuffix("'s").removesuffix("’s") + "." * ("." in best[-1].written)  # U.N.
    written = {word.keyword: word.written for word in best if word.keyword is not None}
    return Phrase(text, written, min(len(before), len(after)), len(spans))


def _completed(spans: list[_Span], language: str) -> list[_Span]:
    """With the negation before or the particle after, if it is usual: "not working", "top up"."""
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
    return next((some for some in (negated, phrasal) if len(some) > len(spans) / 2), spans)


def _spelling(span: _Span) -> tuple[Word, ...]:
    words, start, end = span
    first, *rest = words[start - _inseparable(words, start) : end + _inseparable(words, end)]
    return Word(first.written, "", first.keyword), *rest


def _plainness(word: Word) -> float:
    """A spelling without capitals, or without a joined preposition in Arabic, is preferred."""
    if word.written.islower() or word.written.startswith(JOINED_ARTICLES["ar"][0]):
        return 3
    return 0.5 if word.written.isupper() else 1


def _joined(words: list[Word], at: int) -> bool:
    """Whether a word follows the one before it with no punctuation between them."""
    return at < len(words) and words[at].joint in _JOINTS


def _inseparable(words: list[Word], at: int) -> bool:
    """Whether a cut before this word would break up the likes of "follow-up" or "Pan Am"."""
    if not _joined(words, at):
        return False
    left, right = words[at - 1 : at + 1]
    if right.joint == "-" or left.written in PREFIXES:
        return True
    one_is_common = left.keyword is None or right.keyword is None
    in_a_name = left.joint == " " and left.written.istitle() and right.written.istitle()
    return one_is_common and in_a_name and len(right.written) > 1
