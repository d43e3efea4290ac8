"""Who says what: the points that most documents make, and those that only one makes.

A point is a sentence with the closest sentence of each other document, where that is alike.
The points are chosen by greedy maximum coverage of sentences, counted by their documents.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats, Indices
from lexrank.extensions.genre.detection import detect_genre
from lexrank.extensions.likeness import are_alike, least_cosine
from lexrank.extensions.ordering import days_of
from lexrank.extensions.standalone.dependence import dependence_of
from lexrank.inspection.near_duplicates import first_of_each
from lexrank.meaning.cosines import embeddings_of
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.pairs import find_pairs
from lexrank.settings import Settings

_MOST_SHARED, _MOST_UNIQUE = 8, 6
_FEWEST_WORDS = 3
#: By meaning, all opinions on one subject are close. Those of a point stay so without it.
_CENTRED_ABOVE = 0.5
#: Of the weightiest sentences, so many are checked for being unique.
_MOST_CHECKED = 300


@dataclass(frozen=True)
class Points:
    #: For each point, one sentence a document. The most typical is first, then the closest.
    shared: list[list[int]]
    unique: list[int]
    documents: int


def points_of(corpus: Corpus, settings: Settings) -> Points:
    """They depend on the text and the similarity, never on a slider."""
    documents = len(np.unique(corpus.document_of))
    return Points(_shared(corpus), _unique(corpus, settings), documents)


def by_date(corpus: Corpus, sentences: list[int]) -> list[int]:
    """The earliest first, so that a figure can be seen to change. Others keep their order."""
    days = days_of(corpus)
    return sorted(sentences, key=lambda index: days[corpus.document_of[index]])


def _shared(corpus: Corpus) -> list[list[int]]:
    alike = _alike(corpus)
    group_of, document_of = corpus.pairs.group_of, corpus.document_of
    free = ~dependence_of(corpus, in_sequence=True).is_fragment & (corpus.words >= _FEWEST_WORDS)
    points: list[list[int]] = []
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


def _alike(corpus: Corpus) -> sparse.csr_array:
    """The cosines of the pairs that are alike, between groups of sentences with one vector."""
    least = least_cosine(corpus)
    pairs = (
        corpus.pairs
        if corpus.pairs.min_threshold <= least
        else find_pairs(corpus.similarities, least)
    )
    _, member = np.unique(pairs.group_of, return_index=True)
    first, second = member[pairs.first], member[pairs.second]
    alike = are_alike(corpus, first, second, pairs.cosine)
    if corpus.by_meaning and detect_genre(corpus) == "reviews":
        alike &= _centred(embeddings_of(corpus).unit, first, second, pairs.cosine) > _CENTRED_ABOVE
    cells = pairs.cosine[alike], (pairs.first[alike], pairs.second[alike])
    upper = sparse.csr_array(cells, shape=(len(member), len(member)))
    return sparse.csr_array(upper + upper.T + sparse.eye_array(len(member)))


def _centred(unit: Floats, first: Indices, second: Indices, cosines: Floats) -> Floats:
    """Each pair's cosine once the mean vector, which is the common subject, is taken from both."""
    mean = unit.sum(axis=0) / (len(unit) + 1)  # a little short, so that no vector becomes zero
    along = unit @ mean
    lengths = np.sqrt(1 - 2 * along + mean @ mean)
    products = cosines - along[first] - along[second] + mean @ mean
    return products / (lengths[first] * lengths[second])


def _unique(corpus: Corpus, settings: Settings) -> list[int]:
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
            if elsewhere.max(initial=0) <= least_cosine(corpus):
                found[document] = index
    return list(found.values())
