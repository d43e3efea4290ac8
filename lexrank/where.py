"""A filter on the documents' fields, as it is written. text/subset.py applies it."""

import csv
import re
from collections.abc import Iterable, Mapping
from datetime import date
from numbers import Real
from typing import Any, NamedTuple

from lexrank.errors import InputError

_BOUND = re.compile(r"\d{4}-\d\d-\d\d|[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?")
_RANGE = re.compile(rf"({_BOUND.pattern})?\.\.({_BOUND.pattern})?")
_FLAG = re.compile(r'(?:"(?P<quoted>.+?)"|(?P<name>[^=]+?))\s*(?P<sign>[<>]?=)(?P<rest>.*)', re.S)


class Condition(NamedTuple):
    """What one field must hold: any of ``values``, if there are any, and within the bounds.

    A bound is a number or an ISO date, and is itself inside the range. An empty one is open.
    """

    field: str
    values: tuple[str, ...] = ()
    low: str = ""
    high: str = ""

    def __str__(self) -> str:
        """Such as "Rating is 1 or 2"."""
        shown = [value or "blank" for value in self.values[:4]]
        if len(self.values) > 4:
            shown[3] = f"{len(self.values) - 3:,} others"
        wanted = [" or ".join(filter(None, [", ".join(shown[:-1]), shown[-1]]))] if shown else []
        if self.low and self.high:
            wanted.append(f"{self.low} to {self.high}")
        elif self.low or self.high:
            wanted.append(f"from {self.low}" if self.low else f"up to {self.high}")
        return f"{self.field} is {' and '.join(wanted)}"


#: A document must meet every condition. It is hashable, and survives JSON.
Where = tuple[Condition, ...]


def checked_where(value: Any) -> Where:
    """From a mapping, a list of the command line's strings, or a ``Where`` as JSON holds it."""
    if isinstance(value, Mapping):
        conditions = [_from_item(name, wanted) for name, wanted in value.items()]
    elif isinstance(value, str):
        conditions = [_from_flag(value)]
    elif isinstance(value, list | tuple | None):
        conditions = [_from_flag(i) if isinstance(i, str) else _from_json(i) for i in value or ()]
    else:
        raise _refusal(value)
    merged: dict[str, Condition] = {}
    for name, values, low, high in conditions:
        earlier = merged.get(name, Condition(name))
        values = tuple(dict.fromkeys(earlier.values + values))
        merged[name] = Condition(name, values, low or earlier.low, high or earlier.high)
    return tuple(merged.values())


def _from_item(name: Any, wanted: Any) -> Condition:
    if isinstance(wanted, Mapping):
        if not wanted.keys() <= {"min", "max"}:
            raise InputError(f'where: a range has the keys "min" and "max", not {wanted!r:.60}.')
        return _condition(name, (), wanted.get("min"), wanted.get("max"))
    several = isinstance(wanted, Iterable) and not isinstance(wanted, str)
    return _condition(name, wanted if several else [wanted], None, None)


def _from_flag(flag: str) -> Condition:
    """Values are separated and quoted as in a line of CSV."""
    if not (found := _FLAG.fullmatch(flag.strip())):
        raise InputError(f"where must be like Rating=1,2 or Rating=1..3, not {flag!r:.60}.")
    name, rest = found["quoted"] or found["name"], found["rest"].strip()
    if found["sign"] != "=":
        return _condition(name, (), *((rest, None) if found["sign"] == ">=" else (None, rest)))
    if bounds := _RANGE.fullmatch(rest):
        return _condition(name, (), *bounds.groups())
    try:
        return _condition(name, next(csv.reader([rest], skipinitialspace=True)) or [""], None, None)
    except csv.Error:
        raise _refusal(flag) from None


def _from_json(item: Any) -> Condition:
    match item:
        case [name, [*values], low, high]:
            return _condition(name, values, low, high)
        case [name, wanted]:
            return _from_item(name, wanted)
    raise _refusal(item)


def _condition(name: Any, values: Iterable[Any], low: Any, high: Any) -> Condition:
    if not isinstance(name, str):
        raise _refusal(name)
    condition = Condition(name, tuple(map(_spelt, values)), _bound(low), _bound(high))
    if not any(condition[1:]):
        raise InputError(f"where: give {name!r:.60} a value or a range.")
    return condition


def _spelt(value: Any) -> str:
    if isinstance(value, date):
        return value.isoformat()[:10]
    if value is None or isinstance(value, str | Real):
        return "" if value is None else str(value).strip()
    raise _refusal(value)


def _bound(value: Any) -> str:
    if (bound := _spelt(value)) and not _BOUND.fullmatch(bound):
        raise InputError(
            f"where: a range ends at a number or a date such as 2024-12-31, not {value!r:.60}."
        )
    return bound


def _refusal(value: Any) -> InputError:
    example = '{"Rating": ["1", "2"]} or {"Rating": {"min": 1, "max": 3}}'
    return InputError(f"where must be like {example}, not {value!r:.60}.")
