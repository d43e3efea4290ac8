"""Where each sentence sits on the map. Places do not depend on any slider."""

import numpy as np
from scipy import sparse
from scipy.linalg import orthogonal_procrustes

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats
from lexrank.topics.find import Topics
from lexrank.topics.groups import NOWHERE, centres, coarsen, cosines, strongest
from lexrank.topics.regions import PANEL, Region, divide_panel
from lexrank.topics.small_graph import fitted, place_small_graph, push_apart, spring_places

#: Up to this many sentences are drawn as a plain graph, without regions.
SMALL_UP_TO = 40
_ANCHORS = 50


def place_sentences(corpus: Corpus, topics: Topics) -> Floats:
    """An (x, y) in the unit square for every sentence."""
    if len(corpus) <= SMALL_UP_TO:
        everything = np.arange(len(corpus))
        return place_small_graph(corpus.similarities.block(everything, everything))
    # The sentences without a topic share a last region.
    region_of = np.where(topics.topic_of == NOWHERE, len(topics.topics), topics.topic_of)
    themes = centres(topics.vectors, region_of)
    regions = divide_panel(np.bincount(region_of).astype(float), cosines(themes, themes))
    middles = np.array([region.centre for region in regions])
    likeness = cosines(topics.vectors, themes)

    places = np.empty((len(corpus), 2))
    for number, region in enumerate(regions):
        members = np.flatnonzero(region_of == number)
        pull = likeness[members] @ (middles - region.centre)
        places[members] = _fill(region, _facing(_arrange(topics.vectors[members]), pull))
    room = min(0.55 / np.sqrt(len(corpus)), 0.045)
    return fitted(push_apart(places, room, rounds=12).clip(0, PANEL))


def _arrange(vectors: sparse.csr_array) -> Floats:
    """Like beside like: springs place a few anchors, and each sentence goes near its closest."""
    scatter = np.random.default_rng(0).normal(size=(vectors.shape[0], 2))
    if not vectors.nnz:
        return scatter
    anchors = centres(vectors, coarsen(vectors, _ANCHORS))
    anchor_places = spring_places(cosines(anchors, anchors), iterations=40)
    weights = strongest(cosines(vectors, anchors), 3) ** 2
    total = weights.sum(axis=1, keepdims=True)
    places = np.where(total > 0, weights @ anchor_places / total.clip(1e-12), scatter)
    return places - np.median(places, axis=0) + 0.02 * scatter


def _facing(places: Floats, pull: Floats) -> Floats:
    """Turn or mirror a topic, so that its sentences face the other topics that they are like."""
    return places @ orthogonal_procrustes(places, pull - pull.mean(axis=0))[0]


def _fill(region: Region, places: Floats) -> Floats:
    """Spread points over a region in their order round and out, a little denser in the middle."""
    angle = np.arctan2(places[:, 1], places[:, 0])
    turn = 0.75 * _rank(angle) + 0.25 * (angle / (2 * np.pi) + 0.5)
    sector = (_rank(angle) * np.ceil(np.sqrt(len(places)) / 4)).astype(int)
    distance, depth = np.linalg.norm(places, axis=1), np.empty(len(places))
    for number in range(sector.max() + 1):
        depth[sector == number] = _rank(distance[sector == number]) ** 0.6
    return region.at(turn, depth)


def _rank(values: Floats) -> Floats:
    """Evenly spaced numbers between 0 and 1, in the order of the values."""
    return (values.argsort(kind="stable").argsort() + 0.5) / len(values)
