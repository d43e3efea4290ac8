"""Keep a sentence whole that an equation, a figure, a page's end or a line break interrupts."""

from dataclasses import replace

from lexrank.reading.blocks import Block
from lexrank.reading.wording import (
    BULLET,
    ITEM,
    NEVER_LAST,
    OMISSION,
    ends_sentence,
    is_wordy,
    one_line,
)

_INTERRUPTIONS = {"equation", "caption", "table", "page furniture"}
#: These follow the paragraph that they were anchored in, and neither interrupt nor end anything.
_ASIDES = {"footnote", "hidden text"}
#: A line of this many characters is long enough to have been wrapped.
_WRAPPED_LINE = 50
#: A longer line is no title, even if it ends in a name or a number.
_LONGEST_TITLE = 70


def with_sentences_rejoined(blocks: list[Block], space: str = " ") -> list[Block]:
    """What interrupts a paragraph comes after it. Where there are pages, their layout decides."""
    kept: list[Block] = []
    pieces: dict[int, list[str]] = {}
    last, between = None, set[str]()
    for block in blocks:
        if block.role == "prose" and block.page is None:
            if last is not None and _resumes(pieces[last][-1], between, block.text):
                pieces[last] += [OMISSION] * ("equation" in between) + [block.text]
                between = set()
                continue
            last, between = len(kept), set()
            pieces[last] = [block.text]
        elif block.role in _INTERRUPTIONS:
            between.add(block.role)
        elif block.role not in _ASIDES:
            last = None
        kept.append(block)
    for at, texts in pieces.items():
        if len(texts) > 1:
            kept[at] = replace(kept[at], text=space.join(texts))
    return kept


def _resumes(before: str, between: set[str], after: str) -> bool:
    if not between or not after.lstrip()[0].islower() or ITEM.match(after) or ends_sentence(before):
        return False
    line = before[-200:].rpartition("\n")[2]
    return "equation" in between or (is_wordy(line, 3) and line[-1] not in ":;")


def without_line_breaks(blocks: list[Block]) -> list[Block]:
    """Prose as paragraphs of one line each."""
    return [
        piece
        for block in blocks
        for piece in (
            [replace(block, text=text) for text in paragraphs_of_lines(block.text.split("\n"))]
            if block.role == "prose" and "\n" in block.text
            else [block]
        )
    ]


def paragraphs_of_lines(lines: list[str]) -> list[str]:
    """A line break typed in mid-sentence only wraps the line. Any other ends a paragraph."""
    paragraphs: list[list[str]] = []
    previous = ""
    for line in map(one_line, lines):
        if line and previous and _runs_on(previous, line):
            paragraphs[-1].append(line)
        elif line:
            paragraphs.append([line])
        previous = line
    return [one_line("\n".join(lines)) for lines in paragraphs]


def _runs_on(line: str, following: str) -> bool:
    if ends_sentence(line) or BULLET.match(following) or ITEM.match(following):
        return False
    last_word = line.rpartition(" ")[2]
    completed = len(line) > _LONGEST_TITLE and last_word.isalnum() and ends_sentence(following)
    wrapped = len(line) >= _WRAPPED_LINE and line[-1] != ":" and (last_word.islower() or completed)
    return wrapped or following[0].islower() or line.endswith(",") or last_word in NEVER_LAST
