"""The parts of plain text, which has no markup to name them.

Each step labels the lines that it is sure of. What no step claims is prose, and a text in
which nothing is found stays exactly as it is.
"""

from dataclasses import replace
from itertools import groupby

from lexrank.reading.blocks import Block, Role, with_something_to_rank
from lexrank.reading.document import Document, with_parts
from lexrank.text.lines import clean_lines
from lexrank.text.structure import apparatus, pages
from lexrank.text.structure.headings import find_headings

__all__ = ["structured"]


def structured(document: Document) -> Document:
    """The document with its parts, if it is plain text that has any."""
    if document.parts or document.first_release or "\n" not in document.text:
        return document
    lines = clean_lines(document.text)
    roles: dict[int, Role] = {}
    steps: tuple[tuple[Role, apparatus.Finder], ...] = (
        ("licence", apparatus.licence),
        ("contents", apparatus.contents),
        ("page furniture", pages.furniture),
        ("references", apparatus.references),
    )
    unclaimed = list(lines)
    for role, find in steps:
        for at in list(find(unclaimed)):
            roles.setdefault(at, role)
            unclaimed[at] = ""
    headings = find_headings(unclaimed)
    if not roles and not headings:
        return document

    starts = {}
    for heading in headings:
        roles |= dict.fromkeys(heading.lines, "heading")
        starts[heading.lines[0]] = Block(heading.text, "heading", heading.level)
    blocks = []
    for role, group in groupby(range(len(lines)), lambda at: roles.get(at, "prose")):
        if role == "heading":
            blocks += [starts[at] for at in group if at in starts]
        elif text := "\n".join(lines[at] for at in group).strip("\n"):
            blocks.append(Block(text, role))
    return with_parts(document, with_something_to_rank(_across_pages(blocks)))


def _across_pages(blocks: list[Block]) -> list[Block]:
    """Where a page ends in mid-sentence, its furniture moves to the end of that sentence's text."""
    mended: list[Block] = []
    for block in blocks:
        at = len(mended) - 1
        while at > 0 and mended[at].role == "page furniture":
            at -= 1
        broken = block.role == "prose" and 0 <= at < len(mended) - 1 and mended[at].role == "prose"
        if broken and pages.is_cut(mended[at].text, block.text):
            end, rest = pages.first_sentence_lines(block.text)
            mended[at] = replace(mended[at], text=f"{mended[at].text}\n{end}")
            mended += [Block(rest)] if rest else []
        else:
            mended.append(block)
    return mended
