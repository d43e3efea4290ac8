"""``lexrank.sweep`` and ``lexrank tune``."""

import csv
import shutil
from itertools import count

import networkx as nx
import numpy as np
import pytest

import lexrank
from lexrank.cli import main
from lexrank.evaluation.rouge import Limit, Rouge
from lexrank.paths import SAMPLES
from lexrank.ranking import pairs
from tests.support import analysis_of, full_matrix, sample_texts

FERRY, LAKE = sample_texts("ferry"), sample_texts("lake")
COLUMNS = ["cluster", "threshold", "damping", "summary", "ids", "edges", "isolated", "components"]


@pytest.mark.parametrize("options", [{}, {"method": "degree", "order": "rank", "words": 50}])
def test_each_row_is_what_summarize_gives(options):
    table = lexrank.sweep(LAKE, np.array([0.3, 0.055, 0.1]), [0.2, 0.85, 1], **options)
    assert list(table) == COLUMNS
    assert list(table.threshold) == [0.3] * 3 + [0.055] * 3 + [0.1] * 3
    cosines = full_matrix(analysis_of(LAKE).corpus)
    for row in table.itertuples():
        alone = lexrank.summarize(LAKE, threshold=row.threshold, damping=row.damping, **options)
        assert row.summary == alone.text
        texts = {sentence.id: sentence.text for sentence in alone.sentences}
        assert [texts[name] for name in row.ids] == alone.text.splitlines()
        graph = nx.from_numpy_array(np.triu(cosines > row.threshold, 1))
        assert row.edges == graph.number_of_edges()
        assert row.isolated == nx.number_of_isolates(graph)
        assert row.components == nx.number_connected_components(graph)


def test_the_usual_grid_holds_the_defaults_and_a_given_slider_stays_still():
    table = lexrank.sweep(FERRY)
    assert len(table) == 41 * 19
    [default] = table.query("threshold == 0.1 and damping == 0.85").summary
    assert default == lexrank.summarize(FERRY).text
    assert set(lexrank.sweep(FERRY, damping=0.5).damping) == {0.5}


def test_each_cluster_is_scored_against_its_own_references():
    reference = "The ferry was cancelled because of the storm."
    clusters = [lexrank.Cluster(FERRY, reference, "story"), lexrank.Cluster(LAKE, name="story")]
    table = lexrank.sweep(iter(clusters), 0.1, 0.85, words=30)
    assert list(table) == [*COLUMNS, "rouge1", "rouge2"]
    assert table.cluster.is_unique
    expected = Rouge([reference], "en", Limit(words=30)).recall(table.summary[0])
    assert (table.rouge1[0], table.rouge2[0]) == expected[:2]
    assert np.isnan(table.rouge1[1])
    assert lexrank.sweep(FERRY, 0.1, 0.85, reference, words=30).rouge1[0] == expected[0]


def test_a_faulty_cluster_is_named_and_the_rest_is_swept():
    empty = lexrank.Cluster([""], name="empty")
    with pytest.warns(UserWarning, match="empty is skipped"):
        table = lexrank.sweep([empty, lexrank.Cluster(FERRY)], 0.1, 0.85)
    assert list(table.cluster) == ["Cluster 2"]
    with pytest.raises(lexrank.InputError, match="empty: There is no text"):
        lexrank.sweep(empty)


def test_thresholds_that_a_large_text_cannot_have_are_reported(monkeypatch):
    monkeypatch.setattr(pairs, "pair_allowance", lambda sentences: 50)
    with pytest.warns(UserWarning, match="too large for thresholds under 0.10"):
        table = lexrank.sweep(LAKE, [0, 0.1], 0.85)
    assert table.edges[0] == table.edges[1]
    assert table.summary[0] == lexrank.summarize(LAKE, threshold=0).text


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"thresholds": np.linspace(0, 1, 999), "dampings": np.linspace(0, 1, 999)}, "998,001"),
        ({"thresholds": count()}, "from 1 to 20,000 thresholds"),
        ({"dampings": []}, "from 1 to 20,000 dampings"),
        ({"thresholds": [0.1, 2]}, "threshold must be a number from 0 to 1, not 2"),
        ({"thresholds": [0.1], "threshold": 0.2}, "not both"),
    ],
)
def test_a_bad_grid_is_refused_before_any_work(arguments, words):
    with pytest.raises(lexrank.InputError, match=words):
        lexrank.sweep([""], **arguments)  # Any work would end in another refusal.


def test_too_many_clusters_for_the_grid_are_refused():
    with pytest.raises(lexrank.InputError, match="that is 1,283 clusters"):
        lexrank.sweep([lexrank.Cluster([""])] * 1300)


def test_tune_reports_on_folders_and_names_a_bad_one(tmp_path, capsys):
    for name in ("ferry", "violin"):
        shutil.copytree(SAMPLES / name / "documents", tmp_path / name)
    (tmp_path / "nothing").mkdir()
    table, plot = tmp_path / "sweep.csv", tmp_path / "sweep.svg"
    folders = [str(tmp_path / name) for name in ("ferry", "nothing", "violin")]
    assert main(["tune", *folders, "--csv", str(table), "--plot", str(plot)]) == 0
    printed = capsys.readouterr()
    assert "nothing" in printed.err
    assert "these graphs fall apart first" in printed.out
    assert "ROUGE" not in printed.out
    assert "Edges per sentence" in plot.read_text()

    rows = list(csv.DictReader(table.read_text("utf-8-sig").splitlines(keepends=True)))
    expected = lexrank.sweep(lexrank.read_clusters(folders[0], folders[2]))
    assert list(rows[0]) == COLUMNS
    assert [row["summary"] for row in rows] == list(expected.summary)
    assert rows[0]["ids"] == ",".join(expected.ids[0])


def test_tune_refuses_an_unknown_kind_of_image_before_reading(capsys):
    assert main(["tune", "absent", "--plot", "sweep.doc"]) == 2
    assert "sweep.doc: a plot's name must end in" in capsys.readouterr().err
