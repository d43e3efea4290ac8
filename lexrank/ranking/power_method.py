"""The power method (Algorithm 2)."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats

TOLERANCE = 1e-10
MAX_ITERATIONS = 2_500

#: One step of a Markov chain: p ↦ Mᵀp.
Step = Callable[[Floats], Floats]


@dataclass(frozen=True, eq=False)
class Iterate:
    """The distribution after ``iterations`` steps; ``residual`` is the last step's change."""

    scores: Floats
    iterations: int
    residual: float

    @property
    def converged(self) -> bool:
        return self.residual < TOLERANCE


def uniform(size: int) -> Floats:
    """1/N for each sentence."""
    return np.full(size, 1 / size)


def iterates(
    step: Step, size: int, max_iterations: int = MAX_ITERATIONS, start: Floats | None = None
) -> Iterator[Iterate]:
    """Step from ``start``, by default uniform, until δ = ‖pₜ − pₜ₋₁‖₁ is under TOLERANCE."""
    scores = uniform(size) if start is None else start
    for count in range(1, max_iterations + 1):
        previous, scores = scores, step(scores)
        iterate = Iterate(scores, count, float(np.abs(scores - previous).sum()))
        yield iterate
        if iterate.converged:
            return


def power_method(
    step: Step, size: int, max_iterations: int = MAX_ITERATIONS, start: Floats | None = None
) -> Iterate:
    """The stationary distribution, or the last iterate if the cap comes first.

    The residual shrinks at least by the damping factor at each step, so up to a damping of
    0.99 the cap is never reached. At 1 it can be, on a graph with a narrow bottleneck.
    """
    for iterate in iterates(step, size, max_iterations, start):  # noqa: B007
        pass
    return iterate
