"""Which columns of a table hold its text."""

import re
import zlib
from collections.abc import Iterator
from itertools import islice

from lexrank.errors import InputError
from lexrank.progress import Progress, reporting
from lexrank.reading.tables.table import SAMPLE_ROWS, Table

TEXT_NAMES = re.compile(
    r"(?:.*[\W_]|.*[a-z](?=[A-Z]))?"
    r"(?i:(?:text|body|content|review|article|comment|sentence|message|abstract)s?)"
)
_SELLER = "developer|owner|seller|company|business|host|manage(?:r|ment)|vendor|merchant|store"
_REPLY_NAMES = re.compile(
    rf"repl(?:y|ies)|(?:{_SELLER}).{{0,3}}(?:respon|answer|comment)"
    rf"|(?:respon|answer).{{0,12}}(?:{_SELLER})",
    re.IGNORECASE,
)
_CODE = re.compile(r"[\d/@_=]|\w\.\w")
_MOST_SAMPLED_ROWS = 2_000
_LONGEST_SAMPLE = 2_000
#: A column with this share of the best one's text might have been meant instead.
_RIVAL = 0.2


def text_columns(table: Table, progress: Progress) -> list[int]:
    """The position of the column with the most running text, then those of its rivals.

    A name such as "review" counts fourfold. A seller's replies count for a twentieth.
    """
    amounts = [_amount_of_text(table, at) for at in reporting(range(len(table.columns)), progress)]
    if not any(amounts):
        raise InputError("it has no column of text.")
    weights = [
        1 / 20 if _REPLY_NAMES.search(name) else 4 if TEXT_NAMES.fullmatch(name[-40:]) else 1
        for name in table.columns
    ]
    best, *others = sorted(range(len(amounts)), key=lambda at: -amounts[at] * weights[at])
    return [best, *(at for at in others if amounts[at] > max(_RIVAL * amounts[best], 50))]


def preview(table: Table, at: int) -> tuple[str, ...]:
    """The first three different cells of a column."""
    return tuple(cell[:200] for cell in dict.fromkeys(islice(_cells(table, at), 20)))[:3]


def has_phrases(table: Table, at: int) -> bool:
    return any(_is_phrase(_without_codes(cell)) for cell in islice(_cells(table, at), SAMPLE_ROWS))


def _cells(table: Table, at: int, step: int = 1) -> Iterator[str]:
    return (cells[at] for _, cells in islice(table.rows, 0, None, step) if cells[at])


def _amount_of_text(table: Table, at: int) -> float:
    """The compressed size of a column's phrases, so that what is repeated counts only once."""
    cells = list(_cells(table, at, step=len(table.rows) // _MOST_SAMPLED_ROWS + 1))
    sample = {cell[:_LONGEST_SAMPLE]: 0 for cell in cells[:: len(cells) // SAMPLE_ROWS + 1]}
    texts = [_without_codes(cell) for cell in sample]
    phrases = [text for text in texts if _is_phrase(text)]
    size = len(zlib.compress(" ".join(phrases).encode(errors="ignore"))) if phrases else 0
    letters = sum(map(str.isalpha, "".join(texts)))  # names and single words count for little
    anything = any(map(str.isalpha, "".join(sample)))
    return (size + letters / 50) * (len(cells) // SAMPLE_ROWS + 1) + anything / 100


def _without_codes(cell: str) -> str:
    """Ids, dates and addresses do not compress, and would pass for much text."""
    return " ".join(
        word
        for word in cell[:_LONGEST_SAMPLE].split()
        if not (word.isascii() and _CODE.search(word))
    )


def _is_phrase(text: str) -> bool:
    """Four words or more, or a dozen letters of a script that has no spaces."""
    return text.count(" ") > 2 or sum(letter > "\u0e00" for letter in text[:40]) > 11
