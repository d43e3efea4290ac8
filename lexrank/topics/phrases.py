"""The phrases of some sentences that could name them, and what kind of word each word is."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from lexrank.text.terms import Analyzer
from lexrank.text.words import find_words
from lexrank.topics.word_lists import JOINED_ARTICLES, LINKS

_MOST_WORDS = 3
#: What may stand between two words of a phrase. Chinese and Japanese have nothing there.
_JOINTS = (" ", "-", "")


class Word(NamedTuple):
    written: str
    #: The spaces and punctuation before it; None at the start of a sentence.
    joint: str | None
    #: None for a common word or a number.
    keyword: int | None


@dataclass(eq=False)
class Phrase:
    """One to three keywords that stand together."""

    spellings: Counter[tuple[Word, ...]] = field(default_factory=Counter)
    before: set[object] = field(default_factory=set)
    after: set[object] = field(default_factory=set)

    @property
    def uses(self) -> int:
        """In how many different surroundings it stands.

        A reprinted sentence thus counts once, and so does a fragment such as "Angeles", which
        always has the same word beside it.
        """
        return min(len(self.before), len(self.after))

    @property
    def words(self) -> tuple[Word, ...]:
        """Its commonest spelling, by preference one without capitals or a joined preposition."""

        def preference(words: tuple[Word, ...]) -> float:
            first = words[0].written
            plain = first.islower() or first.startswith(JOINED_ARTICLES["ar"][0])
            return self.spellings[words] * (3 if plain else 0.5 if first.isupper() else 1)

        return max(self.spellings, key=preference)

    @property
    def text(self) -> str:
        first, *rest = self.words
        text = first.written + "".join(f"{word.joint}{word.written}" for word in rest)
        if "." in self.words[-1].written:  # U.N.
            return text + "."
        return text.removesuffix("'s").removesuffix("’s")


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
    """Every phrase that holds one of the wanted keywords."""
    phrases: defaultdict[tuple[int, ...], Phrase] = defaultdict(Phrase)
    links = LINKS.get(language, frozenset())
    for words in sentences:
        for start, end, keywords in _spans(words, links):
            if wanted.isdisjoint(keywords):
                continue
            phrase, surroundings = phrases[keywords], tuple(words[max(start - 2, 0) : end + 2])
            before = words[start - 1].keyword if _joined(words, start) else None
            after = words[end].keyword if _joined(words, end) else None
            phrase.before.add(surroundings if before is None else before)
            phrase.after.add(surroundings if after is None else after)
            first, *rest = words[
                start - _inseparable(words, start) : end + _inseparable(words, end)
            ]
            phrase.spellings[Word(first.written, "", first.keyword), *rest] += 1
    return list(phrases.values())


def _spans(words: list[Word], links: frozenset[str]) -> Iterator[tuple[int, int, tuple[int, ...]]]:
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
