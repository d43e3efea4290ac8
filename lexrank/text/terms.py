"""Words to terms: the units that tf and idf count."""

from collections.abc import Iterable, Iterator
from itertools import chain

from lexrank.text.language import built_in_stop_words, new_stemmer
from lexrank.text.words import find_words, fold


class Analyzer:
    """Turns text into terms: find the words, fold them, drop stop words, stem."""

    def __init__(
        self,
        language: str,
        stem: bool = True,
        stop_words: bool = False,
        extra_stop_words: Iterable[str] = (),
    ) -> None:
        self.language = language
        self._stemmer = new_stemmer(language) if stem else None
        own = find_words(" ".join(extra_stop_words), language)
        self._own_stop_terms = {self._stem(fold(word, language)) for word in own}
        built_in = built_in_stop_words(language) if stop_words else ()
        self._stop_words = {fold(word, language) for word in built_in}
        self._known: dict[str, tuple[str, ...]] = {}

    def term(self, word: str) -> str:
        """The term for one word; empty for a stop word."""
        word = fold(word, self.language)
        term = self._stem(word)
        return "" if word in self._stop_words or term in self._own_stop_terms else term

    def terms(self, text: str) -> list[str]:
        """The terms of a text, in order. What stands between two spaces is analysed once."""
        return list(chain.from_iterable(map(self._terms_of_chunk, text.split())))

    def _terms_of_chunk(self, chunk: str) -> tuple[str, ...]:
        if chunk not in self._known:
            self._known[chunk] = self._analyse_chunk(chunk)
        return self._known[chunk]

    def _analyse_chunk(self, chunk: str) -> tuple[str, ...]:
        word = chunk.rstrip(",.")
        if word.isascii() and word.isalpha():  # most chunks, and no pattern is needed
            return (term,) if (term := self.term(word)) else ()
        return tuple(filter(None, map(self.term, find_words(chunk, self.language))))

    def pieces(self, text: str) -> Iterator[tuple[str, str]]:
        """The whole text as (piece, term) pairs. The term is empty between words."""
        start = 0
        for word in find_words(text, self.language):
            if (at := text.find(word, start)) >= 0:
                yield text[start:at], ""
                yield word, self.term(word)
                start = at + len(word)
        yield text[start:], ""

    def _stem(self, word: str) -> str:
        return (self._stemmer.stemWord(word) or word) if self._stemmer else word
