"""A document's Title and Date, where it truly states them.

A file's own metadata often holds a template's title and the day of a download. So a title counts
only if it is also printed in the document, and a date only if it is given as that of publication.
"""

import re
from contextlib import suppress
from datetime import date

from lexrank.reading.blocks import Block

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = rf"(?P<month>{'|'.join(_MONTHS)})[a-z]*\.?"
_DATES = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"(?P<year>\d{4})[-/]?(?P<month>\d\d)[-/]?(?P<day>\d\d)",
        rf"(?P<day>\d\d?) {_MONTH},? (?P<year>\d{{4}})",
        rf"{_MONTH} (?P<day>\d\d?),? (?P<year>\d{{4}})",
    )
]
#: A label before a date, arXiv's stamp, or a line that is no longer than a date.
_BEFORE_DATE = re.compile(
    r"(?:\bpublished(?: online)?|^\(?dated?)\s?[:=]?\s[\"']?|^arXiv:\S+ \[\S+\] |\A(?=.{8,18}\Z)",
    re.IGNORECASE | re.MULTILINE,
)
_LONGEST_TITLE = 300
#: The title and the date are looked for in this many blocks.
_OPENING = 80


def stated_fields(title: str = "", day: str = "") -> dict[str, str]:
    """The fields, from a title and from a text that starts with a date. Either may be empty."""
    title = " ".join(title.split()) if len(title) <= _LONGEST_TITLE else ""
    fields = {"Title": title, "Date": _iso_date(day.strip())}
    return {name: value for name, value in fields.items() if value}


def printed_title(claimed: str, blocks: list[Block]) -> str:
    """The title that the metadata claims, if one of the opening blocks starts with it."""
    letters, texts = _letters(claimed), [_letters(b.text[:400]) for b in blocks[:_OPENING]]
    printed = any("".join(texts[at : at + 4]).startswith(letters) for at in range(len(texts)))
    return claimed if printed and len(letters) > 10 else ""


def printed_date(blocks: list[Block]) -> str:
    """The date of publication, if the front matter or the first page's margin gives it."""
    for block in blocks[:_OPENING]:
        if block.role == "front matter" or (block.role == "page furniture" and block.page == 1):
            for label in _BEFORE_DATE.finditer(block.text):
                if day := _iso_date(block.text[label.end() : label.end() + 30]):
                    return day
    return ""


def _iso_date(text: str) -> str:
    for found in filter(None, (pattern.match(text) for pattern in _DATES)):
        month = found["month"].lower()
        with suppress(ValueError):
            number = _MONTHS.index(month) + 1 if month in _MONTHS else int(month)
            return date(int(found["year"]), number, int(found["day"])).isoformat()
    return ""


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))
