"""Lists of references: where one starts, and how far it runs."""

import re
from collections.abc import Iterator
from itertools import groupby

from lexrank.reading.blocks import Block
from lexrank.reading.roles.sections import titled
from lexrank.reading.section_names import DIVISION, kind_of
from lexrank.reading.wording import INITIALS, is_sentence

_YEAR_OR_LINK = re.compile(r"\b(?:1[5-9]|20)\d\d[a-z]?\b|https?:|doi|www\.")
#: An initial, a range of pages, a link, or a year that stands by itself.
_SIGN = re.compile(
    r"\b[A-Z][.,]|\d[-–:]+\d|http|doi|www\.|ISBN|arXiv"
    r"|\(\d{4}[a-z]?\)(?:[.,:;]|\s[A-Z“\"]|$)|[.,]\s\d{4}[a-z]?(?:[.,;:]|$)"
)
_NUMBERED = re.compile(r"\[\w{1,8}\] ?\S|\d{1,3}\.? ?(?:[A-Z]\.|[A-Z][\w-]+,? [A-Z]{1,3}\b)")
#: An entry has a sign for so many characters. Prose that cites its sources has fewer.
_SIGN_EVERY = 250
#: A list has ended when this many characters pass without an entry.
_LONGEST_GAP = 700


def reference_lists(blocks: list[Block]) -> Iterator[int]:
    end = 0
    for title in titled(blocks, "references"):
        if title >= end and (end := _end_of_list(blocks, title)) > title + 1:
            yield from range(title, end)
    yield from _untitled(blocks)


def _is_entry(block: Block) -> bool:
    text = block.text
    if block.role == "references" or _NUMBERED.match(text):
        return True
    return bool(_YEAR_OR_LINK.search(text)) and _SIGN_EVERY * len(_SIGN.findall(text)) > len(text)


def _end_of_list(blocks: list[Block], title: int) -> int:
    """A list runs to its last entry, and on to the next heading or sentence."""
    end, gap = title + 1, 0
    for at in range(title + 1, len(blocks)):
        block = blocks[at]
        if gap > _LONGEST_GAP or (block.role == "heading" and not _goes_on(blocks, title, at)):
            break
        if block.role != "page furniture" and _is_entry(block):
            end, gap = at + 1, 0
        elif not gap and not (block.ranked and _is_prose(block.text, begun=end > title + 1)):
            end = at + 1
        elif block.in_body:
            gap += len(block.text)
    return end


def _is_prose(text: str, begun: bool) -> bool:
    """Once the list has begun, a short sentence may be the title of a work."""
    return is_sentence(text, 20 if begun else 8) and not text[0].islower()


def _goes_on(blocks: list[Block], title: int, heading: int) -> bool:
    """Whether this only divides the list, or is some words of an entry in bold or italics."""
    text = blocks[heading].text
    if kind_of(text) not in (None, "references") or DIVISION.match(text):
        return False
    later = blocks[heading + 1 : heading + 10]
    following = [block for block in later if block.role not in ("page furniture", "heading")][:3]
    entries = sum(map(_is_entry, following))
    if blocks[heading].level > blocks[title].level:
        return entries > 0 or not any(is_sentence(block.text) for block in following)
    return 2 * entries > len(following)


def _untitled(blocks: list[Block]) -> Iterator[int]:
    """Physics journals print no title: the list is three or more numbered, dated entries."""
    texts = [at for at, block in enumerate(blocks) if block.role != "page furniture"]
    for numbered, group in groupby(texts, lambda at: bool(_NUMBERED.match(blocks[at].text))):
        run = list(group)
        if numbered:
            text = " ".join(blocks[at].text for at in run)
            cited = sum(bool(INITIALS.search(blocks[at].text[:60])) for at in run)
            if len(_YEAR_OR_LINK.findall(text)) >= 3 and 2 * cited > len(run):
                yield from run
