"""ROUGE-N recall (Lin and Hovy, 2003), following ROUGE-1.5.5 with ``-m -f A``."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import regex
import Stemmer
from numpy.typing import ArrayLike

from lexrank.text.language import new_stemmer
from lexrank.text.words import count_words, fold

ORDERS = (1, 2, 3, 4)
#: ROUGE-1.5.5 keeps only a-z and 0-9. Here any script counts, Chinese and Japanese by character.
_SINGLE = r"\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Khmer}\p{Myanmar}\p{Lao}"
_TOKEN = regex.compile(
    rf"(?=[{_SINGLE}])\w\p{{M}}*|[[\p{{L}}\p{{M}}\p{{N}}]--[{_SINGLE}]]+", regex.V1
)
_SHORTEST_STEMMED = 4
_RESAMPLES = 1000


@dataclass(frozen=True)
class Limit:
    """Summary and references alike are cut to this length before they are compared."""

    words: int | None = None
    max_bytes: int | None = None

    def __str__(self) -> str:
        return f"{self.words} words" if self.words else f"{self.max_bytes} bytes"

    def cut(self, text: str) -> str:
        text = " ".join(text.split())
        if self.max_bytes:
            return text.encode()[: self.max_bytes].decode(errors="ignore")
        if self.words and count_words(text) > self.words:
            if count_words(text) == text.count(" ") + 1:
                return " ".join(text.split()[: self.words])
            return text[: len(text) * self.words // count_words(text)]  # a script without spaces
        return text


class Rouge:
    """Scores summaries against one cluster's references. Not to be shared between threads."""

    def __init__(
        self, references: Sequence[str], language: str, limit: Limit, stem: bool = True
    ) -> None:
        self._language, self._limit = language, limit
        stemmer = Stemmer.Stemmer("porter") if language == "en" else new_stemmer(language)
        self._stemmer = stemmer if stem else None
        tokens = [self._tokens(reference) for reference in references]
        self._references = {n: [_ngrams(words, n) for words in tokens] for n in ORDERS}
        self._scored: dict[str, tuple[float, ...]] = {}

    def recall(self, summary: str) -> tuple[float, ...]:
        """ROUGE-1 to ROUGE-4: matched n-grams over all n-grams, each summed over the references."""
        if summary not in self._scored:
            words = self._tokens(summary)
            self._scored[summary] = tuple(self._recall(_ngrams(words, n), n) for n in ORDERS)
        return self._scored[summary]

    def _recall(self, found: Counter[tuple[str, ...]], n: int) -> float:
        matched = sum((found & reference).total() for reference in self._references[n])
        return matched / max(1, sum(reference.total() for reference in self._references[n]))

    def _tokens(self, text: str) -> list[str]:
        words = [fold(word, self._language) for word in _TOKEN.findall(self._limit.cut(text))]
        if not self._stemmer:
            return words
        return [self._stemmer.stemWord(w) if len(w) >= _SHORTEST_STEMMED else w for w in words]


def _ngrams(words: list[str], n: int) -> Counter[tuple[str, ...]]:
    return Counter(zip(*(words[start:] for start in range(n)), strict=False))


def bootstrap_interval(values: ArrayLike) -> tuple[float, float]:
    """The 95% percentile interval of the mean, from seeded resampling of the clusters."""
    sample = np.asarray(values, dtype=float)
    means = np.random.default_rng(0).choice(sample, (_RESAMPLES, len(sample))).mean(axis=1)
    low, high = np.percentile(means, [2.5, 97.5])
    return float(low), float(high)
