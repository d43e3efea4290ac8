"""From pages of lines to blocks with roles, step by step."""

from itertools import takewhile

from lexrank.reading import wording
from lexrank.reading.blocks import Block
from lexrank.reading.pdf import floats, headings, roles, slides
from lexrank.reading.pdf.flow import blocks_of
from lexrank.reading.pdf.model import Line, Page, Paragraph, Style, commonest
from lexrank.reading.pdf.paragraphs import paragraphs_of, usual_spacing
from lexrank.reading.pdf.title import mark_cover, mark_title_block
from lexrank.reading.section_names import kind_of


def blocks_in(pages: list[Page], body: Style, unreadable: set[str]) -> tuple[list[Block], str]:
    """The blocks, and the title if it is clear. ``unreadable`` names the fonts of gibberish."""
    spacing, is_deck = usual_spacing(pages), slides.are_slides(pages, body)
    by_page = [slides.items_of(page) if is_deck else paragraphs_of(page, spacing) for page in pages]
    paragraphs = [paragraph for page in by_page for paragraph in page]
    for paragraph in paragraphs:
        if paragraph.style.font in unreadable:
            paragraph.role = "hidden text"
    roles.mark_by_look(paragraphs, body)
    title = ""
    if is_deck:
        for before, slide in zip([[], *by_page], by_page, strict=False):
            if slide:
                slides.mark_slide(slide, {one.text for one in before}, body)
    elif paragraphs:
        title = _mark_document(paragraphs, by_page, body)
    with_furniture = [
        paragraph
        for page, content in zip(pages, by_page, strict=True)
        for paragraph in (*content, *_furniture(page, body))
    ]
    return blocks_of(with_furniture, rejoin=not is_deck), title


def _mark_document(paragraphs: list[Paragraph], pages: list[list[Paragraph]], body: Style) -> str:
    for page in pages:
        floats.mark_cells(page)
    headings.mark_headings(paragraphs, body)
    title = mark_title_block(paragraphs, body)
    mark_cover(paragraphs, body)
    for page in pages:
        floats.mark_floats(page, body)
        roles.mark_footnotes(page, body)
        floats.mark_fragments(page, body)
    headings.set_levels(paragraphs)
    return title


def body_style(pages: list[Page]) -> Style:
    """The commonest style of running text. A short paper may be mostly references."""
    lines = [line for page in pages for line in page.lines]
    main = list(takewhile(lambda line: kind_of(line.text) != "references", lines))
    lines = main if len(main) > 0.15 * len(lines) else lines
    sample = lines[:: len(lines) // 2_000 + 1]
    wordy = [line for line in sample if not line.gaps and wording.is_wordy(line.text, 4)]
    return commonest((line.style._replace(angle=0), len(line.text)) for line in wordy or sample)


def _furniture(page: Page, body: Style) -> list[Paragraph]:
    lines = [Line(text, 0, 0, 0, body) for text in page.furniture if text]
    return [Paragraph(lines, page.number, role="page furniture")] if lines else []
