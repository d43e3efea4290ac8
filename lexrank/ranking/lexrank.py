"""LexRank with a threshold (Equation 8) and continuous LexRank (Equation 10)."""

from typing import Protocol

import numpy as np

from lexrank.ranking.cosine import Floats
from lexrank.ranking.power_method import Iterate, Step, power_method


class Weights(Protocol):
    """Symmetric link weights: a ``Graph`` for Equation 8, ``Similarities`` for Equation 10."""

    size: int

    def multiply(self, vector: Floats) -> Floats: ...


def random_walk(weights: Weights, damping: float) -> Step:
    """One step of the walk. Equations 8 and 10 differ only in the weights w:

        p(u) = d / N + (1 − d) · Σ_v w(u, v) · p(v) / Σ_z w(z, v)

    With w = 1 for each link the last sum is deg(v). The paper's d is the chance of a jump;
    ``damping`` is 1 − d, the chance of following a link, as in the paper's Table 2.
    """
    totals = weights.multiply(np.ones(weights.size))
    jump_share = (1 - damping) / weights.size
    return lambda scores: jump_share + damping * weights.multiply(scores / totals)


def lexrank(weights: Weights, damping: float) -> Iterate:
    """Algorithm 3, with the damping of Equation 9. The scores sum to 1."""
    return power_method(random_walk(weights, damping), weights.size)
