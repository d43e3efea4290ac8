"""Clusters, and the layouts in which a set of them may come."""

import doctest
import json
import shutil

import pytest

from lexrank import Document, InputError
from lexrank.reading import clusters
from lexrank.reading.clusters import Cluster, dataset_in, read_clusters, read_dataset
from lexrank.reading.set_reader import cluster_names
from tests.packages import zipped
from tests.support import shared, write_files

LATEX = "\\documentclass{article}\\begin{document}\\input{one/a}\\input{two/b}\\end{document}"


def upload(files):
    """A ZIP of the given files, or of the given paths, each of which then holds its own name."""
    files = files if isinstance(files, dict) else {path: f"This is {path}" for path in files}
    return [("set.zip", lambda: zipped(files))]


def pairs_in(documents, references):
    """The paths of each cluster's documents and references, and the problems."""
    paths = [f"documents/{one}" for one in documents] + [f"references/{one}" for one in references]
    dataset = dataset_in(upload(paths))
    found = {
        cluster.name: (
            [one.text.split("/", 1)[1] for one in cluster.documents],
            [text.split("/", 1)[1] for text in cluster.references],
        )
        for cluster in dataset.clusters
    }
    return found, " ".join(dataset.problems)


def test_the_examples_in_the_docstrings_run():
    failed, tried = doctest.testmod(clusters)
    assert tried > 0 == failed


def test_a_cluster_takes_what_summarize_takes():
    assert Cluster("One text.") == Cluster([Document("One text.")])
    assert [one.name for one in Cluster({"a.txt": "One.", "b.txt": "Two."}).documents] == [
        "a.txt",
        "b.txt",
    ]
    assert Cluster("Text.", (text for text in ["A.", " ", "B."])).references == ("A.", "B.")
    with pytest.raises(InputError, match="must be a str, not int"):
        Cluster("Text.", [1])


@pytest.mark.parametrize(
    ("folders", "reference"),
    [
        ({"d30003t": "D30003", "d30005t": "D30005"}, "{}.M.100.T.{}"),
        ({"d061j": "D061", "d062f": "D062"}, "{}.M.200.J.{}"),
        ({"topic1": "1", "topic10": "10"}, "summary_{}_{}.txt"),
        ({"storm": "Storm", "storm-2": "Storm_2"}, "{}-{}.txt"),
        ({"гроза": "гроза", "кража": "кража"}, "gold.{}.{}.txt"),
    ],
)
def test_flat_references_are_paired_with_folders(folders, reference):
    expected = {
        folder: ([f"{folder}/1", f"{folder}/2"], [reference.format(key, by) for by in "AB"])
        for folder, key in folders.items()
    }
    sides = ([path for pair in expected.values() for path in pair[side]] for side in (0, 1))
    assert pairs_in(*sides) == (expected, "")


@pytest.mark.parametrize(
    ("document", "reference"),
    [
        ("art{}.txt", "art{}.txt"),
        ("art{}.html", "ART{}_ref1.txt"),
        ("art{}.txt", "summary-art{}.md"),
        ("{}.txt", "{}.txt"),
        ("article_{}.txt", "summary_{:03}.txt"),
    ],
)
def test_flat_references_are_paired_with_flat_documents(document, reference):
    documents, references = ([form.format(n) for n in range(12)] for form in (document, reference))
    found, told = pairs_in(documents, references)
    assert list(found.values()) == [([a], [b]) for a, b in zip(documents, references, strict=True)]
    assert not told


def test_flat_documents_are_grouped_by_the_references_names():
    found, told = pairs_in(["fog_1.txt", "fog_2.txt", "ice_1.txt"], ["fog.A.txt", "ice.txt"])
    assert found == {
        "fog": (["fog_1.txt", "fog_2.txt"], ["fog.A.txt"]),
        "ice": (["ice_1.txt"], ["ice.txt"]),
    }
    assert not told


def test_a_reference_without_a_cluster_is_named_and_a_cluster_without_one_stays():
    found, told = pairs_in(["d101t/1", "d102t/1"], ["D101.M.A", "D777.M.A"])
    assert found == {"d101t": (["d101t/1"], ["D101.M.A"]), "d102t": (["d102t/1"], [])}
    assert told.startswith("references/D777.M.A: its name does not match")


@pytest.mark.parametrize(
    ("documents", "references", "count", "doubt"),
    [
        ([f"{n}.txt" for n in range(10)], ["1.txt", "2.txt"], 1, ""),
        ([f"doc{n}.txt" for n in range(10)], [f"ref{n}.txt" for n in range(4)], 1, ""),
        (["wire.txt", "post.txt"], ["a.txt", "b.txt"], 1, ""),
        (["1.txt", "2.txt", "3.txt"], ["1.txt", "2.txt", "3.txt"], 3, "a cluster of its own"),
        (["1.txt", "2.txt", "3.txt"], ["1.txt", "2.txt"], 1, "taken as one cluster"),
        (["fog.txt", "ice.txt"], ["fog.txt"], 1, "taken as one cluster"),
        (["fog/1.txt", "ice/1.txt"], ["first.txt", "second.txt"], 1, "taken as one cluster"),
        ([f"x{n}y" for n in range(20)], [f"r{n + 50}" for n in range(20)], 1, "as one cluster"),
    ],
)
def test_a_pairing_that_is_in_doubt_is_told(documents, references, count, doubt):
    found, told = pairs_in(documents, references)
    assert len(found) == count
    assert doubt in told
    assert bool(told) == bool(doubt)


