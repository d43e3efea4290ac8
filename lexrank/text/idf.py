"""Inverse document frequency (Equation 1)."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from lexrank.text.language import as_listed, word_frequencies
from lexrank.text.terms import Analyzer

#: The length of the imagined background document, in words.
DOCUMENT_LENGTH = 400
#: The frequency given to a word that is too rare to be listed: half that of the rarest.
UNLISTED_FREQUENCY = 5e-7
#: Korean particles and endings are at least this frequent, and together this many syllables long.
_ENDING, _LONGEST_ENDINGS = 2e-4, 8


def counted_idf(counts: sparse.csr_array) -> NDArray[np.float64]:
    """Equation 1, idf = ln(N / n), over the N rows of ``counts``; n of them hold the term."""
    return np.log(counts.shape[0] / np.bincount(counts.indices, minlength=counts.shape[1]))


def background_idf(
    terms: Sequence[str], language: str, stem: bool, whole_words: bool = False
) -> NDArray[np.float64]:
    """Equation 1 for general language, estimated from word frequencies.

    The paper counts n / N in a large outside corpus. If a word has frequency f and falls at
    random, a document of L words holds it with probability 1 − exp(−f·L), so

        idf = −ln(1 − exp(−f·L)).

    The Korean list holds stems and endings apart, so unless ``whole_words`` is set a Korean word
    has the frequency of its stem.
    """
    listed = _term_frequencies(language, stem)
    terms = [as_listed(term, language) or term for term in terms]
    if language == "ko" and not whole_words:
        terms = [_without_endings(term, listed) for term in terms]
    frequency = np.array([listed.get(term) or _unlisted(term) for term in terms], dtype=float)
    return -np.log(-np.expm1(-frequency * DOCUMENT_LENGTH))


def _without_endings(word: str, listed: dict[str, float]) -> str:
    """The longest listed beginning that only endings follow: 우물에서는 gives 우물."""
    endings_from = [len(word)]
    for cut in range(len(word), max(0, len(word) - _LONGEST_ENDINGS), -1):
        if cut == len(word) or any(listed.get(word[cut:end], 0) >= _ENDING for end in endings_from):
            if word[:cut] in listed or word[:cut].isdigit():
                return word[:cut]
            endings_from.append(cut)
    return word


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
        if not stem and word.isascii() and word.isalpha():
            frequencies[word] += frequency  # The list is in lower case, so this is a term already.
        elif not word[0].isdigit():
            frequencies[analyzer.term(word)] += frequency
    return dict(frequencies)
