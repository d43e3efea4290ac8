"""The examples of docs/extensions.md do what that page says."""

import csv
import re
import shlex
from pathlib import Path
from shutil import copytree

import pytest

from lexrank.cli import main
from lexrank.extensions.focus.query_stop_words import wording_of
from lexrank.paths import SAMPLES
from tests.support import sample_texts

PAGE = (Path(__file__).parents[2] / "docs" / "extensions.md").read_text("utf-8")


def code_blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", PAGE, re.DOTALL)


def header_of(path):
    return next(csv.reader(path.read_text("utf-8-sig").splitlines()))


@pytest.fixture
def folder(tmp_path, monkeypatch):
    copytree(SAMPLES / "blackout", tmp_path / "assets" / "samples" / "blackout")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_the_python_examples_run(folder):
    [code], names = code_blocks("python"), {}
    exec(code, names)
    assert len(names["documents"]) == 8


def test_the_commands_write_their_files(folder):
    with (folder / "reviews.csv").open("w", encoding="utf-8", newline="") as file:
        rows = [(text, at % 2 + 1) for at, text in enumerate(sample_texts("ferry"))]
        csv.writer(file).writerows([("Review", "Rating"), *rows])
    for command in code_blocks("sh"):
        main(shlex.split(command)[1:])
    assert header_of(folder / "rows.csv")[:4] == ["Review", "Rating", "Group", "Topics"]
    assert header_of(folder / "topics.csv")[:3] == ["Topic", "Documents", "Share"]
    assert "## Topics" in (folder / "report.md").read_text("utf-8")


def test_the_question_has_the_stated_kinds_of_words():
    assert '"How long did the blackout last?"' in PAGE
    wording = wording_of(["how", "long", "did", "the", "blackout", "last"], "en")
    assert (wording.subject, wording.frame) == (["blackout"], ["long", "last"])