def test_files_that_are_numbered_alike_do_not_split_the_clusters_of_a_set():
    sides = ("documents", "references")
    paths = [f"{name}/{side}/{n}.txt" for name in ("fog", "ice") for side in sides for n in (1, 2)]
    dataset = dataset_in(upload([*paths, "plain/1.txt"]))
    sizes = [(one.name, len(one.documents), len(one.references)) for one in dataset.clusters]
    assert (sizes, dataset.problems) == ([("fog", 2, 2), ("ice", 2, 2), ("plain", 1, 0)], ())


def test_a_clusters_own_folder_outweighs_names_that_pair_off_and_the_doubt_is_told():
    sides, files = ("documents", "references"), ("wire.txt", "post.txt")
    dataset = dataset_in(upload([f"{c}/{s}/{f}" for c in "ab" for s in sides for f in files]))
    assert [(one.name, len(one.documents)) for one in dataset.clusters] == [("a", 2), ("b", 2)]
    assert dataset.problems[0].startswith("a: all its documents are taken as one cluster")


@pytest.mark.parametrize("top", ["", "all/", "all/documents/"])
def test_plain_folders_are_a_set_and_a_stray_file_is_named(top):
    paths = ["fog/1.txt", "fog/old/2.txt", "ice/1.txt", "README.md", "list.txt", "__MACOSX/x/1"]
    dataset = dataset_in(upload([top + path for path in paths]))
    names = {one.name: [document.name for document in one.documents] for one in dataset.clusters}
    assert names == {f"{top}fog": ["1.txt", "old/2.txt"], f"{top}ice": ["1.txt"]}
    assert dataset.problems == (f"{top}list.txt: it is in no cluster's folder, so it is skipped.",)


@pytest.mark.parametrize(
    "files",
    [
        {"users.json": "[]", "general/2020-01-01.json": "[]", "random/2020-01-01.json": "[]"},
        {"paper/main.tex": LATEX, "paper/one/a.tex": "One.", "paper/two/b.tex": "Two."},
        ["src/main.tex", "figures/plot.pdf", "styles/a.sty"],
        ["a.html", "a_files/frame.html", "a_files/x.js", "b.html", "b_files/frame.html"],
        ["c/documents/2003/1.txt", "c/documents/2004/1.txt", "c/references/a.txt"],
        ["1.txt", "2.txt", "3.txt", "drafts/1.txt", "old/1.txt"],
        ["only/1.txt", "only/2.txt"],
    ],
)
def test_an_archive_that_is_one_thing_is_no_set(files):
    assert len(cluster_names(upload(files))) == 1


def test_several_archives_are_a_set_whatever_each_holds():
    archives = {
        "a.zip": zipped({"fog/1.txt": "Fog."}),
        "b.zip": zipped({"documents/1.txt": "Ice.", "references/a.txt": "Cold."}),
        "c.zip": zipped({"1.txt": "Rain."}),
    }
    dataset = dataset_in([(name, lambda data=data: data) for name, data in archives.items()])
    found = {one.name: (one.documents[0].text, one.references) for one in dataset.clusters}
    assert found == {"a.zip": ("Fog.", ()), "b.zip": ("Ice.", ("Cold.",)), "c.zip": ("Rain.", ())}


def test_each_of_several_paths_is_a_cluster_and_a_bad_one_is_named(tmp_path):
    files = {"x/news/2003/1.txt": "Fog.", "x/news/2004/1.txt": "Ice.", "y/news/1.txt": "Rain."}
    write_files(tmp_path, files | {"bad/1.pdf": "%PDF-", "one.txt": "Snow."})
    paths = [tmp_path / name for name in ("x/news", "bad", "missing", "y/news", *["one.txt"] * 2)]
    with pytest.warns(UserWarning, match="bad|missing") as warned:
        found = read_clusters(*paths)
    assert [len(one.documents) for one in found] == [2, 1, 1, 1]
    assert len({one.name for one in found}) == 4
    told = " ".join(str(warning.message) for warning in warned)
    assert all(part in told for part in ("bad/1.pdf: ", "bad: it has no documents", "missing: "))
    with pytest.raises(InputError, match=r"no cluster can be read\. 1\.pdf: "):
        read_clusters(tmp_path / "bad")
    with pytest.raises(InputError, match=r"^1\.pdf: it is damaged[^:]*$"):
        read_clusters(tmp_path / "bad" / "1.pdf")


def test_the_column_and_the_encoding_reach_every_cluster(tmp_path):
    table = "title,body\nЛёд,Река замёрзла за одну ночь.\nСнег,Снег шёл весь день.\n"
    write_files(tmp_path, {f"{name}/t.csv": table.encode("koi8-r") for name in "ab"})
    for cluster in read_dataset([tmp_path], "title", "koi8-r").clusters:
        assert [one.text for one in cluster.documents] == ["Лёд", "Снег"]


def test_a_json_file_among_folders_is_not_taken_for_a_slack_export():
    files = {"users.json": json.dumps([]), "fog/1.txt": "Fog.", "ice/1.txt": "Ice."}
    assert cluster_names(upload(files)) == ["fog", "ice"]


def test_duc_2003_as_nist_lays_it_out_gives_the_same_clusters(tmp_path):
    expected = read_dataset([shared("data/duc2003")]).clusters
    (tmp_path / "references").mkdir()
    for folder in shared("data/duc2003").glob("d*"):
        shutil.copytree(folder / "documents", tmp_path / "documents" / folder.name)
        for file in (folder / "references").iterdir():
            shutil.copy(file, tmp_path / "references" / f"D{folder.name[1:6]}.M.100.T.{file.stem}")
    dataset = read_dataset([tmp_path])
    assert dataset.problems == ()
    for found, one in zip(dataset.clusters, expected, strict=True):
        assert (found.name, found.references) == (one.name, one.references)
        assert [each.text for each in found.documents] == [each.text for each in one.documents]
