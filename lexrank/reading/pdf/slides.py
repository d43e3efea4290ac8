"""Slides have few sentences: all but a slide's title and small print counts as prose."""

from itertools import pairwise

from lexrank.reading import wording
from lexrank.reading.pdf.model import Line, Page, Paragraph, Style, same_size
from lexrank.reading.pdf.order import runs_in_order


def are_slides(pages: list[Page], body: Style) -> bool:
    """Wide pages of large type, on which few lines are as long as the longest."""
    wide = sum(page.width > 1.2 * page.height and page.height < 45 * body.size for page in pages)
    widths = sorted(line.width for page in pages for line in page.lines)
    if wide <= 0.8 * len(pages) or not widths:
        return False
    return widths[len(widths) // 2] < 0.8 * widths[len(widths) * 19 // 20]


def items_of(slide: Page) -> list[Paragraph]:
    items = []
    for run in runs_in_order(slide.lines):
        edge = max(line.right for line in run)
        items.append(Paragraph(run[:1], slide.number))
        for line, after in pairwise(run):
            if _starts_item(line, after, edge):
                items.append(Paragraph([], slide.number))
            items[-1].lines.append(after)
    return items


def _starts_item(line: Line, after: Line, edge: float) -> bool:
    """A bullet may be a picture, so spacing and short lines must do as well."""
    if wording.BULLET.match(after.text) or wording.ITEM.match(after.text):
        return True
    apart = after.baseline - line.baseline > 1.42 * line.size
    early = edge - line.right > after.first_word_width + line.size
    return apart or not same_size(line.size, after.size) or (early and not after.text[0].islower())


def mark_slide(slide: list[Paragraph], previous: set[str], body: Style) -> None:
    """``previous`` is the text of the slide before, which a slide that builds on it repeats."""
    title = min(slide, key=lambda one: (one.size < body.size, one.top))
    for paragraph in slide:
        if paragraph.text in previous:
            paragraph.role = "page furniture"
        elif paragraph is title and _is_title(title, slide):
            paragraph.role, paragraph.level = "heading", 1
        elif paragraph.role == "prose" and (
            paragraph.size < 0.55 * body.size or not wording.word_count(paragraph.text)
        ):
            paragraph.role = "caption"


def _is_title(paragraph: Paragraph, slide: list[Paragraph]) -> bool:
    larger = len(slide) == 1 or any(other.size < paragraph.size for other in slide)
    sentence = paragraph.text.endswith(".") or wording.BULLET.match(paragraph.text)
    return larger and not sentence and len(paragraph.lines) < 3
