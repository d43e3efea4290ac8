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

    Args:
        matrix: Square and symmetric, with values up to 1, such as cosines. A value from −1 to 0
            counts as 0, and the diagonal as 1.
        threshold: From 0 to 1.

    Raises:
        InputError: The matrix or the threshold is not of that kind.

    Example:
        >>> import lexrank
        >>> lexrank.degree_scores([[1, 0.4, 0.2], [0.4, 1, -0.05], [0.2, -0.05, 1]], 0.1).tolist()
        [3, 2, 2]
    """
    return degree(_graph(GivenSimilarities(similarity_values(matrix, of_cosines=True)), threshold))


def lexrank_scores(
    matrix: ArrayLike, threshold: float | None = 0.1, damping: float = 0.85
) -> Floats:
    """LexRank scores that sum to 1 (Equation 8).

    Args:
        matrix: Square and symmetric, with values up to 1, such as cosines. A value from −1 to 0
            counts as 0, and the diagonal as 1.
        threshold: Items are linked where their similarity is strictly above this. None gives
            continuous LexRank.
        damping: The chance of following a link, as networkx's ``alpha`` is. If the power method
            reaches its cap, which takes a damping above 0.99, a ``RuntimeWarning`` says so.

    Raises:
        InputError: The matrix is not of that kind, or a setting is out of range.

    Example:
        >>> import lexrank
        >>> lexrank.lexrank_scores([[1, 0.4, 0.2], [0.4, 1, -0.05], [0.2, -0.05, 1]]).round(3)
        array([0.416, 0.292, 0.292])
    """
    similarities = GivenSimilarities(similarity_values(matrix, of_cosines=True))
    damping = Settings(damping=damping).damping
    if not similarities.size:
        return np.zeros(0)
    walk = lexrank(similarities if threshold is None else _graph(similarities, threshold), damping)
    if not walk.converged:
        message = (
            f"The power method reached no convergence in {walk.iterations:,} iterations: the last "
            f"changed the scores by {walk.residual:.1e}. A lower damping converges sooner."
        )
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    return walk.scores


def _graph(similarities: GivenSimilarities, threshold: float) -> Graph:
    threshold = Settings(threshold=threshold).threshold
    return Graph(find_pairs(similarities, threshold, allowance=similarities.size**2), threshold)
