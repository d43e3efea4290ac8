"""The phrases of some sentences that could name them, and what kind of word each word is."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from lexrank.text.terms import Analyzer
from lexrank.text.words import find_words
from lexrank.topics.word_lists import JOINED_ARTICLES, LINKS

_MOST_WORDS = 3
_SPELLINGS_COMPARED = 8
#: What may stand between two words of a phrase. Chinese and Japanese have nothing there.
_JOINTS = (" ", "-", "")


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
        for chunk in text.split():
            inside, trailing = self._chunk(chunk, joint)
            words += inside
            joint = trailing + " " if words else None
        return words

    def _read_chunk(self, chunk: str, joint: str | None) -> tuple[list[Word], str]:
        """The words of what stands between two spaces, and the punctuation after them."""
        if chunk.isascii() and chunk.isalpha():  # most chunks, and no pattern is needed
            return [Word(chunk, joint, self._keyword_of_term.get(self._analyzer.term(chunk)))], ""
        words, start = [], 0
        for written in find_words(chunk, self._analyzer.language):
            if (at := chunk.find(written, start)) < 0:
                continue
            keyword = self._keyword_of_term.get(self._analyzer.term(written))
            if sum(map(str.isdigit, written)) > 1 or written.isnumeric():
                keyword = None
            words.append(
                Word(written, joint if joint is None else joint + chunk[start:at], keyword)
            )
            start, joint = at + len(written), ""
        return words, chunk[start:][-1:]


def find_phrases(sentences: Iterable[list[Word]], wanted: set[int], language: str) -> list[Phrase]:
    """The wanted keywords, and every phrase around one of them that occurs more than once."""
    found: defaultdict[tuple[int, ...], list[_Span]] = defaultdict(list)
    links = LINKS.get(language, frozenset())
    for words in sentences:
        for start, end, keywords in _runs(words, links):
            if not wanted.isdisjoint(keywords):
                found[keywords].append((words, start, end))
    return [
        _phrase(spans) for keywords, spans in found.items() if len(keywords) == 1 or len(spans) > 1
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
            if word.keyword is not None:
                keywords += (word.keyword,)
                yield start, end, keywords


def _phrase(spans: list[_Span]) -> Phrase:
    before, after = set[object](), set[object]()
    for words, start, end in spans:
        surroundings = tuple(words[max(start - 2, 0) : end + 2])
        left = words[start - 1].keyword if _joined(words, start) else None
        right = words[end].keyword if _joined(words, end) else None
        before.add(surroundings if left is None else left)
        after.add(surroundings if right is None else right)
    spellings = Counter(map(_spelling, spans[:_SPELLINGS_COMPARED]))
    first, *rest = best = max(spellings, key=lambda words: spellings[words] * _plainness(words[0]))
    text = first.written + "".join(f"{word.joint}{word.written}" for word in rest)
    text = text.removesuffix("'s").removesuffix("’s") + "." * ("." in best[-1].written)  # U.N.
    written = {word.keyword: word.written for word in best if word.keyword is not None}
    return Phrase(text, written, min(len(before), len(after)))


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
    if right.joint == "-":
        return True
    one_is_common = left.keyword is None or right.keyword is None
    in_a_name = left.joint is not None and left.written.istitle() and right.written.istitle()
    return one_is_common and in_a_name and len(right.written) > 1
