"""A topic's quotes: a few complete sentences that are typical of it and unlike each other."""

import re

import numpy as np

from lexrank.arrays import Floats, Indices
from lexrank.ranking.corpus import Corpus
from lexrank.topics.groups import DECIMALS, centroids, cosines
from lexrank.topics.space import Space

# These values were set by judgement, with no measurement on record. Each comment says what the
# value is meant to achieve.

#: The most quotes for a topic. Three show its range, and can be read at a glance.
MOST_QUOTES = 3
#: Quotes are chosen among this many of the most relevant sentences, since all pairs are compared.
_CANDIDATES = 200
#: The factor for a sentence of so many words, interpolated between these points. From 9 to 28 words
#: is a full sentence that is still quick to read.
_LENGTHS, _LENGTH_FACTORS = (1, 4, 9, 28, 60), (0.05, 0.35, 1, 1, 0.3)
#: The factor for starting in lower case, and again for lacking a sentence's ending. It is mild,
#: because in reviews and chats many good sentences are written so.
_FRAGMENT_PENALTY = 0.6
#: This is added to every cosine with the centroid, so that length and form decide if all are 0.
_LEAST_RELEVANCE = 1e-3
#: Two sentences of one document count as at least this similar, so that another author is preferred
#: unless that author's sentence is much less relevant.
_SAME_DOCUMENT_SIMILARITY = 0.6
#: The weight of the penalty for similarity to an earlier quote, beside the relevance's 1. It is
#: nearly as high, since a topic's most typical sentences tend to say the same thing.
_REDUNDANCY = 0.8

#: A sentence's closing punctuation, but not an ellipsis, with any quotation marks after it.
_ENDING = re.compile(r"""(?<!\.)[.!?。！？؟।][)"'’”»」]*$""")


def quotes_of(corpus: Corpus, space: Space, members: Indices) -> tuple[int, ...]:
    """Choose quotes by maximal marginal relevance (Carbonell and Goldstein, 1998).

    A sentence's relevance is its cosine with the topic's centroid, times how well it would read by
    itself. The most relevant comes first. Each later quote is the sentence with the highest
    relevance after a penalty for its similarity to the quotes before it.
    """
    members = space.without_duplicates(members)
    own = space.own[members]
    typical = cosines(own, centroids(own, np.zeros_like(members)))[:, 0].clip(0) + _LEAST_RELEVANCE
    if not corpus.is_matrix:
        typical *= _completeness(corpus, members)
    best = np.argsort(-typical.round(DECIMALS), kind="stable")[:_CANDIDATES]
    members, relevance = members[best], typical[best] / typical.max()
    similarity, documents = cosines(own[best], own[best]), corpus.document_of[members]
    same_document = documents[:, None] == documents
    similarity = np.maximum(similarity, _SAME_DOCUMENT_SIMILARITY * same_document)
    chosen = [0]
    while len(chosen) < min(MOST_QUOTES, len(members)):
        marginal = relevance - _REDUNDANCY * similarity[chosen].max(axis=0)
        marginal[chosen] = -np.inf
        chosen.append(int(marginal.argmax()))
    return tuple(members[chosen].tolist())


def _completeness(corpus: Corpus, members: Indices) -> Floats:
    """How well each sentence would read by itself, from 0 to 1, by its length and its form."""
    texts = [corpus.sentences[index].text for index in members]
    faults = np.array([text[0].islower() + (not _ENDING.search(text)) for text in texts])
    return np.interp(corpus.words[members], _LENGTHS, _LENGTH_FACTORS) * _FRAGMENT_PENALTY**faults
