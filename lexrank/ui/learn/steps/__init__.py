"""The steps in order. Each is defined, words and picture, in a module of its own."""

from lexrank.ui.learn.step import Step
from lexrank.ui.learn.steps import (
    centroid,
    clique,
    cosines,
    damping,
    jump,
    meaning,
    paper,
    problem,
    question,
    recap,
    relatives,
    sandbox,
    summary,
    threshold,
    variants,
    walk,
    words,
)

_TAUGHT = (
    problem.STEP,
    words.STEP,
    cosines.STEP,
    threshold.STEP,
    clique.STEP,
    walk.STEP,
    jump.STEP,
    damping.STEP,
    centroid.STEP,
    variants.STEP,
    question.STEP,
    summary.STEP,
    paper.STEP,
)
STEPS = (*_TAUGHT, recap.step_after(_TAUGHT), sandbox.STEP, meaning.STEP, relatives.STEP)


def step_named(name: str) -> Step:
    """The step that a link names, or else the first."""
    return next((step for step in STEPS if name in (step.key, step.number)), STEPS[0])
