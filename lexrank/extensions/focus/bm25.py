"""The BM25 score of each sentence, and of the passage around it, for the words of a question."""

from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats, Mask
from lexrank.extensions.focus.search import index_of
from lexrank.ranking.corpus import Corpus

#: BM25's usual k₁ and b: how soon repeats of a word stop counting, and how much length matters.
_SATURATION, _LENGTH_EFFECT = 1.2, 0.75
#: A sentence's passage reaches this many sentences to either side, within its document.
_PASSAGE = 5
#: A word of the question's frame counts for this share of its idf.
_FRAME_WEIGHT = 0.5


@dataclass(frozen=True, eq=False)
class Bm25:
    #: Both are from 0 to 1. A sentence nears 1 by repeating every word that the text has.
    of_sentence: Floats
    of_passage: Floats
    #: The share of the words, by their idf, that the text has.
    share_in_text: float
    #: For each sentence, the summed idf of the subject's words that it has.
    subject_held: Floats
    #: Whether it has every word, those of the frame too.
    has_all: Mask
    #: The subject's words that no sentence has.
    missing: list[str]


def bm25(corpus: Corpus, subject: list[str], frame: list[str], within: Mask) -> Bm25:
    """Only the sentences ``within`` count as having a word, but their passages may reach beyond."""
    lengths = corpus.words / max(corpus.words.mean(), 1)
    half_saturation = _SATURATION * (1 - _LENGTH_EFFECT + _LENGTH_EFFECT * lengths)
    of_sentence, of_passage, subject_held = np.zeros((3, len(corpus)))
    has_all, missing = within & bool(subject), []
    idf_of_all = idf_in_text = 0.0
    for word in subject + frame:
        counts = index_of(corpus).counts(word)
        has_word = within & (counts > 0)
        idf = np.log((len(corpus) + 1) / (np.count_nonzero(counts) + 0.5))
        if word in frame:
            idf *= _FRAME_WEIGHT
        elif has_word.any():
            subject_held += idf * has_word
        else:
            missing.append(word)
        of_sentence += idf * counts / (counts + half_saturation)
        nearby = _in_passage(corpus, counts)
        of_passage += idf * nearby / (nearby + _SATURATION)
        idf_of_all += idf
        idf_in_text += idf * counts.any()
        has_all &= has_word
    scale, share = idf_in_text or 1, idf_in_text / (idf_of_all or 1)
    return Bm25(of_sentence / scale, of_passage / scale, share, subject_held, has_all, missing)


def _in_passage(corpus: Corpus, counts: Floats) -> Floats:
    """For each sentence, the sum of the counts over its passage."""
    sums = counts.copy()
    for distance in range(1, _PASSAGE + 1):
        together = corpus.document_of[distance:] == corpus.document_of[:-distance]
        sums[distance:] += together * counts[:-distance]
        sums[:-distance] += together * counts[distance:]
    return sums
