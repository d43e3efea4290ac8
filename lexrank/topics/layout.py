"""The map of a text with separate topics. It depends on no slider, topic count or name.

t-SNE decides which sentences are near each other. Its result is then spread out evenly: each topic
gets a region whose area follows its size (regions.py), and its sentences fill that region in the
arrangement that t-SNE gave them.
"""

import numpy as np

from lexrank.arrays import Floats, Indices
from lexrank.late_imports import IMPORT_LOCK
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.topics.clustering import natural_groups
from lexrank.topics.groups import NO_GROUP, Vectors, normalized, numbered_by_size, seeded_sample
from lexrank.topics.regions import Region, divide_square
from lexrank.topics.small_graph import fitted, place_small_graph, push_apart
from lexrank.topics.space import space_of

# These values decide only how the map looks and how long it takes. They were set by judgement, with
# no measurement on record.

#: Up to this many sentences are drawn as a plain graph, since so few would not outline regions.
SMALL_UP_TO = 40
#: The width and height at which the map is usually shown. Points are spaced in these proportions.
PANEL = np.array([1.4, 1.0])
#: The wanted distance between points, times the square root of their number. On an even grid it
#: would be about 1; about half of that leaves the gaps between the regions open.
_SPACING = 0.55
#: The cap on that distance, so that the few points of a short text stay in their regions.
_WIDEST_SPACING = 0.045
#: The rounds of pushing points apart. The regions are filled evenly already, so few are needed.
_PUSH_ROUNDS = 12

#: The SVD and k-means are fitted to at most this many sentences, which bounds their time.
_FITTED_TO = 2000
#: The SVD keeps this many dimensions, since a picture in two needs only the coarse structure.
_DIMENSIONS = 24
#: The iterations of the SVD, of k-means and of t-SNE. All are well below scikit-learn's defaults,
#: to save time: the result is spread out afterwards, so only its rough order matters.
_SVD_ITERATIONS, _KMEANS_ITERATIONS, _TSNE_ITERATIONS = 2, 5, 300
#: The length of the one-hot code of the region, beside the length 1 of a sentence's vector. It
#: keeps a region together, while the text still decides which regions are neighbours.
_REGION_WEIGHT = 0.5
#: The standard deviation of the noise that separates duplicate vectors. It is too small to reorder
#: different ones.
_JITTER = 0.01
#: t-SNE gets this many landmarks, and this many more for each region. Its exact method takes time
#: in the square of their number.
_LANDMARKS, _LANDMARKS_EACH = 48, 4
#: t-SNE's perplexity, roughly the number of neighbours that it keeps close. It is below the usual
#: 30, because there are so few landmarks.
_PERPLEXITY = 12
#: A sentence is placed among this many landmarks, which is scikit-learn's default.
_NEAREST_LANDMARKS = 5

#: The weight of an angle's rank, against the angle itself. Ranks alone would fill a region evenly,
#: but would hide the clusters within it.
_RANK_WEIGHT = 0.75
#: A region's number of sectors is the square root of its number of points, divided by this. So a
#: larger region has both more sectors and more points in each.
_SECTOR_DIVISOR = 4
#: The power of a distance's rank. 0.5 would fill a disc evenly, and a little more makes the middle
#: denser than the edge.
_RADIAL_EXPONENT = 0.6


