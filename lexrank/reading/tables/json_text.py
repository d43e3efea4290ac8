"""Parse JSON and JSON Lines within bounds, and forgive comments and trailing commas."""

import json
import re
from collections.abc import Iterator
from itertools import accumulate, count
from typing import Any

from lexrank import limits
from lexrank.errors import InputError
from lexrank.progress import REPORTS, Progress, stage, unreported
from lexrank.reading.surrogates import encodable_json
from lexrank.reading.tables.table import check_row_count

_STRING = r'"(?:[^"\\]++|\\.)*+"?'
_COMMENT = r"//[^\r\n]*+|/\*.*?(?:\*/|\Z)"
_STRING_OR_COMMENT = re.compile(rf"({_STRING})|{_COMMENT}", re.DOTALL)
_STRING_OR_LAST_COMMA = re.compile(rf"({_STRING})|,(?=\s*+[\]}}])", re.DOTALL)
#: A stretch of text that ends outside every string and comment, and is quick to work through.
_STRETCH = re.compile(rf"(?:{_STRING}|{_COMMENT}|[^\"/]++|/){{1,20000}}+", re.DOTALL)
_SPACE = re.compile(r"\s*")
_STEP = {ord("["): 1, ord("{"): 1, ord("]"): -1, ord("}"): -1}
_NOT_BRACKETS = bytes(byte for byte in range(256) if byte not in _STEP)


def parse_json(
    text: str, most_marks: int = limits.MAX_JSON_MARKS, progress: Progress = unreported
) -> Any:
    """One JSON value, or the list of values if there are several, as in JSON Lines."""
    text = encodable_json(text)
    objects = _checked_shape(text, most_marks, stage(progress, 0, 0.5))
    try:
        try:
            return _values(text, objects, stage(progress, 0.5, 0.8))
        except json.JSONDecodeError:
            text = _without_comments_and_last_commas(text, stage(progress, 0.8, 0.9))
            return _values(text, objects, stage(progress, 0.9, 1))
    except json.JSONDecodeError as error:
        raise InputError(f"it is not valid JSON: {error.msg} at line {error.lineno}.") from None


def _stretches(text: str, progress: Progress) -> Iterator[str]:
    for stretch in _STRETCH.finditer(text):
        yield stretch[0]
        progress(stretch.end() / len(text))


def _checked_shape(text: str, most: int, progress: Progress) -> int:
    """Count the values and the levels by the punctuation outside strings, before any is built.

    Gives the number of objects.
    """
    marks, brackets = 0, bytearray()
    for stretch in _stretches(text, progress):
        outline, strings = _STRING_OR_COMMENT.subn("", stretch)
        if (marks := marks + strings + sum(map(outline.count, ",:[]{}"))) > most:
            raise InputError(
                f"it has more than the limit of {most:,} JSON strings and punctuation marks."
            )
        brackets += outline.encode(errors="ignore").translate(None, _NOT_BRACKETS)
    if max(accumulate(map(_STEP.__getitem__, brackets)), default=0) > limits.MAX_JSON_DEPTH:
        raise InputError(f"it is nested more than {limits.MAX_JSON_DEPTH} levels deep.")
    return brackets.count(b"{")


def _values(text: str, objects: int, progress: Progress) -> Any:
    built = count(1)

    def counted(value: dict[str, Any]) -> dict[str, Any]:
        """The decoder reads a whole list in one call, and only its hook can report from there."""
        if (number := next(built)) % (objects // REPORTS + 1) == 0:
            progress(number / objects)
        return value

    decoder = json.JSONDecoder(strict=False, object_hook=counted)
    values, at = [], 0
    while (at := _SPACE.match(text, at).end()) < len(text):  # type: ignore[union-attr]
        try:
            value, at = decoder.raw_decode(text, at)
        except (json.JSONDecodeError, InputError):
            raise
        except ValueError:  # Python refuses to convert an integer of thousands of digits
            raise InputError("it has a number that is too long to read.") from None
        values.append(value)
        check_row_count(len(values))
    return values[0] if len(values) == 1 else values


def _without_comments_and_last_commas(text: str, progress: Progress) -> str:
    """The line breaks stay, so that an error is reported at its true line."""

    def blank(found: re.Match[str]) -> str:
        return found[1] or "\n" * found[0].count("\n") or " "

    stretches = _stretches(text, stage(progress, 0, 0.5))
    text = "".join(_STRING_OR_COMMENT.sub(blank, stretch) for stretch in stretches)
    stretches = _stretches(f"{text}]", stage(progress, 0.5, 1))  # a comma may also end the text
    return "".join(_STRING_OR_LAST_COMMA.sub(blank, stretch) for stretch in stretches)[:-1]
