"""How well each sentence matches a question.

Jumping in proportion to the match is the idea of Otterbacher, Erkan and Radev (2005), "Using
Random Walks for Question-focused Sentence Retrieval". They match by tf×idf, and we by BM25.
"""

import numpy as np

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats
from lexrank.ranking.focus.search import index_of
from lexrank.text.language import built_in_stop_words, word_frequencies

#: BM25's usual k₁ and b: how soon repeats of a word stop counting, and how much length matters.
_SATURATION, _LENGTH_EFFECT = 1.2, 0.75
#: A sentence's passage reaches this many sentences to either side, within its document.
_PASSAGE = 5
#: Stop lists also hold words such as "fire" and "bill". One this rare is kept.
_RAREST_COMMON = 4e-4
#: English words that put a question and are no part of its subject.
_ASKING = """summarize summarise summary discuss discussed discussing discussion say says said tell
    think thought talk talked talking mention mentioned explain describe did does"""


def relevance(corpus: Corpus, question: str, in_sequence: bool = True) -> Floats:
    """The BM25 of each sentence, times that of its passage if the text is ``in_sequence``.

    It is 0 for a sentence that has none of the question's telling words.
    """
    index = index_of(corpus)
    lengths = corpus.words / max(corpus.words.mean(), 1)
    half_way = _SATURATION * (1 - _LENGTH_EFFECT + _LENGTH_EFFECT * lengths)
    of_sentence, of_passage = np.zeros((2, len(corpus)))
    for word in _telling(index.words(question), index.language):
        counts = index.counts(word)
        idf = np.log((len(corpus) + 1) / (np.count_nonzero(counts) + 0.5))
        of_sentence += idf * counts / (counts + half_way)
        nearby = _in_passage(corpus, counts)
        of_passage += idf * nearby / (nearby + _SATURATION)
    return of_sentence * of_passage if in_sequence else of_sentence


def _telling(words: list[str], language: str) -> list[str]:
    frequencies, listed = word_frequencies(language), built_in_stop_words(language)
    common = {w for w in words if w in listed and frequencies.get(w, 1) >= _RAREST_COMMON}
    return sorted(set(words) - common - set(_ASKING.split() if language == "en" else ()))


def _in_passage(corpus: Corpus, counts: Floats) -> Floats:
    """For each sentence, the sum of the counts over its passage."""
    sums = counts.copy()
    for distance in range(1, _PASSAGE + 1):
        together = corpus.document_of[distance:] == corpus.document_of[:-distance]
        sums[distance:] += together * counts[:-distance]
        sums[:-distance] += together * counts[distance:]
    return sums
