"""Paragraphs to blocks. Prose that a column, page, footnote or figure broke off is made whole."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from lexrank.reading import wording
from lexrank.reading.blocks import Block
from lexrank.reading.hyphens import ready_to_join, words_in
from lexrank.reading.pdf.model import Line, Paragraph, same_size

_HANGUL = re.compile("[가-힣]")
_FOOTNOTE_MARK = re.compile(r"\[?(\d{1,3}(?!\d)|[*∗†‡§¶⋆]{1,3})[\]).]?")
_MERGED_ROLES = {"table", "equation", "code", "contents", "page furniture"}
#: A sentence's second half is matched with one of this many paragraphs before it.
_REACH = 4
_MOST_ITEMS = 8


@dataclass
class _Passage:
    """Paragraphs that make one block, and those of them that an equation follows."""

    parts: list[Paragraph]
    before_equation: set[Paragraph] = field(default_factory=set)
    before_heading: bool = False
    #: The parts that are list items, each of which completes the sentence that leads to them.
    items: set[Paragraph] = field(default_factory=set)


def blocks_of(paragraphs: list[Paragraph], rejoin: bool) -> list[Block]:
    """What interrupts a paragraph comes after it."""
    lines = [line for paragraph in paragraphs for line in paragraph.lines]
    words, spaces_kept = words_in("\n".join(line.text for line in lines)), _keeps_spaces(lines)
    notes = _footnote_marks(paragraphs)
    blocks = []
    for passage in _passages(paragraphs, rejoin):
        first = passage.parts[0]
        if first.role in _MERGED_ROLES:
            pieces = [
                (part.page, line.text + "\n") for part in passage.parts for line in part.lines
            ]
        else:
            pieces = _pieces(passage, notes, words, spaces_kept)
        text = "".join(piece for _, piece in pieces).rstrip()
        if passage.items and not wording.ends_sentence(text):
            text = text.rstrip(",;") + "."
        if text:
            breaks = _breaks(first.page, pieces)
            level = first.level if first.role == "heading" else 0
            blocks.append(Block(text, first.role, level, page=first.page, breaks=breaks))
    return blocks


def _breaks(first_page: int, pieces: list[tuple[int, str]]) -> tuple[int, ...]:
    """Where each later page starts. One that the text skips starts where the next one does."""
    breaks: list[int] = []
    position = 0
    for page, piece in pieces:
        breaks += [position] * (page - first_page - len(breaks))
        position += len(piece)
    return tuple(breaks)


def _passages(paragraphs: list[Paragraph], rejoin: bool) -> list[_Passage]:
    passages: list[_Passage] = []
    prose: list[_Passage] = []
    for before, paragraph in zip([None, *paragraphs], paragraphs, strict=False):
        continued = None
        if paragraph.role == "prose" and rejoin:
            continued = _continued_passage(prose, paragraph, before)
            if not continued and prose and _completes(prose[-1], paragraph):
                continued = prose[-1]
                continued.items.add(paragraph)
        elif paragraph.role in _MERGED_ROLES and before and before.role == paragraph.role:
            continued = passages[-1]
        elif paragraph.role == "heading" and prose:
            prose[-1].before_heading = True
        elif paragraph.role == "equation" and prose and prose[-1].parts[-1] is before:
            prose[-1].before_equation.add(before)
        if continued:
            continued.parts.append(paragraph)
            continued.before_heading = False
        else:
            passages.append(_Passage([paragraph]))
            if paragraph.role == "prose":
                prose.append(passages[-1])
    return passages


def _continued_passage(
    prose: list[_Passage], paragraph: Paragraph, before: Paragraph | None
) -> _Passage | None:
    """The unfinished passage that this paragraph goes on with, if any.

    A lower-case start is strong evidence. Without it, only the latest passage in the same size of
    type will do, and only if it was cut off at the end of a full line.
    """
    if wording.BULLET.match(paragraph.text):
        return None
    lower = paragraph.text[0].islower() and not wording.ITEM.match(paragraph.text)
    for passage in reversed(prose[-_REACH:]):
        last = passage.parts[-1]
        alike, unfinished = (
            same_size(last.size, paragraph.size),
            not wording.ends_sentence(last.text),
        )
        moved = last.page != paragraph.page or paragraph.top < last.top or last is not before
        if lower and alike and unfinished:
            latest = passage is prose[-1] and not passage.before_heading
            if last.ends_full or (latest and (moved or wording.is_wordy(last.text))):
                return passage
        elif not lower and (alike or passage.before_heading):
            cut = unfinished and last.ends_full and moved and not last.text.endswith(":")
            closed = passage.before_heading or last in passage.before_equation
            return passage if cut and not closed and not _starts_afresh(paragraph) else None
    return None


def _completes(passage: _Passage, item: Paragraph) -> bool:
    """Whether this is a list item in lower case that goes on with an unfinished sentence."""
    marker = _marker(item.text)
    unfinished = not passage.before_heading and not wording.ends_sentence(passage.parts[-1].text)
    lower = bool(marker) and item.text[len(marker) :][:1].islower()
    return lower and unfinished and len(passage.items) < _MOST_ITEMS


def _marker(text: str) -> str:
    found = wording.BULLET.match(text) or wording.ITEM.match(text)
    return found[0] if found else ""


def _starts_afresh(paragraph: Paragraph) -> bool:
    """An item, or a paragraph with an indented first line."""
    first, *rest = paragraph.lines
    indented = bool(rest) and first.left - rest[0].left > 0.7 * first.size
    return indented or bool(wording.ITEM.match(first.text) and first.text[0] != "[")


def _pieces(
    passage: _Passage, notes: dict[int, set[str]], words: set[str], spaces_kept: bool
) -> list[tuple[int, str]]:
    """The page and the text of each line, ready to be joined."""
    pages: list[int] = []
    texts: list[str] = []
    mid_word, listing = set(), False
    for part in passage.parts:
        for line in part.lines:
            text = line.text
            if part in passage.items and line is part.lines[0]:
                text = text.removeprefix(_marker(text))
                mid_word.discard(len(texts) - 1)
                if listing and texts[-1][-1].isalnum():
                    texts[-1] += ";"
                listing = True
            for mark in notes[part.page].intersection(line.marks):
                text = text if part.role == "footnote" else text.replace(mark, "", 1)
            if spaces_kept and not line.ends_in_space and _HANGUL.match(text[-1:]):
                mid_word.add(len(texts))
            texts += filter(None, [text.strip()])
        if part in passage.before_equation and not wording.ends_sentence(part.text):
            if part is not passage.parts[-1]:
                texts.append(wording.OMISSION)
            elif not part.text.endswith(":"):
                texts.append(wording.OMISSION + ".")
        pages += [part.page] * (len(texts) - len(pages))
    ready = ready_to_join(texts, words)
    return [(page, texts[at] if at in mid_word else ready[at]) for at, page in enumerate(pages)]


def _footnote_marks(paragraphs: list[Paragraph]) -> dict[int, set[str]]:
    """By page. They are left out of the prose, unlike the marks of citations."""
    marks = defaultdict(set)
    for line, paragraph in ((line, one) for one in paragraphs for line in one.lines):
        if paragraph.role == "footnote" and (mark := _FOOTNOTE_MARK.match(line.text)):
            marks[paragraph.page].add(f"[{mark[1]}]")
    return marks


def _keeps_spaces(lines: list[Line]) -> bool:
    """Korean lines may break inside a word. A file that keeps line-end spaces shows where."""
    korean = [line.ends_in_space for line in lines if _HANGUL.match(line.text[-1])]
    return sum(korean) > 0.2 * len(korean)
