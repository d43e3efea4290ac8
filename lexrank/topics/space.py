"""The sentence vectors by which topics are found and the map is laid out.

They are not the vectors that LexRank uses. By words, a vector says which keywords a sentence has,
weighted by idf. By meaning, it is the sentence's embedding, mean-centred. In prose, each vector is
then smoothed with those of the sentences before and after it.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats, Indices, Mask
from lexrank.meaning.cosines import embeddings_of
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.text.document_languages import languages_of
from lexrank.text.sentences import Sentence
from lexrank.text.vectors import vectorize
from lexrank.topics.groups import EPSILON, Vectors, normalized, row_products
from lexrank.topics.keywords import Keywords, find_keywords
from lexrank.topics.non_answers import is_non_answer
from lexrank.topics.word_lists import NEGATIONS

# These values were set by judgement, on the mixes that benchmarks/topics.py scores. No comparison
# with other values is on record, so each comment says only what the value is meant to achieve.

#: The most weight that a sentence's two neighbours get together, beside its own weight of 1. It is
#: below 1, so that what a sentence says itself counts most.
_CONTEXT_WEIGHT = 0.8
#: The neighbours get that full weight from this effect size up, and proportionally less below it.
#: By convention, 0.5 is a medium effect.
_FULL_EFFECT_SIZE = 0.5
#: This is added to the number of sentences with a keyword, so that the idf never divides by zero. A
#: half is the usual smoothing, as in BM25.
_IDF_SMOOTHING = 0.5
#: An item of a given matrix is described by this many of the items that are most like it. If all
#: were kept, the many weak similarities would make every row look alike.
_MATRIX_NEIGHBOURS = 30

#: Gives the vectors of some sentences, and tells a callback the share of the work that is done.
Vectorizer = Callable[[Sequence[Sentence], Callable[[float], None]], Vectors]


@dataclass(frozen=True, eq=False)
class Space:
    """A unit vector for each of some sentences. The vector of a non-answer is all zeros."""

    #: The vector of each sentence by itself.
    own: Vectors
    #: Each vector smoothed with those of the sentences before and after it, so that a sentence such
    #: as "Why is that?" stays with the topic that surrounds it.
    in_context: Vectors
    #: The weight that those neighbours were given, beside the sentence's own weight of 1.
    context_weight: float
    #: For each sentence, the index of the first one with the same text, which may be itself.
    first_duplicate: Indices

    def without_duplicates(self, members: Indices) -> Indices:
        """One of these sentences for each different text among them."""
        return members[np.unique(self.first_duplicate[members], return_index=True)[1]]


@once_per_corpus
def keywords_of(corpus: Corpus, settings: Settings) -> Keywords | None:
    """The keywords of the corpus's sentences, or None if a matrix was given in place of text."""
    if corpus.is_matrix or not corpus.language:
        return None
    languages = set(corpus.languages)
    return find_keywords(corpus.sentences, corpus.vectors, corpus.language, settings, languages)


@once_per_corpus
def space_of(corpus: Corpus, settings: Settings) -> Space:
    """The vectors of all the sentences of the corpus."""
    return space_among(corpus, settings, np.arange(len(corpus)))


def space_among(corpus: Corpus, settings: Settings, members: Indices) -> Space:
    """Vectors that tell these sentences apart, with what they all have in common taken out.

    By words, that is done by computing the idf among these sentences alone. By meaning, it is done
    by subtracting their mean embedding. If a matrix was given in place of text, an item's vector is
    its row of the matrix, with only the largest values kept.
    """
    sentences = [corpus.sentences[index] for index in members]
    if not (keywords := keywords_of(corpus, settings)):
        own = _strongest_links(corpus.similarities.block(members, members))
        return Space(own, own, 0, np.arange(len(members)))
    if corpus.by_meaning:
        own = embeddings_of(corpus).unit[members].astype(np.float32)
        own -= own.mean(axis=0)
    else:
        presence = _presence(corpus, settings)[members]
        own = presence * _weights(keywords, presence)
    answers = answers_in(corpus)[members]
    own = normalized(own * answers[:, None])
    context_weight = _CONTEXT_WEIGHT * _coherence(own, sentences)
    first: dict[str, int] = {}
    first_duplicate = [first.setdefault(s.text.casefold(), at) for at, s in enumerate(sentences)]
    in_context = _in_context(own, sentences, answers, context_weight)
    return Space(own, in_context, context_weight, np.array(first_duplicate))


def fit_space(
    corpus: Corpus, settings: Settings, examples: Sequence[Sentence], others: Sequence[Sentence]
) -> tuple[Vectors, Vectorizer]:
    """The examples' vectors in context, and a function that gives them for some of the others.

    All have the examples' keywords and weights, or their mean embedding, so they can be compared.
    They may be any sentences of the corpus's documents, even those that a filter leaves out.
    """
    own, own_vectors_of = (
        _fit_by_meaning(corpus, examples)
        if corpus.by_meaning
        else _fit_by_words(corpus, settings, examples, others)
    )
    own = normalized(own * answered(examples)[:, None])
    context_weight = _CONTEXT_WEIGHT * _coherence(own, examples)

    def vectors_of(sentences: Sequence[Sentence], progress: Callable[[float], None]) -> Vectors:
        answers = answered(sentences)
        vectors = normalized(own_vectors_of(sentences, progress) * answers[:, None])
        return _in_context(vectors, sentences, answers, context_weight)

    return _in_context(own, examples, answered(examples), context_weight), vectors_of


