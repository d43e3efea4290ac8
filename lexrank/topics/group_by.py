"""Divide documents into groups by a field: by its values, by ranges of numbers or by periods."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from lexrank.arrays import Floats, Indices
from lexrank.reading.document import Document
from lexrank.reading.fields import Field, Kind, field_names, field_of

# These values were set by judgement, with no measurement on record. Each comment says what the
# value is meant to achieve.

#: The most groups, besides "(other)" and "(blank)". Each is a column of a table on the screen.
MOST_GROUPS = 20
#: Numbers with more values than that are cut into this many ranges. Quintiles show a trend, and
#: leave enough documents in each group for a test.
_RANGES = 5
#: Whether a field is worth offering is judged on at most this many documents, to bound the time.
_DOCUMENTS_JUDGED = 1000
#: A field is taken for an id if it has more different values than this share of its filled cells.
#: It is below 1, since ids and texts do repeat now and then.
_ID_SHARE = 0.8

_BLANK, _OTHER = "(blank)", "(other)"
_QUARTER, _DECADE = "3M", "10Y"
#: numpy's weeks start on Thursday, as 1970 did, which is this many days after Monday.
_SINCE_MONDAY = 3


@dataclass(frozen=True, eq=False)
class Groups:
    labels: list[str]
    #: For each document, its place in ``labels``; -1 if it is not counted.
    group_of: Indices
    #: How many of the first labels are numbers or periods, in order.
    ordered: int
    #: For each group that is a day or a week, its first day as an ISO date; for any other, None.
    first_days: list[str | None]
    by_week: bool


def fields_to_group_by(documents: Sequence[Document], kind: Kind | None = None) -> list[str]:
    """The names of the fields that are worth grouping by, or of those of one kind.

    That leaves out a field that is the same in all documents, and one that differs in nearly all,
    such as an id or a free text.
    """
    some, names = documents[:: len(documents) // _DOCUMENTS_JUDGED + 1], []
    for name in field_names(some):
        field = field_of(some, name)
        filled = sum(map(bool, field.values))
        most_values = max(MOST_GROUPS, _ID_SHARE * filled)
        is_id = (field.kind == "category" or field.is_code) and len(field.distinct) > most_values
        if is_id or kind not in (None, field.kind):
            continue
        if any(one.fields.get(name) != some[0].fields.get(name) for one in documents):
            names.append(name)
    return names


def groups_of(field: Field, counted: NDArray[np.bool_]) -> Groups:
    """Group the counted documents by a field.

    Numbers and periods come in their order, and other values by falling size. Codes keep their
    spelling and are never cut into ranges. The groups "(other)" and "(blank)" come last, if they
    have any documents.
    """
    values = [value for value, counts in zip(field.values, counted, strict=True) if counts]
    numbers = field.numbers[counted]
    readable = ~np.isnan(numbers) & (not field.is_code)
    place = np.full(len(values), -1)
    unit, starts = "", list[str]()
    if readable.any() and field.kind == "date":
        unit, starts, place[readable] = _periods(numbers[readable])
        labels = [_period_name(day, unit) for day in starts]
    elif readable.any():
        labels, place[readable] = _ranges(numbers[readable])
    else:
        sizes = Counter(filter(None, values))
        labels = sorted(sizes, key=lambda value: (-sizes[value], value))[:MOST_GROUPS]
        if field.is_code:
            labels.sort(key=field.distinct.index)
        numbered = {label: number for number, label in enumerate(labels)}
        place[:] = [numbered.get(value, -1) for value in values]
    ordered = len(labels) if readable.any() else 0
    blank = np.array([not value for value in values])
    for label, rest in ((_OTHER, (place < 0) & ~blank), (_BLANK, blank)):
        if rest.any():
            place[rest] = len(labels)
            labels.append(label)
    group_of = np.full(len(counted), -1)
    group_of[counted] = place
    days = starts if unit in ("D", "W") else []
    first_days = [*days, *[None] * (len(labels) - len(days))]
    return Groups(labels, group_of, ordered, first_days, by_week=unit == "W")


def _ranges(numbers: Floats) -> tuple[list[str], Indices]:
    """The labels and each number's group: one for each value if there are few, else quantiles."""
    lows = np.unique(numbers)
    if len(lows) > MOST_GROUPS:
        lows = np.unique(np.quantile(numbers, np.arange(_RANGES) / _RANGES, method="higher"))
    labels = []
    for low, next_low in pairwise([*lows, np.inf]):
        ends = np.unique([low, numbers[numbers < next_low].max()])
        labels.append(" to ".join(np.format_float_positional(end, trim="-") for end in ends))
    return labels, np.searchsorted(lows, numbers, side="right") - 1


def _periods(days: Floats) -> tuple[str, list[str], Indices]:
    """The shortest unit that gives few enough groups, their first days, and each date's group."""
    for unit in ("D", "W", "M", _QUARTER, "Y", _DECADE):
        shift = _SINCE_MONDAY if unit == "W" else 0
        periods = (days.astype(int) + shift).astype("datetime64[D]").astype(f"datetime64[{unit}]")
        starts, place = np.unique(periods, return_inverse=True)
        if len(starts) <= MOST_GROUPS:
            break
    return unit, [str(start.astype("datetime64[D]") - shift) for start in starts], place


def _period_name(day: str, unit: str) -> str:
    quarter = f"{day[:4]} Q{(int(day[5:7]) + 2) // 3}"
    names = {"W": f"Week of {day}", "M": day[:7], _QUARTER: quarter, "Y": day[:4]}
    return (names | {_DECADE: f"{day[:4]}s"}).get(unit, day)
