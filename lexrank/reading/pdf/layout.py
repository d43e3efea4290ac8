"""From pages of lines to blocks with roles, step by step."""

from dataclasses import replace
from itertools import takewhile

from lexrank.reading.blocks import Block
from lexrank.reading.pdf import floats, headings, roles, sections, slides, wording
from lexrank.reading.pdf.flow import blocks_of
from lexrank.reading.pdf.furniture import take_furniture
from lexrank.reading.pdf.model import Line, Page, Paragraph, Style, commonest
from lexrank.reading.pdf.paragraphs import paragraphs_of, usual_spacing


def blocks_in(pages: list[Page], unreadable: set[str]) -> list[Block]:
    """``unreadable`` names the fonts whose text is gibberish."""
    body = _body_style(pages)
    whole = [replace(page, furniture=page.furniture[:]) for page in pages]
    take_furniture(pages, body.size)
    if not any(page.lines for page in pages):  # every page is the same few lines
        pages = whole
    spacing, is_deck = usual_spacing(pages), slides.are_slides(pages, body)
    by_page = [slides.items_of(page) if is_deck else paragraphs_of(page, spacing) for page in pages]
    paragraphs = [paragraph for page in by_page for paragraph in page]
    for paragraph in paragraphs:
        if paragraph.style.font in unreadable:
            paragraph.role = "hidden text"
    roles.mark_by_look(paragraphs, body)
    sections.mark_contents(paragraphs)
    if is_deck:
        for before, slide in zip([[], *by_page], by_page, strict=False):
            if slide:
                slides.mark_slide(slide, {one.text for one in before}, body)
    elif paragraphs:
        _mark_document(paragraphs, by_page, body)
    with_furniture = [
        paragraph
        for page, content in zip(pages, by_page, strict=True)
        for paragraph in (*content, *_furniture(page, body))
    ]
    return blocks_of(with_furniture, rejoin=not is_deck)


def _mark_document(paragraphs: list[Paragraph], pages: list[list[Paragraph]], body: Style) -> None:
    for page in pages:
        floats.mark_cells(page)
    headings.mark_headings(paragraphs, body)
    sections.mark_front_matter(paragraphs, body)
    sections.mark_named_sections(paragraphs, body)
    sections.mark_unheaded_references(paragraphs)
    for page in pages:
        floats.mark_floats(page, body)
        roles.mark_footnotes(page, body)
        floats.mark_scraps(page, body)
    headings.set_levels(paragraphs)


def _body_style(pages: list[Page]) -> Style:
    """The commonest style of running text. A short paper may be mostly references."""
    lines = [line for page in pages for line in page.lines]
    main = list(takewhile(lambda line: not wording.REFERENCES.fullmatch(line.text), lines))
    lines = main if len(main) > 0.15 * len(lines) else lines
    sample = lines[:: len(lines) // 2_000 + 1]
    wordy = [line for line in sample if not line.gaps and wording.is_wordy(line.text, 4)]
    return commonest((line.style._replace(angle=0), len(line.text)) for line in wordy or sample)


def _furniture(page: Page, body: Style) -> list[Paragraph]:
    lines = [Line(text, 0, 0, 0, body) for text in page.furniture if text]
    return [Paragraph(lines, page.number, role="page furniture")] if lines else []
