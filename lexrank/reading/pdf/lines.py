"""Rows to lines: their text, with raised marks set off, and what their layout shows."""

import re
import unicodedata
from dataclasses import replace
from itertools import groupby, pairwise

from lexrank.reading.hyphens import UNSPACED
from lexrank.reading.pdf import bidi
from lexrank.reading.pdf.bullets import is_picture, with_bullets_in_place
from lexrank.reading.pdf.model import CONTROL, Line, Page, Style, Word, commonest
from lexrank.reading.pdf.rows import (
    Row,
    cut_at_gutters,
    rows_of,
    with_drop_caps_joined,
    without_line_numbers,
)

_MARK = re.compile(r"\[?(?:\d{1,3}|[*∗†‡§¶])(?:[,;–−\- ]{0,2}(?:\d{1,3}|[*∗†‡§¶])){0,20}[)\]]?,?")
#: A raised number after one of these is an exponent: 10³, m², (a + b)².
_BASE = re.compile(r"(?:(?<!\d{3})\d|(?<![^\W\d])[A-Za-zα-ωΑ-Ω]|\b[kcmµμn]m|\bft)$")
_SUPERSCRIPTS = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")
_MATHS_SIGN = re.compile("[=+<>|^±×∀-⋿⟨⟩⎛-⎳\U0001d400-\U0001d7ff]")
#: Ligatures, Arabic letters in their joined shapes, and radicals that stand for ideographs.
_SHAPED = re.compile("[\ufb00-\ufdff\ufe70-\ufefc\u2f00-\u2fd5]+")
#: TeX's bitmap fonts have no Unicode table, and keep these where ASCII has control codes.
_TEX_CODES = str.maketrans(
    {"\x1b": "ff", "\x1c": "fi", "\x1d": "fl", "\x1e": "ffi", "\x1f": "ffl"}
    | {"\x0b": "ff", "\x0c": "fi", "\x0e": "ffi", "\x10": "“", "\x11": "”", "\x15": "–"}
)
_UNSPACED = re.compile(f"[{UNSPACED}]")
_LETTER_SPACE = re.compile(f"(?<=[{UNSPACED}]) (?=[{UNSPACED}“”,;])|(?<=[“”,;]) (?=[{UNSPACED}])")


def page_of(words: list[Word], number: int, width: float, height: float) -> Page:
    """Text at an angle to the rest, such as a stamp in the margin, is furniture."""
    page = Page(number, width, height, [])
    if not words:
        return page
    angle = commonest((word.style.angle, len(word.text)) for word in words)
    turned = (word for word in words if word.style.angle != angle)
    for _, stamp in groupby(turned, key=lambda word: word.style.angle):
        page.furniture.append(" ".join(_line(row).text for row in rows_of(list(stamp), False)))
    words = with_drop_caps_joined([word for word in words if word.style.angle == angle])
    if _is_vertical(words):
        text = _clean("".join(word.text for word in words), words[0].style)
        page.lines = [Line(text, 0, width, 0, _main_style(words))]
        return page
    has_bidi = any(bidi.RIGHT_TO_LEFT.match(word.text) for word in words)
    rows, line_numbers = without_line_numbers(rows_of(words, any_order=has_bidi))
    if line_numbers:
        page.furniture.append(" ".join(line_numbers))
    if has_bidi:
        mirrored = bidi.right_to_left_share(words) > 1 / 3
        lines = [_bidi_line(row, mirrored) for row in rows]
    else:
        lines = [_line(row) for row in with_bullets_in_place(cut_at_gutters(rows))]
    page.lines = [line for line in lines if line.text]
    return page


def _is_vertical(words: list[Word]) -> bool:
    """Chinese or Japanese written downwards. Such a page is read as drawn, as a single line."""
    stacked = sum(
        len(word.text)
        for word, after in pairwise(words)
        if _UNSPACED.match(word.text)
        and word.right - word.left < 1.5 * word.style.size
        and (len(word.text) > 2 or abs(after.left - word.left) < 1)
    )
    return 2 * stacked > sum(len(word.text) for word in words)


def _bidi_line(row: Row, mirrored_page: bool) -> Line:
    """A right-to-left page is mirrored, so that its lines too start at their left."""
    from_right = bidi.right_to_left_share(row) > (0 if mirrored_page else 0.5)
    line = _line(bidi.in_reading_order(row) if from_right else bidi.with_phrases_turned(row))
    if from_right:
        line.text = bidi.with_brackets_facing_in(line.text)
    if from_right != mirrored_page:
        line.left, line.right = -line.right, -line.left
    return line


