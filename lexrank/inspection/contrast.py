"""Which edges the similarity by meaning adds to the similarity by words, and which it lacks."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats, Mask
from lexrank.inspection.edges import ALL_DRAWN_UP_TO, Edges, edges_to_draw
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.pairs import Pairs, find_pairs

#: The comparison needs the pairs by words too, which for more sentences would hold up the page.
COMPARED_UP_TO = 5_000


@dataclass(frozen=True, eq=False)
class Contrast:
    """The graph by words at one threshold, set against the graph by meaning at any."""

    words_threshold: float
    #: For each edge that is drawn by meaning, whether the graph by words lacks it.
    added: Mask
    #: The edges by words, each with its cosine by meaning. The weakest come first.
    by_words: Edges
    #: Whether those are all of them, and not a sample.
    complete: bool


def contrast_of(corpus: Corpus, drawn: Edges, words_threshold: float) -> Contrast | None:
    """``corpus`` is compared by meaning. None if it has no words, or too many sentences."""
    if corpus.is_matrix or len(corpus) > COMPARED_UP_TO:
        return None
    words = find_pairs(corpus.word_cosines, words_threshold)
    edges = edges_to_draw(words).above(words.min_threshold)
    cosines = _cosines(corpus.pairs, edges)
    order = np.argsort(cosines, kind="stable")
    return Contrast(
        words.min_threshold,
        _cosines(words, drawn) <= words.min_threshold,
        Edges(edges.first[order], edges.second[order], cosines[order]),
        complete=len(edges) <= ALL_DRAWN_UP_TO,
    )


def _cosines(pairs: Pairs, edges: Edges) -> Floats:
    """Each edge's cosine among ``pairs``; 0 if it is under their minimum threshold."""
    if not len(edges):
        return np.zeros(0)
    groups = len(pairs.group_sizes)
    stored = sparse.csr_array((pairs.cosine, (pairs.first, pairs.second)), shape=(groups, groups))
    low, high = np.sort([pairs.group_of[edges.first], pairs.group_of[edges.second]], axis=0)
    return np.where(low == high, 1.0, stored[low, high])
