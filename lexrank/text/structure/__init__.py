"""The reader of plain text, which has no markup to name its parts.

Its evidence is the shape of its lines: they show headings, page numbers, menus and paragraphs. The
stage that every format shares does the rest. A text in which nothing is found stays as it is.
"""

import re
from itertools import groupby

from lexrank.reading.blocks import Block, with_something_to_rank
from lexrank.reading.document import Document, with_parts
from lexrank.reading.roles import labelled
from lexrank.reading.roles.joining import with_sentences_rejoined
from lexrank.reading.section_names import kind_of
from lexrank.text.lines import LineStyle, clean_lines, continues, ends_in_stop, line_style
from lexrank.text.structure.headings import find_headings
from lexrank.text.structure.menus import site_blocks
from lexrank.text.structure.pages import furniture

__all__ = ["structured"]

#: A quick test that rules a timed transcript out, within so many characters from the start.
_MAYBE_TIMED, _OPENING = re.compile(r"\d:\d\d|\ds? ?-+> ?\d"), 5_000


def structured(document: Document) -> Document:
    """The document with its parts, if it is plain text that has any."""
    has_lines = "\n" in document.text or "\r" in document.text
    if document.parts or document.first_release or not has_lines:
        return document
    lines = clean_lines(document.text)
    if not document.earlier_splitting and (turns := _timed_speech(lines, document)):
        return with_parts(document, with_something_to_rank(turns))
    spans, blocks = _pieces(lines, line_style(document, "auto"))
    blocks = labelled(blocks, document.earlier_splitting)
    for at in [] if document.earlier_splitting else list(site_blocks(blocks)):
        if blocks[at].in_body:
            blocks[at] = blocks[at].as_role("page furniture")
    pairs = zip(spans, blocks, strict=True)
    parts: list[Block] = []
    for role, group in groupby(pairs, lambda pair: pair[1].role):
        run = list(group)
        text = "\n".join(lines[run[0][0].start : run[-1][0].stop])
        parts += [block for _, block in run] if role == "heading" else [Block(text, role)]
    parts = with_sentences_rejoined(parts, space="\n")
    if all(part.role == "prose" for part in parts):
        return document
    return with_parts(document, with_something_to_rank(parts))


def _timed_speech(lines: list[str], document: Document) -> list[Block]:
    """The turns of a pasted transcript, if its times show that it is one."""
    if not _MAYBE_TIMED.search(document.text, 0, _OPENING):
        return []
    # Few texts need the readers of speech, so they are loaded late.
    from lexrank.reading.markup.transcripts import timed_speech_blocks

    return timed_speech_blocks(lines)


def _pieces(lines: list[str], style: LineStyle) -> tuple[list[range], list[Block]]:
    """The headings, the page furniture and the stretches of other text, and the lines of each."""
    margins = set(furniture(lines))
    headings = find_headings(["" if at in margins else line for at, line in enumerate(lines)])
    found = {at: (range(at, at + 1), Block(lines[at], "page furniture")) for at in margins}
    found |= {h.lines.start: (h.lines, Block(h.text, "heading", h.level)) for h in headings}
    spans, blocks, end = [], [], 0
    for at, line in enumerate(lines):
        if at < end or not line:
            continue
        end = at + 1
        while at not in found and end not in found and _goes_on(lines, end, style):
            end += 1
        span, block = found.get(at) or (range(at, end), Block("\n".join(lines[at:end]).strip()))
        spans.append(span)
        blocks.append(block)
        end = span.stop
    return spans, blocks


def _goes_on(lines: list[str], at: int, style: LineStyle) -> bool:
    """A stretch ends with any line that may end a paragraph, so that a label claims no more."""
    if style.convention != "wrapped" or at == len(lines) or not lines[at]:
        return False
    before, line = lines[at - 1], lines[at]
    if ends_in_stop(before) or before[-1] == "*":
        return False
    return continues(before, line, style) and not (line[0].isupper() and kind_of(line))
