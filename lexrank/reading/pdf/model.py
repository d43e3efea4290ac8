"""What the steps hand to each other. Lengths are in points, and y grows down the page."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, TypeVar

from lexrank.reading.blocks import Role

_Value = TypeVar("_Value", bound=Hashable)

#: Characters that show nothing.
CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ufffe\uffff\u200b\u200e\u200f\ufeff]")


class Style(NamedTuple):
    font: str
    size: float
    bold: bool = False
    italic: bool = False
    monospaced: bool = False
    maths: bool = False
    #: The direction of writing, in degrees anticlockwise.
    angle: int = 0


@dataclass(slots=True)
class Word:
    """Characters in one style, with no space among them."""

    text: str
    left: float
    right: float
    baseline: float
    style: Style
    after_space: bool = False
    before_space: bool = False


@dataclass(slots=True, eq=False)
class Line:
    text: str
    left: float
    right: float
    baseline: float
    #: The style of most of its characters, and their share.
    style: Style
    uniformity: float = 1.0
    #: The share of its characters that are mathematical.
    maths: float = 0.0
    #: The wide gaps in it, as between the cells of a table.
    gaps: int = 0
    first_word_width: float = 0.0
    #: Its opening words, if they are in a style of their own, as a run-in heading is.
    lead_in: str = ""
    #: Its raised citation and footnote marks, as they stand in ``text``.
    marks: tuple[str, ...] = ()
    ends_in_space: bool = False

    @property
    def size(self) -> float:
        return self.style.size

    @property
    def width(self) -> float:
        return self.right - self.left


@dataclass
class Page:
    number: int
    width: float
    height: float
    lines: list[Line]
    #: The text of its stamps, line numbers, running heads and page number.
    furniture: list[str] = field(default_factory=list)
    #: It has little text, and pictures cover most of it.
    pictured: bool = False
    #: On the first page, the title that the file's metadata claims.
    title: str = ""


@dataclass(eq=False)
class Paragraph:
    """Lines that stand together in one column. The steps settle its role and level."""

    lines: list[Line]
    page: int
    #: Whether its last line reaches the column's edge, so that it may go on elsewhere.
    ends_full: bool = False
    role: Role = "prose"
    level: int = 0

    @cached_property
    def text(self) -> str:
        return " ".join(line.text for line in self.lines)

    @cached_property
    def style(self) -> Style:
        return commonest((line.style, len(line.text)) for line in self.lines)

    @cached_property
    def left(self) -> float:
        return min(line.left for line in self.lines)

    @cached_property
    def right(self) -> float:
        return max(line.right for line in self.lines)

    @property
    def size(self) -> float:
        return self.style.size

    @property
    def is_run_in(self) -> bool:
        """Whether it is the opening words of a line, as some headings are."""
        return self.text == self.lines[0].lead_in

    @property
    def top(self) -> float:
        return self.lines[0].baseline - self.size

    @property
    def bottom(self) -> float:
        return self.lines[-1].baseline


def commonest(weighted: Iterable[tuple[_Value, int]]) -> _Value:
    totals = Counter[_Value]()
    for value, weight in weighted:
        totals[value] += weight
    return max(totals, key=totals.__getitem__)


def same_size(one: float, other: float) -> bool:
    return abs(one - other) <= 0.06 * max(one, other)


def share_column(one: Line | Paragraph, other: Line | Paragraph) -> bool:
    return one.left < other.right and other.left < one.right


def is_close(one: Paragraph, other: Paragraph, lines: float) -> bool:
    """Whether fewer than so many lines would fit between the two."""
    gap = max(one.top - other.bottom, other.top - one.bottom)
    return gap < lines * max(one.size, other.size)
