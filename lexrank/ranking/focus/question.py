"""How well each sentence matches a question.

Jumping in proportion to the match is the idea of Otterbacher, Erkan and Radev (2005), "Using
Random Walks for Question-focused Sentence Retrieval". They match by tf×idf, and we by BM25.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats
from lexrank.ranking.focus.fillers import subject_of
from lexrank.ranking.focus.search import index_of

#: BM25's usual k₁ and b: how soon repeats of a word stop counting, and how much length matters.
_SATURATION, _LENGTH_EFFECT = 1.2, 0.75
#: A sentence's passage reaches this many sentences to either side, within its document.
_PASSAGE = 5
#: If no sentence has all the words, a match has more than this share of the most idf that any has.
_LEAST_SHARE = 1 / 3


@dataclass(frozen=True, eq=False)
class Relevance:
    #: For each sentence; 0 unless it matches.
    weights: Floats
    #: The question's words without its fillers, and those of them that no sentence has.
    subject: list[str]
    missing: list[str]


def relevance(
    corpus: Corpus, question: str, within: NDArray[np.bool_], in_sequence: bool = True
) -> Relevance:
    """The BM25 of each match, times that of its passage if the text is ``in_sequence``."""
    index = index_of(corpus)
    subject, missing = subject_of(index.words(question), index.language), []
    lengths = corpus.words / max(corpus.words.mean(), 1)
    half_way = _SATURATION * (1 - _LENGTH_EFFECT + _LENGTH_EFFECT * lengths)
    of_sentence, of_passage, held = np.zeros((3, len(corpus)))
    has_all = within.copy()
    for word in subject:
        counts = index.counts(word)
        idf = np.log((len(corpus) + 1) / (np.count_nonzero(counts) + 0.5))
        has_all &= counts > 0
        held += idf * (counts > 0) * within
        of_sentence += idf * counts / (counts + half_way)
        nearby = _in_passage(corpus, counts)
        of_passage += idf * nearby / (nearby + _SATURATION)
        if not counts[within].any():
            missing.append(word)
    weights = of_sentence * of_passage if in_sequence else of_sentence
    matches = has_all if has_all.any() else held > _LEAST_SHARE * held.max()
    return Relevance(weights * matches, subject, missing)


def _in_passage(corpus: Corpus, counts: Floats) -> Floats:
    """For each sentence, the sum of the counts over its passage."""
    sums = counts.copy()
    for distance in range(1, _PASSAGE + 1):
        together = corpus.document_of[distance:] == corpus.document_of[:-distance]
        sums[distance:] += together * counts[:-distance]
        sums[:-distance] += together * counts[distance:]
    return sums
