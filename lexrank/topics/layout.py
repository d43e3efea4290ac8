"""Where each sentence sits on the map. Places do not depend on any slider."""

import numpy as np
from scipy import sparse

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Floats
from lexrank.topics.find import Topics
from lexrank.topics.groups import NOWHERE, centres, cosines
from lexrank.topics.regions import Region, divide_square
from lexrank.topics.small_graph import fitted, place_small_graph, push_apart

#: Up to this many sentences are drawn as a plain graph, without regions.
SMALL_UP_TO = 40
_STEPS = 20
#: The proportions at which the map is usually shown.
_PANEL = np.array([1.4, 1.0])


def place_sentences(corpus: Corpus, topics: Topics) -> Floats:
    """An (x, y) in the unit square for every sentence."""
    if len(corpus) <= SMALL_UP_TO:
        everything = np.arange(len(corpus))
        return place_small_graph(corpus.similarities.block(everything, everything))
    # The sentences without a topic share a last region.
    region_of = np.where(topics.topic_of == NOWHERE, len(topics.topics), topics.topic_of)
    themes = centres(topics.vectors, region_of)
    regions = divide_square(np.bincount(region_of).astype(float), cosines(themes, themes))
    middles = np.array([region.centre for region in regions])
    likeness = cosines(topics.vectors, themes)

    places = np.empty((len(corpus), 2))
    for number, region in enumerate(regions):
        members = np.flatnonzero(region_of == number)
        pull = likeness[members] @ (middles - region.centre)
        places[members] = _fill(region, _facing(_arrange(topics.vectors[members]), pull))
    room = min(0.55 / np.sqrt(len(corpus)), 0.045)
    return fitted(push_apart(places * _PANEL, room, rounds=12))


def _arrange(vectors: sparse.csr_array) -> Floats:
    """Like beside like, in a square around the origin.

    From a random start, each sentence moves towards the others that share its keywords, the
    rarer the harder. After each step the points are spread out again, or all would meet.
    """
    if vectors.shape[0] == 1:
        return np.zeros((1, 2))
    places = np.random.default_rng(0).uniform(-0.5, 0.5, (vectors.shape[0], 2))
    holders = np.bincount(vectors.indices, minlength=vectors.shape[1])
    pulling = vectors[:, holders > 1].power(2) * holders[holders > 1] ** -0.5
    pulled = pulling.T.tocsr()
    own = pulling.power(2).sum(axis=1)[:, None]
    total = (pulling @ pulled.sum(axis=1))[:, None] - own + 1e-9
    for _ in range(_STEPS):
        x, y = (0.4 * places + (pulling @ (pulled @ places) - own * places) / total).T
        x = _rank(x) - 0.5
        y = _rank(y - x * (x @ y) / (x @ x + 1e-9)) - 0.5  # without what x says already
        places = np.column_stack([x, y])
    return places


def _facing(places: Floats, pull: Floats) -> Floats:
    """Turn or mirror a topic, so that its sentences face the other topics that they are like."""
    left, _, right = np.linalg.svd(places.T @ (pull - pull.mean(axis=0)))  # Procrustes' rotation
    return places @ left @ right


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
