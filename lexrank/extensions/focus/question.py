"""How close each sentence is to some words or a question. A close one need not answer it.

Jumping in proportion to that closeness is the idea of Otterbacher, Erkan and Radev (2005), "Using
Random Walks for Question-focused Sentence Retrieval". They measure it by tf×idf. We use BM25, and
under similarity by meaning add the cosine with the question, as hybrid search does.
"""

from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats, Indices, Mask
from lexrank.extensions.focus.bm25 import Bm25, bm25
from lexrank.extensions.focus.query_stop_words import wording_of
from lexrank.extensions.focus.search import index_of
from lexrank.meaning.cosines import embeddings_of
from lexrank.meaning.models import ModelUnavailable
from lexrank.ranking.corpus import Corpus

#: A sentence's score adds up its BM25, that of its passage, and 1/k if it is its document's k-th,
#: since an opening says what the subject is. By meaning, its cosine is added too.
_SENTENCE_WEIGHT, _PASSAGE_WEIGHT, _OPENING_WEIGHT = 0.1, 0.6, 0.15
#: The walker's jumps to the close sentences are the softmax of their scores, at this temperature.
_TEMPERATURE = 0.25
#: By words, a sentence is close if the subject's words that it has, summed by their idf, come to
#: more than this share of the highest such sum.
_LEAST_SHARE = 1 / 4
#: By meaning, a sentence that lacks some of the question's words is close if its cosine reaches
#: both the first value and the second value's share of the highest cosine.
_LEAST_COSINE, _SHARE_OF_CLOSEST = 0.25, 0.4
#: If even the highest cosine is under this, the closest sentences may be so by chance.
_DISTANT_UNDER = 0.4


@dataclass(frozen=True, eq=False)
class Relevance:
    #: Whether each sentence is close, and how far its score falls short of the best close one's.
    is_close: Mask
    shortfall: Floats
    #: The question's words without its stop words, and those of its subject that no sentence has.
    words: list[str]
    missing: list[str]
    #: Each sentence's cosine with the question, and the highest among those searched. Both are
    #: None if only the words were compared.
    cosines: Floats | None = None
    best_cosine: float | None = None
    #: Why only the words were compared, though the similarity is by meaning.
    model_problem: ModelUnavailable | None = None

    @property
    def weights(self) -> Floats:
        """The walker jumps in proportion to these."""
        return np.where(self.is_close, np.exp(-self.shortfall / _TEMPERATURE), 0)

    @property
    def closeness(self) -> Floats:
        """From 1 for the closest sentence down to 0."""
        return np.where(self.is_close, (1 - self.shortfall).clip(0), 0)

    @property
    def ranked(self) -> Indices:
        """The close sentences, the closest first."""
        close = np.flatnonzero(self.is_close)
        return close[np.argsort(self.shortfall[close], kind="stable")]

    @property
    def distant(self) -> bool:
        """Whether even the closest sentence is far off in meaning, whatever words it shares."""
        return self.best_cosine is not None and self.best_cosine < _DISTANT_UNDER


def relevance(corpus: Corpus, question: str, within: Mask, in_sequence: bool = True) -> Relevance:
    """Passages and openings count only if the text is ``in_sequence``."""
    index = index_of(corpus)
    subject, frame, rarest = wording_of(index.words(question), index.language)
    by_words = bm25(corpus, subject, frame, within)
    cosines, best_cosine, problem = None, None, None
    if corpus.by_meaning and subject:
        try:
            cosines = embeddings_of(corpus).unit @ embeddings_of(corpus).encode_question(question)
        except ModelUnavailable as unavailable:  # a sample's vectors come without the model
            problem = unavailable.with_traceback(None)
    if cosines is None:
        is_close = _close_by_words(by_words, within & (index.counts(rarest) > 0))
    else:
        best_cosine = float(cosines[within].max())
        least = max(_LEAST_COSINE, _SHARE_OF_CLOSEST * best_cosine)
        # The encoder knows little of a name or a figure, so having every word is enough as well.
        is_close = (within & (cosines >= least)) | by_words.has_all
    scores = _scores(corpus, by_words, cosines, in_sequence).round(6)
    shortfall = (scores[is_close].max(initial=0) - scores).clip(0)
    words = subject + frame
    return Relevance(is_close, shortfall, words, by_words.missing, cosines, best_cosine, problem)


def _close_by_words(by_words: Bm25, has_rarest: Mask) -> Mask:
    """The sentences with enough of the subject, which must not all lack its rarest word.

    A name that the documents use all the time has so low an idf that another word could crowd it
    out: "When did Nelson die?" would get only a sentence in which someone else dies.
    """
    has_enough = by_words.subject_held > _LEAST_SHARE * by_words.subject_held.max()
    return has_enough if (has_enough & has_rarest).any() else has_enough | has_rarest


def _scores(corpus: Corpus, by_words: Bm25, cosines: Floats | None, in_sequence: bool) -> Floats:
    if cosines is None and not in_sequence:
        return by_words.of_sentence  # there is nothing to weigh it against
    shared, opening = _SENTENCE_WEIGHT * by_words.of_sentence, np.zeros(len(corpus))
    if in_sequence:
        shared += _PASSAGE_WEIGHT * by_words.of_passage
        opening += _OPENING_WEIGHT / (corpus.number + 1)
    if cosines is None:
        return shared + opening
    # The less of the question's wording the text has, the more is left to the cosine.
    return cosines + by_words.share_in_text * shared + opening
