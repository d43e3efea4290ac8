from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexrank.ranking import lexrank as lexrank_module
from lexrank.ranking.lexrank import lexrank
from lexrank.ranking.scores import relative
from lexrank.tuning import shared_steps
from lexrank.tuning.connectivity import Connectivity
from lexrank.tuning.grid import Grid, analyses_over, sweep_grid
from lexrank.tuning.stability import stability
from tests.support import analysis_of, sample_texts

THRESHOLDS = (0, 0.1, 0.11, 0.3, 0.9, 0.95, 1, 0.05)
DAMPINGS = (0, 0.5, 0.85, 0.99, 1)


def assert_same_as_one_by_one(texts, options, thresholds=THRESHOLDS, dampings=DAMPINGS):
    start = analysis_of(texts, **options)
    swept = analyses_over(start, thresholds, dampings, every_method=True)
    for cell, (threshold, damping) in zip(swept, product(thresholds, dampings), strict=True):
        alone = start.replace(threshold=threshold, damping=damping)
        assert cell.settings == alone.settings
        assert cell.text == alone.text
        assert cell.combined.tolist() == alone.combined.tolist()
        assert cell.notes() == alone.notes()
        for name in alone.methods:
            assert (relative(cell.scores.of(name)) == relative(alone.scores.of(name))).all()


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"method": "degree", "selector": "mmr"},
        {"method": "continuous", "words": 60},
        {"method": "centroid"},
        {"query": "ferry passengers"},
        {"genre": "auto", "keep": ["d1s2"]},
    ],
)
def test_each_cell_is_the_analysis_at_its_setting(options):
    assert_same_as_one_by_one(sample_texts("ferry"), options)


@settings(max_examples=25)
@given(st.lists(st.lists(st.sampled_from("abcdef"), min_size=1, max_size=3), min_size=1))
def test_ties_fall_the_same_way(sentences):
    """Few words give many duplicates and symmetric graphs, in which only ties decide."""
    text = "\n".join(" ".join(f"word{letter}" for letter in words) for words in sentences)
    options = {"lines": "sentences", "position_weight": 0, "length_cutoff": 0, "language": "en"}
    assert_same_as_one_by_one([text], options, (0.1, 0.5, 1), (0, 0.5, 0.85))


def test_a_text_that_needs_the_warm_start_gets_it_at_every_damping(monkeypatch):
    monkeypatch.setattr(lexrank_module, "WARM_START_ABOVE", 5)
    assert_same_as_one_by_one(sample_texts("ferry"), {}, (0.1,))


def test_the_shared_steps_stop_where_the_power_method_stops():
    scores = analysis_of(sample_texts("lake")).scores
    together = shared_steps.lexrank_at_each(scores.graph, DAMPINGS, scores.jump)
    for damping, outcome in zip(DAMPINGS, together, strict=True):
        alone = lexrank(scores.graph, damping)
        assert outcome.iterations == alone.iterations
        assert outcome.scores == pytest.approx(alone.scores, rel=0, abs=1e-15)


def test_a_score_halfway_between_two_rounded_values_is_not_trusted():
    assert shared_steps._could_round_either_way(np.array([1, 1 / 512]))  # 0.001953125
    assert not shared_steps._could_round_either_way(np.array([1, 1 / 256, 1 / 3]))


def test_the_grid_counts_edges_and_components():
    text = "red apples\nred cherries\nblue sky\nblue sea\nquiet"
    analysis = analysis_of([text], lines="sentences", idf="sentences", language="en")
    linked, apart = sweep_grid(analysis, (0.1, 0.9), (0.85,)).connectivity
    assert linked == Connectivity(sentences=5, edges=2, isolated=1, components=3, largest=2)
    assert apart == Connectivity(sentences=5, edges=0, isolated=5, components=5, largest=1)


def test_an_exception_from_progress_cancels_the_sweep():
    shares = []

    def cancel_halfway(share):
        shares.append(share)
        if share >= 0.5:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        sweep_grid(analysis_of(sample_texts("ferry")), (0.1, 0.2), (0.5, 0.85), cancel_halfway)
    assert shares == [0, 0.25, 0.5]


def test_stability_is_the_mean_share_that_the_neighbours_keep():
    summaries = (0, 1), (0, 2), (3, 4)
    grid = Grid((0.1, 0.2, 0.3), (0.5, 0.6), summaries, np.array([[0, 0], [0, 1], [2, 2]]), ())
    expected = [[2.5 / 3, 2.5 / 3], [2.5 / 5, 1.5 / 5], [1 / 3, 1 / 3]]
    assert stability(grid) == pytest.approx(np.array(expected))
