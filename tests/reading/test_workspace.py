import json
from dataclasses import asdict, replace

import pytest

import lexrank
from lexrank.reading.blocks import Block
from lexrank.reading.document import Collection, from_blocks
from lexrank.reading.workspace import dump_workspace
from lexrank.settings import Settings
from lexrank.ui.app.samples import load_sample
from lexrank.ui.live.view import read_view
from tests.support import FIXTURES, read_one

VERSION_1 = (FIXTURES / "version-1.lexrank.json").read_text("utf-8")


def test_the_version_1_file_opens_whole():
    opened, saved = read_one("old.json", VERSION_1), json.loads(VERSION_1)
    assert [
        {key: asdict(d)[key] for key in saved["documents"][0]} for d in opened.documents
    ] == saved["documents"]
    assert list(opened.references) == saved["references"]
    assert json.loads(json.dumps(asdict(opened.settings))).items() >= saved["settings"].items()
    result = lexrank.summarize(opened.documents, **asdict(opened.settings))
    assert {row.id[:2] for row in result.sentences} == {"d1", "d2", "d4"}  # d3 is excluded


def test_the_version_1_matrix_file_opens_whole():
    opened = read_one("old.json", (FIXTURES / "version-1-matrix.lexrank.json").read_bytes())
    assert opened.matrix.labels == ("apple", "pear", "fig")
    assert opened.matrix.values.tolist() == [[1, 0.5, 0], [0.5, 1, 0.25], [0, 0.25, 1]]


@pytest.mark.parametrize("sample", ["lake", "figure1"])
def test_a_saved_workspace_opens_to_the_same_result(sample):
    collection, settings = (
        load_sample(sample),
        Settings(threshold=0.23, words=40, extra_stop_words="lake"),
    )
    opened = read_one("renamed.json", dump_workspace(collection, settings))
    assert (opened.settings, opened.references) == (settings, collection.references)
    assert lexrank.summarize(opened.material, **asdict(opened.settings)) == lexrank.summarize(
        collection.material, **asdict(settings)
    )


def test_text_that_looks_garbled_is_saved_and_opened_as_it_is():
    collection = Collection((lexrank.Document("Mojibake looks like cafÃ© \x92.", "a"),))
    assert (
        read_one("w.json", dump_workspace(collection, Settings())).documents == collection.documents
    )


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"version": 5}, "newer LexRank Explorer (workspace version 5)"),
        ({"version": 5, "release": "2.1.0"}, "(release 2.1.0, workspace version 5)"),
        ({"version": 5, "release": "<b>2</b>"}, "Explorer (workspace version 5)"),
        ({"release": lexrank.__version__, "references": None}, "damaged workspace: references"),
        ({"release": "0.99.0", "references": None}, "damaged workspace: references"),
        ({"version": "1"}, "damaged workspace: version"),
        ({"documents": [{"text": 5}]}, "damaged workspace: text"),
        ({"documents": ["text"]}, "damaged workspace"),
        ({"settings": {"threshold": 9}}, "damaged workspace: threshold"),
        ({"references": None}, "damaged workspace: references"),
        ({"matrix": {"values": [[1]]}}, "damaged workspace: 'labels' is missing"),
    ],
)
def test_a_newer_or_damaged_file_gets_a_clear_message(changes, cause):
    assert cause in read_one("w.json", json.dumps(json.loads(VERSION_1) | changes)).problems[0]


@pytest.mark.parametrize(
    "changes", [{"version": 5}, {"settings": {"selector": "novel"}}, {"settings": {"novel": 1}}]
)
def test_what_only_a_later_release_can_open_names_both_releases(changes):
    saved = json.loads(dump_workspace(load_sample("ferry"), Settings()))
    assert saved["release"] == lexrank.__version__
    (problem,) = read_one("w.json", json.dumps(saved | changes | {"release": "10.2.0"})).problems
    assert f"this is release {lexrank.__version__}. Upgrade to 10.2.0 or later" in problem


