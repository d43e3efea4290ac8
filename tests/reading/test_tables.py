import csv
import io
import json
from datetime import date, datetime

import openpyxl
import pytest

import lexrank
from tests.packages import ods, xlsx, zipped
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
    assert "“body”" in read_one("a.csv", table).notes[0].text
    assert texts_in("a.csv", table, column="title") == ["Great stay", "Never again"]
    assert "Its columns are title, body" in read_one("a.csv", table, column="nope").problems[0]


def test_an_unclosed_quotation_mark_does_not_swallow_rows():
    assert texts_in("a.csv", f'id,text\n1,"{B}\n2,{B}\n') == [B, B]


def test_text_that_spills_out_of_its_cell_is_not_dropped_silently():
    (problem,) = read_one("a.csv", f"id,text\n1,{B}\n2,{C}\n3,{B}\n").problems
    assert "row 3 has more cells" in problem


def test_rows_without_text_are_counted():
    assert (
        "1 of its 2 rows has no text" in read_one("a.csv", f"id,text\n1,{B}\n2,\n").notes[-1].text
    )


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


QUESTION = "What would you change?"
TIMES = [f"2024-03-0{day} 10:00:00" for day in (1, 2, 3)]


def csv_of(*rows):
    file = io.StringIO()
    csv.writer(file).writerows(rows)
    return file.getvalue()


def answers(*before):
    return [[time, *before, text] for time, text in zip(TIMES, REVIEWS, strict=True)]


SURVEYS = {
    "qualtrics": [
        ["StartDate", "Q1", "Q2"],
        ["Start Date", "Please read this notice, and say whether you agree. " * 9, QUESTION],
        ['{"ImportId":"startDate"}', '{"ImportId":"QID1"}', '{"ImportId":"QID2_TEXT"}'],
        *answers("I agree to take part in it"),
    ],
    "qualtrics for Excel": [
        ["StartDate", "Progress", "Q2"],
        ["Start Date", "Progress", QUESTION],
        *answers(100),
    ],
    "qualtrics without dates": [["Q1", "Q2"], ["Town", QUESTION], *(["Bay", t] for t in REVIEWS)],
    "surveymonkey": [
        ["Start Date", "Rate each", *[""] * 7, QUESTION],
        ["", *"ABCDEFGH", "Open-Ended Response"],
        *answers(*["Good"] * 8),
    ],
    "forms": [
        ["Timestamp", QUESTION],
        *([f"2024/03/01 9:1{n}:40 AM GMT+1", text] for n, text in enumerate(REVIEWS)),
    ],
    "only questions": [["Where do you live?", QUESTION], *(["Bay", text] for text in REVIEWS)],
    "one question": [[QUESTION], *([text] for text in REVIEWS)],
    "years in the header": [["Sent", "2023", "Nights", QUESTION], *answers(4, 2)],
    "counts above": [
        ["Spring survey"],
        ["Answered", 3],
        ["Skipped", 9],
        [],
        ["Respondent", "Response Date", QUESTION, "Tags"],
        *([n, "Mar 01 2024 10:00 AM", text] for n, text in enumerate(REVIEWS)),
    ],
    "at B2": [[], ["", "Sent", QUESTION], *(["", *row] for row in answers())],
    "one column at B2": [[], ["", QUESTION], *(["", text] for text in REVIEWS)],
    "ratings": [
        ["id", *"abcde", QUESTION],
        *([n, 1, 2, 3, 4, 5] for n in range(60)),
        *([n, 1, 2, 3, 4, 5, text] for n, text in enumerate(REVIEWS)),
    ],
    "replies": [
        [QUESTION, "Response from the owner"],
        *([text, f"Thank you for writing about room {text[::-1]}" * 2] for text in REVIEWS),
    ],
}


@pytest.mark.parametrize("survey", SURVEYS)
def test_a_survey_gives_its_answers_under_their_question(survey):
    data = csv_of(*SURVEYS[survey])
    assert texts_in("a.csv", data) == texts_in("a.csv", data, column=QUESTION) == REVIEWS


def test_a_column_still_answers_to_its_code():
    assert texts_in("a.csv", csv_of(*SURVEYS["qualtrics"]), column="Q2") == REVIEWS


def test_choices_are_named_after_their_question():
    (source,) = read_one("a.csv", csv_of(*SURVEYS["surveymonkey"])).sources
    assert source.columns[:3] == ("Start Date", "Rate each - A", "Rate each - B")
    assert source.previews[-1] == tuple(REVIEWS)


@pytest.mark.parametrize("missing", ["", "N/A", "-"])
def test_a_first_row_with_gaps_is_no_header(missing):
    data = csv_of(["stars", "nights", "said"], [missing, missing, A], [1, 2, B], [3, 4, C])
    assert texts_in("a.csv", data) == REVIEWS


