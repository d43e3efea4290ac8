"""The power method for many dampings at once, at the cost of one walk.

Let xₖ be where a walker stands who starts with a jump and then follows k links. With damping a,
step k of the power method changes the scores by

    pₖ − pₖ₋₁ = aᵏ · (xₖ − xₖ₋₁)

The xₖ do not depend on the damping, so they are computed once. Each damping adds up its own
multiples of them, and stops at the same step as the power method does.
"""

from collections.abc import Sequence

import numpy as np

from lexrank.arrays import Floats
from lexrank.ranking.lexrank import RandomWalk, Weights, lexrank, needs_warm_start
from lexrank.ranking.power_method import MAX_ITERATIONS, TOLERANCE, Iterate
from lexrank.ranking.scores import TIE_DECIMALS

#: Adding in another order moves a score by under 1e-14 of the largest. This is ten times that.
_SCORE_ERROR = 1e-13
#: The same margin for a step's change, which is a sum over all sentences.
_RESIDUAL_ERROR = 1e-14


def lexrank_at_each(
    weights: Weights, dampings: Sequence[float], jump: Floats, dense: bool = False
) -> list[Iterate]:
    """What ``lexrank`` gives for each damping. Rounded by ``relative``, the scores are equal."""
    if len(dampings) == 1 or needs_warm_start(weights, dense):
        return [lexrank(weights, damping, jump, dense) for damping in dampings]
    shared = _with_shared_steps(weights, np.array(dampings, dtype=float), jump)
    return [
        outcome or lexrank(weights, damping, jump, dense)
        for damping, outcome in zip(dampings, shared, strict=True)
    ]


def _with_shared_steps(weights: Weights, dampings: Floats, jump: Floats) -> list[Iterate | None]:
    """None stands for a damping whose outcome the errors of floating point could have changed."""
    changes = _changes_of_the_walk(weights, jump, dampings.max())
    # In these three, a row is a damping and a column is a step.
    powers = dampings[:, None] ** np.arange(1, len(changes) + 1)
    residuals = powers * np.abs(changes).sum(axis=1)
    goes_on = np.minimum.accumulate(residuals, axis=1) >= TOLERANCE

    steps = np.minimum(goes_on.sum(axis=1) + 1, len(changes))
    scores = jump + (powers * (np.arange(len(changes)) < steps[:, None])) @ changes
    could_stop_elsewhere = (np.abs(residuals - TOLERANCE) < _RESIDUAL_ERROR).any(axis=1)
    return [
        None
        if could_stop_elsewhere[row] or _could_round_either_way(scores[row])
        else Iterate(scores[row], count, float(residuals[row, count - 1]))
        for row, count in enumerate(steps.tolist())
    ]


def _changes_of_the_walk(weights: Weights, jump: Floats, damping: float) -> Floats:
    """A row xₖ − xₖ₋₁ for each step that the power method takes at this damping."""
    follow_link, walker = RandomWalk(weights, damping=1), jump
    changes = np.empty((MAX_ITERATIONS, weights.size))  # Rows that stay unwritten take no memory.
    for step in range(1, MAX_ITERATIONS + 1):
        previous, walker = walker, follow_link(walker)
        changes[step - 1] = change = walker - previous
        if damping**step * np.abs(change).sum() < TOLERANCE:
            break
    return changes[:step]


def _could_round_either_way(scores: Floats) -> bool:
    """Whether some score lies so near the middle of two rounded values that a tie is at stake."""
    scale = 10**TIE_DECIMALS
    past_a_rounded_value = (scores / scores.max() * scale) % 1
    return bool((np.abs(past_a_rounded_value - 0.5) < _SCORE_ERROR * scale).any())
