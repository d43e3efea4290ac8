"""The sentences that stand for a topic: whole, typical of it, and different from each other."""

import re

import numpy as np

from lexrank.arrays import Floats, Indices
from lexrank.ranking.corpus import Corpus
from lexrank.topics.groups import centroids, cosines
from lexrank.topics.space import Space

MOST_QUOTES = 3
_CANDIDATES = 200
#: How well a sentence of so many words serves as a quote.
_WORDS, _WORTH = (1, 4, 9, 28, 60), (0.05, 0.35, 1, 1, 0.3)
#: What is left of that if it starts in lower case, or does not end as a sentence does.
_BROKEN = 0.6
_ENDING = re.compile(r"""(?<!\.)[.!?。！？؟।][)"'’”»」]*$""")
#: In maximal marginal relevance, the weight of a sentence's likeness to an earlier quote.
_REDUNDANCY = 0.8


def quotes_of(corpus: Corpus, space: Space, members: Indices) -> tuple[int, ...]:
    """By maximal marginal relevance (Carbonell and Goldstein, 1998), the most typical first."""
    members = members[np.unique(space.original[members], return_index=True)[1]]
    own = space.own[members]
    typical = cosines(own, centroids(own, np.zeros_like(members)))[:, 0].clip(0) + 1e-3
    if not corpus.is_matrix:
        typical *= _wholeness(corpus, members)
    best = np.argsort(-typical.round(5), kind="stable")[:_CANDIDATES]
    members, relevance = members[best], typical[best] / typical.max()
    alike, documents = cosines(own[best], own[best]), corpus.document_of[members]
    alike = np.maximum(alike, 0.6 * (documents[:, None] == documents))  # another voice is better
    chosen = [0]
    while len(chosen) < min(MOST_QUOTES, len(members)):
        marginal = relevance - _REDUNDANCY * alike[chosen].max(axis=0)
        marginal[chosen] = -np.inf
        chosen.append(int(marginal.argmax()))
    return tuple(members[chosen].tolist())


def _wholeness(corpus: Corpus, members: Indices) -> Floats:
    texts = [corpus.sentences[index].text for index in members]
    faults = np.array([text[0].islower() + (not _ENDING.search(text)) for text in texts])
    return np.interp(corpus.words[members], _WORDS, _WORTH) * _BROKEN**faults
