"""Tell the paragraphs of one page that are not prose: by their own look, then by their place."""

import re
from itertools import groupby, pairwise

from lexrank.reading.blocks import Role
from lexrank.reading.pdf import wording
from lexrank.reading.pdf.model import Paragraph, Style, same_size, share_column

_NUMBER = re.compile(r"[(\[<>±+\-−–$€£]{0,2}\d[\d.,:/±–\-]*[%)\]*†a-zA-Z]{0,2}")
_SUBCAPTION = re.compile(r"\(?[a-h]\) |(?:Notes?|Sources?)[:.] ")
#: How many paragraphs before and after are looked at for a neighbour.
_NEARBY = 30


def mark_by_look(paragraphs: list[Paragraph], body: Style) -> None:
    for paragraph in paragraphs:
        if paragraph.role == "prose":
            paragraph.role = _role_by_look(paragraph, body)


def _role_by_look(paragraph: Paragraph, body: Style) -> Role:
    text, lines = paragraph.text, paragraph.lines
    if wording.LEADER.search(text[-20:]):
        return "contents"
    if wording.CAPTION.match(text):
        return "caption"
    if wording.IMPRINT.match(text) and (len(lines) < 8 or is_small(paragraph, body)):
        return "front matter"
    if wording.SMALL_PRINT.match(text) and is_small(paragraph, body):
        return "front matter"
    if paragraph.style.monospaced and not body.monospaced and _is_code(paragraph):
        return "code"
    if _is_equation(paragraph):
        return "equation"
    return "table" if _is_tabular(paragraph) else "prose"


def is_small(paragraph: Paragraph, body: Style) -> bool:
    return paragraph.size < body.size and not same_size(paragraph.size, body.size)


def is_running_text(paragraph: Paragraph) -> bool:
    """Words that make a sentence, or that fill the lines of a column."""
    text, lines = paragraph.text, paragraph.lines
    if wording.is_stopped(text) or text.endswith(":"):
        return wording.is_wordy(text, 4) or wording.word_count(text) > 20
    return lines[0].width > 14 * paragraph.size and len(lines) > 1 and wording.is_wordy(text)


def _is_code(paragraph: Paragraph) -> bool:
    return 4 * sum(line.style.monospaced for line in paragraph.lines) > 3 * len(paragraph.lines)


def _is_equation(paragraph: Paragraph) -> bool:
    lines = paragraph.lines
    maths = sum(line.maths * len(line.text) for line in lines) / len(paragraph.text)
    numbered = wording.EQUATION_NUMBER.search(lines[-1].text[-12:])
    if numbered and (numbered[0] == paragraph.text or (lines[-1].gaps and len(lines) < 3)):
        return True
    by_line = [sum(word.isalpha() and len(word) > 2 for word in one.text.split()) for one in lines]
    words = sum(by_line)
    if max(by_line) > 4 or (wording.BULLET.match(paragraph.text) and words):
        return False
    if "=" in paragraph.text and words < 2 * len(lines):
        return True
    return maths > 0.2 and words < 3 * len(lines) and not _NUMBER.fullmatch(lines[0].text)


def _is_tabular(paragraph: Paragraph) -> bool:
    lines, tokens = paragraph.lines, paragraph.text.split()
    if wording.is_stopped(paragraph.text) and wording.is_wordy(paragraph.text):
        return len(lines) > 1 and sum(line.gaps > 0 for line in lines) > 0.7 * len(lines) > 2
    numbers = sum(bool(_NUMBER.fullmatch(token)) for token in tokens)
    if numbers > max(1, 0.5 * len(tokens)):
        return True
    labelled = wording.SECTION_NUMBER.match(paragraph.text) or wording.ITEM.match(paragraph.text)
    gaps = [line.gaps - bool(labelled and line is lines[0]) for line in lines]
    return 2 * sum(count > 0 for count in gaps) > len(lines)