def _fit_by_meaning(corpus: Corpus, examples: Sequence[Sentence]) -> tuple[Vectors, Vectorizer]:
    embeddings = embeddings_of(corpus)

    def encoded(sentences: Sequence[Sentence], progress: Callable[[float], None]) -> Floats:
        known = dict(zip((s.text for s in corpus.sentences), embeddings.unit, strict=True))
        new = [sentence.text for sentence in sentences if sentence.text not in known]
        known.update(zip(new, embeddings.encode(new, progress), strict=True))
        return np.array([known[sentence.text] for sentence in sentences], dtype=np.float32)

    own = encoded(examples, lambda share: None)
    mean = own.mean(axis=0)
    return own - mean, lambda sentences, progress: encoded(sentences, progress) - mean


def _fit_by_words(
    corpus: Corpus, settings: Settings, examples: Sequence[Sentence], others: Sequence[Sentence]
) -> tuple[Vectors, Vectorizer]:
    documents = sorted({sentence.document for sentence in (*examples, *others)})
    language, languages = languages_of(corpus.documents, documents, settings.language)
    terms = vectorize(examples, languages, settings)
    spoken = {languages[sentence.document] for sentence in examples}
    keywords = find_keywords(examples, terms, language, settings, spoken)
    presence = _with_negation_marked(language, keywords, keywords.presence, terms.sequences)
    weights = _weights(keywords, presence)

    def weighted(sentences: Sequence[Sentence], _: Callable[[float], None]) -> Vectors:
        sequences = vectorize(sentences, languages, settings).sequences
        present = keywords.presence_in(sequences)
        return _with_negation_marked(language, keywords, present, sequences) * weights

    return presence * weights, weighted


def answered(sentences: Sequence[Sentence]) -> Mask:
    """For each sentence, whether it says something, unlike a non-answer such as "N/A"."""
    return np.array([not is_non_answer(sentence.text) for sentence in sentences], dtype=bool)


@once_per_corpus
def answers_in(corpus: Corpus) -> Mask:
    """``answered`` for the corpus. The label of an item in a given matrix is never a non-answer."""
    return answered(corpus.sentences) if not corpus.is_matrix else np.ones(len(corpus), dtype=bool)


@once_per_corpus
def _presence(corpus: Corpus, settings: Settings) -> sparse.csr_array:
    """The corpus's sentences × keywords array of 1 and 0, after negation marking."""
    keywords = keywords_of(corpus, settings)
    assert keywords
    sequences = corpus.vectors.sequences
    return _with_negation_marked(corpus.language or "", keywords, keywords.presence, sequences)


def _with_negation_marked(
    language: str, keywords: Keywords, presence: sparse.csr_array, sequences: Sequence[list[str]]
) -> sparse.csr_array:
    """Negation marking: count a keyword that follows a negation as a different keyword.

    The result has twice the columns: first each keyword as such, and then each one negated. So "not
    working" and "works" have nothing in common.
    """
    negations = NEGATIONS.get(language, ())
    negated = keywords.presence_in(
        [[term for before, term in pairwise(terms) if before in negations] for terms in sequences]
    )
    return sparse.hstack([presence > negated, negated], format="csr")


def _weights(keywords: Keywords, presence: sparse.csr_array) -> Floats:
    """The weight of each column: its rarity in general language times its idf in these sentences.

    Without the second factor, the names that run through a whole story would make all of its
    sentences alike. A keyword that is in only one sentence links none, and gets a weight of 0.
    """
    count = presence.sum(axis=0)
    idf = np.log((1 + presence.shape[0]) / (count + _IDF_SMOOTHING))
    return np.tile(keywords.rarity, 2) * idf * (count > 1)


def _strongest_links(values: Floats) -> Vectors:
    """The rows of a similarity matrix as unit vectors, each with only its largest values kept."""
    weakest_kept = np.sort(values, axis=1)[:, -_MATRIX_NEIGHBOURS:][:, :1]
    return normalized(sparse.csr_array(np.where(values >= weakest_kept, values, 0)))


def _with_a_next(sentences: Sequence[Sentence]) -> Indices:
    """The indices of the sentences that are followed by another of the same document."""
    return np.flatnonzero(np.diff([sentence.document for sentence in sentences]) == 0)


def _coherence(vectors: Vectors, sentences: Sequence[Sentence]) -> float:
    """How much neighbouring sentences belong together: 1 in prose, 0 in a list of unrelated lines.

    It follows from an effect size (Glass's delta): the mean cosine of consecutive sentences, less
    that of random pairs, divided by the standard deviation of the random pairs' cosines.
    """
    if not len(first := _with_a_next(sentences)):
        return 0
    shuffled = np.random.default_rng(0).permutation(len(sentences))
    random_pairs = row_products(vectors[shuffled[:-1]], vectors[shuffled[1:]])
    consecutive = row_products(vectors[first], vectors[first + 1])
    effect_size = (consecutive.mean() - random_pairs.mean()) / (random_pairs.std() + EPSILON)
    return float(np.clip(effect_size / _FULL_EFFECT_SIZE, 0, 1))


def _in_context(
    vectors: Vectors, sentences: Sequence[Sentence], answers: Mask, weight: float
) -> Vectors:
    """Add to each vector the direction of the sentences before and after it, times ``weight``."""
    first, size = _with_a_next(sentences), len(sentences)
    links = sparse.csr_array((np.ones(len(first), np.float32), (first, first + 1)), (size, size))
    neighbours = normalized((links + links.T) @ vectors)
    return normalized((vectors + weight * neighbours) * answers[:, None])
