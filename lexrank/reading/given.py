"""What a caller of the Python interface hands over, as documents."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace

from lexrank.errors import InputError
from lexrank.reading.document import Document, Matrix


def material_of(documents: Iterable[str | Document] | Matrix) -> list[Document] | Matrix:
    if isinstance(documents, Matrix):
        return documents
    if hasattr(documents, "columns"):  # iterating over a DataFrame gives the columns' names
        raise InputError("Give a table's column of text, or a Document for each row.")
    items = [documents] if isinstance(documents, str | Document) else list(documents)
    for item in items:
        if not isinstance(item, str | Document):
            raise InputError(f"A document must be a str or a Document, not {type(item).__name__}.")
    return [Document(item) if isinstance(item, str) else _with_text_fields(item) for item in items]


def _with_text_fields(document: Document) -> Document:
    """Numbers and dates are spelt out. None and NaN, as pandas has for an empty cell, are blank."""
    if not isinstance(fields := document.fields, Mapping):
        raise InputError(f"A document's fields must be a dict, not {type(fields).__name__}.")
    if all(isinstance(text, str) for pair in fields.items() for text in pair):
        return document
    return replace(document, fields={str(name): _spelt(cell) for name, cell in fields.items()})


def _spelt(cell: object) -> str:
    return "" if cell is None or (isinstance(cell, float) and math.isnan(cell)) else str(cell)
