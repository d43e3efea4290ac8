"""The names in a sentence that its sources lack. A name is told by its capital letter."""

from collections.abc import Iterable, Iterator

import regex

from lexrank.text.language import word_frequencies
from lexrank.text.terms import Analyzer
from lexrank.text.words import fold

_WORD = regex.compile(r"(?:\p{Lu}\.){2,}|\p{L}[\p{L}\p{M}]*")
#: What stands before a word that has a capital anyway: no word at all, a colon or an opening quote.
_OPENING = regex.compile(r"""(?r)(?:^\P{L}*|[:.!?]\s\P{L}*|\s["'“‘«„]\s?)$""")
#: Words with capitals in a row, which "of" or "and" may join.
_CAPITALISED_RUN = regex.compile(r"(\p{Lu})\p{L}+(?:[ -](?:(?:of|and|for|the) )*(\p{Lu})\p{L}+)+")
#: "Cambodian" goes with "Cambodia", and "Oct" with "October": one begins with the other.
_SHORTEST_PREFIX, _LONGEST_ENDING = 4, 3
_SHORTEST_ABBREVIATION = 3
#: "Margaret" is rarer than this in running text, and "Yesterday" is not.
_COMMONEST_FIRST_NAME = 5e-5


class KnownNames:
    """All the ways in which some texts can be said to have a name."""

    def __init__(self, texts: Iterable[str], language: str) -> None:
        self._language = language
        self._analyzer = Analyzer(language, stem=True, stop_words=True)
        text = "\n".join(texts)
        words = set(_WORD.findall(text))
        self._terms = {self._analyzer.term(word.replace(".", "")) for word in words}
        self._capitalised = {fold(word, language) for word in words if word[0].isupper()}
        self._abbreviations = {
            word.lower() for word in regex.findall(r"(\p{Lu}\p{Ll}+)\. \d", text)
        }
        runs = _CAPITALISED_RUN.finditer(text)
        self._initials = " ".join({"".join([run[1], *run.captures(2)]) for run in runs})

    def lacking(self, sentence: str) -> Iterator[tuple[int, int]]:
        """Where each name that the texts do not have starts and ends."""
        for match in _WORD.finditer(sentence):
            before, after = sentence[: match.start()], sentence[match.end() :]
            word = match[0].replace(".", "")
            if self._is_name(word, before, after) and not self._has(word, after.startswith(". ")):
                yield match.span()

    def _is_name(self, word: str, before: str, after: str) -> bool:
        """At an opening, and anywhere in German, only an uncommon word is taken for a name."""
        if len(word) < 2 or not any(map(str.isupper, word)):
            return False
        if word.istitle() and (self._language == "de" or _OPENING.search(before)):
            listed = word_frequencies(self._language)
            first_name = self._language != "de" and regex.match(r" \p{Lu}\p{Ll}", after)
            frequency = listed.get(fold(word, self._language), 0)
            return bool(listed) and frequency <= (_COMMONEST_FIRST_NAME if first_name else 0)
        return True

    def _has(self, word: str, abbreviated: bool) -> bool:
        term, folded = self._analyzer.term(word), fold(word, self._language)
        if not term or term in self._terms or (word.isupper() and word in self._initials):
            return True
        if abbreviated and len(folded) >= _SHORTEST_ABBREVIATION:
            return any(other.startswith(folded) for other in self._capitalised)
        return folded.startswith(tuple(self._abbreviations)) or any(
            _differ_by_an_ending(folded, other) for other in self._capitalised
        )


def _differ_by_an_ending(first: str, second: str) -> bool:
    short, long = sorted((first, second), key=len)
    close = len(short) >= _SHORTEST_PREFIX and len(long) - len(short) <= _LONGEST_ENDING
    return close and long.startswith(short)
