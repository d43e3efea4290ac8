"""The Figures page's parts and files, against the paper's tables and against networkx."""

import csv
import io
from base64 import b64decode
from dataclasses import replace
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest

from lexrank.inspection.paper_tables import starting_thresholds
from lexrank.ranking.pairs import find_pairs
from lexrank.reading.document import Collection, Document
from lexrank.ui.app.cache import key_of
from lexrank.ui.app.history import History
from lexrank.ui.app.samples import printed_rows
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import Visitor, prepared_for
from lexrank.ui.figures.downloads import FILES, download
from lexrank.ui.figures.page import screen
from lexrank.ui.live.view import read_view
from tests.support import HOSTILE, analysis_of, full_matrix, sample_texts

PAPER = Visit().choose("figure1")
MOVED = {"figureThresholds": {"words": [0.05, 0.2, 0.17]}}


def parts_of(visit, **view):
    parts = screen(visit, read_view(view), lambda share: None).parts
    return {name: build() for name, (_, build) in parts.items()}


def values_of(column):
    return np.frombuffer(b64decode(column["values"]["data"]), "<f4")


def file_of(visit, name, **view):
    visitor = Visitor()
    visitor.history = History(visit)
    return download(visitor, name, {"corpusKey": key_of(visit.collection, visit.settings), **view})


def rows_of(visit, name, **view):
    return list(csv.DictReader(io.StringIO(file_of(visit, name, **view).decode("utf-8-sig"))))


def with_text(text):
    return Visit().open(Collection((Document(text, "notes.txt"),)))


def test_the_papers_matrix_gives_the_papers_tables_and_shows_them_beside_ours():
    parts = parts_of(PAPER)
    assert [position for position, _ in parts["tableColumns"]] == ["10,85", "20,85", "30,85"]
    for at, (_, columns) in enumerate(parts["tableColumns"]):
        for ours, table in ((columns["degree"], "table1"), (columns["lexrank"], "table2")):
            printed = [row[table][at] for row in printed_rows()]
            assert values_of(ours) == pytest.approx(printed, abs=0.001)
            assert ours["published"]["values"] == printed
            assert all(ours["published"]["agrees"])
    # The paper's captions: d4s1 is the most central sentence at 0.1 and 0.2.
    best = [(each["lexrank"]["best"], each["lexrank"]["tied"]) for _, each in parts["tableColumns"]]
    assert best == [(7, 1), (7, 1), (0, 11)]
    assert parts["centroidColumn"] is None
    assert "idf is not available" in parts["figures"]["captions"]["figure1"]


def test_the_papers_values_stand_only_at_its_thresholds_and_disagree_at_another_damping():
    columns = [each for _, each in parts_of(PAPER.configure(damping=0.5), **MOVED)["tableColumns"]]
    assert [bool(each["degree"]["published"]) for each in columns] == [False, True, False]
    assert all(columns[1]["degree"]["published"]["agrees"])
    assert not all(columns[1]["lexrank"]["published"]["agrees"])


def test_columns_on_show_and_prefetched_equal_networkx_whatever_explore_is_set_to():
    visit = Visit().choose("lake").configure(damping=0.6, threshold=0.4, query="farmers")
    parts = parts_of(visit, wantedColumns=[[12, 30]], **MOVED)
    columns = dict(parts["tableColumns"]) | parts["prefetchedColumns"]
    assert list(columns) == ["5,60", "20,60", "17,60", "12,30"]
    cosines = full_matrix(prepared_for(visit).corpus)
    for position, found in columns.items():
        threshold, damping = (int(each) / 100 for each in position.split(","))
        graph = nx.from_numpy_array(cosines > threshold)
        ranks = np.array([*nx.pagerank(graph, damping, tol=1e-12, max_iter=1000).values()])
        assert values_of(found["degree"]).tolist() == [len(graph[node]) for node in graph]
        assert values_of(found["lexrank"]) == pytest.approx(ranks / ranks.max(), abs=1e-6)
        assert found["degree"]["published"] is None


@pytest.mark.parametrize("saved", [{"words": [0.1, 7, 0.3]}, {"words": [0.5]}, "high"])
def test_bad_thresholds_in_a_workspace_give_way_to_the_papers(saved):
    columns = parts_of(PAPER, figureThresholds=saved)["tableColumns"]
    assert [each["threshold"] for _, each in columns] == [0.1, 0.2, 0.3]


def test_the_thresholds_start_higher_if_the_lowest_threshold_is_above_the_papers():
    corpus = analysis_of(sample_texts()).corpus
    raised = replace(corpus, pairs=find_pairs(corpus.similarities, min_threshold=0.13))
    assert starting_thresholds(raised) == [0.13, 0.23, 0.33]


def test_meaning_has_thresholds_of_its_own_and_says_that_it_goes_beyond_the_paper():
    parts = parts_of(Visit().choose("ferry").configure(similarity="meaning"), **MOVED)
    assert [each["threshold"] for _, each in parts["tableColumns"]] == [0.37, 0.47, 0.57]
    assert "beyond the paper" in parts["figures"]["captions"]["figure1"]
    assert "start at 0.37" in parts["figures"]["captions"]["figure3"]


def test_the_tables_files_follow_the_sliders():
    rows = rows_of(PAPER, "table-1.csv", **MOVED)
    names = ["id", "degree_0.05", "degree_0.2", "paper_degree_0.2", "degree_0.17", "text"]
    assert list(rows[0]) == names
    assert [int(row["degree_0.2"]) for row in rows] == [row["table1"][1] for row in printed_rows()]
    latex = file_of(PAPER, "table-1.tex").decode()
    assert "\\begin{tabular}{lrrrrrr}" in latex
    assert "d4s1 & 9 & 9 & 6 & 6 & 1 & 1 \\\\" in latex

    latex = file_of(Visit().configure(damping=0.5), "table-2.tex", **MOVED).decode()
    assert "ID & LR (0.05) & LR (0.2) & LR (0.17) & Centroid \\\\" in latex
    assert "with a damping of 0.5." in latex
    assert "\\begin{longtable}" in latex


@pytest.mark.parametrize("name", sorted(FILES))
def test_every_file_of_one_sentence_keeps_its_text_as_text(name):
    text = f"=SUM(A1) \\input{{x}} 50% --> $\\frac$ {HOSTILE}"
    visit = with_text(text)
    content = file_of(visit, name)
    if name.endswith(".csv"):
        assert rows_of(visit, name)[0]["text"] == "'" + text
    elif name.endswith(".tex"):
        assert content.isascii()
        assert b"input" not in content
    elif name.endswith(".svg"):
        tags = {element.tag.rpartition("}")[2] for element in ElementTree.XML(content).iter()}
        assert "img" not in tags
    else:
        assert content.startswith(b"\x89PNG")
