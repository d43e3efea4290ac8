"""Who says what: the points that most documents make, and those that only one makes.

A point is a sentence with the closest sentence of each other document, where that is alike.
The points are chosen by greedy maximum coverage of sentences, counted by their documents.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from lexrank.inspection.echoes import ALIKE_ABOVE, first_of_each
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats
from lexrank.ranking.pairs import Pairs, find_pairs
from lexrank.settings import Settings
from lexrank.summary.ordering import days_of
from lexrank.summary.standalone import dependence_of

_MOST_SHARED, _MOST_UNIQUE = 8, 6
#: By meaning, all sentences on one subject are close. Those of a point stay so without it.
_CENTRED_ABOVE = 0.5
#: The mean of a few sentences is no common subject, so it is shrunk by so many zero vectors.
_SHRINKAGE = 5
#: A sentence is unique if no cosine with another document reaches this share of the limit.
_UNIQUE_UNDER = 0.8
#: Of the weightiest sentences, so many are checked for being unique.
_MOST_CHECKED = 300


@dataclass(frozen=True)
class Points:
    #: For each point, one sentence a document. The most typical is first, then the closest.
    shared: list[list[int]]
    unique: list[int]
    documents: int
    limit: float


def points_of(corpus: Corpus, settings: Settings) -> Points:
    """They depend on the text and the similarity, never on a slider."""
    limit = ALIKE_ABOVE[settings.similarity]
    documents = len(np.unique(corpus.document_of))
    return Points(_shared(corpus, limit), _unique(corpus, settings, limit), documents, limit)


def by_date(corpus: Corpus, sentences: list[int]) -> list[int]:
    """The earliest first, so that a figure can be seen to change. Others keep their order."""
    days = days_of(corpus)
    return sorted(sentences, key=lambda index: days[corpus.document_of[index]])


def _shared(corpus: Corpus, limit: float) -> list[list[int]]:
    alike = _alike(corpus, limit)
    group_of, document_of = corpus.pairs.group_of, corpus.document_of
    free, points = corpus.words >= min(4, corpus.words.max()), []
    while len(points) < _MOST_SHARED and free.any():
        cells = np.ones(free.sum()), (group_of[free], document_of[free])
        holders = sparse.csr_array(cells, shape=(alike.shape[0], len(corpus.names))).sign()
        support = np.diff((alike @ holders).indptr)
        typicality = alike @ (holders.sum(axis=1) > 0)  # breaks ties, as it is scaled under 1
        merit = (support + typicality / (1 + typicality.max()))[group_of].round(9)
        centre = int(np.where(free, merit, 0).argmax())
        if support[group_of[centre]] < 2:
            break
        cosines = corpus.cosines(centre)
        members = np.flatnonzero(free & (alike[[group_of[centre]]].toarray()[0, group_of] > 0))
        members = members[np.argsort(-cosines[members], kind="stable")]
        points.append(first_of_each(members, document_of).tolist())
        free[members] = False
    return points


def _alike(corpus: Corpus, limit: float) -> sparse.csr_array:
    """The cosines above the limit, between groups of sentences with the same vector."""
    pairs = corpus.pairs if corpus.pairs.floor <= limit else find_pairs(corpus.similarities, limit)
    above, size = pairs.cosine > limit, len(pairs.group_sizes)
    if corpus.embeddings:
        above &= _centred(corpus, pairs) > _CENTRED_ABOVE
    cells = pairs.cosine[above], (pairs.first[above], pairs.second[above])
    upper = sparse.csr_array(cells, shape=(size, size))
    return sparse.csr_array(upper + upper.T + sparse.eye_array(size))


def _centred(corpus: Corpus, pairs: Pairs) -> Floats:
    """Each pair's cosine once the mean vector, which is the common subject, is taken from both."""
    assert corpus.embeddings
    unit = corpus.embeddings.unit
    mean = unit.sum(axis=0) / (len(unit) + _SHRINKAGE)
    along = (unit @ mean)[np.unique(pairs.group_of, return_index=True)[1]]
    lengths = np.sqrt(1 - 2 * along + mean @ mean)
    products = pairs.cosine - along[pairs.first] - along[pairs.second] + mean @ mean
    return products / (lengths[pairs.first] * lengths[pairs.second])


def _unique(corpus: Corpus, settings: Settings, limit: float) -> list[int]:
    """One a document at most. A sentence's weight is the sum of its cosines with all others."""
    usable = dependence_of(corpus, in_sequence=True).stands_alone
    usable &= corpus.words >= settings.length_cutoff
    weights = corpus.similarities.multiply(np.ones(len(corpus))).round(9)
    weightiest = np.argsort(-weights, kind="stable")
    found: dict[int, int] = {}
    for index in weightiest[usable[weightiest]][:_MOST_CHECKED].tolist():
        document = corpus.document_of[index]
        if document not in found and len(found) < _MOST_UNIQUE:
            elsewhere = corpus.cosines(index)[corpus.document_of != document]
            if elsewhere.max(initial=0) < _UNIQUE_UNDER * limit:
                found[document] = index
    return list(found.values())
