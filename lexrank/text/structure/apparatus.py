"""What surrounds a work in plain text: a licence wrapper, contents and a list of references."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from lexrank.text.lines import ends_in_stop
from lexrank.text.structure.names import (
    CONTENTS,
    DIVISION,
    REFERENCES,
    SECTIONS,
    lines_named,
    name_of,
)

#: Takes a text's lines, and gives the indices of those that it claims.
Finder = Callable[[list[str]], Iterable[int]]

_START = re.compile(r"\*{3} ?START OF .*(?:GUTENBERG|E-?BOOK|ETEXT)|\*END\* ?THE SMALL PRINT", re.I)
_END = re.compile(
    r"\*{3} ?END OF .*(?:GUTENBERG|E-?BOOK|ETEXT)|End of (?:the |this )?Project Gutenberg", re.I
)
_CREDIT = re.compile(r"Produced by|E-?text prepared by|Transcribed (?:from|by)", re.I)

_PAGE = re.compile(r"[ .\t…](?:\d{1,4}|[ivx]{1,5})$")
_LEADER = re.compile(r"(?:\. ?\. ?\. ?\.|……) *(?:\d{1,4}|[ivx]{1,5})$")
_NUMBERED = re.compile(r"\s*(?:\d{1,2}|[IVXL]+)\b")
_WORD = re.compile(r"\w+")
_LONGEST_ENTRY = 160

_TITLES = SECTIONS | REFERENCES
_YEAR = re.compile(r"\b(?:1[5-9]|20)\d\d[a-z]?\b")
#: "Arvel, T." and "T. Arvel", a page range, a link, or a year that stands by itself.
_CITED = re.compile(r"\b[A-Z][.,]|\d[-–:]+\d|http|doi|et al|[(.,] ?\d{4}[a-z]?[).,;]")
#: A list of references has ended when this many characters pass without a year.
_LONGEST_REFERENCE = 700


def licence(lines: list[str]) -> Iterator[int]:
    """All that stands outside the marks with which Project Gutenberg encloses a book."""
    marks = [at for at, line in enumerate(lines) if line and line[0] in "*E"]
    starts = [at for at in marks if _START.match(lines[at])]
    ends = [at for at in marks if _END.match(lines[at])]
    if starts:
        at = _paragraph_end(lines, starts[0]) if lines[starts[0]][-1] != "*" else starts[0] + 1
        credit = next((i for i in range(at, len(lines)) if lines[i]), None)
        yield from range(
            _paragraph_end(lines, credit) if credit and _CREDIT.match(lines[credit]) else at
        )
    for end in ends:  # up to the next book, where several are joined
        following = next((at + 1 for at in starts if at > end), len(lines))
        yield from range(end, following)
        if following == len(lines):
            return


def contents(lines: list[str]) -> Iterator[int]:
    """The entries under a title such as Contents, and three or more with dotted leaders."""
    titles = lines_named(lines, CONTENTS)
    if titles and len(entries := list(_entries(lines, titles[0] + 1))) > 1:
        yield from range(titles[0], entries[-1] + 1)
    led = [at for at, line in enumerate(lines) if line and line[-1] in "0123456789ivx"]
    led = [at for at in led if _LEADER.search(lines[at][-30:])]
    if len(led) > 2:
        for at, following in zip(led, [*led[1:], led[-1]], strict=True):
            yield from range(at, following if 0 < following - at <= 2 else at + 1)


def _entries(lines: list[str], start: int) -> Iterator[int]:
    """An entry has a page or a number, or comes again later. The first to come again ends them."""
    counts = Counter(line.strip().lower() for line in lines)
    first: list[str] = []
    paged = False
    for at in range(start, len(lines)):
        if not (line := lines[at].strip()):
            continue
        if len(line) > _LONGEST_ENTRY:
            return
        has_page = bool(_PAGE.search(line)) and not DIVISION.fullmatch(line)
        opening = _WORD.findall((_PAGE.sub("", line) if has_page else line).lower())[:2]
        numbered = _NUMBERED.match(line) or DIVISION.match(line)
        again = counts[line.lower()] > 1 or name_of(line) in SECTIONS
        if opening == first or not (has_page or (not paged and (numbered or again))):
            return
        if not first:
            first, paged = opening, has_page
        yield at


def references(lines: list[str]) -> Iterator[int]:
    """Entries with years, under a title such as References or numbered from [1]."""
    titles, end = set(lines_named(lines, REFERENCES)), 0
    firsts = [at for at in range(len(lines) // 2, len(lines)) if lines[at][:4] == "[1] "]
    for at in sorted([*titles, *firsts]):
        if at >= end:
            titled = at in titles
            dated, end = _dated_lines(lines, at + titled)
            cited = sum(bool(_CITED.search(lines[i])) for i in dated)
            listed = titled or any(line.startswith("[2] ") for line in lines[at:end])
            if listed and 2 * cited > len(dated):
                yield from range(at, end)


def _dated_lines(lines: list[str], start: int) -> tuple[list[int], int]:
    """The lines with a year from here on, and where the last one's entry ends."""
    dated, undated, stop = [], 0, len(lines)
    for at in range(start, len(lines)):
        line = lines[at]
        titled = name_of(line) in _TITLES or DIVISION.match(line) or line.startswith("#")
        undated += len(line)
        if titled or undated > _LONGEST_REFERENCE:
            stop = at
            break
        if _YEAR.search(line):
            dated.append(at)
            undated = 0
    end = dated[-1] + 1 if dated else start
    while dated and end < stop and lines[end] and not _ends_entry(lines[end - 1], lines[end]):
        end += 1
    return dated, end


def _ends_entry(line: str, after: str) -> bool:
    return ends_in_stop(line) and len(line) < len(after)


def _paragraph_end(lines: list[str], start: int) -> int:
    """The next blank line, if it is near enough to end a short notice."""
    near = range(start, min(start + 6, len(lines)))
    return next((at for at in near if not lines[at]), start + 1)
