"""JSON values to a table: find the records, and make a row of each."""

from collections import defaultdict
from itertools import islice
from typing import Any

from lexrank import limits
from lexrank.errors import InputError
from lexrank.progress import Progress, reporting, stage, unreported
from lexrank.reading.tables.columns import TEXT_NAMES
from lexrank.reading.tables.table import Table, check_cell_count, check_row_count

_LONGEST_NAME = 200
#: The size of a long list or mapping is estimated from this many of its parts.
_MEASURED_PARTS = 2_000


def json_table(value: Any, progress: Progress = unreported) -> Table:
    """One row for each record. Nested keys become columns such as ``review.text``."""
    records = _records(value, stage(progress, 0, 0.1))
    check_row_count(len(records))
    flat: list[dict[str, str]] = []
    columns: dict[str, str] = {}
    for record in reporting(records, stage(progress, 0.1, 0.9)):
        fields = defaultdict[str, list[str]](list)
        _add_fields(record, "", fields)
        flat.append({key: "\n\n".join(texts) for key, texts in fields.items()})
        columns |= flat[-1]
        _check_key_count(len(columns))
        check_cell_count(len(columns) * len(flat))
    each_record = reporting(flat, stage(progress, 0.9, 1))
    rows = [[record.get(key, "") for key in columns] for record in each_record]
    return Table(tuple(columns), list(enumerate(rows, start=1)))


def _check_key_count(count: int) -> None:
    if count > limits.MAX_TABLE_COLUMNS:
        raise InputError(
            f"it has more than the limit of {limits.MAX_TABLE_COLUMNS:,} different keys."
        )


def _records(value: Any, progress: Progress) -> list[Any]:
    """Find the records: the value itself, or the list or mapping that makes up most of it."""
    sizes: dict[int, int] = {}
    while isinstance(value, dict) and value:
        check_row_count(len(value))
        parts = list(value.values())
        if len(parts) > 1 and all(isinstance(part, dict) for part in parts):
            alike = not any(part.keys().isdisjoint(parts[0].keys()) for part in parts)
            by_column = all(key.isdigit() for key in parts[0])  # as pandas writes a table
            if alike and by_column:
                check_row_count(len(parts[0]))
                check_cell_count(len(parts[0]) * len(parts))
                keys = reporting(list(parts[0]), progress)
                return [{name: part.get(key) for name, part in value.items()} for key in keys]
            if alike:
                return parts
        all_prose = all(isinstance(part, str) and len(part) > 60 for part in parts)
        if len(parts) > 1 and all_prose and not any(map(TEXT_NAMES.fullmatch, value)):
            return parts
        largest = max(parts, key=lambda part: _size(part, sizes))
        if not isinstance(largest, list | dict):
            break
        value = largest
    return value if isinstance(value, list) else [value]


def _size(value: Any, known: dict[int, int]) -> int:
    """About the length of a value as text. ``known`` saves measuring it again at every level."""
    if not isinstance(value, list | dict):
        return len(str(value))
    if id(value) not in known:
        step = len(value) // _MEASURED_PARTS + 1
        if isinstance(value, dict):
            some = islice(value.items(), 0, None, step)
            known[id(value)] = step * sum(len(key) + _size(part, known) for key, part in some)
        else:
            known[id(value)] = step * len(str(value[::step]))
    return known[id(value)]


def _add_fields(value: Any, path: str, fields: defaultdict[str, list[str]]) -> None:
    if isinstance(value, dict):
        for key, part in value.items():
            _add_fields(
                part, f"{path}.{key}"[-_LONGEST_NAME:] if path else key[-_LONGEST_NAME:], fields
            )
        _check_key_count(len(fields))
    elif isinstance(value, list):  # paragraphs, or several records of one kind
        for part in value:
            _add_fields(part, path, fields)
    elif value is not None:
        fields[path or "text"].append(str(value).strip())
