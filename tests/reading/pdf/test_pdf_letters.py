"""Marks, accents, bullets and other scripts."""

import shutil
import subprocess

import pytest
from reportlab.pdfbase.pdfmetrics import stringWidth

from lexrank import InputError
from lexrank.reading.pdf import read_pdf
from tests.reading.pdf.printing import (
    CHINESE,
    FERRY,
    KOREAN,
    WALL,
    WAVES,
    Printer,
    plain,
    raised,
    wrapped,
)
from tests.support import required


@pytest.mark.parametrize(
    ("before", "small", "expected"),
    [
        ("The wall was built twice.", raised("2,3"), "The wall was built twice.[2,3]"),
        ("The wall was built in 1931", raised("4"), "The wall was built in 1931[4]"),
        ("The wall holds back 10", raised("3"), "The wall holds back 10³"),
        ("The quay covers 90 m", raised("2"), "The quay covers 90 m²"),
        ("The count of boats is 4", ("23", "Times-Roman", 7, 0), "The count of boats is 423"),
    ],
)
def test_small_digits(before, small, expected):
    assert Printer().runs(plain(before), small).prose() == [expected]


def test_an_accent_that_is_drawn_last_finds_its_letter():
    printer = Printer().lines(["The ferry from Malmo was late."])
    x = 72 + stringWidth("The ferry from Malm", "Times-Roman", 10) + 0.8
    assert printer.at().lines(["¨"], x=x).prose() == ["The ferry from Malmö was late."]


def test_a_drop_cap_joins_its_word():
    printer = Printer().lines(wrapped(FERRY[1:]), x=92).at(690).lines(["T"], size=30)
    assert printer.prose() == [FERRY]


def test_a_picture_font_gives_bullets():
    printer, items = Printer().text(FERRY), ["The wall is short", "The waves are high"]
    for item in items:
        printer.runs(("❁", "ZapfDingbats", 10, 0), plain("  " + item))
    assert printer.prose() == [FERRY, *items]


def test_lines_after_characters_beyond_the_basic_plane_keep_their_places():
    printer = Printer().lines(["We like ferries " + "@" * 20 + "."], font="DejaVu")
    for text in (FERRY, WAVES):
        printer.text(text, font="DejaVu")
    data = printer.data().replace(b"<40> <0040>", b"<40><D83DDE00>")
    texts = [block.text for block in read_pdf(data)[0]]
    assert texts == ["We like ferries " + "😀" * 20 + ".", FERRY, WAVES]


def test_right_to_left_lines_with_numbers_and_latin_words():
    printer = Printer()
    printer.canvas.setFont("DejaVu", 10)
    drawn = ["תנשב הלטוב ריעה לש תרובעמה", ".Sea Lab יפל 2031"]
    for y, line in zip((700, 688), drawn, strict=True):
        printer.canvas.drawRightString(400, y, line)
    assert printer.prose() == ["המעבורת של העיר בוטלה בשנת 2031 לפי Sea Lab."]


def test_a_right_to_left_phrase_in_an_english_line():
    printer = Printer().lines(["The sign on the quay says םייח םימ in blue."], font="DejaVu")
    assert printer.prose() == ["The sign on the quay says מים חיים in blue."]


@pytest.mark.parametrize(
    "lines",
    [
        ["태풍으로 항구의 여객선이 모두", "결항했고 주민들은 섬에서 사흘을", "기다렸다."],
        ["태풍으로 항구의 여객선이 모두 ", "결항했고 주민들은 섬에서 사흘을 기", "다렸다."],
        ["태풍으로 항구의 여객선이 모두", "결항했고 주민들은 섬에서 사흘", "을 기다렸다."],
    ],
)
def test_korean_line_ends(lines):
    expected = "태풍으로 항구의 여객선이 모두 결항했고 주민들은 섬에서 사흘을 기다렸다."
    assert Printer().lines(lines, font=KOREAN).prose() == [expected]


def test_letter_spaced_chinese():
    lines = ["台 风 袭 击 了 沿 海 城 市 ， 渡 轮", "全 部 停 航 。"]
    assert Printer().lines(lines, font=CHINESE).prose() == ["台风袭击了沿海城市，渡轮全部停航。"]


def test_chinese_written_downwards():
    # The font is not embedded, and PDFium drops a lone letter that it has no shape for.
    fonts = shutil.which("fc-list") and subprocess.check_output(["fc-list", ":lang=zh"])
    required(fonts, "a Chinese font")
    printer = Printer().lines("台风袭击了沿海城市", x=300, font=CHINESE)
    printer.at().lines("渡轮全部停航。", x=284, font=CHINESE)
    assert printer.prose() == ["台风袭击了沿海城市渡轮全部停航。"]


def shifted(text, by):
    return "".join(chr(33 + (ord(sign) - 33 + by) % 94) if sign != " " else " " for sign in text)


@pytest.mark.parametrize("by", [-64, -29, -3, 1, 3])
def test_gibberish_is_named(by):
    with pytest.raises(InputError, match=r"gibberish.*OCR"):
        Printer().text(shifted(FERRY + WAVES, by)).read()


def test_one_font_of_gibberish_is_set_aside_with_a_note():
    printer = Printer()
    for _ in range(4):
        printer.text(FERRY)
    garbled = " ".join(shifted(FERRY + WAVES + WALL, by) for by in (-31, -30))
    blocks, notes, _ = read_pdf(printer.page().lines(wrapped(garbled, 99), font="Helvetica").data())
    assert {block.text for block in blocks if block.role == "prose"} == {FERRY}
    assert "page 2 is gibberish" in notes[0]


@pytest.mark.parametrize(
    "text",
    [
        "Vlk zmrzl, zhltl hrst zrn a prchl skrz strž, protože přívoz celou zimu vůbec nejezdil "
        "kvůli vysokým vlnám.",
        "Cafodd y fferi ei chanslo naw gwaith llynedd oherwydd gwynt cryf, ac mae bwrdd yr harbwr "
        "eisiau gwybod pam mae hynny wedi digwydd.",
        "The HTTP, SMTP and LDAP servers write HTML and JSON through getUserById before they send "
        "their nightly reports onward.",
    ],
)
def test_text_with_few_vowels_is_not_gibberish(text):
    assert Printer().text(text, font="DejaVu").prose() == [text]
