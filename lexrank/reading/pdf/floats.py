"""The text inside a page's tables, figures and formulas, told by what stands beside it."""

import re
from itertools import groupby, pairwise

from lexrank.reading import wording
from lexrank.reading.pdf.model import Paragraph, Style, is_close, share_column
from lexrank.reading.pdf.roles import is_running_text, is_small

_SUBCAPTION = re.compile(r"\(?[a-h]\) |(?:Notes?|Sources?)[:.] ")
_MOST_LINES_IN_A_CELL, _MOST_LINES_IN_A_NOTE = 6, 8


def mark_cells(paragraphs: list[Paragraph]) -> None:
    """Short paragraphs that start level with each other, in more than one row, are cells."""
    pairs = [
        (one, other)
        for one, other in pairwise(paragraphs)
        if abs(one.top - other.top) < 1
        and one.lines[-1].right < other.left
        and max(len(one.lines), len(other.lines)) <= _MOST_LINES_IN_A_CELL
    ]
    if len({round(one.top) for one, _ in pairs}) > 1:
        for cell in (cell for pair in pairs for cell in pair if cell.role == "prose"):
            cell.role = "table"


def mark_floats(paragraphs: list[Paragraph], body: Style) -> None:
    """What touches a caption or a table, and is not the body's running text, belongs to it."""
    doubtful = {one for one in paragraphs if one.role == "prose"} | {
        one
        for one, after in pairwise(paragraphs)
        if one.role in ("heading", "equation", "code")
        and is_small(one, body)
        and (after.role in ("caption", "table") or is_small(after, body))
    }
    captioned = any(one.role == "caption" for one in paragraphs)
    whole_page = captioned and all(is_small(one, body) and len(one.lines) < 8 for one in doubtful)
    rows = sum(len(one.lines) for one in paragraphs if one.role == "table")
    doubtful -= {one for one in doubtful if _is_small_print(one, captioned or rows > 2)}
    for ordered in (paragraphs, paragraphs[::-1]):
        anchor = None
        for paragraph in ordered:
            if paragraph.role in ("caption", "table"):
                anchor = paragraph
            elif (
                anchor
                and paragraph in doubtful
                and (whole_page or _belongs_to(anchor, paragraph, body))
            ):
                paragraph.role = "caption" if _SUBCAPTION.match(paragraph.text) else "table"
                anchor = paragraph
            elif paragraph.role not in ("equation", "code"):
                anchor = None


def _is_small_print(paragraph: Paragraph, beside_a_float: bool) -> bool:
    """Sentences across a column, unless they are few enough to be a real table's notes."""
    across = paragraph.right - paragraph.left > 20 * paragraph.size and not _has_cells(paragraph)
    may_be_note = beside_a_float and len(paragraph.lines) <= _MOST_LINES_IN_A_NOTE
    return across and is_running_text(paragraph) and not may_be_note


def _belongs_to(anchor: Paragraph, paragraph: Paragraph, body: Style) -> bool:
    if paragraph.role == "heading":
        return is_close(anchor, paragraph, 2)
    if _has_cells(paragraph) and is_close(anchor, paragraph, 2.5):
        return True
    inside = (
        paragraph.left > anchor.left + 6 * body.size
        or paragraph.right - paragraph.left < 15 * body.size
    )
    if (
        anchor.role == "table"
        and inside
        and len(paragraph.lines) > 1
        and is_close(anchor, paragraph, 1.2)
    ):
        return len(paragraph.lines) <= _MOST_LINES_IN_A_CELL or is_small(paragraph, body)
    if is_running_text(paragraph):
        narrow = paragraph.right - paragraph.left < 20 * body.size
        beside = narrow and not share_column(anchor, paragraph)
        return is_small(paragraph, body) and (beside or is_close(anchor, paragraph, 2.5))
    if (paragraph.style.font, paragraph.size) != (body.font, body.size):
        return True
    sentence = paragraph.ends_full or wording.ends_sentence(paragraph.text)
    return not sentence and is_close(anchor, paragraph, 3) and not _is_item(paragraph)


def _has_cells(paragraph: Paragraph) -> bool:
    """A row whose last cell wraps: the first line has a gap, and the others start beyond it."""
    first, *rest = paragraph.lines
    return first.gaps > _is_item(paragraph) and all(
        line.gaps or line.left > first.left + 3 * first.size for line in rest
    )


def _is_item(paragraph: Paragraph) -> bool:
    return bool(wording.BULLET.match(paragraph.text) or wording.ITEM.match(paragraph.text))


def mark_fragments(paragraphs: list[Paragraph], body: Style) -> None:
    """Set aside short fragments: parts of a formula beside an equation, or labels and cells."""

    def is_fragment(one: Paragraph) -> bool:
        if one.role != "prose":
            return one.role == "equation"
        if one.size < 0.7 * body.size or not wording.word_count(one.text):
            return True
        ended = wording.ends_sentence(one.text) or one.text.endswith(":")
        sentence = is_running_text(one) or (ended and not is_small(one, body))
        return not (sentence or _is_item(one) or (one.ends_full and wording.is_wordy(one.text)))

    has_float = any(one.role in ("caption", "table") for one in paragraphs)
    for are_fragments, group in groupby(paragraphs, key=is_fragment):
        run = list(group)
        in_formula = any(one.role == "equation" for one in run)
        for one in run if are_fragments else ():
            words = wording.word_count(one.text)
            if one.role != "prose":
                continue
            if in_formula and (words < 3 or not wording.is_wordy(one.text, 3)):
                one.role = "equation"
            elif not words or is_small(one, body) or (has_float and len(run) > 3 and words < 5):
                one.role = "table"
