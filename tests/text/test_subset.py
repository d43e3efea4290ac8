"""The filter, repeated rows and the sample."""

import json
import random
from collections import Counter
from dataclasses import replace
from datetime import date

import pytest

import lexrank
from lexrank import Document, limits
from lexrank.cli import main
from lexrank.settings import Settings
from lexrank.text import subset
from lexrank.text.subset import subset_of
from tests.support import analysis_of

TABLE = """Rating,Date,Model,Review
5,31-Jul-18,Dot,The speaker sounds great in the kitchen. I love it.
1,30-Jul-18,Show,The speaker stopped working after a week in the kitchen.
2.0,15-Jun-18,"Dot, black",It drops the network every day and stopped playing music.
5,14-Jun-18,Dot,The speaker sounds great in the kitchen.  I love it.
,1-May-18,Show,The screen is bright and the music sounds great all day.
"""


@pytest.fixture
def table(tmp_path):
    (path := tmp_path / "reviews.csv").write_text(TABLE)
    return path


@pytest.fixture
def rows(table):
    return lexrank.read(table, column="Review")


def documents_in(result):
    return sorted({int(sentence.id[1:].split("s")[0]) for sentence in result.sentences})


@pytest.mark.parametrize(
    ("where", "expected"),
    [
        ({"Rating": ["1", "2.0"]}, [2, 3]),
        ({"rating": [1, 2]}, [2, 3]),
        ({"Rating": range(1, 3)}, [2, 3]),
        ({"Rating": "5"}, [1, 4]),
        ({"Rating": None}, [5]),
        ({"Rating": {"min": 2}}, [1, 3, 4]),
        ({"Date": {"min": date(2018, 6, 15), "max": "2018-07-30"}}, [2, 3]),
        ({"Date": "2018-05-01"}, [5]),
        ({"Model": "Show", "Rating": {"max": 3}}, [2]),
        (["Rating=1,2"], [2, 3]),
        (["Rating=1", "Rating=5"], [1, 2, 4]),
        (["Rating=..2"], [2, 3]),
        (["Rating>=2", "Rating<=4"], [3]),
        (["Rating="], [5]),
        (['Model="Dot, black", Show', "Date=2018-06-01.."], [2, 3]),
    ],
)
def test_a_filter_keeps_the_rows_and_their_ids(rows, where, expected):
    assert documents_in(lexrank.summarize(rows, where=where)) == expected
    checked = Settings(where=where).where
    assert Settings(where=json.loads(json.dumps(checked))).where == checked


@pytest.mark.parametrize("idf", ["background", "sentences", "documents"])
def test_a_filter_gives_the_scores_of_those_rows_alone(rows, idf):
    lexrank.summarize(rows)  # nothing of this may be left over
    filtered = lexrank.summarize(rows, where={"Model": "Show"}, idf=idf)
    alone = lexrank.summarize([rows[1].text, rows[4].text], idf=idf)
    assert [s.continuous for s in filtered.sentences] == [s.continuous for s in alone.sentences]
    assert "The filter keeps 2 of 5 documents: Model is Show." in filtered.notes


@pytest.mark.parametrize(
    ("where", "message"),
    [
        ({"Stars": "1"}, "no field 'Stars'. Their fields are Rating, Date, Model"),
        ({"Rating": "7"}, "Rating is 7. The values of “Rating” are 1, 2.0, 5, blank"),
        ({"Rating": []}, "a value or a range"),
        ({"Rating": {"from": 1}}, '"min" and "max"'),
        ({"Model": {"min": 1}}, "neither numbers nor dates"),
        ({"Date": {"min": 3}}, "holds dates"),
        ({"Date": {"min": "last week"}}, "a date such as"),
        ("Rating", "like Rating=1,2"),
        (7, "where must be"),
    ],
)
def test_a_bad_filter_is_explained(rows, where, message):
    with pytest.raises(lexrank.InputError, match=message):
        lexrank.summarize(rows, where=where)


def test_a_value_that_matches_nothing_is_named(rows):
    notes = lexrank.summarize(rows, where={"Model": ["Show", "Dott"]}).notes
    assert "There is no document whose Model is Dott." in notes


def test_the_command_line_filters(table, capsys):
    main(["summarize", str(table), "--where", "Rating=1..2", "--where", "Model=Show"])
    assert capsys.readouterr().out.startswith("The speaker stopped working")