def test_a_row_keeps_its_number_and_its_other_cells_whichever_columns_are_the_text():
    data = f"stars,title,body\n05,Great,{B}\n\n,Never again,{B}\n"
    one, both = (read_one("a.csv", data, column=c).documents for c in (None, ["title", "body"]))
    assert [document.row for document in one] == [document.row for document in both] == [2, 4]
    assert one[0].fields == {"stars": "05", "title": "Great"}
    assert (both[1].text, both[1].fields) == (f"Never again\n\n{B}", {"stars": ""})


def test_python_names_the_column_that_it_guessed(tmp_path, recwarn):
    (path := tmp_path / "a.csv").write_text(f"title,body\nGreat stay,{B}\n")
    lexrank.read(path, column="body")
    assert not recwarn
    with pytest.warns(UserWarning, match="a.csv: the text is taken from the column “body”"):
        lexrank.read(path)


def test_a_delimiter_inside_cells_does_not_split_them():
    for quoting in csv.QUOTE_ALL, csv.QUOTE_MINIMAL:
        file = io.StringIO()
        rows = [[n, "sea;pool", f"Room {n} was loud."] for n in range(40)]
        csv.writer(file, quoting=quoting).writerows([["id", "tags", "text"], *rows])
        assert texts_in("a.csv", file.getvalue()) == [row[2] for row in rows]


def test_entities_are_undone_but_not_in_a_link():
    data = "text\nFish &amp;amp; chips aren&#39;t at a.example/?b&copy=1 &unknown;"
    assert texts_in("a.csv", data) == ["Fish & chips aren't at a.example/?b&copy=1 &unknown;"]


@pytest.mark.parametrize("before", ["", "Here are the reviews:\n\n"])
def test_json_in_a_markdown_fence(before):
    assert texts_in("a.json", f"{before}```json\n{json.dumps(REVIEWS)}\n```\n") == REVIEWS


def test_a_spreadsheet_gives_dates_and_plain_numbers():
    cells = [date(2024, 3, 1), datetime(2024, 3, 1, 10, 5), 5, 0.1 + 0.2, 118000000123, A]
    (document,) = read_one("a.xlsx", as_xlsx([[], ["", *"abcde", "text"], ["", *cells]])).documents
    fields = ["2024-03-01", "2024-03-01 10:05:00", "5", "0.3", "118000000123"]
    assert (document.row, list(document.fields.values())) == (3, fields)


def test_an_opendocument_spreadsheet():
    assert (
        texts_in("a.ods", zipped(ods([["Room", "Said"], *(["A", t] for t in REVIEWS)]))) == REVIEWS
    )


@pytest.mark.parametrize(
    ("rows", "strings"),
    [
        (
            '<row r="1"><c r="A1"><v>1</v></c></row>'
            '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>',
            "",
        ),
        ('<row><c t="s"><v>0</v></c></row>' * 2_000, f"<si><t>{'a' * 30_000}</t></si>"),
    ],
    ids=["far corner", "shared string"],
)
def test_a_small_workbook_that_would_fill_the_memory_is_refused(rows, strings):
    assert "limit of" in read_one("a.xlsx", zipped(xlsx(rows, strings))).problems[0]


def test_a_survey_without_answers_has_no_text():
    assert "no column of text" in read_one("a.csv", csv_of(*SURVEYS["qualtrics"][:3])).problems[0]


def test_rows_that_only_resemble_a_header_are_kept():
    turns = zip(["Prompt", "Response"] * 3, REVIEWS * 2, strict=True)
    assert texts_in("a.csv", csv_of(["role", "text"], *turns)) == REVIEWS * 2
    asking = ["Why so loud? We did not sleep at all.", *REVIEWS]
    assert texts_in("a.csv", csv_of(*([text] for text in asking))) == asking


def test_a_table_without_sentences_says_so():
    assert "seems to hold" in read_one("a.csv", "stars,colour\n5,Dark red\n4,Grey\n").notes[0].text


def test_a_remark_beside_a_sheet_is_a_column():
    rows = [["id", "said"], [1, A], [2, B, "", "checked"], [3, C]]
    assert texts_in("a.xlsx", as_xlsx(rows)) == REVIEWS


def test_the_fullest_visible_sheet_is_read_and_the_others_are_named():
    book, file = openpyxl.Workbook(), io.BytesIO()
    assert "no column of text" in read_one("a.xlsx", as_xlsx([])).problems[0]
    for title, texts in {"Notes": [A], "Answers": REVIEWS, "Old": REVIEWS * 2}.items():
        sheet = book.create_sheet(title)
        for text in texts:
            sheet.append([text])
    book["Old"].sheet_state = "hidden"
    book.save(file)
    read = read_one("a.xlsx", file.getvalue())
    assert [document.text for document in read.documents] == REVIEWS
    assert [note.text for note in read.notes] == [
        "a.xlsx: only the sheet with the most text, Answers, is read. That leaves out Notes."
    ]
