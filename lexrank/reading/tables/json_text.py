"""Parse JSON and JSON Lines within bounds, and forgive comments and trailing commas."""

import json
import re
from itertools import accumulate
from typing import Any

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.tables.table import check_row_count

_STRING = r'"(?:[^"\\]++|\\.)*+"?'
_STRING_OR_COMMENT = re.compile(rf"({_STRING})|//[^\r\n]*+|/\*.*?(?:\*/|\Z)", re.DOTALL)
_STRING_OR_LAST_COMMA = re.compile(rf"({_STRING})|,(?=\s*+(?:[\]}}]|\Z))", re.DOTALL)
_SPACE = re.compile(r"\s*")
_STEP = {ord("["): 1, ord("{"): 1, ord("]"): -1, ord("}"): -1}
_NOT_BRACKETS = bytes(byte for byte in range(256) if byte not in _STEP)


def parse_json(text: str, most_marks: int = limits.MAX_JSON_MARKS) -> Any:
    """One JSON value, or the list of values if there are several, as in JSON Lines."""
    _check_shape(text, most_marks)
    try:
        try:
            return _values(text)
        except json.JSONDecodeError:
            return _values(_without_comments_and_last_commas(text))
    except json.JSONDecodeError as error:
        raise InputError(f"it is not valid JSON: {error.msg} at line {error.lineno}.") from None


def _check_shape(text: str, most: int) -> None:
    """Count the values and the levels by the punctuation outside strings, before any is built."""
    outline, strings = _STRING_OR_COMMENT.subn("", text, count=most + 1)
    if strings + sum(map(outline.count, ",:[]{}")) > most:
        raise InputError(f"it has more than the limit of {most:,} JSON strings and signs.")
    brackets = outline.encode(errors="ignore").translate(None, _NOT_BRACKETS)
    if max(accumulate(map(_STEP.__getitem__, brackets)), default=0) > limits.MAX_JSON_DEPTH:
        raise InputError(f"it is nested more than {limits.MAX_JSON_DEPTH} levels deep.")


def _values(text: str) -> Any:
    decoder = json.JSONDecoder(strict=False)
    values, at = [], 0
    while (at := _SPACE.match(text, at).end()) < len(text):  # type: ignore[union-attr]
        try:
            value, at = decoder.raw_decode(text, at)
        except json.JSONDecodeError:
            raise
        except ValueError:  # Python refuses to convert an integer of thousands of digits
            raise InputError("it has a number that is too long to read.") from None
        values.append(value)
        check_row_count(len(values))
    return values[0] if len(values) == 1 else values


def _without_comments_and_last_commas(text: str) -> str:
    """The line breaks stay, so that an error is reported at its true line."""
    for pattern in (_STRING_OR_COMMENT, _STRING_OR_LAST_COMMA):
        text = pattern.sub(lambda found: found[1] or "\n" * found[0].count("\n") or " ", text)
    return text
