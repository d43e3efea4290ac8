"""A result shows itself, gives the paper's objects, and stays a plain value."""

import copy
import csv
import dataclasses
import io
import json
import pickle

import lxml.html
import networkx as nx
import numpy as np
import pytest

import lexrank
from lexrank.export.tables import scores_csv
from lexrank.library import result as result_module
from lexrank.ui.app.samples import load_sample
from tests.support import FIXTURES, HOSTILE, analysis_of, sample_texts

LAKE = lexrank.summarize(sample_texts())
FIGURE_1 = load_sample("figure1").material


def by_letters(texts):
    return [[text.count(letter) - 2 for letter in "abcdefghilmnorst"] for text in texts]


def column(result, name):
    return np.array([getattr(row, name) for row in result.sentences])


def page_of(result):
    return lxml.html.fromstring(result._repr_html_())


def test_the_repr_is_one_short_line_and_print_gives_the_summary():
    assert repr(LAKE).startswith("<Result: 3 of 60 sentences: 'The town")
    assert len(repr(LAKE)) < 120
    assert str(LAKE) == f"{LAKE}" == LAKE.text


def test_a_notebook_shows_the_summary_in_its_order_with_citations_and_the_top_scores():
    result = lexrank.summarize(dict(zip("abcdef", sample_texts(), strict=True)), order="rank")
    page, rows = page_of(result), {row.text: row for row in result.sentences}
    cited = [f"{line} ({rows[line].id}, {rows[line].document})" for line in result.text.split("\n")]
    assert [item.text_content() for item in page.iter("li")] == cited
    best = sorted(result.sentences, key=lambda row: -row.combined)[:10]
    assert page.xpath("//tbody/tr/td[1]/text()") == [row.id for row in best]


def test_a_notebook_shows_texts_names_and_notes_as_text():
    documents = [lexrank.Document(HOSTILE, HOSTILE, fields={"Kind": HOSTILE})]
    page = page_of(lexrank.summarize(documents, where={"Kind": [HOSTILE]}))
    assert page.xpath("//img") == []
    assert page.text_content().count(HOSTILE) == 4  # The summary, its source, a note and a row.
    assert "mathjax_ignore" in page.classes


def test_combined_is_the_scaled_score_plus_position():
    result = lexrank.summarize(sample_texts(), weight=2)
    scores, position = column(result, "lexrank"), column(result, "position")
    assert position[:10] == pytest.approx(np.linspace(1, 0, 10))
    scaled = (scores - scores.min()) / np.ptp(scores)
    assert column(result, "combined") == pytest.approx(2 * scaled + position, abs=1e-7)


def test_combined_and_position_come_after_the_released_columns():
    released = "id document text degree lexrank continuous centroid selected reason"
    table = LAKE.to_dataframe()
    assert " ".join(table.columns) == f"{released} page time citation combined position"
    assert list(table.columns) == list(dataclasses.asdict(LAKE.sentences[0]))
    assert table["combined"].tolist() == column(LAKE, "combined").tolist()
    text = scores_csv(analysis_of(sample_texts())).decode("utf-8-sig")
    header, *rows = csv.reader(io.StringIO(text))
    assert " ".join(header) == f"{released} citation source page time combined position"
    assert [float(row[-2]) for row in rows] == column(LAKE, "combined").tolist()


def test_a_matrix_gives_its_own_cosines_back_and_has_no_position():
    result = lexrank.summarize(FIGURE_1)
    assert (result.cosines() == FIGURE_1.values).all()
    assert result.to_dataframe()["position"].isna().all()
    assert "Position" not in page_of(result).xpath("//th/text()")
    nx.write_graphml(result.graph(), io.BytesIO())  # This would refuse an attribute of None.
    assert result.graph().number_of_edges() == (59 - 11) / 2  # Table 1's degrees sum to 59.


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"threshold": 0.2, "damping": 0.6},
        {"threshold": 1},
        {"query": "algae"},
        {"encoder": by_letters, "threshold": 0.8},
    ],
    ids=lambda options: " ".join(options) or "default",
)
def test_pagerank_on_the_graph_with_self_links_is_lexrank(options):
    result = lexrank.summarize([*sample_texts(), sample_texts()[0]], **options)
    graph = result.graph()
    assert list(graph) == column(result, "id").tolist()
    assert nx.number_of_selfloops(graph) == 0
    assert [degree + 1 for _, degree in graph.degree] == column(result, "degree").tolist()
    graph.add_edges_from((node, node) for node in graph)
    jump = dict(graph.nodes(data="jump")) if "query" in options else None
    scores = nx.pagerank(graph, graph.graph["damping"], jump, max_iter=500, tol=1e-13)
    theirs = np.array(list(scores.values()))
    assert column(result, "lexrank") == pytest.approx(theirs / theirs.max(), abs=1e-6)


