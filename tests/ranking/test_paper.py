"""The worked example of the paper."""

import csv

import numpy as np
import pytest

import lexrank
from lexrank.ui.app.samples import load_sample, printed_rows
from tests.support import shared

MATRIX = load_sample("figure1").matrix.values
COLUMNS = list(enumerate((0.1, 0.2, 0.3)))


@pytest.mark.parametrize(("column", "threshold"), COLUMNS)
def test_table_1_exactly(column, threshold):
    degrees = lexrank.degree_scores(MATRIX, threshold)
    assert degrees.dtype.kind == "i"
    assert degrees.tolist() == [row["table1"][column] for row in printed_rows()]


@pytest.mark.parametrize(("column", "threshold"), COLUMNS)
def test_table_2_within_a_thousandth(column, threshold):
    scores = lexrank.lexrank_scores(MATRIX, threshold)
    printed = [row["table2"][column] for row in printed_rows()]
    assert scores / scores.max() == pytest.approx(printed, abs=0.001)


def test_the_shipped_numbers_are_the_published_ones():
    published = np.genfromtxt(shared("paper/figure1-matrix.csv"), delimiter=",")[1:, 1:]
    assert MATRIX.tolist() == published.tolist()
    tables = csv.DictReader(shared("paper/tables-1-2.csv").read_text().splitlines())
    for ours, theirs in zip(printed_rows(), tables, strict=True):
        assert ours["table1"] == [int(theirs[f"degree_{t}"]) for _, t in COLUMNS]
        assert ours["table2"] == [float(theirs[f"lexrank_{t}"]) for _, t in COLUMNS]


def test_d4s1_ranks_first_from_the_text():
    result = lexrank.summarize(lexrank.read(shared("paper/figure1")), sentences=1)
    assert [row.id for row in result.sentences] == [row["id"] for row in printed_rows()]
    assert [row.id for row in result.sentences if row.lexrank == 1] == ["d4s1"]
    assert [row.id for row in result.sentences if row.selected] == ["d4s1"]
