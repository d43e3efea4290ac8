"""How well each sentence matches a question.

Jumping in proportion to the match is the idea of Otterbacher, Erkan and Radev (2005), "Using
Random Walks for Question-focused Sentence Retrieval". They match by tf×idf. We match by BM25, and
under similarity by meaning add the cosine with the question, as hybrid search does.
"""

from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats, Mask
from lexrank.extensions.focus.query_stop_words import subject_of
from lexrank.extensions.focus.search import index_of
from lexrank.meaning.cosines import embeddings_of
from lexrank.meaning.models import ModelUnavailable
from lexrank.ranking.corpus import Corpus

#: BM25's usual k₁ and b: how soon repeats of a word stop counting, and how much length matters.
_SATURATION, _LENGTH_EFFECT = 1.2, 0.75
#: A sentence's passage reaches this many sentences to either side, within its document.
_PASSAGE = 5
#: If no sentence has every word of the question, each is scored by the summed idf of the words that
#: it has. Those above this share of the best score match.
_LEAST_SHARE = 1 / 3

#: By meaning, these are added to the cosine: BM25 of the sentence and of its passage, each from 0
#: to 1, and 1/k for a document's k-th sentence, since an opening says what the subject is.
_SENTENCE_WEIGHT, _PASSAGE_WEIGHT, _OPENING_WEIGHT = 0.1, 0.6, 0.15
#: The weights of the matches are the softmax of those sums, at this temperature.
_TEMPERATURE = 0.25
#: By meaning, a sentence that lacks some of the question's words matches if its cosine reaches
#: both the first value and the second value's share of the highest cosine.
_LEAST_COSINE, _SHARE_OF_CLOSEST = 0.25, 0.4
#: If even the highest cosine is under this, the matches may be chance.
_CLOSE_FROM = 0.4


@dataclass(frozen=True, eq=False)
class Relevance:
    #: For each sentence; 0 unless it matches.
    weights: Floats
    #: The question's words without its stop words, and those of them that no sentence has.
    subject: list[str]
    missing: list[str]
    #: The highest cosine with the question; None if it was matched by words alone.
    closest: float | None = None
    #: By meaning: 1 for the best match, less what each other match falls short of it.
    match: Floats | None = None
    #: Why it could not be matched by meaning, though the similarity is.
    model_problem: ModelUnavailable | None = None

    @property
    def distant(self) -> bool:
        """Whether even the best match is far off in meaning, and lacks some of the words."""
        return self.match is not None and (self.closest or 0) < _CLOSE_FROM and bool(self.missing)


@dataclass(frozen=True, eq=False)
class _Bm25:
    of_sentence: Floats
    of_passage: Floats
    #: The upper limit of both scores, which a sentence nears by repeating every word many times.
    most: float
    has_all: Mask
    matches: Mask
    missing: list[str]


def relevance(corpus: Corpus, question: str, within: Mask, in_sequence: bool = True) -> Relevance:
    """Passages and openings count only if the text is ``in_sequence``."""
    index = index_of(corpus)
    subject = subject_of(index.words(question), index.language)
    words, problem = _bm25(corpus, subject, within), None
    if corpus.by_meaning and subject:
        try:
            cosines = embeddings_of(corpus).unit @ embeddings_of(corpus).encode([question])[0]
        except ModelUnavailable as unavailable:  # a sample's vectors come without the model
            problem = unavailable.with_traceback(None)
        else:
            matches = _matches_by_meaning(cosines, words, within)
            total = _hybrid(corpus, cosines, words, in_sequence).round(6)
            shortfall = (total[matches].max(initial=0) - total).clip(0)
            weights = matches * np.exp(-shortfall / _TEMPERATURE)
            match = matches * (1 - shortfall).clip(0) if matches.any() else None
            return Relevance(weights, subject, words.missing, float(cosines[within].max()), match)
    weights = words.of_sentence * words.of_passage if in_sequence else words.of_sentence
    return Relevance(weights * words.matches, subject, words.missing, model_problem=problem)


def _hybrid(corpus: Corpus, cosines: Floats, words: _Bm25, in_sequence: bool) -> Floats:
    total = cosines + _SENTENCE_WEIGHT * words.of_sentence / words.most
    if in_sequence:
        total += _PASSAGE_WEIGHT * words.of_passage / words.most
        total += _OPENING_WEIGHT / (corpus.number + 1)
    return total


def _matches_by_meaning(cosines: Floats, words: _Bm25, within: Mask) -> Mask:
    """A sentence with all the words always matches, so that a name or a figure is found."""
    least = max(_LEAST_COSINE, _SHARE_OF_CLOSEST * cosines[within].max())
    matches = (within & (cosines >= least)) | words.has_all
    return matches if matches.any() else words.matches


def _bm25(corpus: Corpus, subject: list[str], within: Mask) -> _Bm25:
    lengths = corpus.words / max(corpus.words.mean(), 1)
    half_saturation = _SATURATION * (1 - _LENGTH_EFFECT + _LENGTH_EFFECT * lengths)
    of_sentence, of_passage, idf_held = np.zeros((3, len(corpus)))
    has_all, most, missing = within & bool(subject), 0.0, []
    for word in subject:
        counts = index_of(corpus).counts(word)
        idf = np.log((len(corpus) + 1) / (np.count_nonzero(counts) + 0.5))
        of_sentence += idf * counts / (counts + half_saturation)
        nearby = _in_passage(corpus, counts)
        of_passage += idf * nearby / (nearby + _SATURATION)
        most += idf
        has_all &= counts > 0
        idf_held += idf * (counts > 0) * within
        if not counts[within].any():
            missing.append(word)
    matches = has_all if has_all.any() else idf_held > _LEAST_SHARE * idf_held.max()
    return _Bm25(of_sentence, of_passage, most, has_all, matches, missing)


def _in_passage(corpus: Corpus, counts: Floats) -> Floats:
    """For each sentence, the sum of the counts over its passage."""
    sums = counts.copy()
    for distance in range(1, _PASSAGE + 1):
        together = corpus.document_of[distance:] == corpus.document_of[:-distance]
        sums[distance:] += together * counts[:-distance]
        sums[:-distance] += together * counts[distance:]
    return sums