def _line(row: Row) -> Line:
    if len(row) > 1 and _is_bullet(row[0], row[1]):
        row = [replace(row[0], text="•"), *row[1:]]
    style = _main_style(row)
    main = [word for word in row if word.style == style]
    baseline = main[len(main) // 2].baseline
    gaps = [(word.left - before.right) / style.size for before, word in pairwise(row)]
    spaces = [False, *map(_is_space, row, row[1:], gaps)]
    text, marks = _spell(row, spaces, baseline, style)
    length = sum(len(word.text) for word in row)
    maths = sum(len(word.text) for word in row if word.style.maths)
    first_word = row[spaces.index(True) - 1] if any(spaces) else row[0]
    return Line(
        text,
        left=row[0].left,
        right=max(word.right for word in row),
        baseline=baseline,
        style=style,
        uniformity=sum(len(word.text) for word in main) / length,
        maths=max(maths, len(_MATHS_SIGN.findall(text))) / length,
        gaps=_wide_gaps(row, gaps),
        first_word_width=first_word.right - row[0].left,
        lead_in=_lead_in(row, spaces, gaps),
        marks=marks,
        ends_in_space=row[-1].before_space,
    )


def _is_space(before: Word, word: Word, gap: float) -> bool:
    """PDFium's own spaces are trusted, except where a font changes."""
    if not word.after_space:
        return gap > 0.18
    return gap > 0.08 or word.style == before.style


def _is_bullet(word: Word, after: Word) -> bool:
    return after.left - word.right > 0.2 * after.style.size and is_picture(word)


def _main_style(row: Row) -> Style:
    """The commonest, unless that is of small capitals or subscripts."""
    style = commonest((word.style, len(word.text)) for word in row)
    larger = [w for w in row if 1.1 < w.style.size / style.size < 1.6 and w.text[0].isalpha()]
    if not larger:
        return style
    main = [word for word in row if word.style == style]
    shifted = abs(main[0].baseline - larger[0].baseline) > 0.1 * style.size
    return larger[0].style if shifted or all(word.text.isupper() for word in main) else style


def _spell(
    row: Row, spaces: list[bool], baseline: float, style: Style
) -> tuple[str, tuple[str, ...]]:
    """A superscript is both smaller and higher than the line. It becomes [3], or ³ if a power."""

    def is_raised(pair: tuple[Word, bool]) -> bool:
        word = pair[0]
        return word.style.size < 0.9 * style.size and baseline - word.baseline > 0.15 * style.size

    pieces, marks, after_maths = [""], [], False
    for raised, group in groupby(zip(row, spaces, strict=True), key=is_raised):
        run = list(group)
        piece = "".join(" " * space + word.text for word, space in run)
        if raised and (after_maths or _BASE.search(pieces[-1][-5:])):
            piece = piece.translate(_SUPERSCRIPTS)
        elif raised and _MARK.fullmatch(piece.strip()):
            piece = f"[{piece.strip(' [],)')}]"
            marks.append(piece)
        pieces.append(piece)
        in_formula = piece.endswith(")") and any(word.style.maths for word, _ in run[-4:])
        after_maths = in_formula or run[-1][0].style.maths
    return _clean("".join(pieces), style), tuple(marks)


def _clean(text: str, style: Style) -> str:
    if not style.font:
        text = text.translate(_TEX_CODES)
    if not text.isascii():
        text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        text = _SHAPED.sub(lambda shaped: unicodedata.normalize("NFKC", shaped[0]), text)
        text = _LETTER_SPACE.sub("", unicodedata.normalize("NFC", text))
    return CONTROL.sub("", text).strip()


def _wide_gaps(row: Row, gaps: list[float]) -> int:
    """Justification widens all of a line's spaces alike; a table's columns do not."""
    if len(row[0].text) < 3 and not row[0].text.isalnum():
        gaps = gaps[1:]  # after a bullet
    usual = min((gap for gap in gaps if gap > 0.15), default=0)
    return sum(gap > 2.5 or (gap > 0.9 and gap > 2.5 * usual) for gap in gaps)


def _lead_in(row: Row, spaces: list[bool], gaps: list[float]) -> str:
    """Bold or italic opening words that a stop, a colon or a wide space sets off from the rest."""
    style = row[0].style
    count = next((i for i, word in enumerate(row) if word.style.font != style.font), 0)
    if not count or style.maths or style.monospaced or row[count].style.bold:
        return ""
    text = _spell(row[:count], spaces[:count], row[0].baseline, style)[0]
    if style.bold and row[count].text in ".:":
        return text + row[count].text
    stopped = text.endswith(".") and (style.bold or style.italic)
    return text if stopped or text.endswith(":") or (style.bold and gaps[count - 1] > 0.8) else ""
