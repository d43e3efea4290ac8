"""The settings that Tune's map of both sliders tries, and the best of them by ROUGE."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from lexrank.inspection.profile import Profile, active_thresholds
from lexrank.methods import METHODS
from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.summary.budget import budget_for
from lexrank.tuning.grid import Grid
from lexrank.tuning.stability import stability


@dataclass(frozen=True)
class Steps:
    """The distance between the settings that are tried, in hundredths."""

    threshold: int
    #: Outside the active range of thresholds, where the graph hardly changes.
    outer_threshold: int
    damping: int


#: The most sentences of a text and of its summary for which each is used. These keep a map to
#: seconds of work.
_STEPS_UP_TO = {(2_000, 100): Steps(1, 5, 5), (10_000, 500): Steps(2, 10, 10)}
_FINEST, _COARSEST = _STEPS_UP_TO[2_000, 100], Steps(5, 20, 20)


@dataclass(frozen=True)
class MapAxes:
    """A slider that the method ignores has a single value, which stands for all."""

    thresholds: tuple[float, ...]
    dampings: tuple[float, ...]
    is_coarse: bool


def map_axes(corpus: Corpus, profile: Profile, settings: Settings) -> MapAxes:
    """They do not depend on where the two sliders are, so a map outlasts any move of those."""
    method, steps = METHODS[settings.method], _steps_for(corpus, settings)
    lowest = round(100 * corpus.pairs.min_threshold)
    start, end = (round(100 * value) for value in active_thresholds(profile))
    thresholds = [
        value / 100
        for value in range(lowest, 101)
        if value == lowest
        or value % (steps.threshold if start <= value <= end else steps.outer_threshold) == 0
    ]
    # The two ends are left out. At 0 the links do not count, and at 1 the power method can take
    # longer than at all the other dampings together.
    dampings = [value / 100 for value in range(5, 100, steps.damping)]
    return MapAxes(
        tuple(thresholds) if method.uses_threshold else (1.0,),
        tuple(dampings) if method.uses_damping else (Settings.damping,),
        is_coarse=steps != _FINEST,
    )


def _steps_for(corpus: Corpus, settings: Settings) -> Steps:
    budget = budget_for(corpus, settings)
    summary_sentences = min(len(corpus), budget.size / max(budget.costs.mean(), 1))
    for (longest_text, longest_summary), steps in _STEPS_UP_TO.items():
        if len(corpus) <= longest_text and summary_sentences <= longest_summary:
            return steps
    return _COARSEST


def best_cell(grid: Grid, scores: Sequence[float]) -> tuple[int, int] | None:
    """The column and row with the highest score; None if all score the same.

    ``scores`` has one for each summary. Of the cells that tie, the most stable wins, and then the
    one that is nearest to the default damping.
    """
    if not np.ptp(scores):
        return None
    stable = stability(grid)

    def merit(cell: tuple[int, int]) -> tuple[float, float, float]:
        distance = abs(grid.dampings[cell[1]] - Settings.damping)
        return scores[grid.summary_at[cell]], stable[cell], -distance

    return max(product(range(len(grid.thresholds)), range(len(grid.dampings))), key=merit)