def test_fields_given_in_python_need_not_be_text():
    stars = [5, 1, float("nan"), None]
    documents = [Document(f"Review {at}.", fields={"Stars": n}) for at, n in enumerate(stars)]
    assert documents_in(lexrank.summarize(documents, where={"Stars": [1, ""]})) == [2, 3, 4]


def test_repeated_rows_are_reported_and_counted_once_after_the_filter(rows):
    assert "1 row repeats the text of an earlier one" in lexrank.summarize(rows).notes[0]
    assert documents_in(lexrank.summarize(rows, distinct=True)) == [1, 2, 3, 5]
    june = {"Date": {"max": "2018-06-30"}}
    assert documents_in(lexrank.summarize(rows, distinct=True, where=june)) == [3, 4, 5]


def test_another_filter_splits_nothing_again(rows, monkeypatch):
    lexrank.summarize(rows)
    monkeypatch.delattr(subset, "split_documents")
    assert documents_in(lexrank.summarize(rows, where={"Rating": 5})) == [1, 4]


@pytest.fixture
def many_rows(monkeypatch):
    """600 sentences in 300 rows, where 100 can be ranked."""
    monkeypatch.setattr(limits, "MAX_SENTENCES", 100)
    return [
        Document(f"Parcel {n} came late. " * (1 + n % 3), fields={"Shop": str(n % 10)})
        for n in range(300)
    ]


def test_the_refusal_names_the_total_and_the_option(many_rows, monkeypatch):
    with pytest.raises(lexrank.InputError, match=r"has 600 sentences.*sample=True.*--sample"):
        lexrank.summarize(many_rows)
    monkeypatch.setattr(limits, "MAX_TOTAL_SENTENCES", 500)
    with pytest.raises(lexrank.InputError, match="limit of 500 sentences"):
        lexrank.summarize(many_rows, sample=True)


def test_a_sample_is_of_whole_rows_from_all_over_and_loses_no_sentence(many_rows):
    chosen = subset_of(many_rows, Settings(sample=True))
    sizes = Counter(sentence.document for sentence in chosen.split.sentences)
    assert all(size == 1 + row % 3 for row, size in sizes.items())
    assert 98 <= sizes.total() <= 100
    assert {row // 60 for row in sizes} == set(range(5))
    assert len({s.id for s in (*chosen.split.sentences, *chosen.left_out)}) == 600
    assert f"{len(sizes)} of 300 documents, with {sizes.total()} of 600" in chosen.notes[-1].text


def test_a_sample_is_seeded_and_hardly_moves_when_a_row_is_excluded(many_rows):
    first = documents_in(lexrank.summarize(many_rows, sample=True))
    assert documents_in(lexrank.summarize([row.text for row in many_rows], sample=True)) == first
    many_rows[first[0] - 1] = replace(many_rows[first[0] - 1], included=False)
    assert set(first[1:]) <= set(documents_in(lexrank.summarize(many_rows, sample=True)))


def test_the_filter_acts_before_the_sample(many_rows):
    result = lexrank.summarize(many_rows, where={"Shop": "3"}, sample=True)
    assert documents_in(result) == list(range(4, 301, 10))
    assert not any("sample" in note for note in result.notes)


def test_a_long_text_is_sampled_in_passages_that_keep_their_ids_and_headings(monkeypatch):
    chance = random.Random(0)
    chapters = (
        f"Chapter {n}\n\n"
        + "\n\n".join("It was a day like any. " * chance.randint(1, 9) for _ in "abcd")
        for n in range(1, 41)
    )
    book = [Document("\n\n".join(chapters))]
    whole = analysis_of(book).corpus
    monkeypatch.setattr(limits, "MAX_SENTENCES", 300)
    analysis = analysis_of(book, sample=True)
    sample = analysis.corpus
    assert set(sample.sentences) < set(whole.sentences)
    assert f"passages is ranked: {len(sample)} of {len(whole)} sentences" in sample.notes[0].text
    opens = {heading.text: whole.sentences[heading.before] for heading in whole.headings}
    assert sample.headings
    assert all(sample.sentences[h.before] == opens[h.text] for h in sample.headings)
    assert all(feature.values.min() >= 0 for feature in analysis.features)
