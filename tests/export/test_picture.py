"""The exports draw what the browser reports, by either similarity."""

from collections import Counter
from types import SimpleNamespace

import numpy as np
import pytest

from lexrank import Document
from lexrank.export import graphs
from lexrank.export.picture import (
    COLOURS,
    EDGE,
    ONLY_MEANING,
    ONLY_WORDS,
    PictureOptions,
    picture_of,
)
from lexrank.inspection.view_data import view_data_of
from lexrank.ui.live.picture_options import picture_options
from lexrank.ui.live.view import read_view
from tests.support import analysis_of, full_matrix, sample_texts

LAKE = analysis_of(sample_texts("lake"))
VIEW_DATA = view_data_of(LAKE.corpus, LAKE.settings)
PREPARED = SimpleNamespace(corpus=LAKE.corpus, view_data=VIEW_DATA)
DRAWN = {
    "colour": "topic",
    "size": [400, 200],
    "window": [0.5, 0, 1, 0.5],
    "radius": [3, 11],
    "line": [1, 1],
    "names": [[1, 30, 40, 13, 1]],
    "ids": [[4, 50, 60, 11.5, 0]],
    "places": [0.75, 0.25] * 60,
}


def test_places_sizes_and_labels_are_the_browsers():
    picture = picture_of(LAKE, VIEW_DATA, picture_options(PREPARED, read_view({"drawing": DRAWN})))
    scores = LAKE.scores.of("lexrank")
    assert picture.points.tolist() == [[200, 100]] * 60
    assert picture.radii == pytest.approx(3 + 8 * scores / scores.max())
    assert [(text, at.x, at.y) for text, at in (*picture.names, *picture.ids)] == [
        (VIEW_DATA.topics.topics[1].label, 30, 40),
        ("d1s5", 50, 60),
    ]


@pytest.mark.parametrize("field", ["size", "window", "radius", "line", "names", "ids", "places"])
@pytest.mark.parametrize("junk", ["x", 5, [1, 2, 3], {"a": 1}, [[1], [2, 3]], [None, None]])
def test_a_drawing_that_makes_no_sense_gives_the_plain_picture(field, junk):
    options = picture_options(PREPARED, read_view({"drawing": DRAWN | {field: junk}}))
    assert (options.drawing.size, options.drawing.names) == (PictureOptions().drawing.size, None)


def test_by_meaning_an_edges_colour_says_which_similarity_has_it():
    analysis = analysis_of(sample_texts("lake"), similarity="meaning", threshold=0.4)
    view_data = view_data_of(analysis.corpus, analysis.settings)
    picture = picture_of(analysis, view_data, PictureOptions(words_threshold=0.15, only_words=True))
    meaning = np.triu(full_matrix(analysis.corpus) > 0.4, 1)
    words = np.triu(full_matrix(LAKE.corpus) > 0.15, 1)
    assert Counter(picture.edge_colours) == {
        EDGE: (meaning & words).sum(),
        ONLY_MEANING: (meaning & ~words).sum(),
        ONLY_WORDS: (words & ~meaning).sum(),
    }


def test_group_by_colours_the_picture():
    texts = sample_texts("lake")
    documents = [Document(text, fields={"Side": "ab"[n % 2]}) for n, text in enumerate(texts)]
    analysis = analysis_of(documents, group_by="Side")
    picture = picture_of(analysis, VIEW_DATA, PictureOptions(colour="group"))
    assert picture.colours == [COLOURS[document % 2] for document in analysis.corpus.document_of]
    assert "Colour: Side" in picture.caption


def test_a_large_graph_is_pulled_about_one_neighbourhood_at_a_time():
    analysis = analysis_of([*sample_texts("blackout"), *sample_texts("lake")], threshold=0.15)
    view = graphs.movable_network(analysis, view_data_of(analysis.corpus, analysis.settings), 7)
    linked = full_matrix(analysis.corpus) > 0.15
    members = np.flatnonzero(linked[7])
    assert sorted(node["id"] for node in view["nodes"]) == members.tolist()
    assert len(view["edges"]) == np.triu(linked[np.ix_(members, members)], 1).sum()
    assert all(linked[edge["from"], edge["to"]] for edge in view["edges"])
