import json

import pytest

import lexrank
from tests.reading.writers import as_xlsx
from tests.support import read_one, texts_in

A, B, C = REVIEWS = [
    "Clean room, kind staff; we slept well.",
    "The lift was slow and loud.",
    "Good value, close to the sea.",
]


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("plain.csv", f'id,stars,review\n1,5,"{A}"\n2,2,{B}\n3,4,"{C}"\n'),
        ("semicolons.csv", f'id;note;avis\n1;4,5;"{A}"\n2;2,0;{B}\n3;3,5;{C}\n'),
        ("hint.csv", f'sep=;\nid;avis\n1;"{A}"\n2;{B}\n3;{C}\n'),
        (
            "title.csv",
            f"Guest reviews, March\n\nid,name,said\n"
            f'1,Room one,"{A}"\n\n,,\n2,Two,{B}\n3,Three,"{C}"\n',
        ),
        ("headless.csv", f'1,"{A}"\n2,{B}\n3,"{C}"\n'),
        ("one-column.csv", f"review\n{A}\n{B}\n{C}\n"),
        ("one-quoted-column.csv", f'"{A}"\n{B}\n"{C}"\n'),
        ("text-first.csv", f'review,stars,nights\n"{A}",5,1\n{B},2,1\n"{C}",4,3\n'),
        ("utf-16.tsv", f"id\treview\r\n1\t{A}\r\n2\t{B}\r\n3\t{C}\r\n".encode("utf-16")),
        (
            "title.xlsx",
            as_xlsx([["Guest reviews"], [], ["id", "said"], [1, A], [], [2, B], [3, C]]),
        ),
        ("strings.json", json.dumps(REVIEWS)),
        (
            "wrapped.json",
            json.dumps({"count": 3, "data": [{"review": {"body": t}} for t in REVIEWS]}),
        ),
        ("keyed.json", json.dumps({f"r{n}": {"text": t} for n, t in enumerate(REVIEWS)})),
        (
            "pandas.json",
            json.dumps({"id": dict(enumerate("xyz")), "text": dict(enumerate(REVIEWS))}),
        ),
        ("columns.json", json.dumps({"id": [1, 2, 3], "text": REVIEWS})),
        (
            "lines.jsonl",
            "\n\n".join(
                json.dumps({"url": "https://example.org/" + "x" * 90, "t": t}) for t in REVIEWS
            ),
        ),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 25 else "",
)
def test_one_document_a_row(name, data):
    assert texts_in(name, data) == REVIEWS


def test_the_column_is_stated_and_can_be_changed():
    table = f"title,body\nGreat stay,{B}\nNever again,{B}\n"
    assert "“body”" in read_one("a.csv", table).notes[0]
    assert texts_in("a.csv", table, column="title") == ["Great stay", "Never again"]
    assert "only title, body" in read_one("a.csv", table, column="nope").problems[0]


def test_an_unclosed_quotation_mark_does_not_swallow_rows():
    assert texts_in("a.csv", f'id,text\n1,"{B}\n2,{B}\n') == [B, B]


def test_text_that_spills_out_of_its_cell_is_not_dropped_silently():
    (problem,) = read_one("a.csv", f"id,text\n1,{B}\n2,{C}\n3,{B}\n").problems
    assert "row 3 has more cells" in problem


def test_rows_without_text_are_counted():
    assert "1 of its 2 entries" in read_one("a.csv", f"id,text\n1,{B}\n2,\n").notes[-1]


@pytest.mark.parametrize(
    ("data", "labels"),
    [
        ("1,0.5,0\n0.5,1,0.25\n0,0.25,1\n", ("Item 1", "Item 2", "Item 3")),
        ("a,b,c\n1,.5,0\n.5,1,.25\n0,.25,1\n", ("a", "b", "c")),
        ("a,1,.5,0\nb,.5,1,.25\nc,0,.25,1\n", ("a", "b", "c")),
        (",0,1,2\n0,1,.5,0\n1,.5,1,.25\n2,0,.25,1\n", ("0", "1", "2")),
        (
            "Fruit\n;red apple;pear;fig\nred apple;1;0,5;0\npear;0,5;1;0,25\nfig;0;0,25;1\n",
            ("red apple", "pear", "fig"),
        ),
    ],
)
def test_a_similarity_matrix(data, labels):
    matrix = read_one("m.csv", data).matrix
    assert matrix.labels == labels
    assert matrix.values.tolist() == [[1, 0.5, 0], [0.5, 1, 0.25], [0, 0.25, 1]]
    result = lexrank.summarize(matrix, sentences=1)
    assert result.text == labels[1]
    assert result.sentences[0].centroid is None
    with pytest.raises(lexrank.InputError, match="Centroid needs"):
        lexrank.summarize(matrix, method="centroid")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("1,0.5,0\n0.5,1,0\n", "not square: 2 rows and 3 columns"),
        ("1,0.5,0\n0.5,1\n0,0,1\n", "row 2 has 2 values"),
        ("1,0.5\n0.4,1\n", "not symmetric: row 1, column 2 is 0.5"),
        (",a,b\na,1,-0.2\nb,-0.2,1\n", "not within 0 to 1: row 1, column 2 is -0.2"),
        ("1,0,0\n0,1,n/a\n0,0,1\n", "'n/a' in row 2"),
    ],
)
def test_what_is_wrong_with_a_matrix_is_said(data, cause):
    assert cause in read_one("m.csv", data).problems[0]
