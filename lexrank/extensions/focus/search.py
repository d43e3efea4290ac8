"""Which sentences hold the words that someone typed, whatever their order, case and accents."""

import re
import unicodedata
from bisect import bisect_left
from collections import defaultdict
from functools import cached_property
from itertools import groupby
from operator import itemgetter

import numpy as np
import regex

from lexrank.arrays import Floats, Indices
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.text.language import word_frequencies
from lexrank.text.terms import Analyzer
from lexrank.text.vectors import count_terms
from lexrank.text.words import fold

#: Under this frequency, word lists hold many abbreviations and pieces of words.
_RAREST_WORD = 3e-6
#: Accents on Latin and Greek letters, and the dots of ё. Other marks make another letter.
_ACCENTS = re.compile("(?<=[a-zα-ωе])[\u0300-\u036f]+")
_PLAIN_LETTERS = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ı": "i", "æ": "ae", "œ": "oe"} | dict.fromkeys("أإآ", "ا")
)
#: These scripts join words, or particles to words, so a word is looked for inside others.
_JOINED = regex.compile(
    r"[\p{Han}\p{Hiragana}\p{Katakana}\p{Hangul}\p{Thai}\p{Khmer}\p{Myanmar}\p{Lao}\p{Hebrew}]"
)


def without_accents(folded: str) -> str:
    if folded.isascii():
        return folded
    apart = unicodedata.normalize("NFD", folded.translate(_PLAIN_LETTERS))
    return unicodedata.normalize("NFC", _ACCENTS.sub("", apart))


class WordIndex:
    """Every word of a corpus, also those that its settings keep out of the vectors."""

    def __init__(self, texts: list[str], language: str) -> None:
        self.language, self._texts = language, texts
        words, counts = count_terms(list(map(Analyzer(language, stem=False).terms, texts)))
        self._words, self._counts = words, counts.tocsc()
        self._stems = self._stems_of(words)
        self._columns_of_stem: dict[str, list[int]] = defaultdict(list)
        for column, stem in enumerate(self._stems):
            self._columns_of_stem[stem].append(column)
        self._spellings = sorted((without_accents(word), at) for at, word in enumerate(words))

    def words(self, typed: str) -> list[str]:
        """The different words of a text, in lower case."""
        return list(dict.fromkeys(Analyzer(self.language, stem=False).terms(typed)))

    def counts(self, word: str) -> Floats:
        """How often each sentence has the word, in any of its forms."""
        if _JOINED.search(word):
            return np.array([text.count(word) for text in self._folded_texts], dtype=float)
        columns = self._columns_of(word)
        return self._counts[:, columns] @ np.ones(len(columns))

    def marked(self, text: str, words: list[str]) -> list[tuple[str, bool]]:
        """A sentence in pieces, each with whether it is a form of one of these words."""
        joined = [word for word in words if _JOINED.search(word)]
        forms = {self._words[at] for word in words for at in self._columns_of(word)}
        is_marked: list[bool] = []
        for piece, term in Analyzer(self.language, stem=False).pieces(text):
            is_marked += [term in forms or any(word in term for word in joined)] * len(piece)
        for word in joined:  # such a word may also lie across two pieces
            for found in re.finditer(re.escape(word), text):
                is_marked[found.start() : found.end()] = [True] * len(word)
        runs = groupby(zip(text, is_marked, strict=True), key=itemgetter(1))
        return [("".join(letter for letter, _ in run), mark) for mark, run in runs]

    def _columns_of(self, word: str) -> list[int]:
        """The word's forms: the words of the text that have the same stem.

        What is no word of the text or its language is taken as half typed, and stands for all
        that begin with it. So "hosp" finds "hospital", but "war" does not find "warned".
        """
        if not word:
            return []
        plain = without_accents(word)
        stems = {self._stems[column] for column in self._spelled(plain, plain + " ")}
        stems = stems or set(self._stems_of((word, plain)))
        columns = [at for stem in stems for at in self._columns_of_stem.get(stem, ())]
        if not columns and word_frequencies(self.language).get(word, 0) < _RAREST_WORD:
            columns = self._spelled(plain, plain + "\U0010ffff")
        return columns

    def _spelled(self, first: str, before: str) -> list[int]:
        start, end = (bisect_left(self._spellings, (bound,)) for bound in (first, before))
        return [column for _, column in self._spellings[start:end]]

    def _stems_of(self, words: tuple[str, ...]) -> list[str]:
        """A stemmer needs the accents, so they come off afterwards."""
        stem = Analyzer(self.language, stem=True).term
        return [without_accents(stem(word)) for word in words]

    @cached_property
    def _folded_texts(self) -> list[str]:
        return [fold(text, self.language) for text in self._texts]


@once_per_corpus
def index_of(corpus: Corpus) -> WordIndex:
    return WordIndex([sentence.text for sentence in corpus.sentences], corpus.language or "en")


def find(corpus: Corpus, typed: str) -> Indices:
    """The sentences with all the words."""
    index = index_of(corpus)
    words = index.words(typed)
    found = np.full(len(corpus), bool(words))
    for word in words:
        found &= index.counts(word) > 0
    return np.flatnonzero(found)
