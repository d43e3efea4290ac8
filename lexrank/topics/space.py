"""The vectors by which sentences are grouped into topics and placed on the map."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats, Indices
from lexrank.meaning.cosines import embeddings_of
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.text.sentences import Sentence
from lexrank.text.vectors import vectorize
from lexrank.topics.groups import Mask, Vectors, normalized, row_products
from lexrank.topics.keywords import Keywords, find_keywords
from lexrank.topics.non_answers import is_non_answer
from lexrank.topics.word_lists import NEGATIONS

#: In prose, the weight of the sentences before and after one, beside its own weight of 1.
_CONTEXT = 0.8
#: An item of a given matrix is described by this many of the items that it is most like.
_MATRIX_NEIGHBOURS = 30


@dataclass(frozen=True, eq=False)
class Space:
    """Unit vectors for some sentences. A non-answer has zeros."""

    #: What each sentence says by itself.
    own: Vectors
    #: The same with a share of its neighbours, so that "Why is that?" stays with its subject.
    in_context: Vectors
    #: The weight that the neighbours were given.
    context: float
    #: For each sentence, the first one that has its text.
    original: Indices


@once_per_corpus
def keywords_of(corpus: Corpus, settings: Settings) -> Keywords | None:
    """A given matrix has none."""
    if corpus.is_matrix or not corpus.language:
        return None
    spoken = set(corpus.languages)
    return find_keywords(corpus.sentences, corpus.vectors, corpus.language, settings, spoken)


@once_per_corpus
def space_of(corpus: Corpus, settings: Settings) -> Space:
    return space_among(corpus, settings, np.arange(len(corpus)))


def space_among(corpus: Corpus, settings: Settings, members: Indices) -> Space:
    """Vectors for telling these sentences apart: what all of them have in common is taken out.

    By words that is done by an idf among them, and by meaning by subtracting their mean.
    """
    sentences = [corpus.sentences[index] for index in members]
    if not (keywords := keywords_of(corpus, settings)):
        own = _strongest_links(corpus.similarities.block(members, members))
        return Space(own, own, 0, np.arange(len(members)))
    if corpus.by_meaning:
        own = embeddings_of(corpus).unit[members].astype(np.float32)
        own -= own.mean(axis=0)
    else:
        held = _held(corpus, settings)[members]
        own = held * _weights(keywords, held)
    answers = answers_in(corpus)[members]
    own = normalized(own * answers[:, None])
    context = _CONTEXT * _coherence(own, sentences)
    first: dict[str, int] = {}
    original = [first.setdefault(s.text.casefold(), at) for at, s in enumerate(sentences)]
    return Space(own, _in_context(own, sentences, answers, context), context, np.array(original))


def vectors_outside(
    corpus: Corpus,
    settings: Settings,
    sentences: Sequence[Sentence],
    progress: Callable[[float], None],
) -> Vectors:
    """Vectors like ``space_of(...).in_context``, for sentences that a sample has left out."""
    if corpus.by_meaning:
        own = embeddings_of(corpus).encode([sentence.text for sentence in sentences], progress)
        own -= embeddings_of(corpus).unit.mean(axis=0)
    else:
        keywords = keywords_of(corpus, settings)
        assert keywords
        sequences = vectorize(sentences, corpus.languages, settings).sequences
        held = _negated_apart(corpus, keywords, keywords.held_by(sequences), sequences)
        own = held * _weights(keywords, _held(corpus, settings))
    answers = answered(sentences)
    own = normalized(own * answers[:, None])
    return _in_context(own, sentences, answers, space_of(corpus, settings).context)


def answered(sentences: Sequence[Sentence]) -> Mask:
    return np.array([not is_non_answer(sentence.text) for sentence in sentences], dtype=bool)


@once_per_corpus
def answers_in(corpus: Corpus) -> Mask:
    """The labels of a given matrix are names, whatever they say."""
    return answered(corpus.sentences) if not corpus.is_matrix else np.ones(len(corpus), dtype=bool)


@once_per_corpus
def _held(corpus: Corpus, settings: Settings) -> sparse.csr_array:
    keywords = keywords_of(corpus, settings)
    assert keywords
    return _negated_apart(corpus, keywords, keywords.held, corpus.vectors.sequences)


def _negated_apart(
    corpus: Corpus, keywords: Keywords, held: sparse.csr_array, sequences: Sequence[list[str]]
) -> sparse.csr_array:
    """Negation marking: a keyword has a second column, so that "not working" is not "works"."""
    negations = NEGATIONS.get(corpus.language or "", ())
    negated = keywords.held_by(
        [[term for before, term in pairwise(terms) if before in negations] for terms in sequences]
    )
    return sparse.hstack([held > negated, negated], format="csr")


def _weights(keywords: Keywords, held: sparse.csr_array) -> Floats:
    """Rarity times idf among these sentences, or a story's main names would tie all together.

    A keyword that occurs once ties nothing, and is left out.
    """
    count = held.sum(axis=0)
    return np.tile(keywords.rarity, 2) * np.log((1 + held.shape[0]) / (count + 0.5)) * (count > 1)


def _strongest_links(values: Floats) -> Vectors:
    weakest_kept = np.sort(values, axis=1)[:, -_MATRIX_NEIGHBOURS:][:, :1]
    return normalized(sparse.csr_array(np.where(values >= weakest_kept, values, 0)))


def _with_a_next(sentences: Sequence[Sentence]) -> Indices:
    return np.flatnonzero(np.diff([sentence.document for sentence in sentences]) == 0)


def _coherence(vectors: Vectors, sentences: Sequence[Sentence]) -> float:
    """1 in prose, and 0 in a list of unrelated lines.

    It is twice the effect size by which consecutive sentences are more alike than any two.
    """
    if not len(first := _with_a_next(sentences)):
        return 0
    shuffled = np.random.default_rng(0).permutation(len(sentences))
    any_two = row_products(vectors[shuffled[:-1]], vectors[shuffled[1:]])
    consecutive = row_products(vectors[first], vectors[first + 1])
    return float(np.clip(2 * (consecutive.mean() - any_two.mean()) / (any_two.std() + 1e-9), 0, 1))


def _in_context(
    vectors: Vectors, sentences: Sequence[Sentence], answers: Mask, weight: float
) -> Vectors:
    first, size = _with_a_next(sentences), len(sentences)
    links = sparse.csr_array((np.ones(len(first), np.float32), (first, first + 1)), (size, size))
    neighbours = normalized((links + links.T) @ vectors)
    return normalized((vectors + weight * neighbours) * answers[:, None])
