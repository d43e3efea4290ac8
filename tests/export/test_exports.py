import csv
import io
import shlex
from xml.etree import ElementTree

import networkx as nx
import pytest
from PIL import Image

from lexrank import Document
from lexrank.cli import main
from lexrank.export import graphs, tables, text
from lexrank.export.graph_image import graph_image
from lexrank.export.matrix_image import heatmap_image
from lexrank.export.picture import COLOURS, PictureOptions, picture_of
from lexrank.inspection.view_data import view_data_of
from lexrank.reading.workspace import FILE_NAME, dump_workspace
from lexrank.settings import Settings
from lexrank.ui.app.samples import load_sample
from tests.support import HOSTILE, analysis_of, full_matrix, read_one, sample_texts

FORMULAS = ["=1+1 is a sum; =2+2 too", "+1 for the café", "-5 degrees", "@SUM(A1)"]
ANALYSIS = analysis_of(
    [
        Document(HOSTILE, "=[a](b) _c_.txt"),
        *FORMULAS,
        "</script><script>x</script> href",
        *sample_texts("ferry"),
    ],
    sentences=30,
    length_cutoff=0,
    lines="sentences",
)


def view_data(analysis):
    return view_data_of(analysis.corpus, analysis.settings)


def test_the_scores_csv_is_fit_for_excel():
    data = tables.scores_csv(ANALYSIS)
    assert data.startswith(b"\xef\xbb\xbf")
    rows = list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))
    assert not any(cell.startswith(tuple("=+-@")) for row in rows for cell in row.values())
    assert [row["text"] for row in rows[1:5]] == [f"'{formula}" for formula in FORMULAS]
    assert [float(row["degree"]) for row in rows] == ANALYSIS.scores.of("degree").tolist()


def test_the_matrix_csv_reads_back_exactly():
    matrix = read_one("cosines.csv", tables.matrix_csv(ANALYSIS.corpus)).matrix
    assert matrix.ids == tuple(sentence.id for sentence in ANALYSIS.corpus.sentences)
    assert matrix.values.tolist() == full_matrix(ANALYSIS.corpus).tolist()


def test_graphml_holds_the_thresholded_graph():
    graph = nx.read_graphml(io.BytesIO(graphs.graphml(ANALYSIS)))
    assert [degree + 1 for _, degree in graph.degree] == ANALYSIS.scores.of("degree").tolist()
    assert graph.nodes["d1s1"]["text"] == HOSTILE


def test_the_standalone_page_holds_no_markup_of_the_users(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = graphs.standalone_page(ANALYSIS, view_data(ANALYSIS), PictureOptions())
    assert "<img src=x" not in page
    assert page.count("</script>") == 2
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("texts", [["Alone."], sample_texts("ferry"), sample_texts() * 9])
def test_images(texts):
    analysis = analysis_of(texts)
    heatmap = heatmap_image(analysis, view_data(analysis), PictureOptions(order="topic"), "png")
    assert Image.open(io.BytesIO(heatmap)).height == 1440
    drawing = graph_image(analysis, view_data(analysis), PictureOptions(), "svg")
    assert ElementTree.fromstring(drawing).tag.endswith("svg")
    assert analysis.corpus.sentences[analysis.selection.picked[0]].id.encode() in drawing


@pytest.mark.parametrize(
    "options",
    [
        {"threshold": 0.17, "words": 45, "overflow": True, "stem": False},
        {"extra_stop_words": "lake it's", "query": "-who 'swims' in the lake?", "genre": "auto"},
        {"about": ("d2s3", "d4s1"), "damping": 0.5},
    ],
)
def test_the_python_call_and_the_command_line_reproduce_the_view(
    options, tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / FILE_NAME).write_text(dump_workspace(load_sample("lake"), Settings()))
    expected = analysis_of(sample_texts(), **options).text + "\n"
    exec(text.python_call(Settings(**options)), {})
    assert capsys.readouterr().out == expected
    main(shlex.split(text.command_line(Settings(**options)))[1:])
    assert capsys.readouterr().out == expected


@pytest.mark.parametrize(("weighted", "cut"), [(False, 0.3), (True, 0)])
def test_a_picture_follows_the_weighted_switch(weighted, cut):
    analysis = analysis_of(sample_texts("ferry"), threshold=0.3)
    picture = picture_of(analysis, view_data(analysis), PictureOptions(weighted=weighted))
    assert len(picture.edges) == ((full_matrix(analysis.corpus) > cut).sum() - 12) / 2
    assert ("Weighted" in picture.caption) == weighted


def test_a_picture_follows_the_colours_and_names_the_topics():
    analysis = analysis_of(sample_texts("blackout"))
    made = view_data(analysis)
    topics = made.topics.topics
    by_topic = picture_of(analysis, made, PictureOptions(colour="topic"))
    assert {by_topic.colours[index] for index in topics[1].members} == {COLOURS[1]}
    assert picture_of(analysis, made, PictureOptions()).colours == [
        COLOURS[document] for document in analysis.corpus.document_of
    ]
    drawing = graph_image(analysis, made, PictureOptions(colour="topic"), "svg").decode()
    assert all(topic.label[:30] in drawing for topic in topics)
