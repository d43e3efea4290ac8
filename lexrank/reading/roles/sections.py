"""What surrounds a work: a licence, contents, notes, declarations and the title page.

Each function takes a document's blocks, and gives the indices of those that it claims.
"""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby, takewhile

from lexrank.reading.blocks import Block
from lexrank.reading.section_names import DIVISION, Kind, kind_of
from lexrank.reading.wording import (
    AFFILIATION,
    ends_sentence,
    is_sentence,
    is_wordy,
    says_something,
)

_START = re.compile(r"\*{3} ?START OF .*(?:GUTENBERG|E-?BOOK|ETEXT)|\*END\* ?THE SMALL PRINT", re.I)
_END = re.compile(
    r"\*{3} ?END OF .*(?:GUTENBERG|E-?BOOK|ETEXT)|End of (?:the |this )?Project Gutenberg", re.I
)
_CREDIT = re.compile(r"Produced by|E-?text prepared by|Transcribed (?:from|by)", re.I)

_PAGE = re.compile(r"[\s.…](?:\d{1,4}|[ivx]{1,5})$")
_NUMBERED = re.compile(r"\s*(?:\d{1,2}|[IVXL]+)\b")
#: Each is compared with the whole document.
_MOST_CONTENTS = 20
_WORD = re.compile(r"\w+")

#: A manual may explain declarations, and a report its subject's funding, under the same titles.
_AMBIGUOUS = re.compile("declarations?|dedication|erklärung|funding|interests?", re.IGNORECASE)
_ABOUT_THE_WORK = re.compile(
    r"\b(?:thesis|dissertation|authors?|hereby|I|[Mm]y|None|Not applicable|[Ii]ch"
    r"|[Tt]his (?:work|study|research))\b"
)
#: A longer section is not what its title says, or the heading after it was missed.
_LONGEST_STATEMENT = 8_000
_LONGEST_DEFINITION = 200
_KEYWORD_SEPARATOR = re.compile(r"\w [|·•] \w")
#: No more paragraphs than this stand before an abstract.
_TITLE_PAGE = 60


def titled(blocks: list[Block], kind: Kind) -> list[int]:
    """The headings of one kind."""
    return [at for at, b in enumerate(blocks) if b.role == "heading" and kind_of(b.text) == kind]


def under(blocks: list[Block], heading: int) -> range:
    """The blocks from here to the next heading."""
    later = range(heading + 1, len(blocks))
    return range(
        heading + 1, next((at for at in later if blocks[at].role == "heading"), later.stop)
    )


def licence(blocks: list[Block]) -> Iterator[int]:
    """All that stands outside the marks with which Project Gutenberg encloses a book."""
    outside = any(_START.match(block.text) for block in blocks)
    opened = -2
    for at, block in enumerate(blocks):
        outside = outside or bool(_END.match(block.text))
        if outside or (at == opened + 1 and _CREDIT.match(block.text)):
            yield at
        if outside and _START.match(block.text):
            outside, opened = False, at


def contents(blocks: list[Block]) -> Iterator[int]:
    """What is listed under a title such as Contents, or has a page beside an entry with dots."""
    for title in titled(blocks, "contents")[:_MOST_CONTENTS]:
        entries = list(_entries(blocks, title + 1))
        section = under(blocks, title)
        if len(entries) > 1 or any(blocks[at].role == "contents" for at in entries):
            yield from (title, *entries)
        elif not any(blocks[at].ranked and is_wordy(blocks[at].text, 12) for at in section):
            yield from (title, *takewhile(lambda at: not is_sentence(blocks[at].text), section))
    for _, group in groupby(range(len(blocks)), lambda at: _has_page(blocks[at])):
        run = list(group)
        if any(blocks[at].role == "contents" for at in run):
            yield from (at for at in run if not blocks[at].level)


def _has_page(block: Block) -> bool:
    paged = _PAGE.search(block.text[-7:]) and not DIVISION.fullmatch(block.text)
    return block.role == "contents" or bool(paged)


def _entries(blocks: list[Block], start: int) -> Iterator[int]:
    """An entry has a page or a number, or comes again later. The first to come again ends them."""
    counts = Counter(block.text.strip().lower() for block in blocks)
    first: list[str] = []
    paged = False
    for at in range(start, len(blocks)):
        block, text = blocks[at], blocks[at].text.strip()
        if block.role == "page furniture":
            continue
        has_page = _has_page(block)
        opening = _WORD.findall((_PAGE.sub("", text) if has_page else text).lower())[:2]
        known = _NUMBERED.match(text) or DIVISION.match(text) or counts[text.lower()] > 1
        listed = not paged and (known or kind_of(text)) and not is_sentence(text, 12)
        leads_to_text = block.role == "heading" and _leads_to_text(blocks, at)
        if opening == first or leads_to_text or not (has_page or listed):
            return
        if not first:
            first, paged = opening, has_page
        yield at


def _leads_to_text(blocks: list[Block], heading: int) -> bool:
    return any(is_sentence(block.text) for block in blocks[heading + 1 : heading + 2])


def notes(blocks: list[Block]) -> Iterator[int]:
    for title in titled(blocks, "notes"):
        yield from (title, *under(blocks, title))


def declarations(blocks: list[Block]) -> Iterator[int]:
    """Sections about the authors and the publication, not about the subject."""
    longest = min(_LONGEST_STATEMENT, sum(len(b.text) for b in blocks if b.ranked) / 2)
    for title in titled(blocks, "statement"):
        section = under(blocks, title)
        text = " ".join(blocks[at].text for at in section if blocks[at].ranked)
        meant = not _AMBIGUOUS.search(blocks[title].text) or _ABOUT_THE_WORK.search(text[:400])
        if meant and len(text) < longest:
            yield from (title, *section)
    for title in titled(blocks, "details"):
        yield from range(title, _end_of_details(blocks, title))


def _end_of_details(blocks: list[Block], title: int) -> int:
    """The list ends at running text or a heading. An abbreviation in bold may look like one."""
    for at in range(title + 1, len(blocks)):
        block, text = blocks[at], blocks[at].text
        if block.role == "heading":
            outranks = text.istitle() and block.level <= blocks[title].level
            if " " in text or kind_of(text) or outranks:
                return at
        elif block.ranked and is_sentence(text, 12) and text.count(";") < 3:
            list_has_begun = at > title + 3
            if not list_has_begun or len(text) > _LONGEST_DEFINITION:
                return at
    return len(blocks)


def title_page(blocks: list[Block]) -> Iterator[int]:
    """All before an early abstract that is no sentence, and addresses and keywords after it."""
    body = [at for at, block in enumerate(blocks) if block.in_body]
    abstract = next((at for at in titled(blocks, "abstract") if at in body[:_TITLE_PAGE]), None)
    if abstract is None:
        return
    if 3 * sum(len(blocks[at].text) for at in body if at < abstract) > sum(
        len(blocks[at].text) for at in body
    ):
        return  # a summary at the end has the same name in German and French
    for at in range(abstract):
        is_title = at == body[0] or not _leads_to_text(blocks, at)
        if is_title if blocks[at].role == "heading" else not says_something(blocks[at].text):
            yield at
    yield from (at for at in under(blocks, abstract) if _is_byline(blocks[at].text))


def _is_byline(text: str) -> bool:
    """An address, or keywords without a label."""
    keywords = len(_KEYWORD_SEPARATOR.findall(text)) > 1 and not ends_sentence(text)
    address = AFFILIATION.search(text) and text.count(",") > 1 and not is_wordy(text, 3)
    return keywords or bool(address and len(text) < 400)
