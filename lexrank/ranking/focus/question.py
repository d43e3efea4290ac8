"""How well each sentence matches a question.

Jumping in proportion to the match is the idea of Otterbacher, Erkan and Radev (2005), "Using
Random Walks for Question-focused Sentence Retrieval". They match by tf×idf, and we by BM25.
"""

import numpy as np

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats
from lexrank.ranking.focus.search import index_of
from lexrank.text.language import built_in_stop_words

#: BM25's usual k₁ and b: how soon repeats of a word stop counting, and how much length matters.
_SATURATION, _LENGTH_EFFECT = 1.2, 0.75


def relevance(corpus: Corpus, question: str) -> Floats:
    """BM25 of each sentence. It is 0 for one that has none of the question's telling words."""
    index = index_of(corpus)
    common = built_in_stop_words(index.language)
    lengths = corpus.words / max(corpus.words.mean(), 1)
    half_way = _SATURATION * (1 - _LENGTH_EFFECT + _LENGTH_EFFECT * lengths)
    total = np.zeros(len(corpus))
    for word in sorted(set(index.words(question)) - common):
        counts = index.counts(word)
        counts = counts if counts.any() else index.counts_of_start(word)
        idf = np.log((len(corpus) + 1) / (np.count_nonzero(counts) + 0.5))
        total += idf * counts / (counts + half_way)
    return total
