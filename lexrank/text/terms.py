"""Words to terms: the units that tf and idf count."""

from collections.abc import Iterable, Iterator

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
        self._terms_of_chunk: dict[str, list[str]] = {}

    def term(self, word: str) -> str:
        """The term for one word; empty for a stop word."""
        word = fold(word, self.language)
        term = self._stem(word)
        return "" if word in self._stop_words or term in self._own_stop_terms else term

    def terms(self, text: str) -> list[str]:
        """The terms of a text, in order. What stands between two spaces is analysed once."""
        terms = []
        for chunk in text.split():
            found = self._terms_of_chunk.get(chunk)
            if found is None:
                plain = chunk.isascii() and chunk.isalpha()
                words = [chunk] if plain else find_words(chunk, self.language)
                found = self._terms_of_chunk[chunk] = [t for t in map(self.term, words) if t]
            terms += found
        return terms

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