def test_a_later_releases_file_opens_if_it_holds_nothing_new():
    saved = json.loads(dump_workspace(load_sample("ferry"), Settings()))
    opened = read_one("w.json", json.dumps(saved | {"release": "10.2.0"}))
    assert opened.documents == load_sample("ferry").documents


def test_a_truncated_file_is_still_known_as_a_workspace():
    assert "damaged workspace" in read_one("w.json", VERSION_1[:200]).problems[0]


def test_a_version_1_file_gives_the_summary_that_its_release_gave_even_after_it_is_saved_again():
    opened = read_one("old.json", (FIXTURES / "version-1-report.lexrank.json").read_bytes())
    again = read_one("new.json", dump_workspace(opened, opened.settings))
    for collection in (opened, again):
        result = lexrank.summarize(collection.documents, **asdict(collection.settings))
        assert [row.degree for row in result.sentences] == [1, 5, 3, 2, 5, 1, 4, 3, 5]
        assert result.text.splitlines() == [
            "The harbour bridge closed on Friday after engineers found cracks in its piers.[1] "
            "Ferries will carry commuters across the bay, as Figs.",
            "The city expects the repairs to the harbour bridge to take eight months.",
            "[3] D. Reed, What the closure of a harbour bridge costs a city, 2011.",
        ]


def test_the_version_2_file_opens_whole_and_gives_the_summary_that_its_release_gave():
    text = (FIXTURES / "version-2.lexrank.json").read_text("utf-8")
    opened, saved = read_one("old.json", text), json.loads(text)
    again = json.loads(dump_workspace(opened, opened.settings))
    saved["documents"] = [each | {"earlier_splitting": True} for each in saved["documents"]]
    assert (again["documents"], again["references"]) == (saved["documents"], saved["references"])
    assert again["settings"].items() >= saved["settings"].items()
    result = lexrank.summarize(opened.documents, **asdict(opened.settings.replace(about=())))
    assert [row.degree for row in result.sentences] == [4, 4, 5, 4, 2]
    assert [row.id for row in result.sentences if row.selected] == ["d1s1", "d2s1"]


def test_a_workspace_keeps_fields_and_pages_but_not_the_rows_that_were_removed():
    rows = [
        f"{n},The {word} speaker stopped working after a week." for n, word in enumerate("abcd")
    ]
    table = read_one("t.csv", "\n".join(["Rating,Review", *rows, "1,A removed secret of mine."]))
    paged = from_blocks([Block("It runs over a page. So it does.", page=3, breaks=(21,))], "p.pdf")
    collection = replace(table, documents=(*table.documents[:-1], paged))
    text = dump_workspace(collection, Settings(where={"Rating": {"min": 1}}, keep="d2s1"))
    opened = read_one("w.json", text)
    assert opened.documents == collection.documents
    assert opened.documents[1].fields == {"Rating": "1"}
    assert opened.settings == Settings(where={"Rating": {"min": 1}}, keep="d2s1", sentences=3)
    assert "secret" not in text
    assert opened.sources[0].data == b""


def test_the_version_3_file_opens_whole_and_gives_the_summary_that_it_pinned():
    text = (FIXTURES / "version-3.lexrank.json").read_text("utf-8")
    opened, saved = read_one("old.json", text), json.loads(text)
    again = json.loads(dump_workspace(opened, opened.settings))
    saved["documents"] = [each | {"earlier_splitting": True} for each in saved["documents"]]
    assert again == saved | {"version": 4, "release": lexrank.__version__, "set": None}
    assert [note.file for note in opened.notes] == ["reviews.csv"] * 2
    pin = read_view(opened.saved["view"]).pin
    assert pin.material == opened.digest
    with pytest.warns(UserWarning, match="ignores group_by"):
        result = lexrank.summarize(opened.documents, **asdict(opened.settings))
    assert result.text.splitlines() == [sentence for _, sentence in pin.sentences]
