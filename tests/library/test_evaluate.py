"""``lexrank.evaluate`` gives the rows of the command."""

import json
import shutil

import numpy as np
import pandas as pd
import pytest

import lexrank
from lexrank.cli import main
from lexrank.meaning import choice
from tests.support import ROOT

SAMPLES = ROOT / "assets" / "samples"
FOG = lexrank.Cluster(["Fog holds the ferry.", "Gulls cry."], "Fog stops the ferry.")
FIRE = lexrank.Cluster(["The mill burns.", "Smoke rises."], "The mill burns down.")


def test_the_rows_are_those_of_the_command(tmp_path, capsys):
    for name in ("ferry", "violin"):
        shutil.copytree(SAMPLES / name, tmp_path / "clusters" / name)
    flags = ["--json", "--words", "30", "--threshold", "0.2", "--no-rouge-stem"]
    main(["evaluate", str(tmp_path / "clusters"), *flags])
    expected = pd.DataFrame(json.loads(capsys.readouterr().out)["results"])
    clusters = lexrank.read_clusters(tmp_path / "clusters")
    table = lexrank.evaluate(clusters, words=30, threshold=0.2, rouge_stem=False)
    pd.testing.assert_frame_equal(table, expected)


def test_clusters_without_names_are_all_counted_and_one_without_references_is_named():
    with pytest.warns(UserWarning, match="Cluster 3: it has no references"):
        table = lexrank.evaluate(iter([FOG, FIRE, lexrank.Cluster("Rain falls.")]))
    assert set(table["clusters"]) == {2}


def test_own_parts_serve_only_the_rows_that_name_them(monkeypatch):
    monkeypatch.delattr(choice, "embed")  # No model of ours may stand in for the encoder.
    table = lexrank.evaluate([FOG, FIRE], encoder=lambda t: np.eye(len(t)), idf={"fog": 1})
    given = {
        row.system: [name for name, value in json.loads(row.settings).items() if value == "given"]
        for row in table.itertuples()
    }
    assert {system: names for system, names in given.items() if names} == {
        "Your settings": ["encoder", "idf"],
        "LexRank by meaning": ["encoder"],
    }
    assert set(table["clusters"]) == {2}


@pytest.mark.parametrize("options", [{"sentences": 2}, {"keep": "d1s1"}, {"count": 2}])
def test_a_setting_that_the_experiments_ignore_warns(options):
    with pytest.warns(UserWarning, match=rf"evaluate\(\) ignores {next(iter(options))}"):
        assert set(lexrank.evaluate([FOG, FIRE], **options)["limit"]) == {"665 bytes"}


@pytest.mark.parametrize(
    ("clusters", "advice"),
    [
        (SAMPLES, "read_clusters"),
        ("assets/samples", "read_clusters"),
        (["Fog lifts."], r"Cluster\(documents, references\)"),
        ([], "No cluster has reference"),
        (lexrank.Cluster("Fog lifts."), "No cluster has reference"),
    ],
)
def test_what_cannot_be_evaluated_is_refused_with_advice(clusters, advice):
    with pytest.raises(lexrank.InputError, match=advice):
        lexrank.evaluate(clusters)
