"""JSON and JSON Lines: find the records, and make a row of each."""

import json
import re
from collections.abc import Iterator
from typing import Any

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.tables.table import (
    TEXT_NAMES,
    Table,
    check_row_count,
)


def parse_json(text: str) -> Any:
    """One JSON value, or the list of values if there are several, as in JSON Lines."""
    decoder, space = json.JSONDecoder(strict=False), re.compile(r"\s*")
    values, at = [], len(text) - len(text.lstrip())
    try:
        while at < len(text):
            value, at = decoder.raw_decode(text, at)
            values.append(value)
            check_row_count(len(values))
            at = space.match(text, at).end()  # type: ignore[union-attr]
    except json.JSONDecodeError as error:
        raise InputError(f"it is not valid JSON: {error.msg} at line {error.lineno}.") from None
    except RecursionError:
        raise InputError(f"it is nested more than {limits.MAX_JSON_DEPTH} levels deep.") from None
    return values[0] if len(values) == 1 else values


def json_table(value: Any) -> Table:
    """One row for each record. Nested keys become columns such as ``review.text``."""
    records = _records(value)
    check_row_count(len(records))
    flat = [dict(_fields(record, "", 0)) for record in records]
    columns = tuple(dict.fromkeys(key for record in flat for key in record))
    if len(columns) > limits.MAX_TABLE_COLUMNS:
        raise InputError(f"it has more than {limits.MAX_TABLE_COLUMNS:,} different keys.")
    rows = [[record.get(key, "") for key in columns] for record in flat]
    return Table(columns, list(enumerate(rows, start=1)))


def _records(value: Any) -> list[Any]:
    """Find the records: the value itself, or the list or mapping that makes up most of it."""
    while isinstance(value, dict) and value:
        parts = list(value.values())
        if len(parts) > 1 and all(isinstance(part, dict) for part in parts):
            alike = all(part.keys() & parts[0].keys() for part in parts)
            by_column = all(key.isdigit() for key in parts[0])  # as pandas writes a table
            if alike and by_column:
                return [{name: part.get(key) for name, part in value.items()} for key in parts[0]]
            if alike:
                return parts
        all_prose = all(isinstance(part, str) and len(part) > 60 for part in parts)
        if len(parts) > 1 and all_prose and not any(map(TEXT_NAMES.fullmatch, value)):
            return parts
        largest = max(parts, key=lambda part: len(str(part)))
        if not isinstance(largest, list | dict):
            break
        value = largest
    return value if isinstance(value, list) else [value]


def _fields(value: Any, path: str, depth: int) -> Iterator[tuple[str, str]]:
    if depth > limits.MAX_JSON_DEPTH:
        raise InputError(f"it is nested more than {limits.MAX_JSON_DEPTH} levels deep.")
    if isinstance(value, dict):
        for key, part in value.items():
            yield from _fields(part, f"{path}.{key}" if path else key, depth + 1)
    elif isinstance(value, list):  # paragraphs, or several records of one kind
        joined: dict[str, list[str]] = {}
        for part in value:
            for key, text in _fields(part, path, depth + 1):
                joined.setdefault(key, []).append(text)
        yield from ((key, "\n\n".join(texts)) for key, texts in joined.items())
    elif value is not None:
        yield path or "text", str(value).strip()
