"""The note on documents that run well past the summary."""

import pytest

import lexrank
from lexrank.dates import on_later_documents
from lexrank.reading.document import Document
from tests.support import analysis_of

TOLL = "The hurricane has killed {} people along the northern coast, officials said."


def reports(*dates):
    return [
        Document(TOLL.format(200 + number), fields={"Date": date} if date else {})
        for number, date in enumerate(dates)
    ]


def note(dates, summary, **settings):
    return on_later_documents(analysis_of(reports(*dates), **settings).corpus, summary)


def test_the_note_gives_both_dates_and_the_number_of_later_documents():
    assert note(["29 Oct 2020", "31 Oct 2020", "4 Nov 2020", "17 Nov 2020"], [0, 1]) == (
        "The summary's latest sentence is from 2020-10-31, but 2 documents are later, up to "
        "2020-11-17. What it says may be out of date."
    )


@pytest.mark.parametrize(
    ("dates", "summary"),
    [
        (["2020-10-01", "2020-11-17"], [0, 1]),
        (["2020-10-01", "2020-10-02"], [0]),
        (["2020-08-01", "2020-11-10", "2020-11-17"], [1]),
        (["", "2020-10-01", "2020-11-17"], [0]),
        (["2020-10-01", "2020-11-17"], []),
        (["12", "90"], [0]),
        (["", ""], [0]),
        ([f"2020-10-{day:02}" for day in range(1, 31)] * 2, [0]),
    ],
    ids=["up to date", "a day", "near the end", "undated", "empty", "numbers", "none", "reviews"],
)
def test_no_note(dates, summary):
    assert note(dates, summary) == ""


def test_an_undated_sentence_is_not_said_to_be_early():
    told = note(["", "2020-10-01", "2020-10-03"], [0, 1])
    assert "latest dated sentence is from 2020-10-01, but 1 document is later, from" in told


def test_documents_that_a_filter_hides_do_not_count():
    assert note(["2020-10-01", "2020-11-17"], [0], where={"Date": ["2020-10-01"]}) == ""


def test_a_summary_carries_the_note():
    documents = reports("2020-10-29", "2020-10-30", "2020-11-17")
    result = lexrank.summarize(documents, keep=["d1s1"], sentences=1)
    assert any("2 documents are later" in told for told in result.notes)
