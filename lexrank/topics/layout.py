"""Where each sentence sits on the map. Places depend on no slider, count or edit.

t-SNE decides what is near what. Its picture is then evened out: each topic gets a region whose
area follows its size, and its sentences fill the region in the order that t-SNE gave them.
"""

import numpy as np

from lexrank.arrays import Floats, Indices
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.topics.find import natural_groups
from lexrank.topics.groups import NOWHERE, Vectors, by_size, normalized, spread
from lexrank.topics.regions import Region, divide_square
from lexrank.topics.small_graph import fitted, place_small_graph, push_apart
from lexrank.topics.space import space_of

#: Up to this many sentences are drawn as a plain graph, without regions.
SMALL_UP_TO = 40
#: The proportions at which the map is usually shown.
_PANEL = np.array([1.4, 1.0])
_DIMENSIONS = 24
#: t-SNE gets this many landmarks, and a few more for each region.
_LANDMARKS, _LANDMARKS_EACH = 48, 4
#: The SVD and the landmarks are fitted to at most this many sentences.
_FITTED_TO = 2000


def place_sentences(corpus: Corpus, settings: Settings) -> Floats:
    """An (x, y) in the unit square for every sentence."""
    if len(corpus) <= SMALL_UP_TO:
        everything = np.arange(len(corpus))
        return place_small_graph(corpus.similarities.block(everything, everything))
    # The sentences without a topic share a region.
    group_of = natural_groups(corpus, settings)
    region_of = by_size(np.where(group_of == NOWHERE, group_of.max() + 1, group_of))
    members = [np.flatnonzero(region_of == region) for region in range(region_of.max() + 1)]
    places = _tsne(space_of(corpus, settings).in_context, region_of)
    middles = np.array([np.median(places[sentences], axis=0) for sentences in members])
    regions = divide_square(np.bincount(region_of).astype(float), middles)
    for region, sentences, middle in zip(regions, members, middles, strict=True):
        places[sentences] = _fill(region, places[sentences] - middle)
    room = min(0.55 / np.sqrt(len(corpus)), 0.045)
    return fitted(push_apart(places * _PANEL, room, rounds=12))


def _tsne(vectors: Vectors, region_of: Indices) -> Floats:
    """Landmark t-SNE, since that of every sentence would take a minute for the largest texts.

    1. A truncated SVD shortens the vectors. Each region then gets a dimension of its own.
    2. k-means picks the landmarks, and t-SNE places them.
    3. A sentence goes to the weighted mean of its nearest landmarks.
    """
    from sklearn.cluster import KMeans
    from sklearn.decomposition import TruncatedSVD
    from sklearn.manifold import TSNE
    from sklearn.neighbors import KNeighborsRegressor

    size, random = len(region_of), np.random.default_rng(0)
    sample = spread(np.arange(size), _FITTED_TO)
    if vectors.shape[1] > _DIMENSIONS:
        svd = TruncatedSVD(_DIMENSIONS, n_iter=2, random_state=0)
        with np.errstate(invalid="ignore", divide="ignore"):  # equal vectors have no variance
            vectors = normalized(svd.fit(vectors[sample]).transform(vectors))
    else:
        vectors = vectors @ np.eye(vectors.shape[1])
    points = np.hstack([vectors, 0.5 * np.eye(region_of.max() + 1)[region_of]])
    points += random.normal(0, 0.01, points.shape)  # or equal sentences would be one point
    landmarks, wanted = points, _LANDMARKS + _LANDMARKS_EACH * (region_of.max() + 1)
    if size > wanted:
        means = KMeans(wanted, init="random", n_init=1, max_iter=5, random_state=0)
        landmarks = means.fit(points[sample]).cluster_centers_
    tsne = TSNE(perplexity=12, method="exact", max_iter=300, random_state=0)
    nearest = KNeighborsRegressor(5, weights="distance", algorithm="brute")
    return nearest.fit(landmarks, tsne.fit_transform(landmarks)).predict(points)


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
