"""The sweep: the outcome at every pair of a threshold and a damping.

Tune, Evaluate, the live page, the command line and ``lexrank.sweep`` all take their grids from
``analyses_over``.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from lexrank.arrays import Floats, Indices
from lexrank.methods import METHODS
from lexrank.pipeline import Analysis, analyze
from lexrank.progress import Progress
from lexrank.ranking.lexrank import Weights
from lexrank.ranking.power_method import Iterate
from lexrank.ranking.scores import Scores
from lexrank.tuning.connectivity import Connectivity, connectivity_of
from lexrank.tuning.shared_steps import lexrank_at_each


class _WatchedWeights:
    """The same weights, which call a function before each step of a walk over them."""

    def __init__(self, weights: Weights, before_step: Callable[[], None]) -> None:
        self._weights, self._before_step, self.size = weights, before_step, weights.size

    def multiply(self, vector: Floats) -> Floats:
        self._before_step()
        return self._weights.multiply(vector)


def analyses_over(
    analysis: Analysis,
    thresholds: Sequence[float],
    dampings: Sequence[float],
    *,
    every_method: bool = False,
    before_step: Callable[[], None] = lambda: None,
) -> Iterator[Analysis]:
    """What ``analysis.replace`` gives at each setting: the first threshold's dampings come first.

    The dampings of a threshold share one walk. That is the walk of the method in use, or with
    ``every_method`` that of each method, for a caller who will ask for all the scores. A walk on a
    large text is long, so ``before_step`` lets the caller wait at each of its steps.
    """
    corpus, method = analysis.corpus, METHODS[analysis.settings.method]
    walk_names = [
        name
        for name, each in METHODS.items()
        if each.uses_damping and (every_method or each is method)
    ]
    walks: dict[str, list[Iterate]] = {}
    # The summary depends on the sliders only through the method's scores. So it is selected again
    # only when a slider that the method uses has changed them.
    selected: dict[float | None, Analysis] = {}
    edges = None

    for threshold in thresholds:
        settings = analysis.settings.replace(threshold=threshold)
        of_graph = Scores(corpus, settings, analysis.scores.jump)
        # The graphs of two thresholds are nested, so with as many edges they are the same.
        same_graph, edges = of_graph.edges == edges, of_graph.edges
        for name in walk_names:
            if name not in walks or (METHODS[name].uses_threshold and not same_graph):
                weights = _WatchedWeights(of_graph.weights(name), before_step)
                walks[name] = lexrank_at_each(weights, dampings, of_graph.jump, corpus.by_meaning)
        if method.uses_threshold and not same_graph:
            selected.clear()

        for column, damping in enumerate(dampings):
            settings = settings.replace(damping=damping)
            scores = Scores(corpus, settings, of_graph.jump, of_graph)
            for name in walk_names:
                scores.take_walk(name, walks[name][column])
            key = damping if method.uses_damping else None
            if key not in selected:
                selected[key] = analyze(corpus, settings, replace(analysis, scores=scores))
            yield replace(selected[key], settings=settings, scores=scores)


@dataclass(frozen=True, eq=False)
class Grid:
    """The summaries of a sweep, each stored once."""

    thresholds: tuple[float, ...]
    dampings: tuple[float, ...]
    #: The sentences of each distinct summary, in the order of its text.
    summaries: tuple[tuple[int, ...], ...]
    #: ``summary_at[t, d]`` is the number of the summary at ``thresholds[t]`` and ``dampings[d]``.
    summary_at: Indices
    #: The graph at each threshold.
    connectivity: tuple[Connectivity, ...]


def sweep_grid(
    analysis: Analysis,
    thresholds: Sequence[float],
    dampings: Sequence[float],
    progress: Progress = lambda share: None,
    before_step: Callable[[], None] = lambda: None,
) -> Grid:
    """``progress`` is called at every setting. It cancels the sweep by raising an exception."""
    numbers: dict[tuple[int, ...], int] = {}
    summary_at = np.empty((len(thresholds), len(dampings)), dtype=np.intp)
    connectivity = []
    places = product(range(len(thresholds)), range(len(dampings)))
    cells = analyses_over(analysis, thresholds, dampings, before_step=before_step)
    for (t, d), cell in zip(places, cells, strict=True):
        progress((t * len(dampings) + d) / summary_at.size)
        summary_at[t, d] = numbers.setdefault(cell.selection.shown, len(numbers))
        if d == 0:
            connectivity.append(connectivity_of(cell.scores))
    return Grid(tuple(thresholds), tuple(dampings), tuple(numbers), summary_at, tuple(connectivity))
