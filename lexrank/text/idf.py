"""Inverse document frequency (Equation 1)."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from lexrank.text.language import word_frequencies
from lexrank.text.terms import Analyzer

#: The length of the imagined background document, in words.
DOCUMENT_LENGTH = 400
#: The frequency given to a word that is too rare to be listed: half that of the rarest.
UNLISTED_FREQUENCY = 5e-7


def counted_idf(counts: sparse.csr_array) -> NDArray[np.float64]:
    """Equation 1, idf = ln(N / n), over the N rows of ``counts``; n of them hold the term."""
    return np.log(counts.shape[0] / np.bincount(counts.indices, minlength=counts.shape[1]))


def background_idf(terms: Sequence[str], language: str, stem: bool) -> NDArray[np.float64]:
    """Equation 1 for general language, estimated from word frequencies.

    The paper counts n / N in a large outside corpus. If a word has frequency f and falls at
    random, a document of L words holds it with probability 1 − exp(−f·L), so

        idf = −ln(1 − exp(−f·L)).
    """
    listed = _term_frequencies(language, stem)
    frequency = np.array([listed.get(term) or _unlisted(term) for term in terms], dtype=float)
    return -np.log(-np.expm1(-frequency * DOCUMENT_LENGTH))


def _unlisted(term: str) -> float:
    if not term[0].isdigit():
        return UNLISTED_FREQUENCY
    from wordfreq import word_frequency  # estimates numbers from their digits

    return max(word_frequency(term, "en", "small"), UNLISTED_FREQUENCY)


@lru_cache(maxsize=8)
def _term_frequencies(language: str, stem: bool) -> dict[str, float]:
    """A term's frequency is the sum over all the words that reduce to it."""
    analyzer = Analyzer(language, stem)
    frequencies: defaultdict[str, float] = defaultdict(float)
    for word, frequency in word_frequencies(language).items():
        if not word[0].isdigit():
            frequencies[analyzer.term(word)] += frequency
    return dict(frequencies)
