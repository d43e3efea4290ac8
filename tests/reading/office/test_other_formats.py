import pytest

from tests.packages import epub, odt, pptx, zipped
from tests.reading.markup.reading import SENTENCES, outline, parts, problem, prose, texts

FIRST, SECOND, THIRD = SENTENCES[:3]


def shape(text, kind=None):
    placeholder = f'<p:nvSpPr><p:nvPr><p:ph type="{kind}"/></p:nvPr></p:nvSpPr>' if kind else ""
    return f"<p:sp>{placeholder}<p:txBody><a:p><a:r><a:t>{text}</a:t></a:r></a:p></p:txBody></p:sp>"


def test_odt_has_headings_and_keeps_a_footnote_out_of_its_sentence():
    note = (
        "<text:note><text:note-citation>1</text:note-citation>"
        "<text:note-body><text:p>By the old count.</text:p></text:note-body></text:note>"
    )
    body = '<text:h text:outline-level="2">Repairs</text:h>'
    body += f"<text:p>Two piers{note} have<text:s/>cracked.</text:p>"
    blocks = parts("a.odt", zipped(odt(body)))
    assert outline(blocks) == [(2, "Repairs")]
    assert texts(blocks) == ["Two piers have cracked."]
    assert texts(blocks, "footnote") == ["By the old count."]


def test_an_encrypted_odt_is_named():
    files = {**odt(""), "META-INF/manifest.xml": "<manifest><encryption-data/></manifest>"}
    assert "password" in problem("a.odt", zipped(files))


def test_epub_follows_its_spine_and_not_its_file_names():
    chapters = [f"<h1>One</h1><p>{FIRST}</p>", f"<h1>Two</h1><p>{SECOND}</p>"]
    blocks = parts("a.epub", zipped(epub(chapters)))
    assert [block.text for block in blocks] == ["One", FIRST, "Two", SECOND]
    assert outline(blocks) == [(1, "One"), (1, "Two")]


def test_slides_come_in_their_order_with_titles_first_and_notes_last():
    slides = [shape(FIRST) + shape("Repairs", "title") + shape("7", "sldNum"), shape(THIRD)]
    blocks = parts("a.pptx", zipped(pptx(slides, notes=shape(SECOND))))
    assert blocks[0].text == "Repairs"
    assert texts(blocks) == [FIRST, SECOND, THIRD]
    assert texts(blocks, "page furniture") == ["7"]


def test_slides_that_have_only_titles_are_still_ranked():
    blocks = parts("a.pptx", zipped(pptx([shape(FIRST, "title"), shape(SECOND, "title")])))
    assert [block.text for block in blocks if block.ranked] == [FIRST, SECOND]


def escaped(text, encoding):
    return "".join(f"\\'{byte:02x}" for byte in text.encode(encoding))


@pytest.mark.parametrize(
    ("header", "encoding", "text"),
    [
        (r"\mac", "mac_roman", "Le café est fermé."),
        (r"\ansi\ansicpg1252{\fonttbl{\f0\fcharset204 Arial;}}\f0", "cp1251", "Мост закрыт."),
        (r"\ansi\ansicpg1252{\fonttbl{\f0\fcharset128 Mincho;}}\f0", "cp932", "橋は閉鎖された。"),
        (r"\ansi\ansicpg1253", "cp1253", "Η γέφυρα έκλεισε."),
    ],
    ids=["Mac", "Cyrillic font", "Japanese font", "Greek file"],
)
def test_rtf_obeys_the_code_page_of_its_font_or_its_header(header, encoding, text):
    assert prose("a.rtf", f"{{\\rtf1{header} {escaped(text, encoding)}\\par}}") == [text]


def test_textedit_ends_a_paragraph_with_a_backslash():
    file = f"{{\\rtf1\\ansi\\cocoartf2709 {FIRST}\\\n\\\n{SECOND}}}"
    assert prose("a.rtf", file) == [FIRST, SECOND]


def test_rtf_skips_pictures_and_sets_footnotes_and_hidden_text_aside():
    file = r"{\rtf1 Two piers{\footnote By the old count.} have {\v not }cracked.{\pict ab01}\par}"
    blocks = parts("a.rtf", file)
    assert texts(blocks) == ["Two piers have cracked."]
    assert {block.role for block in blocks} == {"prose", "footnote", "hidden text"}


def test_too_much_rtf_is_refused_by_its_limit(monkeypatch):
    monkeypatch.setattr("lexrank.limits.MAX_RTF_MARKS", 100)
    assert "limit of 100" in problem("a.rtf", "{\\rtf1 " + "{\\b a}" * 101 + "}")
