"""The Documents page's actions and parts, and the parts behind Filter."""

import re
from dataclasses import replace

import pytest

from lexrank.errors import InputError
from lexrank.reading.blocks import Block
from lexrank.reading.document import Collection, from_blocks
from lexrank.reading.files import merge
from lexrank.ui.app.actions import ACTIONS
from lexrank.ui.app.history import History
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import Visitor
from lexrank.ui.documents.page import screen
from lexrank.ui.live.view import read_view
from tests.support import read_one

SURVEY = """Rating,Likes,Dislikes
5,The staff were kind to us.,The room was cold at night.
4,The breakfast was very good.,
1,The view from the room was fine.,The shower never worked at all.
2,The bed was soft and wide.,The street was loud at night.
"""


def visitor_with(*files):
    visitor = Visitor()
    visitor.history = History(Visit().open(merge(files)))
    return visitor


@pytest.fixture
def survey():
    return visitor_with(read_one("survey.csv", SURVEY, column="Likes"))


def act(visitor, action, **given):
    ACTIONS[action].run(visitor, given)
    return visitor.visit.collection.documents


def parts_of(visit, **view):
    parts = screen(visit, read_view(view), lambda _: None).parts
    return {name: build() for name, (_, build) in parts.items()}


def test_removing_a_document_twice_removes_one_and_is_one_step(survey):
    first, *rest = survey.visit.collection.documents
    act(survey, "remove_document", key=first.key)
    assert list(act(survey, "remove_document", key=first.key)) == rest
    assert len(survey.history.done) == 1


def test_other_columns_bring_back_no_removed_row_even_if_it_is_blank_in_between(survey):
    rows = survey.visit.collection.documents
    act(survey, "remove_document", key=rows[1].key)
    act(survey, "include_document", key=rows[2].key, included=False)
    for columns in (["Dislikes"], ["Likes", "Dislikes"], ["Likes"]):
        now = act(survey, "set_columns", name="survey.csv", columns=columns)
        assert [(d.row, d.included) for d in now] == [(2, True), (4, False), (5, True)]
        assert ("cold" in now[0].text) == ("Dislikes" in columns)
    assert [d.key for d in now] == [rows[at].key for at in (0, 2, 3)]


def test_a_row_that_was_only_blank_comes_back_as_it_was(survey):
    act(survey, "include_document", key=survey.visit.collection.documents[1].key, included=False)
    act(survey, "set_columns", name="survey.csv", columns=["Dislikes"])
    now = act(survey, "set_columns", name="survey.csv", columns=["Likes"])
    assert [document.included for document in now] == [True, False, True, True]


def test_another_encoding_finds_the_column_under_its_new_name():
    data = "Note;Résumé\n5;Le café était très bon.\n1;La crème était tournée.\n".encode("cp1252")
    visitor = visitor_with(read_one("a.csv", data))
    now = act(visitor, "set_encoding", name="a.csv", encoding="Windows-1251")
    assert now[0].text == "Le cafй йtait trиs bon."


def test_an_edit_keeps_the_fields_and_ends_its_draft(survey):
    key = survey.visit.collection.documents[0].key
    survey.change(lambda visit, _: visit.with_draft(f"text of {key}", "Kind."))
    with pytest.raises(InputError, match="it has no text"):
        act(survey, "edit_document", key=key, name="", text=" ")
    assert survey.visit.drafts
    edited = act(survey, "edit_document", key=key, name="", text="Kind.")[0]
    assert (edited.text, edited.fields["Rating"], edited.row) == ("Kind.", "5", 2)
    assert not survey.visit.drafts


def test_a_block_too_long_to_rank_is_refused_and_nothing_is_deleted():
    code = read_one("a.md", f"The program is shown here.\n\n```\n{'x = y + 1; ' * 2000}\n```\n")
    visitor = visitor_with(code, read_one("b.txt", "Another text stands here."))
    before = visitor.visit
    first, second = before.collection.documents
    with pytest.raises(InputError, match=r"a\.md: a sentence has"):
        act(visitor, "rank_parts", key=first.key, first=1, last=1, ranked=True)
    with pytest.raises(InputError, match=r"a\.md: a sentence has"):
        visitor.change(lambda visit, _: visit.configure(rank_everything=True))
    assert visitor.visit is before
    now = act(visitor, "include_document", key=second.key, included=False)
    assert now == (first, replace(second, included=False))


def test_a_file_goes_in_one_step_with_its_bytes_and_its_filter():
    visitor = visitor_with(read_one("survey.csv", SURVEY), read_one("b.txt", "Another text."))
    visitor.change(lambda visit, _: visit.configure(where={"Rating": 5}, group_by="Rating"))
    assert [d.name for d in act(visitor, "remove_file", name="survey.csv")] == ["b.txt"]
    visit = visitor.visit
    assert (visit.collection.sources, visit.collection.notes, visit.settings.changed()) == (
        (),
        (),
        {},
    )
    assert visitor.history.undo().visit.settings.where


def test_a_filter_that_leaves_nothing_can_still_be_seen_and_cleared(survey):
    parts = parts_of(survey.visit.configure(where={"Rating": 3}))
    assert "No document passes" in parts["about"]["problem"]
    assert parts["filter"]["conditions"] == ["Rating is 3"]


def test_values_are_counted_among_the_rows_that_pass_the_other_fields(survey):
    visit = survey.visit.configure(where={"rating": [4, 5], "Dislikes": ""})
    field = parts_of(visit, filtering={"field": "Rating", "typed": ""})["field"]
    assert field["values"] == [("1", 0), ("2", 0), ("4", 1), ("5", 0)]
    assert field["own"].values == ("4", "5")


def test_a_table_opens_on_the_page_of_the_row_that_is_sought():
    rows = "".join(f"{n},The parcel number {n} came late.\n" for n in range(120))
    visit = visitor_with(read_one("t.csv", f"Order,Review\n{rows}")).visit
    (found,) = parts_of(visit, documents={"typed": "NUMBER 111"})["found"]
    (card,) = parts_of(visit, documents={"target": found["key"]})["cards"]["cards"]
    assert (card["page"], card["pages"], card["rows"][11]["cells"]) == (2, 3, ["111"])


def test_each_page_is_marked_before_its_first_sentence():
    blocks = [Block("It left. It sailed.", page=1), Block("It came back.", page=2)]
    (card,) = parts_of(Visit().open(Collection((from_blocks(blocks),))))["cards"]["cards"]
    assert re.findall(r"p\. \d|d1s\d", card["html"]) == ["p. 1", "d1s1", "d1s2", "p. 2", "d1s3"]


def test_a_file_added_under_a_filter_is_said_to_be_hidden_and_is_no_row(survey):
    visit = survey.visit.configure(where={"Rating": [1, 2]})
    assert parts_of(visit)["filter"]["hidden"] == ""
    added = merge([visit.collection, read_one("notes.txt", "The lift was out of order.")])
    told = parts_of(visit.with_collection(added))["filter"]
    assert told["hidden"] == "The filter hides notes.txt, which has no field “Rating”."
    assert told["tallies"] == [
        {"noun": "row", "matching": 2, "total": 4},
        {"noun": "document", "matching": 0, "total": 1},
    ]


def test_of_many_hidden_files_the_last_added_are_named(survey):
    tables = [read_one(f"{n}.csv", SURVEY.replace("\n1,", "\n3,"), column="Likes") for n in "abc"]
    visit = survey.visit.with_collection(merge([survey.visit.collection, *tables]))
    told = parts_of(visit.configure(where={"Rating": 1}))["filter"]
    assert told["hidden"] == "The filter hides c.csv, b.csv and 1 more file."
