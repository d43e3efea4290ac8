import pytest

from tests.packages import docx, zipped
from tests.reading.markup.reading import SENTENCES, outline, parts, problem, texts

FIRST, SECOND = SENTENCES[:2]


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(content, properties=""):
    content = content if content.startswith("<") else run(content)
    return f"<w:p><w:pPr>{properties}</w:pPr>{content}</w:p>"


def styled(style, text):
    return paragraph(text, f'<w:pStyle w:val="{style}"/>')


def styles(**names):
    return "".join(
        f'<w:style w:styleId="{key}"><w:name w:val="{name}"/></w:style>'
        for key, name in names.items()
    )


def read(body, **linked):
    return parts("a.docx", zipped(docx(body, **linked)))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("wordprocessingml.document.main", "wordprocessingml.template.main"),
        ("document.xml", "document2.xml"),
        (
            "schemas.openxmlformats.org/wordprocessingml/2006/main",
            "purl.oclc.org/ooxml/wordprocessingml/main",
        ),
    ],
    ids=["template", "another name for the main part", "strict"],
)
def test_every_valid_form_is_read(old, new):
    files = docx(paragraph(FIRST))
    changed = {name.replace(old, new): xml.replace(old, new) for name, xml in files.items()}
    assert changed != files
    assert texts(parts("a.docx", zipped(changed))) == [FIRST]


def test_inline_maths_stays_in_its_sentence_and_a_display_is_set_aside():
    maths = "<m:oMath><m:r><m:t>x=2</m:t></m:r></m:oMath>"
    inline = paragraph(run("The piers hold while ") + maths + run(" is true."))
    blocks = read(inline + paragraph(f"<m:oMathPara>{maths}</m:oMathPara>") + paragraph(FIRST))
    assert [text.replace(" = ", "=") for text in texts(blocks)] == [
        "The piers hold while x=2 is true.",
        FIRST,
    ]
    assert len(texts(blocks, "equation")) == 1


def test_a_drop_cap_joins_its_word():
    cap = paragraph(FIRST[0], '<w:framePr w:dropCap="drop"/>')
    assert texts(read(cap + paragraph(FIRST[1:]))) == [FIRST]


@pytest.mark.parametrize(
    "unseen",
    [run("secretly ", "<w:vanish/>"), "<w:del><w:r><w:delText>secretly </w:delText></w:r></w:del>"],
    ids=["hidden", "deleted"],
)
def test_what_word_does_not_show_is_set_aside(unseen):
    blocks = read(paragraph(run("The bridge ") + unseen + run("closed on Friday.")))
    assert texts(blocks) == ["The bridge closed on Friday."]
    assert texts(blocks, "hidden text") == ["secretly"]


def test_styles_give_roles_whatever_their_ids_are_called():
    body = styled("Kop1", "Repairs") + paragraph(FIRST) + styled("Bijschrift", "A cracked pier.")
    body += styled("Kop2", "Ferries") + paragraph(SECOND)
    blocks = read(body, styles=styles(Kop1="heading 1", Kop2="heading 2", Bijschrift="caption"))
    assert outline(blocks) == [(1, "Repairs"), (2, "Ferries")]
    assert texts(blocks) == [FIRST, SECOND]
    assert texts(blocks, "caption") == ["A cracked pier."]


def test_a_reference_list_is_set_aside_and_an_appendix_is_prose():
    entry = "Moor, A. (1999). Piers and their cracks. Journal of Bridges, 4(2), 11-19."
    lines = [FIRST, "References", entry, "Appendix A", SECOND]
    blocks = read("".join(map(paragraph, lines)))
    assert texts(blocks) == [FIRST, SECOND]
    assert entry in texts(blocks, "references")


def test_a_sentence_stays_whole_around_a_figure():
    lines = ["The engineers found cracks in", "Figure 1: The north pier.", "two of the piers."]
    assert texts(read("".join(map(paragraph, lines)))) == [
        "The engineers found cracks in two of the piers."
    ]


def test_footnotes_and_page_headers_are_kept_aside():
    note = f"<w:footnote>{paragraph('By the old count.')}</w:footnote>"
    blocks = read(paragraph(FIRST), footnotes=note, header=paragraph("Draft"))
    assert [(block.role, block.text) for block in blocks] == [
        ("prose", FIRST),
        ("footnote", "By the old count."),
        ("page furniture", "Draft"),
    ]


def test_a_file_that_is_all_table_is_still_ranked():
    rows = "".join(f"<w:tr><w:tc>{paragraph(text)}</w:tc></w:tr>" for text in SENTENCES)
    assert [block.text for block in read(f"<w:tbl>{rows}</w:tbl>") if block.ranked] == SENTENCES


def test_a_meeting_transcript_loses_its_speakers_and_times():
    turns = [f"{who}  0:{at}5" for at, who in enumerate(["Ada Moor", "Ben Ash"] * 2)]
    lines = [line for turn in zip(turns, SENTENCES, strict=True) for line in turn]
    assert " ".join(texts(read("".join(map(paragraph, lines))))) == " ".join(SENTENCES)


@pytest.mark.parametrize("limit", ["MAX_XML_BYTES", "MAX_XML_MARKS", "MAX_PARAGRAPHS"])
def test_too_much_is_refused_by_its_limit_and_not_called_damaged(limit, monkeypatch):
    monkeypatch.setattr(f"lexrank.limits.{limit}", 100)
    message = problem("a.docx", zipped(docx(paragraph(FIRST) * 101)))
    assert "limit" in message
    assert "damaged" not in message


def test_the_symbol_font_shows_greek():
    symbol = '<w:rFonts w:ascii="Symbol" w:hAnsi="Symbol"/>'
    runs = run("Give 5 ") + run("m", symbol) + run("g of TNF-") + run("\uf061", symbol) + run(".")
    assert texts(read(paragraph(runs))) == ["Give 5 μg of TNF-α."]


def test_raised_runs_make_one_mark():
    def raised(mark):
        return "".join(run(sign, '<w:vertAlign w:val="superscript"/>') for sign in mark)

    runs = run(FIRST) + raised("1,3–5") + run(" It weighs 10") + raised("-12") + run(" tonnes.")
    assert texts(read(paragraph(runs))) == [f"{FIRST} It weighs 10⁻¹² tonnes."]