def mark_footnotes(paragraphs: list[Paragraph], body: Style) -> None:
    """Small type with nothing but small type below it, that has a mark or lies under the body."""
    large = [one for one in paragraphs if not is_small(one, body) and is_running_text(one)]
    large = sorted(large, key=lambda one: one.bottom)[-_NEARBY:]
    small = sum(len(one.text) for one in paragraphs if is_small(one, body))
    mostly_small = small > 0.6 * sum(len(one.text) for one in paragraphs)
    before = None
    for paragraph in paragraphs:
        if paragraph.role in ("prose", "code") and is_small(paragraph, body):
            column = [one for one in large if share_column(one, paragraph)]
            at_foot = all(one.top < paragraph.top for one in column)
            follows = before.role if before and _is_close(before, paragraph, 2) else None
            raised = paragraph.lines[0].marks and paragraph.text.startswith("[")
            marked = raised or paragraph.text[0] in "*∗†‡"
            unheaded = follows != "heading" and not (
                follows == "prose" and before and is_small(before, body)
            )
            under_body = column and unheaded and not mostly_small
            if at_foot and (marked or follows == "footnote" or under_body):
                paragraph.role = "footnote"
        before = paragraph


def mark_floats(paragraphs: list[Paragraph], body: Style) -> None:
    """What touches a caption or a table, and is not the body's running text, belongs to it."""
    doubtful = {one for one in paragraphs if one.role == "prose"} | {
        one
        for one, after in pairwise(paragraphs)
        if one.role in ("heading", "equation", "code")
        and is_small(one, body)
        and not (one.role == "heading" and wording.SECTION_NUMBER.match(one.text))
        and (after.role in ("caption", "table") or is_small(after, body))
    }
    for ordered in (paragraphs, paragraphs[::-1]):
        anchor = None
        for paragraph in ordered:
            if paragraph.role in ("caption", "table"):
                anchor = paragraph
            elif paragraph in doubtful and anchor and _belongs_to(anchor, paragraph, body):
                paragraph.role = "caption" if _SUBCAPTION.match(paragraph.text) else "table"
                anchor = paragraph
            elif paragraph.role not in ("equation", "code"):
                anchor = None


def _belongs_to(anchor: Paragraph, paragraph: Paragraph, body: Style) -> bool:
    if is_running_text(paragraph):
        beside = (
            not share_column(anchor, paragraph)
            and paragraph.right - paragraph.left < 20 * body.size
        )
        return is_small(paragraph, body) and (beside or _is_close(anchor, paragraph, 2.5))
    if paragraph.role == "heading":
        return _is_close(anchor, paragraph, 2)
    plain = paragraph.style[:2] == body[:2]
    if plain and (paragraph.ends_full or wording.is_stopped(paragraph.text)):
        return False
    return not plain or (_is_close(anchor, paragraph, 3) and not _is_item(paragraph))


def _is_close(one: Paragraph, other: Paragraph, lines: float) -> bool:
    gap = max(one.top - other.bottom, other.top - one.bottom)
    return gap < lines * max(one.size, other.size)


def _is_item(paragraph: Paragraph) -> bool:
    return bool(wording.BULLET.match(paragraph.text) or wording.ITEM.match(paragraph.text))


def mark_scraps(paragraphs: list[Paragraph], body: Style) -> None:
    """Scraps are the parts of a formula beside an equation, or else labels and cells."""

    def is_scrap(one: Paragraph) -> bool:
        if one.role != "prose":
            return one.role == "equation"
        if one.size < 0.7 * body.size or not wording.word_count(one.text):
            return True
        ended = wording.is_stopped(one.text) or one.text.endswith(":")
        sentence = is_running_text(one) or (ended and not is_small(one, body))
        return not (sentence or _is_item(one) or (one.ends_full and wording.is_wordy(one.text)))

    has_float = any(one.role in ("caption", "table") for one in paragraphs)
    for scraps, group in groupby(paragraphs, key=is_scrap):
        run = list(group)
        in_formula = any(one.role == "equation" for one in run)
        for one in run if scraps else ():
            words = wording.word_count(one.text)
            if one.role != "prose":
                continue
            if in_formula and (words < 3 or not wording.is_wordy(one.text, 3)):
                one.role = "equation"
            elif not words or is_small(one, body) or (has_float and len(run) > 3 and words < 5):
                one.role = "table"
