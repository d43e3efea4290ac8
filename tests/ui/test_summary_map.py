"""Tune's map of both sliders, and when it is worked out."""

import threading
from dataclasses import replace

import numpy as np
import pytest

from lexrank.inspection.summary_map import best_cell, map_axes
from lexrank.settings import Settings
from lexrank.tuning.grid import Grid
from lexrank.ui.app.cache import ResultCache, prepare
from lexrank.ui.app.idle import IdleWorker
from lexrank.ui.app.samples import load_sample
from lexrank.ui.explore import tuning
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import View

LAKE = load_sample("lake")


class Tab:
    """Makes the requests of a browser tab, and stands in for the idle worker."""

    def __init__(self):
        self.prepared = replace(prepare(LAKE, Settings()), results=ResultCache(100, True))
        self.tasks, self.gave_way = [], 0

    def assign(self, owner, tasks):
        self.tasks = tasks

    def give_way(self):
        self.gave_way += 1

    def work(self, most=None):
        for task in self.tasks[:most]:
            task()

    def results(self, **options):
        return Results(LAKE, self.prepared, Settings(**options))

    def ask(self, view=None, **options):
        parts = tuning.tune_parts(self.results(**options), view or View(tab="tune"))
        key, build = parts.get("summaryMap", (None, dict))
        return {"key": key, **build()}

    def whole_map(self, **options):
        self.ask(**options)
        self.work()
        return self.ask(**options)


@pytest.fixture
def tab(monkeypatch):
    monkeypatch.setattr(tuning, "IDLE", tab := Tab())
    monkeypatch.setattr(tuning, "_WANTED_SECONDS", 600)
    return tab


def swept(summary_map):
    columns = zip(summary_map["thresholds"], summary_map["columns"], strict=True)
    return [threshold for threshold, column in columns if column]


@pytest.mark.parametrize("options", [{}, {"words": 40, "overflow": True}, {"query": "swimming"}])
def test_a_cell_has_the_summary_and_the_rouge_that_its_setting_gives(tab, options):
    found, results = tab.whole_map(**options), tab.results(**options)
    assert len(set(found["summaries"])) == len(found["summaries"]) > 3
    for (column, row), number in list(np.ndenumerate(found["columns"]))[::13]:
        there = results.analysis.replace(
            threshold=found["thresholds"][column], damping=found["dampings"][row]
        )
        assert found["summaries"][number] == there.selection.shown
        assert found["rouge"][number] == results.rouge.recall(there.text)[0]
    column, row = found["best"]
    assert found["rouge"][found["columns"][column][row]] == max(found["rouge"])


def test_no_request_sweeps_and_the_nearest_columns_come_first(tab):
    assert swept(tab.ask(threshold=0.2)) == []
    tab.work(most=3)
    partial = tab.ask(threshold=0.2)
    assert (swept(partial), partial["best"]) == ([0.19, 0.2, 0.21], None)


def test_a_column_gives_way_within_its_walk_as_well_as_between_its_cells(tab):
    dampings = tab.ask()["dampings"]
    tab.work(most=1)
    assert tab.gave_way > 2 * len(dampings)


def test_moving_the_sliders_keeps_the_map_and_another_setting_does_not(tab):
    key = tab.whole_map(method="degree")["key"]
    assert tab.ask(method="degree", threshold=0.33, damping=0.12)["key"] == key
    assert tab.tasks == []
    assert swept(tab.ask(method="degree", sentences=4)) == []


@pytest.mark.parametrize("view", [View(tab="scores"), View(tab="tune", resting=False)])
def test_work_stops_in_another_tab_and_during_a_drag(tab, view):
    tab.ask()
    assert tab.tasks
    tab.ask(view)
    assert tab.tasks == []


def test_work_stops_when_the_browser_stops_asking(tab, monkeypatch):
    monkeypatch.setattr(tuning, "_WANTED_SECONDS", -1)
    assert swept(tab.whole_map()) == []


def test_a_task_under_way_gives_way_to_a_request_but_ends_for_emptying():
    worker = IdleWorker()
    started, requested, finished = (threading.Event() for _ in range(3))

    def task():
        started.set()
        requested.wait(30)
        worker.give_way()
        finished.set()

    worker.assign("map", [task])
    assert started.wait(30)
    with worker.paused():
        requested.set()
        assert not finished.wait(0.05)
        with worker.emptied():
            assert finished.is_set()


def test_a_slider_that_the_method_ignores_is_not_swept(tab):
    assert len(tab.ask(method="degree")["dampings"]) == 1
    assert len(tab.ask(method="continuous")["thresholds"]) == 1
    assert tab.ask(method="centroid") == {"key": None}


def test_a_long_summary_makes_the_map_coarser_and_both_have_the_defaults():
    prepared = prepare(load_sample("blackout"), Settings())
    fine, coarse = (
        map_axes(prepared.corpus, prepared.profile, Settings(sentences=size)) for size in (3, 120)
    )
    assert (fine.is_coarse, coarse.is_coarse) == (False, True)
    assert (fine.thresholds[:3], coarse.thresholds[:3]) == ((0, 0.01, 0.02), (0, 0.02, 0.04))
    assert (len(fine.dampings), len(coarse.dampings)) == (19, 10)
    assert all(0.1 in axes.thresholds and 0.85 in axes.dampings for axes in (fine, coarse))


def test_the_best_cell_lies_inside_its_region_and_equal_scores_have_none():
    summary_at = np.array([[0, 0], [1, 1], [1, 1], [1, 1], [0, 0]])
    grid = Grid((0, 0.1, 0.2, 0.3, 0.4), (0.5, 0.8), ((0,), (1,)), summary_at, ())
    assert best_cell(grid, [0.2, 0.3]) == (2, 1)
    assert best_cell(grid, [0.3, 0.3]) is None
