"""What the ends of pages leave in text that was copied from a PDF."""

import re
from collections import Counter

from lexrank.text.lines import ends_in_stop

_PAGE_NUMBER = re.compile(r"\s*(?:page )?[-–]? ?\d{1,4}(?: ?(?:of|/) ?\d{1,4})? ?[-–]?", re.I)
_DIGITS = re.compile(r"\d+")
#: A printed line of running text has at least this many characters.
_SHORTEST_LINE = 30
#: A page's number, its running footer and the next page's header.
_MOST_LINES = 4
_SHORTEST_HEADER = 5
#: The lines of the shortest page. The numbers in a table stand closer together.
_SHORTEST_PAGE = 8


def furniture(lines: list[str]) -> list[int]:
    """Page numbers and running headers, known by standing in the middle of a sentence."""
    if not any(_PAGE_NUMBER.fullmatch(line) for line in lines if 0 < len(line) < _SHORTEST_LINE):
        return []
    filled = [at for at, line in enumerate(lines) if line]
    shapes = [_DIGITS.sub("0", lines[at].strip()) for at in filled]
    repeated = {
        s for s, count in Counter(shapes).items() if count > 1 and len(s) > _SHORTEST_HEADER
    }
    numbers = {i for i, shape in enumerate(shapes) if _PAGE_NUMBER.fullmatch(shape)}

    def around(number: int) -> range:
        """A page number with the repeated lines on either side of it."""
        first = last = number
        while first > 0 and last - first < _MOST_LINES and shapes[first - 1] in repeated:
            first -= 1
        while (
            last + 1 < len(filled) and last - first < _MOST_LINES and shapes[last + 1] in repeated
        ):
            last += 1
        return range(first, last + 1)

    def interrupts(gap: range) -> bool:
        inside = gap.start > 0 and gap.stop < len(filled)
        return inside and _is_cut(lines[filled[gap.start - 1]], lines[filled[gap.stop]])

    alone = [i for i in numbers if numbers.isdisjoint(range(i + 1, i + _SHORTEST_PAGE))]
    gaps = [gap for gap in map(around, alone) if len(gap) <= _MOST_LINES]
    found = {i for gap in gaps if interrupts(gap) for i in gap}
    headers = {shapes[i] for i in found} & repeated
    return [at for i, at in enumerate(filled) if i in found or shapes[i] in headers]


def _is_cut(line: str, after: str) -> bool:
    """Whether one line stops in the middle of a sentence that the other goes on with."""
    return len(line) >= _SHORTEST_LINE and not ends_in_stop(line) and after.lstrip()[:1].islower()
