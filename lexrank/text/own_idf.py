"""Idf from the caller's own corpus. The paper advises a large one of the documents' genre."""

import math
from collections.abc import Mapping, Sequence
from numbers import Real

import numpy as np

from lexrank.arrays import Floats
from lexrank.errors import InputError
from lexrank.text.terms import Analyzer
from lexrank.text.words import fold


class OwnIdf:
    """The idf of each listed word. Any other word is taken to be as rare as the rarest."""

    def __init__(self, of_word: Mapping[str, float]) -> None:
        if not hasattr(of_word, "items"):  # A pandas Series has items, but is no Mapping.
            raise InputError(
                "idf must be one of background, sentences, documents, or a mapping of words to "
                f"numbers, not {type(of_word).__name__}."
            )
        self._of_word = dict(of_word.items())
        if not self._of_word:
            raise InputError("idf is empty. Give a value for each word, such as {'ferry': 4.2}.")
        for word, value in self._of_word.items():
            if not isinstance(word, str):
                raise InputError(f"The keys of idf must be words, not {word!r:.60}.")
            if not isinstance(value, Real) or not 0 <= float(value) < math.inf:
                raise InputError(
                    f"The idf of {word!r:.60} must be a number from 0 up, not {value!r:.60}."
                )
        self._highest = float(max(self._of_word.values()))
        self._by_term: dict[tuple[str, bool], dict[str, float]] = {}

    def of(self, terms: Sequence[str], stems: Mapping[str, bool]) -> tuple[Floats, int]:
        """The idf of each term, and how many of the terms are listed.

        ``stems`` says, for each language of the text, whether its words are stemmed.
        """
        tables = [self._table(language, stem) for language, stem in stems.items()]
        found = np.array([[table.get(term, np.inf) for term in terms] for table in tables])
        lowest = found.min(axis=0)
        return np.minimum(lowest, self._highest), int(np.isfinite(lowest).sum())

    def _table(self, language: str, stem: bool) -> dict[str, float]:
        """The values by term. Where several words give one term, the commonest decides.

        A listed word also stands for itself, since it may be a stem already.
        """
        if (language, stem) not in self._by_term:
            analyzer, table = Analyzer(language, stem), dict[str, float]()
            for word, value in self._of_word.items():
                for term in (analyzer.term(word), fold(word, language)):
                    table[term] = min(float(value), table.get(term, math.inf))
            self._by_term[language, stem] = table
        return self._by_term[language, stem]
