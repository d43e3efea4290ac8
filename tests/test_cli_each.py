"""Many clusters on the command line."""

import json

import pytest

from lexrank.cli import main
from lexrank.paths import SAMPLES
from tests.support import FIXTURES, write_files

NAMES = ["blackout", "ferry", "lake", "violin"]
FOLDERS = [str(SAMPLES / name) for name in NAMES]
WORKSPACE = str(FIXTURES / "version-4.lexrank.json")


def run(capsys, *arguments):
    status = main(list(map(str, arguments)))
    return status, *capsys.readouterr()


@pytest.mark.parametrize("paths", [FOLDERS, [SAMPLES]])
def test_each_line_is_what_that_folder_gives_alone(capsys, paths):
    flags = ["--json", "--threshold", "0.2"]
    status, out, _ = run(capsys, "summarize", *paths, "--each", *flags)
    assert status == 0
    for line, name, folder in zip(out.splitlines(), NAMES, FOLDERS, strict=True):
        alone = json.loads(run(capsys, "summarize", folder, *flags)[1])
        alone["notes"] = [note for note in alone["notes"] if "references/" not in note]
        assert json.loads(line) == {"cluster": name, **alone}


def test_a_bad_folder_is_named_and_the_rest_goes_on(capsys, tmp_path):
    files = {"a/1.txt": "Fog came.", "b/1.pdf": "%PDF-", "c/1.txt": "word " * 5000, "d/1": "Ice."}
    write_files(tmp_path, files)
    status, out, err = run(capsys, "summarize", *(tmp_path / name for name in "abcde"), "--each")
    assert (status, out) == (1, "==> a <==\nFog came.\n\n==> d <==\nIce.\n")
    assert all(part in err for part in ("b/1.pdf: ", "c is skipped", "e: there is no such"))
    assert run(capsys, "summarize", tmp_path / "b", tmp_path / "c", "--each")[:2] == (2, "")


@pytest.mark.parametrize(
    ("paths", "told"),
    [(FOLDERS[1:], "The 3 folders were pooled"), ([SAMPLES], "The 4 folders were pooled")],
)
def test_without_each_several_folders_are_said_to_be_pooled(capsys, paths, told):
    _, out, err = run(capsys, "summarize", *paths, "--json")
    assert told in err
    assert any(told in note for note in json.loads(out)["notes"])


def test_one_folder_or_several_files_get_no_such_note(capsys):
    for paths in ([FOLDERS[1]], sorted((SAMPLES / "ferry" / "documents").iterdir())):
        assert "--each" not in run(capsys, "summarize", *paths)[2]


def test_a_workspace_gives_each_cluster_with_its_settings_and_its_own_choices(capsys):
    lines = run(capsys, "summarize", WORKSPACE, "--each", "--json")[1].splitlines()
    chosen = {
        each["cluster"]: [one["id"] for one in each["sentences"] if one["selected"]]
        for each in map(json.loads, lines)
    }
    assert list(chosen) == ["fog", "ice", "rain"]
    assert (chosen["fog"], chosen["ice"], len(chosen["rain"])) == (["d2s2"], ["d1s2"], 1)
    _, out, err = run(capsys, "summarize", WORKSPACE)
    assert out == "Skaters came at noon.\n"
    assert "holds a set of 3 clusters" in err


def test_evaluate_scores_the_clusters_of_a_workspace_that_have_references(capsys):
    status, out, err = run(capsys, "evaluate", WORKSPACE, "--json")
    printed = json.loads(out)
    assert (status, printed["clusters"]) == (0, ["fog", "ice"])
    assert "rain: it has no references" in err
    own = next(row for row in printed["results"] if row["system"] == "Your settings")
    assert json.loads(own["settings"])["damping"] == 0.6
