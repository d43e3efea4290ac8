"""Where each sentence sits in the graph. Positions do not depend on any slider."""

from dataclasses import dataclass

import networkx as nx
import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import pdist

from lexrank.pipeline import Analysis
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats, Indices
from lexrank.ranking.scores import Scores, best_first
from lexrank.settings import Settings

#: Up to this many sentences are all drawn. Of more, only the most central are.
ALL_DRAWN_UP_TO = 400
_ANCHORS = 150
_TOP_NOW = 20
_NEIGHBOURS_DRAWN = 30
_SPRINGS_EACH = 4
_TIDIED_UP_TO = 24


@dataclass(frozen=True, eq=False)
class Layout:
    """The sentences that are always drawn, and their places in the unit square."""

    anchors: Indices
    places: Floats

    def place(self, corpus: Corpus, sentences: Indices) -> Floats:
        """Any other sentence goes beside the anchor that it is most like."""
        places = np.empty((len(sentences), 2))
        anchored = np.isin(sentences, self.anchors)
        places[anchored] = self.places[np.searchsorted(self.anchors, sentences[anchored])]
        if len(others := sentences[~anchored]):
            nearest = corpus.similarities.block(others, self.anchors).argmax(axis=1)
            angle, distance = others * 2.39996, 0.035 + 0.04 * (others * 0.618 % 1)
            offsets = distance[:, None] * np.column_stack([np.cos(angle), np.sin(angle)])
            places[~anchored] = (self.places[nearest] + offsets).clip(0, 1)
        return places


def lay_out(corpus: Corpus) -> Layout:
    """A spring layout of each sentence's strongest links, evened out so that none overlap."""
    anchors = np.arange(len(corpus))
    if len(corpus) > ALL_DRAWN_UP_TO:
        anchors = np.sort(best_first(Scores(corpus, Settings()).of("lexrank"))[:_ANCHORS])
    if len(anchors) == 1:
        return Layout(anchors, np.full((1, 2), 0.5))
    cosines = corpus.similarities.block(anchors, anchors)
    np.fill_diagonal(cosines, 0)
    strongest = np.argsort(-cosines, axis=1, kind="stable")[:, :_SPRINGS_EACH]
    springs = nx.empty_graph(len(anchors))
    springs.add_weighted_edges_from(
        (node, int(other), 0.02 + cosines[node, other])
        for node, others in enumerate(strongest)
        for other in others
    )
    found = nx.spring_layout(springs, iterations=50 if len(anchors) > 100 else 200, seed=1)
    places = _spread(np.array([found[node] for node in springs]))
    if len(anchors) <= _TIDIED_UP_TO:
        places = _off_the_edges(places, np.argwhere(np.triu(cosines > Settings().threshold)))
    return Layout(anchors, places)


def _spread(places: Floats) -> Floats:
    """Blend each coordinate with its rank, then push apart the points that are still close."""
    by_rank = places.argsort(axis=0).argsort(axis=0) / (len(places) - 1)
    places = 0.4 * _fitted(places) + 0.6 * by_rank
    room = 0.72 / np.sqrt(len(places))
    for _ in range(30):
        first, second = KDTree(places).query_pairs(room, output_type="ndarray").T
        apart = places[first] - places[second]
        distance = np.linalg.norm(apart, axis=1, keepdims=True) + 1e-9
        push = 0.4 * apart * (room - distance) / distance
        np.add.at(places, first, push)
        np.add.at(places, second, -push)
    return _fitted(places)


def _off_the_edges(places: Floats, edges: Indices) -> Floats:
    """Nudge the nodes of a small graph off edges that are not theirs, and off each other."""
    nodes, random = np.arange(len(places)), np.random.default_rng(0)
    foreign = (nodes[:, None] != edges[:, 0]) & (nodes[:, None] != edges[:, 1])

    def clutter(at: Floats) -> float:
        start, along = at[edges[:, 0]], at[edges[:, 1]] - at[edges[:, 0]]
        offset = at[:, None] - start
        share = ((offset * along).sum(axis=2) / ((along**2).sum(axis=1) + 1e-9)).clip(0, 1)
        gaps = np.linalg.norm(offset - share[..., None] * along, axis=2)[foreign]
        crowding = (0.75 / np.sqrt(len(at)) - pdist(at)).clip(0)
        return ((0.09 - gaps).clip(0) ** 2).sum() + (crowding**2).sum()

    least = clutter(places)
    for turn in range(50 * len(places)):
        trial, node = places.copy(), turn % len(places)
        trial[node] = (trial[node] + random.normal(0, 0.07, 2)).clip(0, 1)
        if (found := clutter(trial)) < least:
            places, least = trial, found
    return places


def _fitted(places: Floats) -> Floats:
    return (places - places.min(axis=0)) / np.maximum(np.ptp(places, axis=0), 1e-9)


def drawn_sentences(analysis: Analysis, layout: Layout, selected: int | None = None) -> Indices:
    """The anchors, plus the summary, the current leaders and the selection's neighbourhood."""
    if len(layout.anchors) == len(analysis.corpus):
        return layout.anchors
    leaders = best_first(analysis.scores.of(analysis.settings.method))[:_TOP_NOW]
    parts = [layout.anchors, leaders, np.array(analysis.selection.picked[:_ANCHORS])]
    if selected is not None:
        cosines = analysis.corpus.cosines(selected)
        closest = np.argsort(-cosines, kind="stable")[: _NEIGHBOURS_DRAWN + 1]
        parts += [np.array([selected]), closest[cosines[closest] > analysis.scores.threshold]]
    return np.unique(np.concatenate(parts))


def strongest_edges(cosines: Floats, threshold: float, most: int) -> list[tuple[int, int]]:
    """The edges above the threshold; if there are too many, each sentence's strongest first."""
    rank = np.argsort(-cosines, axis=1, kind="stable").argsort(axis=1)
    first, second = np.nonzero(np.triu(cosines > threshold, 1))
    order = np.lexsort((-cosines[first, second], np.minimum(rank, rank.T)[first, second]))[:most]
    return list(zip(first[order].tolist(), second[order].tolist(), strict=True))
