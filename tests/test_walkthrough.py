"""Each number and sentence that the walk-through quotes is what its reader will see."""

import re
import shlex

import numpy as np
import pytest

import lexrank
from lexrank.cli import main
from lexrank.export.text import command_line, python_call
from lexrank.inspection.reasons import why
from lexrank.reading.document import Collection
from lexrank.reading.workspace import FILE_NAME, dump_workspace
from lexrank.settings import Settings
from lexrank.ui.controls.sources import split_pasted
from tests.support import analysis_of
from tests.walkthrough import PAGE, QUOTATIONS, TEXT, code_blocks

DOCUMENTS = split_pasted(TEXT)
*SUMMARY, WHY_IN, ON_AN_EDGE, STABLE = QUOTATIONS
PROSE = " ".join(PAGE.split())


def table_rows(first_cell):
    """The rows whose first cell matches a pattern, as lists of cells."""
    return [row.split(" | ") for row in re.findall(rf"^\| ({first_cell} \|.*) \|$", PAGE, re.M)]


def numbers_in(line):
    return [float(number) for number in re.findall(r"\d+(?:\.\d+)?", line)]


def chosen(**settings):
    result = lexrank.summarize(DOCUMENTS, **settings)
    return [sentence.id for sentence in result.sentences if sentence.selected]


@pytest.fixture(scope="module")
def result():
    return lexrank.summarize(DOCUMENTS)


def test_the_first_summary_and_its_pictures(result):
    assert result.text.splitlines() == SUMMARY

    first, second = divmod(np.triu(result.cosines(), 1).argmax(), len(result.sentences))
    closest = f"{result.sentences[first].id} with {result.sentences[second].id}"
    assert f"stand out most compare {closest}." in PROSE

    graph = result.graph()
    (isolated,) = (node for node in graph if not graph[node])
    assert f"which starts at {Settings().threshold:.2f}." in PROSE
    assert f'"{graph.number_of_edges()} edges · 1 isolated"' in PROSE
    assert f"The isolated sentence is {isolated}, about the flower show" in PROSE
    assert "flower show" in graph.nodes[isolated]["text"]
    scores = result.to_dataframe().set_index("id")["lexrank"]
    assert scores[isolated] == pytest.approx(scores.mean())


def test_the_reasons(result):
    analysis, ids = analysis_of(DOCUMENTS), [sentence.id for sentence in result.sentences]
    herring = result.sentences[ids.index("d3s1")]
    assert "herring" in herring.text
    assert why(analysis, ids.index("d3s1")) == WHY_IN
    assert f"the {herring.degree} votes for d3s1" in PROSE

    rows = table_rows(r"d\ds\d")
    assert len(rows) == 3
    assert rows == [[name, why(analysis, ids.index(name))] for name, _ in rows]
    assert "The summary becomes {}, {} and {}.".format(*chosen(position_weight=0)) in PROSE


def test_the_table_of_thresholds():
    rows = table_rows(r"0\.\d\d")
    assert len(rows) == 3
    for threshold, edges, isolated, summary, remark in rows:
        (swept,) = lexrank.sweep(DOCUMENTS, [float(threshold)], [0.85]).itertuples()
        assert (swept.edges, swept.isolated) == (int(edges), int(isolated))
        assert ", ".join(chosen(threshold=float(threshold))) == summary
        notes = " ".join(lexrank.summarize(DOCUMENTS, threshold=float(threshold)).notes)
        fallen_apart = r"the graph has fallen apart into \d+ pieces"
        assert re.findall(fallen_apart, notes) == re.findall(fallen_apart, remark)


def test_the_move_of_the_damping():
    before, after = set(chosen()), set(chosen(damping=0.5))
    (entering,), (leaving,) = after - before, before - after
    moved = f"to 0.50. The scores move closer together, and {entering} takes the place of {leaving}"
    assert moved in PROSE


def test_what_tune_says():
    """The browser words these two lines, and ``make screenshots`` checks the wording."""
    threshold, lost, length = numbers_in(ON_AN_EDGE)
    assert len(chosen()) == length
    assert len(set(chosen()) - set(chosen(threshold=threshold))) == lost

    left, right, low, high = (round(100 * number) for number in numbers_in(STABLE))
    thresholds, dampings = np.arange(left, right + 1) / 100, np.arange(low, high + 1, 5) / 100
    swept = lexrank.sweep(DOCUMENTS, thresholds, dampings)
    assert set(swept["summary"]) == {"\n".join(SUMMARY)}


def test_the_code_is_the_export_dialogs_and_prints_the_summary(tmp_path, monkeypatch, capsys):
    settings = Settings(threshold=0.17)
    (command,), (call, further) = code_blocks("sh"), code_blocks("python")
    assert command.strip() == command_line(settings)
    assert call == python_call(settings).replace("'", '"')  # The formatter prefers double quotes.

    monkeypatch.chdir(tmp_path)
    collection = Collection(tuple(map(lexrank.Document, DOCUMENTS)))
    (tmp_path / FILE_NAME).write_text(dump_workspace(collection, settings), "utf-8")
    assert main(shlex.split(command)[1:]) == 0
    assert capsys.readouterr().out.splitlines() == SUMMARY
    exec(call + further, {})
    assert capsys.readouterr().out.splitlines() == SUMMARY
    assert (tmp_path / "whale.png").exists()
