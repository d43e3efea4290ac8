import io
import json
import textwrap
import unicodedata

import matplotlib.figure
import pytest

import lexrank
from tests.packages import zipped
from tests.reading import writers
from tests.support import read_one, sample_texts, split, texts_in

PARAGRAPHS = [
    *sample_texts()[0].strip().split("\n\n"),
    "The café by the lake says it’s “déjà vu” – and soup & bread still cost £5.",
]
TEXT = "\n\n".join(PARAGRAPHS)
WRAPPED = "\n\n".join(textwrap.fill(paragraph, 64) for paragraph in PARAGRAPHS)
UNICODE = ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")

SAVED = {
    **{f"{encoding}.txt": TEXT.encode(encoding) for encoding in (*UNICODE, "cp1252")},
    "crlf.txt": WRAPPED.replace("\n", "\r\n"),
    "cr.txt": WRAPPED.replace("\n", "\r"),
    "decomposed.txt": unicodedata.normalize("NFD", TEXT),
    "twice-encoded.txt": TEXT.encode().decode("latin-1"),
    "terminal.txt": f"\x1b[1;32m{TEXT}\x1b[0m",
    "padded.md": TEXT.replace("\n", "\x00\n", 1),
    "pasted-list.md": "".join(f"-\xa0{paragraph}\n" for paragraph in PARAGRAPHS),
    "a.md": writers.as_markdown(PARAGRAPHS),
    "a.html": writers.as_html(PARAGRAPHS),
    "utf-16.html": writers.as_html(PARAGRAPHS).encode("utf-16"),
    "html-without-suffix": writers.as_html(PARAGRAPHS),
    "a.pdf": writers.as_pdf(PARAGRAPHS),
    "a.docx": writers.as_docx(PARAGRAPHS),
    "a.rtf": writers.as_rtf(PARAGRAPHS),
    "a.csv": f'id,text\n1,"{TEXT}"\n',
    "a.tsv": f'id\ttext\n1\t"{TEXT}"\n',
    "a.xlsx": writers.as_xlsx([["id", "text"], [1, TEXT]]),
    "a.json": json.dumps({"articles": [{"id": 1, "text": TEXT}]}),
    "a.jsonl": json.dumps({"id": 1, "paragraphs": PARAGRAPHS}) + "\n",
    "NEWS.0001": "<DOC><DOCNO>1</DOCNO><SLUG>x</SLUG><TEXT>\n\t"
    + WRAPPED.replace("\n\n", "\n\t").replace("&", "&AMP;")
    + " &QL;<ANNOTATION>(MORE)</ANNOTATION></TEXT></DOC>",
    "a.zip": zipped({"a.txt": TEXT, "__MACOSX/._a.txt": b"\0\5", ".DS_Store": b"\0"}),
}


@pytest.mark.parametrize("name", SAVED)
def test_one_text_in_every_format_gives_the_same_sentences_and_summary(name):
    result, expected = lexrank.summarize(texts_in(name, SAVED[name])), lexrank.summarize([TEXT])
    assert [row.text for row in result.sentences] == [row.text for row in expected.sentences]
    assert result == expected


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(
            (text, "cp1252")
            for text in (
                "Café au lait.",
                "Größe",
                "It costs £5",
                "À côté, où ça?",
                "Él dijo “sí” – naïve.",
                "Não há maçãs.",
                "Blåbær på øya.",
                "é",
            )
        ),
        ("Bouře poškodila přístav a trajekt už několik týdnů nejezdí.", "cp1250"),
        ("Sztorm zniszczył nabrzeże, więc prom nie pływa już od środy.", "cp1250"),
        ("Шторм повредил причал, и паром не ходит.", "cp1251"),
        ("Шторм повредил причал, и паром не ходит.", "koi8-r"),
        ("Η καταιγίδα κατέστρεψε το λιμάνι.", "cp1253"),
        ("הסערה פגעה בנמל והמעבורת לא פועלת.", "cp1255"),
        ("دمرت العاصفة الميناء في الليل.", "cp1256"),
        *(
            ("台風で港のフェリーはすべて欠航した。", e)
            for e in ("shift_jis", "euc_jp", "iso2022_jp", "utf-16-le")
        ),
        *(("台风袭击了沿海城市，渡轮全部停航。", e) for e in ("gbk", "utf-16-be")),
        ("颱風襲擊了沿海城市，渡輪全部停航。", "big5"),
        ("태풍으로 항구의 여객선이 모두 결항했다.", "euc_kr"),
        ("Шторм повредил причал.", "utf-16-le"),
        ("Hello", "utf-16-le"),
    ],
)
def test_encodings_are_detected(text, encoding):
    assert texts_in("a.txt", text.encode(encoding)) == [text]


def test_a_guessed_encoding_is_stated_and_can_be_overridden():
    assert "read as Windows-1252" in read_one("a.txt", b"Caf\xe9").notes[0].text
    assert texts_in("a.txt", b"Caf\xe9", encoding="cp1251") == ["Cafй"]
    assert texts_in("a.txt", "Café".encode(), encoding="cp1251") == ["Café"]


def test_a_stray_byte_does_not_spoil_utf8():
    assert texts_in("a.txt", "Déjà vu, été. It".encode() + b"\x92s") == ["Déjà vu, été. It’s"]


def test_html_obeys_its_declared_encoding():
    page = '<meta charset="koi8-r"><p>Да</p>'.encode("koi8-r")
    assert texts_in("a.html", page) == ["Да"]


def test_markdown_headings_and_items_are_sentences_of_their_own():
    (text,) = texts_in("a.md", "# Title\nRun `make` **now**,\nplease.\n- one\n- two\n")
    assert split(text) == ["Title", "Run make now, please.", "one", "two"]


def test_pdf_hyphens_are_mended_but_compounds_keep_theirs():
    lines = [
        "The council wrote a short sum-",
        "mary of its very own well-",
        "known plan for Anglo-",
        "French trade.",
    ]
    expected = (
        "The council wrote a short summary of its very own well-known plan for Anglo-French trade."
    )
    assert texts_in("a.pdf", writers.pdf_of_lines(lines)) == [expected]


def test_pdf_ligatures_are_mended():
    figure, file = matplotlib.figure.Figure(), io.BytesIO()
    figure.text(0.1, 0.5, "The ﬁrst ﬂood.")
    with matplotlib.rc_context({"pdf.fonttype": 42}):
        figure.savefig(file, format="pdf")
    assert texts_in("a.pdf", file.getvalue()) == ["The first flood."]


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("scan.pdf", writers.pdf_of_lines([]), "scanned"),
        ("locked.pdf", writers.as_pdf(PARAGRAPHS, encrypt="secret"), "password-protected"),
        ("cut.pdf", SAVED["a.pdf"][:300], "damaged"),
        ("cut.docx", SAVED["a.docx"][:900], "damaged"),
        ("old.doc", b"\xd0\xcf\x11\xe0" + bytes(99), "Save it as DOCX"),
        ("photo.png", b"\x89PNG\r\n", "image"),
        ("program.txt", bytes(range(256)) * 9, "not text"),
        ("empty.txt", b" \n", "empty"),
        ("blank.html", b"<script>x()</script>", "no text"),
        ("deep.html", "<div>" * 3000 + "Lost text.", "nested too deeply"),
        ("cut.json", '[{"text": "a', "not valid JSON"),
        ("deep.json", "[" * 100_000, "nested"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_a_bad_file_is_named_with_its_cause(name, data, cause):
    (problem,) = read_one(name, data).problems
    assert problem.startswith(f"{name}: ")
    assert cause in problem
