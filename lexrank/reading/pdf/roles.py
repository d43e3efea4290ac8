"""Tell what is not prose: by their look, or as footnotes."""

import re

from lexrank.reading import wording
from lexrank.reading.blocks import Role
from lexrank.reading.pdf.model import Paragraph, Style, is_close, same_size, share_column

#: Labels that mark front matter only in small type.
SMALL_PRINT = re.compile(
    "(?:(?:academic |handling )?editor|edited by|reviewed by|funding|competing interests"
    "|data availability(?: statement)?|abbreviations|specialty section"
    "|authors?'?’?s? address(?:es)?):",
    re.IGNORECASE,
)
_EQUATION_NUMBER = re.compile(r"\((?:[A-Z]\.?)?\d{1,3}(?:\.\d{1,3})?[a-z]?\)$")
_ENDS_SENTENCE = re.compile(r"\S+ \d+\.")
_NUMBER = re.compile(r"[(\[<>±+\-−–$€£]{0,2}\d[\d.,:/±–\-]*[%)\]*†a-zA-Z]{0,2}")
#: A footnote is looked for under this many of the lowest paragraphs.
_LOWEST = 30


def mark_by_look(paragraphs: list[Paragraph], body: Style) -> None:
    refers = False  # the prose so far ends with "as shown in", so "Table 2." may be its end
    for paragraph in paragraphs:
        if paragraph.role == "prose":
            role = _role_by_look(paragraph, body)
            plain = paragraph.style == body and not paragraph.lines[0].lead_in
            ends_sentence = refers and plain and _ENDS_SENTENCE.match(paragraph.text)
            paragraph.role = "prose" if role == "caption" and ends_sentence else role
        if not is_small(paragraph, body):
            refers = paragraph.role == "prose" and paragraph.text.endswith((" in", " see"))


def _role_by_look(paragraph: Paragraph, body: Style) -> Role:
    if role := wording.role_by_label(paragraph.text):  # needed now, to tell what stands beside it
        return role
    if SMALL_PRINT.match(paragraph.text) and is_small(paragraph, body):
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
    if wording.ends_sentence(text) or text.endswith(":"):
        return wording.is_wordy(text, 4) or wording.word_count(text) > 20
    return lines[0].width > 14 * paragraph.size and len(lines) > 1 and wording.is_wordy(text)


def _is_code(paragraph: Paragraph) -> bool:
    return 4 * sum(line.style.monospaced for line in paragraph.lines) > 3 * len(paragraph.lines)


def _is_equation(paragraph: Paragraph) -> bool:
    lines = paragraph.lines
    maths = sum(line.maths * len(line.text) for line in lines) / len(paragraph.text)
    numbered = _EQUATION_NUMBER.search(lines[-1].text[-12:])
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
    if wording.is_sentence(paragraph.text, 6):
        return len(lines) > 1 and sum(line.gaps > 0 for line in lines) > 0.7 * len(lines) > 2
    numbers = sum(bool(_NUMBER.fullmatch(token)) for token in tokens)
    led_by_numbers = sum(
        line.text[0].isdigit() and not wording.ITEM.match(line.text) for line in lines
    )
    if numbers > max(1, 0.5 * len(tokens)) or led_by_numbers > max(1, 0.6 * len(lines)):
        return True
    labelled = wording.SECTION_NUMBER.match(paragraph.text) or wording.ITEM.match(paragraph.text)
    gaps = [line.gaps - bool(labelled and line is lines[0]) for line in lines]
    return 2 * sum(count > 0 for count in gaps) > len(lines)


def mark_footnotes(paragraphs: list[Paragraph], body: Style) -> None:
    """Small type with nothing but small type below it, that has a mark or lies under the body."""
    large = [one for one in paragraphs if not is_small(one, body) and is_running_text(one)]
    large = sorted(large, key=lambda one: one.bottom)[-_LOWEST:]
    small = sum(len(one.text) for one in paragraphs if is_small(one, body))
    mostly_small = small > 0.6 * sum(len(one.text) for one in paragraphs)
    before, opens_section = None, False
    for paragraph in paragraphs:
        if paragraph.role in ("prose", "code") and is_small(paragraph, body):
            column = [one for one in large if share_column(one, paragraph)]
            at_foot = all(one.top < paragraph.top for one in column)
            follows = before.role if before and is_close(before, paragraph, 2) else None
            raised = paragraph.lines[0].marks and paragraph.text.startswith("[")
            marked = raised or paragraph.text[0] in "*∗†‡"
            goes_on = follows == "prose" and before and is_small(before, body)
            under_body = column and not (opens_section or goes_on or mostly_small)
            if at_foot and (marked or follows == "footnote" or under_body):
                paragraph.role = "footnote"
        before = paragraph
        if paragraph.role in ("heading", "prose"):
            opens_section = paragraph.role == "heading"
