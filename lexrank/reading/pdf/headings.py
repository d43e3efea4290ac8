"""Find the headings, and how deep each lies."""

import re

from lexrank.reading import wording
from lexrank.reading.pdf.model import Paragraph, Style, same_size
from lexrank.reading.pdf.roles import is_running_text, is_small
from lexrank.reading.section_names import kind_of

_MOST_LINES, _MOST_WORDS, _DEEPEST = 3, 22, 6
_ROMAN = re.compile(r"[IVX]+")


def mark_headings(paragraphs: list[Paragraph], body: Style) -> None:
    """A heading is short, stands out, and leads to text or to another heading.

    One that leads to neither must be numbered or look like those that do, unlike a chart's title.
    """
    _mark(paragraphs, body, set())
    _mark(paragraphs, body, {one.style for one in paragraphs if one.role == "heading"})


def _mark(paragraphs: list[Paragraph], body: Style, known_styles: set[Style]) -> None:
    following = None
    for paragraph in reversed(paragraphs):
        if paragraph.role in ("prose", "table") and _is_named(paragraph):
            paragraph.role = "heading"
        elif paragraph.role == "prose" and _stands_out(paragraph, body):
            alike = paragraph.style in known_styles or wording.SECTION_NUMBER.match(paragraph.text)
            distinct = paragraph.size > 1.1 * body.size or not _is_plain(paragraph, body)
            if _can_open(following, body) or (alike and distinct and not is_small(paragraph, body)):
                paragraph.role = "heading"
        if paragraph.role != "front matter":
            following = paragraph


def _can_open(paragraph: Paragraph | None, body: Style) -> bool:
    """Whether a section could start with it."""
    if not paragraph or paragraph.role != "prose":
        return bool(paragraph and paragraph.role == "heading")
    text = paragraph.text
    if paragraph.size < 0.7 * body.size or text[0].islower():
        return False
    return paragraph.style == body or (
        bool(wording.BULLET.match(text)) or wording.is_wordy(text, 4) or is_running_text(paragraph)
    )


def _is_named(paragraph: Paragraph) -> bool:
    """A table's column may be called "Method" or "Results", but hardly "References"."""
    alone = len(paragraph.lines) == 1 and not paragraph.text[0].islower()
    return alone and kind_of(paragraph.text) not in (None, "section", "appendix")


def _stands_out(paragraph: Paragraph, body: Style) -> bool:
    text, style = paragraph.text, paragraph.style
    if len(paragraph.lines) > _MOST_LINES or not 0 < wording.word_count(text) <= _MOST_WORDS:
        return False
    if text[0].islower() or text.endswith((",", ";")) or wording.BULLET.match(text):
        return False
    number = wording.SECTION_NUMBER.match(text)
    larger = style.size > body.size and not same_size(style.size, body.size)
    if text.endswith((".", "。", "!")) and (wording.word_count(text) > 7 or not style.bold):
        return False
    if style.size < 0.75 * body.size or text[0] in "[*∗†":
        return False
    if larger or text.isupper():
        return True
    if _is_plain(paragraph, body):
        return bool(number and "." in number[1] and not paragraph.ends_full)
    if style.bold or (number and style.size > 0.88 * body.size):
        return True
    return len(paragraph.lines) == 1 and paragraph.size > 0.88 * body.size


def _is_plain(paragraph: Paragraph, body: Style) -> bool:
    """Set in the body's type, wholly or in good part."""
    style = paragraph.style
    mixed = any(line.uniformity < 0.6 for line in paragraph.lines) and not style.bold
    return (
        mixed
        or bool(paragraph.lines[0].lead_in)
        or (style.font, style.bold) == (body.font, body.bold)
    )


def set_levels(paragraphs: list[Paragraph]) -> None:
    """A number gives the level. Other headings take that of a numbered one that looks the same,
    or else lie one below the last heading that is more prominent."""
    headings = [one for one in paragraphs if one.role == "heading"]
    numbers = [wording.SECTION_NUMBER.match(one.text) for one in headings]
    roman = any(number and number[1] == "II" for number in numbers)
    level_of_look: dict[tuple[bool, float, bool, bool, str], int] = {}
    for heading, number in zip(headings, numbers, strict=True):
        if number and not heading.is_run_in and not number[0].endswith("A "):
            lettered = roman and not _ROMAN.fullmatch(number[1]) and "Appendix" not in number[0]
            heading.level = number[1].count(".") + 1 + lettered
            level_of_look.setdefault(_look(heading), heading.level)
    above: list[Paragraph] = []
    for heading in headings:
        if kind_of(heading.text) == "abstract" or heading.text.lower().startswith("appendi"):
            heading.level, above = heading.level or 1, [heading]
            continue
        while above and _look(above[-1])[:4] <= _look(heading)[:4]:
            above.pop()
        below = above[-1].level + 1 if above else 1 + heading.is_run_in
        heading.level = min(heading.level or level_of_look.get(_look(heading), below), _DEEPEST)
        above.append(heading)


def _look(heading: Paragraph) -> tuple[bool, float, bool, bool, str]:
    """Ordered by prominence."""
    if heading.is_run_in:
        return False, 0, False, False, ""
    return True, heading.size, heading.text.isupper(), not heading.style.italic, heading.style.font