def place_sentences(corpus: Corpus, settings: Settings, group_of: Indices | None = None) -> Floats:
    """A point (x, y) in the unit square for every sentence, with a region for each group.

    The groups are the text's own topics, unless others are given.
    """
    if len(corpus) <= SMALL_UP_TO:
        everything = np.arange(len(corpus))
        return place_small_graph(corpus.similarities.block(everything, everything))
    if group_of is None:
        group_of = natural_groups(corpus, settings)
    # The sentences without a topic share a region.
    region_of = numbered_by_size(np.where(group_of == NO_GROUP, group_of.max() + 1, group_of))
    members = [np.flatnonzero(region_of == region) for region in range(region_of.max() + 1)]
    places = _tsne(space_of(corpus, settings).in_context, region_of)
    centres = np.array([np.median(places[sentences], axis=0) for sentences in members])
    regions = divide_square(np.bincount(region_of).astype(float), centres)
    for region, sentences, centre in zip(regions, members, centres, strict=True):
        places[sentences] = _fill(region, places[sentences] - centre)
    spacing = min(_SPACING / np.sqrt(len(corpus)), _WIDEST_SPACING)
    return fitted(push_apart(places * PANEL, spacing, rounds=_PUSH_ROUNDS))


def _tsne(vectors: Vectors, region_of: Indices) -> Floats:
    """Place the sentences by landmark t-SNE, since t-SNE on all of them would be too slow.

    1. A truncated SVD reduces the dimensions. A one-hot code of each sentence's region is then
       appended, which draws the sentences of a region together.
    2. k-means picks a small number of points, called landmarks, and t-SNE places only those.
    3. Each sentence is placed by k-nearest-neighbour regression: at the mean of the places of its
       nearest landmarks, weighted by inverse distance.
    """
    with IMPORT_LOCK:
        from sklearn.cluster import KMeans
        from sklearn.decomposition import TruncatedSVD
        from sklearn.manifold import TSNE
        from sklearn.neighbors import KNeighborsRegressor

    size, random = len(region_of), np.random.default_rng(0)
    sample = seeded_sample(np.arange(size), _FITTED_TO)
    if vectors.shape[1] > _DIMENSIONS:
        svd = TruncatedSVD(_DIMENSIONS, n_iter=_SVD_ITERATIONS, random_state=0)
        with np.errstate(invalid="ignore", divide="ignore"):  # equal vectors have no variance
            vectors = normalized(svd.fit(vectors[sample]).transform(vectors))
    else:
        vectors = vectors @ np.eye(vectors.shape[1])  # makes a sparse array dense
    points = np.hstack([vectors, _REGION_WEIGHT * np.eye(region_of.max() + 1)[region_of]])
    points += random.normal(0, _JITTER, points.shape)
    landmarks, wanted = points, _LANDMARKS + _LANDMARKS_EACH * (region_of.max() + 1)
    if size > wanted:
        means = KMeans(wanted, init="random", n_init=1, max_iter=_KMEANS_ITERATIONS, random_state=0)
        landmarks = means.fit(points[sample]).cluster_centers_
    tsne = TSNE(perplexity=_PERPLEXITY, method="exact", max_iter=_TSNE_ITERATIONS, random_state=0)
    nearest = KNeighborsRegressor(_NEAREST_LANDMARKS, weights="distance", algorithm="brute")
    return nearest.fit(landmarks, tsne.fit_transform(landmarks)).predict(points)


def _fill(region: Region, places: Floats) -> Floats:
    """Spread points, given relative to their centre, evenly over a region.

    This is histogram equalization in polar coordinates. A point's angle is mostly replaced by its
    rank among all the angles, and its distance by its rank among the distances in its sector.
    """
    angle = np.arctan2(places[:, 1], places[:, 0])
    turn = _RANK_WEIGHT * _rank(angle) + (1 - _RANK_WEIGHT) * (angle / (2 * np.pi) + 0.5)
    sector = (_rank(angle) * np.ceil(np.sqrt(len(places)) / _SECTOR_DIVISOR)).astype(int)
    distance, depth = np.linalg.norm(places, axis=1), np.empty(len(places))
    for number in range(sector.max() + 1):
        depth[sector == number] = _rank(distance[sector == number]) ** _RADIAL_EXPONENT
    return region.at(turn, depth)


def _rank(values: Floats) -> Floats:
    """Evenly spaced numbers between 0 and 1, in the order of the values."""
    return (values.argsort(kind="stable").argsort() + 0.5) / len(values)
