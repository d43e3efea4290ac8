"""The results that a saved live page holds, and the size of its file."""

import json
import re
from itertools import pairwise, product

import pytest

from lexrank.reading.document import Collection
from lexrank.reading.files import read
from lexrank.settings import Settings
from lexrank.ui.app.cache import prepare
from lexrank.ui.app.samples import load_sample
from lexrank.ui.live import live_page, result_grid
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import VisitView
from tests.live_pages import content_of, held_results
from tests.support import shared

COARSE = "This text is long, so the steps are coarser"


def results_of(collection, **options):
    settings = Settings(**options)
    return Results(collection, prepare(collection, settings), settings)


@pytest.mark.parametrize(
    ("sample", "options"),
    [
        ("violin", {}),
        ("lake", {"method": "continuous", "words": 60, "selector": "mmr"}),
        ("ferry", {"method": "degree", "centroid_weight": 1}),
        ("ferry", {"query": "storm", "keep": ["d1s2"]}),
        ("figure1", {}),
    ],
)
def test_each_result_is_the_one_that_the_app_gives(sample, options):
    results = results_of(load_sample(sample), **options)
    grid = result_grid.result_grid(results, 0, lambda share: None)
    for position, held in held_results(grid.json).items():
        expected = json.loads(results.at(position).json)
        assert held.pop("residual") == pytest.approx(expected.pop("residual"), abs=1e-13)
        assert held == expected


def test_a_short_text_has_every_threshold_at_every_twentieth_of_the_damping():
    page = live_page.live_page(results_of(load_sample("ferry")), VisitView())
    assert set(held_results(content_of(page)["grid"])) == set(product(range(101), range(0, 101, 5)))
    assert "threshold moves in steps of 0.01, and the damping in steps of 0.05." in page
    assert COARSE not in page


def test_with_little_room_the_steps_are_coarser_and_the_page_says_so(monkeypatch):
    results = results_of(load_sample("lake"), threshold=0.93, damping=0.33)
    monkeypatch.setattr(live_page, "TARGET_BYTES", 0)
    page = live_page.live_page(results, VisitView())
    stops = content_of(page)["grid"]["stops"]
    assert stops["damping"] == [0, 0.2, 0.33, 0.4, 0.6, 0.8, 0.85, 1]
    assert stops["threshold"][:3] == [0, 0.02, 0.04]
    assert stops["threshold"][-4:] == [0.8, 0.9, 0.93, 1]
    assert results.remedy.threshold in [None, *stops["threshold"]]
    assert COARSE in page
    assert re.search(r"of 0.02 from 0 to 0.\d+ and of 0.1 elsewhere, and .* steps of 0.2\.", page)

    monkeypatch.setattr(live_page, "TARGET_BYTES", len(page) + 150_000)
    finer = live_page.live_page(results, VisitView())
    assert len(page) < len(finer.encode()) <= len(page) + 150_000
    assert COARSE in finer


def test_coarser_steps_need_no_result_that_finer_ones_lack():
    for fine, coarse in pairwise(result_grid.STEPS):
        assert all(larger % smaller == 0 for smaller, larger in zip(fine, coarse, strict=True))


def test_the_largest_duc_cluster_takes_under_5_mb():
    folders = sorted(shared("data/duc2003").glob("*/documents"))
    largest = max(folders, key=lambda folder: sum(f.stat().st_size for f in folder.iterdir()))
    page = live_page.live_page(results_of(Collection(tuple(read(largest)))), VisitView())
    assert len(page.encode()) < 5_000_000
    assert len(content_of(page)["grid"]["stops"]["damping"]) == 21
