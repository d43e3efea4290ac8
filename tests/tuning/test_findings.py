"""The best setting, and the sentences on a set, from small grids that are worked out by hand."""

import numpy as np
import pytest

from lexrank.reading.clusters import Cluster
from lexrank.settings import Settings
from lexrank.tuning.best_setting import best_setting, held_out_scores
from lexrank.tuning.connectivity import Connectivity
from lexrank.tuning.findings import Findings
from lexrank.tuning.grid import Grid
from lexrank.tuning.set_sweep import ClusterSweep, SetSweep
from lexrank.tuning.usual_grid import nearby_grid, usual_grid

THRESHOLDS, DAMPINGS = (0.1, 0.2, 0.3), (0.85,)


def cluster(name, rouge=None, largest=(10, 10, 10)):
    """Ten sentences, with ROUGE and the largest component given for each threshold."""
    graphs = tuple(Connectivity(10, 2 * size, 10 - size, 11 - size, size) for size in largest)
    grid = Grid(THRESHOLDS, DAMPINGS, ((0,),), np.zeros((3, 1), dtype=int), graphs)
    scores = None if rouge is None else np.tile(np.reshape(rouge, (3, 1, 1)), 4)
    return ClusterSweep(Cluster(["Text."], name=name), grid, ((),), scores, "en", "")


def swept(*clusters):
    return SetSweep(THRESHOLDS, DAMPINGS, clusters, ())


def told(*clusters, **settings):
    both = swept(*clusters)
    return " ".join(Findings.of(Settings(**settings), both, both).sentences())


def test_no_cluster_has_a_say_in_the_setting_that_scores_it():
    lucky = swept(
        cluster("a", (0.4, 0.9, 0.3)), cluster("b", (0.4, 0.3, 0.5)), cluster("c", (0.4, 0.3, 0.5))
    )
    assert best_setting(lucky, lucky.mean_rouge1, (0.1, 0.85)) == (0.2, 0.85)
    assert held_out_scores(lucky, (0.1, 0.85)) == {"a": 0.3, "b": 0.3, "c": 0.3}
    assert "peaks at threshold 0.2 and damping 0.85: 0.500, against 0.400" in told(*lucky.each)
    assert "against your setting: clearly worse (−0.100" in told(*lucky.each)


def test_a_gain_that_the_clusters_disagree_on_is_noise():
    rouges = (0.4, 0.6, 0.1), (0.4, 0.6, 0.1), (0.4, 0.3, 0.1)
    assert "within the noise" in told(*map(cluster, "abc", rouges))


def test_a_setting_that_is_the_best_already_is_compared_with_the_default():
    sentences = told(cluster("a", (0.3, 0.5, 0.1)), cluster("b", (0.3, 0.5, 0.1)), threshold=0.2)
    assert "That is your setting." in sentences
    assert "against the default: clearly better (+0.200" in sentences


def test_one_cluster_promises_no_gain_and_one_without_references_is_not_counted():
    sentences = told(cluster("a", (0.3, 0.5, 0.1)), cluster("b"))
    assert "of the 1 with reference summaries" in sentences
    assert "cannot tell that gain from luck" in sentences


def test_of_equal_scores_the_nearest_setting_is_best():
    flat = swept(cluster("a", (0.5, 0.1, 0.5)))
    assert best_setting(flat, flat.mean_rouge1, (0.27, 0.85)) == (0.3, 0.85)
    assert "0.500 at every setting" in told(cluster("a", (0.5, 0.5, 0.5)))


def test_the_clusters_that_fall_apart_first_are_named():
    clusters = cluster("whole"), cluster("late", None, (9, 6, 5)), cluster("soon", None, (8, 5, 2))
    sentences = told(*clusters, threshold=0.2)
    assert "these graphs fall apart first: soon at 0.2, late at 0.3." in sentences
    assert "At 0.2, 1 of the 3 has fallen apart." in sentences
    assert "1.2 edges per sentence, and 40% of the sentences are isolated" in sentences
    assert "No graph falls apart up to threshold 0.3." in told(clusters[0])


def test_a_method_that_ignores_a_slider_says_so():
    assert "Degree ignores the damping" in told(cluster("a"), method="degree")
    assert "ignores" not in told(cluster("a"))


@pytest.mark.parametrize(
    ("settings", "ends"),
    [({}, (0, 0.4)), ({"threshold": 0.61}, (0, 0.7)), ({"similarity": "meaning"}, (0.2, 0.7))],
)
def test_the_usual_grid_takes_in_the_present_threshold(settings, ends):
    thresholds, _ = usual_grid(Settings(**settings))
    assert (thresholds[0], thresholds[-1]) == ends


def test_the_nearby_grid_ends_where_the_sliders_do():
    assert nearby_grid(Settings(threshold=0, damping=0.97)) == ((0, 0.01), (0.92, 0.97))