def test_edges_carry_the_cosines_above_the_threshold_and_nodes_their_text():
    cosines, graph = LAKE.cosines(), LAKE.graph()
    above = np.where(cosines > 0.1, cosines, 0) - np.eye(60)
    assert nx.to_numpy_array(graph, weight="cosine") == pytest.approx(above)
    assert graph.nodes["d1s1"]["text"] == LAKE.sentences[0].text
    assert graph.nodes["d1s1"]["lexrank"] == LAKE.sentences[0].lexrank


def test_changing_the_cosines_changes_no_result():
    result = lexrank.summarize(FIGURE_1)
    result.cosines()[:] = 0
    assert result.cosines().trace() == 11


def test_what_is_too_large_is_refused_with_a_way_forward(monkeypatch):
    monkeypatch.setattr(result_module, "MOST_DENSE_SENTENCES", 59)
    with pytest.raises(lexrank.InputError, match=r"60 sentences.*limit is 59.*result.graph\(\)"):
        LAKE.cosines()
    monkeypatch.setattr(result_module, "MOST_GRAPH_EDGES", 23)
    with pytest.raises(lexrank.InputError, match=r"24 edges.*higher threshold"):
        lexrank.summarize(FIGURE_1).graph()


@pytest.mark.parametrize(
    "copied", [copy.copy, copy.deepcopy, lambda result: pickle.loads(pickle.dumps(result))]
)
def test_a_copy_is_equal_and_whole_although_the_encoder_cannot_be_pickled(copied):
    result = lexrank.summarize(sample_texts(), encoder=lambda t: by_letters(t), query="algae")
    again = copied(copied(result))
    assert again == result != LAKE
    assert hash(again) == hash(result)
    assert (again.cosines() == result.cosines()).all()
    assert nx.utils.graphs_equal(again.graph(), result.graph())


def test_the_fields_alone_are_compared_and_converted():
    plain = json.loads(json.dumps(dataclasses.asdict(LAKE)))
    assert (
        list(plain)
        == list(vars(LAKE))
        == ["text", "sentences", "language", "idf", "notes", "genre"]
    )
    built = lexrank.Result(LAKE.text, LAKE.sentences, LAKE.language, LAKE.idf, LAKE.notes)
    assert built == LAKE == pickle.loads(pickle.dumps(built))
    assert built._repr_html_() == LAKE._repr_html_()
    with pytest.raises(lexrank.InputError, match="call summarize again"):
        built.graph()


def test_a_pickle_holds_nothing_that_the_filter_left_out():
    documents = [
        lexrank.Document("The ferry is late.", fields={"Public": "yes", "Author": "Quillfeather"}),
        lexrank.Document("The password is swordfish.", fields={"Public": "no"}),
    ]
    saved = pickle.dumps(lexrank.summarize(documents, where={"Public": ["yes"]}))
    assert b"swordfish" not in saved
    assert b"Quillfeather" not in saved


@pytest.mark.parametrize("release", ["first", "third"])
def test_a_pickle_from_a_release_loads_and_shows_itself(release):
    result = pickle.loads((FIXTURES / "results" / f"{release}-release.pickle").read_bytes())
    assert isinstance(result, lexrank.Result)
    assert str(result) == "Fog holds the ferry."
    assert (result.genre, result.sentences[0].page, result.sentences[0].combined) == (None,) * 3
    assert result.to_dataframe()["id"].tolist() == ["d1s1", "d1s2", "d2s1"]
    assert "Fog holds the ferry. (d1s1, Document 1)" in page_of(result).text_content()


def test_a_pickle_loads_although_an_internal_class_has_moved():
    moved = pickle.dumps(LAKE).replace(b"lexrank.ranking.corpus", b"lexrank.ranking.former")
    result = pickle.loads(moved)
    assert result == LAKE
    with pytest.raises(lexrank.InputError, match="another release"):
        result.cosines()
