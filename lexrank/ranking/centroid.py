"""Centroid scores (Algorithm 1)."""

import numpy as np

from lexrank.arrays import Floats
from lexrank.text.vectors import TermVectors


def cluster_weights(vectors: TermVectors) -> Floats:
    """Lines 3 to 8: each word's tf×idf, with tf counted over the whole cluster."""
    return vectors.tf.sum(axis=0) * vectors.idf


def centroid(vectors: TermVectors, threshold: float) -> Floats:
    """Lines 9 to 18: the words above the threshold, which is a tf×idf value and not a cosine."""
    weights = cluster_weights(vectors)
    return np.where(weights > threshold, weights, 0.0)


def centroid_scores(vectors: TermVectors, threshold: float) -> Floats:
    """Lines 19 to 25: a sentence scores the centroid value of each word, each time it occurs."""
    return vectors.tf @ centroid(vectors, threshold)
