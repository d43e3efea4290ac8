"""``Result.plot`` draws the result's own cosines and edges, and leaves matplotlib as it was."""

import io
import pickle
from itertools import combinations

import matplotlib as mpl
import numpy as np
import pytest
from matplotlib.figure import Figure

import lexrank
from lexrank.ui.app.samples import load_sample
from tests.support import sample_texts


def test_the_heatmap_and_the_graph_are_those_of_the_result():
    result = lexrank.summarize(sample_texts("ferry"), threshold=0.2)
    figure = result.plot()
    assert isinstance(figure, Figure)
    assert figure._repr_png_().startswith(b"\x89PNG")
    heatmap, _, graph = figure.axes
    cells = heatmap.images[0].get_array()
    assert cells.data == pytest.approx(result.cosines())
    assert (cells.mask == (result.cosines() <= 0.2)).all()
    assert len(graph.collections[0].get_segments()) == result.graph().number_of_edges()
    bold = {text.get_text() for text in graph.texts if text.get_weight() == "bold"}
    assert bold == {row.id for row in result.sentences if row.selected}


def test_nothing_is_cut_off_and_no_two_ids_overlap():
    names = [f"{number} is a very long name, with $x^$ in it" for number in range(6)]
    figure = lexrank.summarize(dict(zip(names, sample_texts(), strict=True))).plot()
    figure.savefig(io.BytesIO())
    whole = figure.get_tightbbox()
    assert (whole.p0 > 0).all()
    assert (whole.p1 < figure.get_size_inches()).all()
    boxes = [text.get_window_extent() for text in figure.axes[-1].texts]
    assert len(boxes) > 40
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))


def test_the_callers_style_and_backend_stay():
    with mpl.rc_context({"font.family": "serif", "text.parse_math": True, "axes.grid": True}):
        before = mpl.get_backend(auto_select=False), mpl.rcParams.copy()
        lexrank.summarize("Fog costs $5 a^b$. Fog lifts.").plot()._repr_png_()
        assert mpl.get_backend(auto_select=False) == before[0]
        assert [k for k in before[1] if k != "backend" and before[1][k] != mpl.rcParams[k]] == []


@pytest.mark.parametrize(
    ("documents", "options"),
    [
        ("Only one sentence.", {}),
        ("... !!!", {}),
        (load_sample("figure1").material, {}),
        (["Le ferry est en retard à cause du brouillard.", *sample_texts("ferry")], {}),
        ([["Fog lifts.", None, "Fog falls."], None, ["Gulls cry."]], {"idf": {"fog": 1}}),
        (sample_texts("ferry"), {"genre": "cluster", "method": "centroid"}),
        (
            sample_texts("ferry"),
            {"encoder": lambda texts: np.eye(12, 6)[: len(texts)], "query": "ferry"},
        ),
    ],
    ids=["one", "no words", "matrix", "two languages", "gaps", "genre", "encoder"],
)
def test_any_result_is_drawn_even_after_pickling(documents, options):
    result = pickle.loads(pickle.dumps(lexrank.summarize(documents, **options)))
    nodes = result.plot().axes[-1].collections[1]
    assert len(nodes.get_offsets()) == len(result.sentences)
