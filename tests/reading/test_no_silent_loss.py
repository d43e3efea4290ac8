import pytest

from tests.packages import xlsx, zipped
from tests.reading.markup.reading import SENTENCES, problem
from tests.support import read_one, texts_in


@pytest.mark.parametrize(
    ("encoding", "names"),
    [("cp932", ["報告書", "予定表", "議事録"]), ("cp866", ["отчёт", "письмо", "протокол"])],
)
def test_zip_entries_with_legacy_names(encoding, names):
    # zipfile writes only ASCII or UTF-8, so stand-ins of the same length are swapped afterwards.
    legacy = [name.encode(encoding) for name in names]
    stand_ins = [letter * len(name) for letter, name in zip("qxz", legacy, strict=True)]
    data = zipped({f"{name}.txt": text for name, text in zip(stand_ins, SENTENCES, strict=False)})
    for stand_in, name in zip(stand_ins, legacy, strict=True):
        data = data.replace(stand_in.encode(), name)
    read = {document.name: document.text for document in read_one("a.zip", data).documents}
    assert read == {f"a.zip/{n}.txt": text for n, text in zip(names, SENTENCES, strict=False)}


def test_excel_escapes_are_undone_once():
    cell = "The bridge closed._x000D_\nIt is called _x005F_x000D_ in the plans."
    rows = f'<row><c t="inlineStr"><is><t>{cell}</t></is></c></row>'
    (text,) = texts_in("a.xlsx", zipped(xlsx(rows)))
    assert text.splitlines() == ["The bridge closed.", "It is called _x000D_ in the plans."]


def test_a_stray_quote_in_a_tsv_swallows_no_row():
    cells = [f'"{SENTENCES[0]}', SENTENCES[1], f'{SENTENCES[2]} It is 5" wide.', SENTENCES[3]]
    file = "id\ttext\n" + "".join(f"{number}\t{cell}\n" for number, cell in enumerate(cells))
    assert texts_in("a.tsv", file) == [SENTENCES[0], *cells[1:]]


def test_json_with_comments_and_trailing_commas():
    file = '// reviews\n[{"text": "See http://a.example, /* here */,]",}, /*2*/ {"text": "B."},]'
    assert texts_in("a.json", file) == ["See http://a.example, /* here */,]", "B."]


@pytest.mark.parametrize(("opening", "closing"), [('{"a":', "}"), ("[", "]")])
def test_json_nested_too_deeply_is_refused(opening, closing):
    assert "50" in problem("a.json", opening * 400 + '"It is so."' + closing * 400)


def test_a_cluster_in_the_evaluation_layout_brings_its_references():
    files = {"bridge/documents/1.txt": SENTENCES[0], "bridge/references/a.txt": SENTENCES[1]}
    read = read_one("a.zip", zipped(files))
    assert [document.text for document in read.documents] == SENTENCES[:1]
    assert read.references == (SENTENCES[1],)


def test_a_folder_that_is_only_called_references_is_ranked():
    files = {"notes.txt": SENTENCES[0], "references/a.txt": SENTENCES[1]}
    assert texts_in("a.zip", zipped(files)) == SENTENCES[:2]
