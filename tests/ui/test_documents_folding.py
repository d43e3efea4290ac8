"""On Documents, the parts that are set aside do not push the sentences out of view."""

import lxml.html

from lexrank.preparation import build_corpus
from lexrank.reading.blocks import Block
from lexrank.reading.document import from_blocks
from lexrank.settings import Settings
from lexrank.ui.documents.markup import Marks, html_of, rows_of

BLOCKS = [
    Block("Home", "page furniture"),
    Block("Most read", "heading", 2),
    Block("Sign in", "page furniture"),
    Block("A ferry at the quay", "caption"),
    Block("The ferry runs again", "heading", 1),
    Block("The ferry left the quay on time this morning."),
    Block("The new ramp", "caption"),
    Block("The ferry will run twice a day from Monday."),
]


def rows_shown(marks):
    document = from_blocks(BLOCKS)
    sentences = build_corpus((document,), Settings()).sentences
    rows = rows_of(sentences, range(len(sentences)), document.parts)
    return lxml.html.fragments_fromstring(html_of(rows, sentences, document.parts, marks))


def test_neighbours_of_several_roles_are_one_fold_and_the_title_stays_in_view():
    fold, title, _, caption, _ = rows_shown(Marks())
    assert fold.find(".//summary").text_content() == "4 parts page furniture, heading, caption"
    assert [button.get("data-first") for button in fold.iter("button")] == ["0", "1", "2", "3"]
    assert "The ferry runs again" in title.text_content()
    assert caption.find(".//details") is None


def test_they_are_not_folded_for_a_reader_who_asks_to_see_them():
    assert len(rows_shown(Marks(only_aside=True))) == len(BLOCKS)
