"""Take running heads, running feet and page numbers off the pages."""

import re
from collections import Counter
from itertools import groupby, pairwise

from lexrank.reading.pdf.model import Line, Page
from lexrank.reading.wording import is_sentence, role_by_label

_PAGE_NUMBER = re.compile(
    r"\W{0,3}(?:page )?(?:\d{1,5}|[ivx]{1,5})(?: ?(?:/|of) ?\d{1,4})?[ \-–—\])]{0,3}", re.IGNORECASE
)
#: What a browser prints in the margins, even of a single page: the time, and the address.
_BROWSER_MARGIN = re.compile(
    r"\d+[/.]\d+[/.]\d+, \d+:\d\d(?!.*\.$).*|(?:https?|file)://\S+ \d+/\d+"
)
_OUTER_NUMBER = re.compile(r"^\d{1,4}(?= )|(?<= )\d{1,4}$")
_BANDS, _ROWS_IN_BAND = 2, 3

Band = list[Line]


def take_furniture(pages: list[Page], body_size: float) -> None:
    """A band of lines at a page's edge is furniture if it recurs, or holds the page's number."""
    edges = [(_bands(page.lines, 1), _bands(page.lines, -1)) for page in pages]
    seen = Counter(
        key
        for top, foot in edges
        for key in {key for band in top + foot for line in band for key in _keys(line)}
    )
    often = 2 if len(pages) <= 6 else 3
    offsets = Counter(
        offset
        for page, (top, foot) in zip(pages, edges, strict=True)
        for offset in {n - page.number for band in top[:1] + foot[:1] for n in _numbers(band)}
    )

    def is_furniture(line: Line, page: Page) -> bool:
        if _PAGE_NUMBER.fullmatch(line.text) or _BROWSER_MARGIN.fullmatch(line.text):
            return True
        if line.size > 1.15 * body_size:  # "Chapter 3" recurs too, but not on most pages
            return seen[line.text, round(line.baseline / 4)] > max(2, 0.6 * len(pages))
        if role_by_label(line.text) == "caption" or line.text.startswith(line.marks):
            return False  # "Table 2" and "Ibid." recur too
        if max(seen[key] for key in _keys(line)) >= often:
            return True
        spread = line.gaps > 0 and line.width > 15 * line.size and not line.style.bold
        numbers = _numbers([line]) if spread else []
        return any(n == page.number or offsets[n - page.number] >= often for n in numbers)

    for page, sides in zip(pages, edges, strict=True):
        taken: dict[Line, None] = {}
        for side in sides:
            # What lies beyond the page's number is in the margin too.
            inner = side[-1][0] if len(side) > 1 else None
            beyond = (
                inner and inner.text.isdecimal() and offsets[int(inner.text[:9]) - page.number] > 2
            )
            for band in side:
                found = sum(is_furniture(line, page) for line in band)
                if not beyond and 2 * found < len(band) + (len(band) < 3):
                    break
                taken |= dict.fromkeys(band)
        page.furniture += [line.text for line in taken]
        page.lines = [line for line in page.lines if line not in taken]


def _bands(lines: list[Line], direction: int) -> list[Band]:
    """The outermost few rows at the top (1) or foot (-1), cut where there is a gap."""
    ordered = sorted(lines, key=lambda line: direction * line.baseline)
    rows = [list(row) for _, row in groupby(ordered, key=lambda line: round(line.baseline))]
    bands: list[Band] = []
    band: list[Band] = []
    for row, following in pairwise([*rows, []]):
        band.append(row)
        if len(band) > _ROWS_IN_BAND or len(bands) == _BANDS:
            break
        if not following or abs(following[0].baseline - row[0].baseline) > 1.6 * row[0].size:
            bands.append([line for row in band for line in row])
            band = []
    return bands


def _keys(line: Line) -> list[tuple[str, int]]:
    """A line as it would recur: at the same height, but perhaps with other numbers."""
    height = round(line.baseline / 4)
    if is_sentence(line.text, 6):
        return [(line.text, height)]  # sentences that differ in a number are different
    return [(line.text, height), (re.sub(r"\d+", "", line.text).strip(), height)]


def _numbers(band: Band) -> list[int]:
    texts = (f"{line.text} " if line.text.isdecimal() else line.text for line in band)
    return [int(number) for text in texts for number in _OUTER_NUMBER.findall(text)]
