import csv
import io
import shlex
from xml.etree import ElementTree

import networkx as nx
import pytest
from lexrank.inspection.layout import lay_out
from markdown_it import MarkdownIt
from PIL import Image

from lexrank import Document
from lexrank.cli import main
from lexrank.export import figures, graphs, tables, text
from lexrank.export.picture import picture_of
from lexrank.reading.markup import html_blocks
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
LAYOUT = lay_out(ANALYSIS.corpus)


def test_markdown_renders_to_the_text_as_typed():
    blocks = html_blocks(MarkdownIt().render(text.summary_markdown(ANALYSIS)))
    rendered = "\n".join(block.text for block in blocks)
    assert all(f"{sentence} (d" in rendered for sentence in ANALYSIS.text.splitlines())
    assert "d1: =[a](b) _c_.txt" in rendered
    assert "\\$5" in text.summary_markdown(ANALYSIS)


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
    page = graphs.standalone_page(ANALYSIS, LAYOUT)
    assert "<img src=x" not in page
    assert page.count("</script>") == 2
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("texts", [["Alone."], sample_texts("ferry"), sample_texts() * 9])
def test_images(texts):
    analysis = analysis_of(texts)
    assert Image.open(io.BytesIO(figures.heatmap_image(analysis, "png"))).height == 1440
    drawing = figures.graph_image(analysis, lay_out(analysis.corpus), "svg")
    assert ElementTree.fromstring(drawing).tag.endswith("svg")
    assert analysis.corpus.sentences[analysis.selection.picked[0]].id.encode() in drawing


def test_the_python_call_and_the_command_line_reproduce_the_view(tmp_path, monkeypatch, capsys):
    options = {
        "threshold": 0.17,
        "words": 45,
        "overflow": True,
        "stem": False,
        "extra_stop_words": "lake it's",
    }
    monkeypatch.chdir(tmp_path)
    (tmp_path / FILE_NAME).write_text(dump_workspace(load_sample("lake"), Settings()))
    expected = analysis_of(sample_texts(), **options).text + "\n"
    exec(text.python_call(Settings(**options)), {})
    assert capsys.readouterr().out == expected
    main(shlex.split(text.command_line(Settings(**options)))[1:])
    assert capsys.readouterr().out == expected


def test_continuous_lexrank_is_pictured_on_the_weighted_graph():
    analysis = analysis_of(sample_texts("ferry"), method="continuous", threshold=0.9)
    picture = picture_of(analysis, lay_out(analysis.corpus))
    assert len(picture.edges) == ((full_matrix(analysis.corpus) > 0).sum() - 12) / 2
    assert list(picture.key()) == [0, 1, 2, 3]
