"""The documents' fields as columns, each read as categories, numbers or dates.

A column is read as a whole, because one cell does not say whether 03/04 is in March or whether
1,250 is more than a thousand. Of several spellings, the one that reads most cells is taken.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from lexrank.errors import InputError
from lexrank.reading.document import Document

Kind = Literal["category", "number", "date"]

#: A column of numbers or dates may hold a few cells such as "unknown".
_READABLE_SHARE = 0.9
#: These count neither for nor against a kind.
_MISSING = {"", "-", "na", "n/a", "nan", "none", "null"}
_EPOCH = date(1970, 1, 1)

_NUMBER = r"([-+]?)[$€£¥]?((?:\d{{1,3}}(?:[{0}]\d{{3}})+|\d+)?(?:[{1}]\d+)?) ?[%$€£]?"
#: By decimal mark. The other mark, or a space, may stand between thousands.
_NUMBERS = {
    ".": re.compile(_NUMBER.format(", \xa0\u202f'", ".")),
    ",": re.compile(_NUMBER.format(". \xa0\u202f'", ",")),
}
#: Digits that a number would not be written with, or could not hold: a leading zero, a telephone
#: number's plus, or more of them than a float keeps.
_CODE = re.compile(r"0\d+|\+\d{8,}|\d{16,}")
#: The ending of the name of a column of codes, such as "ZIP", "order_no" or "Product Id".
_NAME_OF_CODES = re.compile(
    r"\b(id|(zip|post|bar)?code|zip|plz|(tele)?phone|sku|isbn|ean|upc|version|\w+ (no|number))$"
)
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ")
_TIME = re.compile(r"(?:t|,? (?:at )?)\d\d?:\d\d.*")
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|th)\b")
_MONTH = re.compile(r"\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*")
_SEPARATORS = re.compile(r"[-/., ]+")
_DATE_FORMATS = (
    *("%Y %m %d", "%m %d %Y", "%d %m %Y", "%m %d %y", "%d %m %y", "%Y %m"),
    *("%d %b %Y", "%b %d %Y", "%d %b %y", "%b %d %y", "%Y %b %d", "%b %Y"),
)
#: A spelling is tried on all cells only if it reads one of this many of the commonest.
_CELLS_TRIED = 20


@dataclass(frozen=True, eq=False)
class Field:
    """One field of every document."""

    name: str
    kind: Kind
    #: As the file spells them; empty where a document has none.
    values: tuple[str, ...]
    #: A date is its days since 1970-01-01. NaN stands for a cell that is no number or date.
    numbers: NDArray[np.float64]

    @cached_property
    def distinct(self) -> tuple[str, ...]:
        """Each value once: numbers and dates in order, then the commonest first, the blank last."""
        counts = Counter(self.values)
        numbers = dict(zip(self.values, np.nan_to_num(self.numbers, nan=np.inf), strict=True))
        return tuple(sorted(counts, key=lambda v: (not v, numbers[v], -counts[v], v)))

    @cached_property
    def is_code(self) -> bool:
        """Whether its numbers only name things, as postcodes do, so that their spelling counts."""
        words = re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", self.name).lower())
        # "Lines of code" is a quantity, and so is a question such as "How good is this version?"
        by_name = len(words) <= 3 and "of" not in words and _NAME_OF_CODES.search(" ".join(words))
        return self.kind == "number" and bool(by_name or any(map(_CODE.fullmatch, self.values)))

    def number(self, spelt: str) -> float:
        """A plain number or an ISO date on the scale of ``numbers``; NaN if it is not that kind."""
        try:
            if self.kind == "date":
                return (datetime.strptime(spelt, "%Y-%m-%d").date() - _EPOCH).days
            return float(spelt) if self.kind == "number" else np.nan
        except ValueError:
            return np.nan

    def spelt(self, number: float) -> str:
        """The reverse of ``number``."""
        if self.kind == "date":
            return (_EPOCH + timedelta(days=int(number))).isoformat()
        return np.format_float_positional(number, trim="-")


def field_names(documents: Sequence[Document]) -> list[str]:
    """In the files' order."""
    return list(dict.fromkeys(name for document in documents for name in document.fields))


def field_of(documents: Sequence[Document], name: str) -> Field:
    """The field of that name, in any case. Give the whole collection, so that its kind is fixed."""
    if not any(name in document.fields for document in documents):
        names = field_names(documents)
        if not (alike := [n for n in names if n.casefold() == name.strip().casefold()]):
            known = f"Their fields are {', '.join(names):.300}" if names else "They have none"
            raise InputError(f"The documents have no field {name!r:.60}. {known}.")
        name = alike[0]
    values = tuple(document.fields.get(name, "").strip() for document in documents)
    kind, read = _read(Counter(value for value in values if value.lower() not in _MISSING))
    return Field(name, kind, values, np.array([read.get(v, np.nan) for v in values], dtype=float))


def _read(counts: Counter[str]) -> tuple[Kind, dict[str, float]]:
    """The kind of a column, and the number that each of its cells stands for."""

    def cells_read(reading: dict[str, float]) -> int:
        return sum(counts[cell] for cell in reading)

    cells = [cell for cell, _ in counts.most_common() if len(cell) <= 60]
    enough = max(1, _READABLE_SHARE * counts.total())
    numbers = max((_numbers(cells, mark) for mark in _NUMBERS), key=cells_read)
    if cells_read(numbers) >= enough:
        return "number", numbers
    days = {cell: _day_of(cell) for cell in cells}
    readings = [reading for form in _DATE_FORMATS if (reading := _dates(days, form))]
    # If both day first and month first read every cell, the shorter period is the likelier.
    dates = max(readings, key=lambda r: (cells_read(r), -np.ptp([*r.values()])), default={})
    return ("date", dates) if cells_read(dates) >= enough else ("category", {})


def _numbers(cells: list[str], decimal_mark: str) -> dict[str, float]:
    numbers = {}
    for cell in cells:
        if (found := _NUMBERS[decimal_mark].fullmatch(cell)) and found[2]:
            whole, _, fraction = found[2].partition(decimal_mark)
            numbers[cell] = float(f"{found[1]}0{''.join(filter(str.isdigit, whole))}.{fraction}")
    return numbers


def _day_of(cell: str) -> str:
    """Of "Tuesday, July 31st, 2018 10:15" there remains "jul 31 2018"."""
    day = _ORDINAL.sub("", _TIME.sub("", _WEEKDAY.sub("", cell.lower())))
    return _SEPARATORS.sub(" ", _MONTH.sub(r"\1", day)).strip()


def _dates(days: dict[str, str], form: str) -> dict[str, float]:
    read: dict[str, float] = {}
    for tried, day in enumerate(dict.fromkeys(days.values())):
        try:
            read[day] = (datetime.strptime(day, form).date() - _EPOCH).days
        except ValueError:
            if not read and tried >= _CELLS_TRIED:
                break
    return {cell: read[day] for cell, day in days.items() if day in read}
