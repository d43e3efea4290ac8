"""Each topic's mean of the numeric fields, such as a rating."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats
from lexrank.reading.document import Document
from lexrank.reading.fields import Field, field_of
from lexrank.topics.counts import Counts
from lexrank.topics.group_by import MOST_GROUPS, fields_to_group_by

#: Means are given for this many fields. Each is a column of an export and two entries of a menu.
_MOST_FIELDS = 20


@dataclass(frozen=True)
class Means:
    field: str
    #: One for each column of ``Counts.holds``. It is None if no document there has a number.
    by_topic: list[float | None]
    #: That of all the documents that are counted.
    overall: float | None


def topic_means(documents: Sequence[Document], counts: Counts) -> list[Means]:
    """A document counts once for each topic that it is in. One without a number is left out."""
    return [
        Means(
            field.name,
            [_mean(field.numbers[holds]) for holds in counts.holds.T],
            _mean(field.numbers[counts.counted]),
        )
        for field in _quantities(documents)
    ]


def _quantities(documents: Sequence[Document]) -> list[Field]:
    """The fields whose mean says something. Scales, such as a rating from 1 to 5, come first."""
    fields = (field_of(documents, name) for name in fields_to_group_by(documents, "number"))
    quantities = [f for f in fields if f.kind == "number" and not (f.is_code or _is_serial(f))]
    return sorted(quantities, key=lambda field: not _is_scale(field))[:_MOST_FIELDS]


def _is_scale(field: Field) -> bool:
    """Two values are a yes and a no, and too many for a group each are a measurement."""
    return 2 < len(np.unique(field.numbers[~np.isnan(field.numbers)])) <= MOST_GROUPS


def _is_serial(field: Field) -> bool:
    """Whether it only numbers the rows: whole numbers that rise from each row to the next."""
    numbers = field.numbers[~np.isnan(field.numbers)]
    rises = (np.diff(numbers) > 0).all() and (numbers == numbers.round()).all()
    return len(numbers) > MOST_GROUPS and bool(rises)


def _mean(numbers: Floats) -> float | None:
    known = numbers[~np.isnan(numbers)]
    return float(known.mean()) if len(known) else None
