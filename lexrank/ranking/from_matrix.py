"""Degree and LexRank for a similarity matrix that the caller already has."""

import warnings

import numpy as np
from numpy.typing import ArrayLike

from lexrank.arrays import Floats, Indices
from lexrank.ranking.cosine import GivenSimilarities
from lexrank.ranking.graph import Graph, degree
from lexrank.ranking.lexrank import lexrank
from lexrank.ranking.pairs import find_pairs
from lexrank.reading.document import similarity_values
from lexrank.settings import Settings


def degree_scores(matrix: ArrayLike, threshold: float) -> Indices:
    """Count each item's similarities strictly above ``threshold``, plus its self-link.

    ``matrix`` must be square, symmetric and within 0 to 1, or ``InputError`` is raised.
    """
    return degree(_graph(GivenSimilarities(similarity_values(matrix)), threshold))


def lexrank_scores(
    matrix: ArrayLike, threshold: float | None = 0.1, damping: float = 0.85
) -> Floats:
    """LexRank scores that sum to 1 (Equation 8), or continuous LexRank if ``threshold`` is None.

    ``damping`` is the chance of following a link, as networkx's ``alpha`` is. If the power
    method reaches its cap, which takes a damping above 0.99, a ``RuntimeWarning`` says so.
    """
    similarities = GivenSimilarities(similarity_values(matrix))
    damping = Settings(damping=damping).damping
    if not similarities.size:
        return np.zeros(0)
    walk = lexrank(similarities if threshold is None else _graph(similarities, threshold), damping)
    if not walk.converged:
        message = f"no convergence in {walk.iterations} iterations (residual {walk.residual:.1e})"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    return walk.scores


def _graph(similarities: GivenSimilarities, threshold: float) -> Graph:
    threshold = Settings(threshold=threshold).threshold
    return Graph(find_pairs(similarities, threshold, allowance=similarities.size**2), threshold)
