"""The examples of docs/input.md do what that page says."""

import json
import re
import shlex
from pathlib import Path

import lexrank
from lexrank.where import checked_where

PAGE = (Path(__file__).parents[2] / "docs" / "input.md").read_text("utf-8")


def section(heading):
    return PAGE.partition(f"# {heading}\n")[2].partition("\n## ")[0]


def code_blocks(text, language):
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def test_the_matrix_is_read_with_its_labels(tmp_path):
    [table] = code_blocks(section("A similarity matrix"), "csv")
    (path := tmp_path / "matrix.csv").write_text(table)
    assert lexrank.read(path).labels == ("apple", "pear", "leek")


def test_the_filter_keeps_the_two_bad_reviews(tmp_path, monkeypatch):
    [table] = code_blocks(section("Tables"), "csv")
    (tmp_path / "reviews.csv").write_text(table)
    monkeypatch.chdir(tmp_path)
    names = {"lexrank": lexrank}
    exec("".join(code_blocks(section("Tables"), "python")), names)
    assert [sentence.id for sentence in names["result"].sentences] == ["d2s1", "d3s1"]


def test_each_filter_means_the_same_in_python_and_as_a_flag():
    rows = re.findall(r"\| `(\{.*\})` \| (.*) \|", section("Filter"))
    assert len(rows) == 5
    for in_python, flags in rows:
        for flag in re.findall("`(.*?)`", flags):
            assert checked_where(shlex.split(flag)) == checked_where(json.loads(in_python))


def test_the_hard_cases_have_the_stated_number_of_sentences():
    rows = re.findall(r"\| `(.*)` \| (\d) \|", section("Sentences"))
    assert len(rows) == 6
    for text, count in rows:
        assert len(lexrank.summarize(text).sentences) == int(count), text
