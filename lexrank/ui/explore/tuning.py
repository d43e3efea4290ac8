"""The part behind the Tune tab: a map of the summary at each threshold and damping.

No request waits for the map. The idle worker sweeps one column, which is one threshold, at a time.
A reply holds the columns that are ready, and the browser asks again until it has them all.
"""

import time
from collections.abc import Sequence
from functools import partial
from typing import TypedDict

import msgspec
import numpy as np

from lexrank.inspection.summary_map import MapAxes, best_cell, map_axes
from lexrank.methods import METHODS
from lexrank.summary.budget import SEPARATOR
from lexrank.tuning.grid import Grid, sweep_grid
from lexrank.ui.app.cache import CachedResult, current_user, fingerprint
from lexrank.ui.app.idle import IDLE
from lexrank.ui.live.messages import SettingsJson
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import View
from lexrank.ui.live.wire import Part, encode, settings_json

#: No column is started this long after the last request, since the browser must have gone.
_WANTED_SECONDS = 2


class SummaryMap(TypedDict):
    #: The settings that it is for. The two sliders among them make no difference to it.
    settings: SettingsJson
    #: A slider that the method ignores has a single value, which stands for all.
    thresholds: Sequence[float]
    dampings: Sequence[float]
    #: Whether it has wider steps than usual, because the text or the summary is long.
    isCoarse: bool
    #: The sentences of each distinct summary, and its ROUGE-1 if there are references.
    summaries: Sequence[Sequence[int]]
    rouge: list[float] | None
    #: For each threshold, the number of the summary at each damping; None until it is swept.
    columns: list[list[int] | None]
    #: The column and row with the highest ROUGE-1, once all are swept.
    best: tuple[int, int] | None


class TuneParts(TypedDict, total=False):
    summaryMap: Part[SummaryMap]


class _Column(msgspec.Struct):
    """The sweep at one threshold. It is cached, and shared by the visitors on a sample."""

    summaries: tuple[tuple[int, ...], ...]
    #: The ROUGE-1 of each summary, if there are references.
    rouge: list[float]
    #: The number of the summary at each damping.
    summary_at: list[int]


def tune_parts(results: Results, view: View) -> TuneParts:
    """Give what there is of the map, and queue the rest unless a slider is being dragged."""
    owner, method = (id(current_user.get()), "map"), METHODS[results.settings.method]
    if view.tab != "tune" or not (method.uses_threshold or method.uses_damping):
        IDLE.assign(owner, [])
        return {}
    axes = map_axes(results.prepared.corpus, results.prepared.profile, results.settings)
    ready = [results.prepared.results.get(_key(results, each)) for each in axes.thresholds]
    missing = [each for each, column in zip(axes.thresholds, ready, strict=True) if not column]
    missing.sort(key=lambda threshold: abs(threshold - results.settings.threshold))
    deadline = time.monotonic() + _WANTED_SECONDS
    tasks = [partial(_sweep_column, results, each, axes.dampings, deadline) for each in missing]
    IDLE.assign(owner, tasks if view.resting else [])
    key = fingerprint(results.key, sorted(missing))
    return {"summaryMap": (key, lambda: _summary_map(results, axes, ready))}


def _key(results: Results, threshold: float) -> tuple[str, str, float]:
    return results.key, "column", threshold


def _sweep_column(
    results: Results, threshold: float, dampings: Sequence[float], deadline: float
) -> None:
    cache, key = results.prepared.results, _key(results, threshold)
    if time.monotonic() > deadline or cache.get(key):
        return
    start, sentences = time.thread_time(), results.prepared.corpus.sentences
    # A request would be slowed by sharing the interpreter, so the sweep waits while there is one.
    grid = sweep_grid(
        results.analysis, [threshold], dampings, lambda _: IDLE.give_way(), IDLE.give_way
    )
    texts = (SEPARATOR.join(sentences[index].text for index in each) for each in grid.summaries)
    rouge = [results.rouge.recall(text)[0] for text in texts] if results.rouge else []
    column = _Column(grid.summaries, rouge, grid.summary_at[0].tolist())
    cache.put(key, CachedResult(encode(column), time.thread_time() - start))


def _summary_map(results: Results, axes: MapAxes, ready: list[CachedResult | None]) -> SummaryMap:
    """Join the columns, and number their summaries anew so that each is sent once."""
    numbers: dict[tuple[int, ...], int] = {}
    rouge_of: dict[tuple[int, ...], float] = {}
    columns: list[list[int] | None] = [None] * len(ready)
    for place, cached in enumerate(ready):
        if cached:
            column = msgspec.json.decode(cached.json, type=_Column)
            renumbered = [numbers.setdefault(each, len(numbers)) for each in column.summaries]
            columns[place] = [renumbered[number] for number in column.summary_at]
            rouge_of.update(zip(column.summaries, column.rouge, strict=False))
    summaries, rouge, best = tuple(numbers), list(rouge_of.values()), None
    if rouge and all(ready):
        grid = Grid(axes.thresholds, axes.dampings, summaries, np.array(columns), connectivity=())
        best = best_cell(grid, rouge)
    return {
        "settings": settings_json(results.settings),
        "thresholds": axes.thresholds,
        "dampings": axes.dampings,
        "isCoarse": axes.is_coarse,
        "summaries": summaries,
        "rouge": rouge or None,
        "columns": columns,
        "best": best,
    }
