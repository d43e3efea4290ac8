"""LexRank with a threshold (Equation 8) and continuous LexRank (Equation 10)."""

from dataclasses import replace
from typing import Protocol

import numpy as np

from lexrank.arrays import Floats
from lexrank.ranking.power_method import Iterate, power_method, uniform
from lexrank.ranking.warm_start import conjugate_gradients

#: Above this many sentences the power method alone is too slow for a slider.
WARM_START_ABOVE = 5000
#: The same limit for ``dense`` vectors, with which each step costs more.
DENSE_WARM_START_ABOVE = 500


class Weights(Protocol):
    """Symmetric link weights: a ``Graph`` for Equation 8, ``Similarities`` for Equation 10."""

    size: int

    def multiply(self, vector: Floats) -> Floats: ...


class RandomWalk:
    """Call it for one step of the walk. Equations 8 and 10 differ only in the weights w:

        p(u) = d · jump(u) + (1 − d) · Σ_v w(u, v) · p(v) / Σ_z w(z, v)

    With w = 1 for each link the last sum is deg(v). The paper's d is the chance of a jump;
    ``damping`` is 1 − d, the chance of following a link, as in the paper's Table 2.
    In the paper, and by default, jump(u) is 1/N. Any other ``jump`` goes beyond it.
    """

    def __init__(self, weights: Weights, damping: float, jump: Floats | None = None) -> None:
        self._weights = weights
        self.jump = uniform(weights.size) if jump is None else jump
        self.jump_shares = (1 - damping) * self.jump
        self.totals = weights.multiply(np.ones(weights.size))
        #: The share of its score that a sentence passes along a link of weight 1.
        self.passed_on = damping / self.totals

    def __call__(self, scores: Floats) -> Floats:
        return self.jump_shares + self._weights.multiply(scores * self.passed_on)


def lexrank(
    weights: Weights, damping: float, jump: Floats | None = None, dense: bool = False
) -> Iterate:
    """Algorithm 3, with the damping of Equation 9. The walk starts with a jump; scores sum to 1."""
    walk = RandomWalk(weights, damping, jump)
    start, steps = walk.jump, 0
    if needs_warm_start(weights, dense) and damping < 1:
        start, steps = conjugate_gradients(weights.multiply, walk.totals, damping, walk.jump)
    outcome = power_method(walk, weights.size, start=start)
    return replace(outcome, iterations=steps + outcome.iterations)


def needs_warm_start(weights: Weights, dense: bool) -> bool:
    return weights.size > (DENSE_WARM_START_ABOVE if dense else WARM_START_ABOVE)
