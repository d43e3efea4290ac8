"""What a caller of the Python interface hands over, as documents."""

import math
import os
import re
import sys
from collections.abc import ItemsView, Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from lexrank.errors import InputError, warn
from lexrank.reading.blocks import Block, body_text
from lexrank.reading.document import Document, Matrix, SplitDocument
from lexrank.reading.surrogates import encodable

#: One document: its text, a ``Document``, its sentences, or None for one that is missing.
Text = str | Document | Iterable[str] | None
Documents = Iterable[Text] | Mapping[Any, Text] | Document | Matrix

_USE_READ = "Read files with lexrank.read(path), and pass on what that returns."
_FILE_NAME = re.compile(r"[\w./\\:~*-]+\.[a-z][a-z0-9]{1,4}", re.ASCII)
_WEB_ADDRESS = re.compile(r"https?://\S+")
#: Chinese, Japanese and Thai have no spaces, so only alphabets that do are counted as one word.
_ONE_WORD = re.compile(r"[!-\u052f]+")


def material_of(documents: Documents) -> list[Document] | Matrix:
    """Every item keeps its place, even a missing one, so that ids follow the caller's order."""
    if hasattr(type(documents), "material"):  # A Cluster, whose module loads all the readers.
        documents = documents.material  # type: ignore[union-attr]
    if isinstance(documents, Matrix):
        return documents
    named = _named_items(documents)
    material = [_document(item, name, place) for place, (name, item) in enumerate(named, start=1)]
    if doubt := _doubt([item for _, item in named]):
        warn(doubt)
    return material


def _named_items(documents: Any) -> list[tuple[str, Any]]:
    """Each document with the name that its container gives it, which may be empty."""
    if hasattr(documents, "columns"):  # Iterating over a DataFrame gives the columns' names.
        raise InputError(
            "Give a table's column of text, such as table['text'], or a Document for each row."
        )
    if isinstance(documents, Mapping):
        documents = documents.items()
    if isinstance(documents, ItemsView):
        return [(str(name), item) for name, item in documents]
    if hasattr(documents, "items"):  # The index of a pandas Series holds names or row numbers.
        return [(name if isinstance(name, str) else "", item) for name, item in documents.items()]
    if documents is None:
        raise InputError("There is no text to summarize: the documents are None.")
    return [("", item) for item in (documents if _is_list(documents) else [documents])]


def _document(item: Any, name: str, place: int) -> Document:
    if isinstance(item, Document):
        return _with_text_fields(replace(item, name=name) if name else item)
    if isinstance(item, str) or _is_missing(item):
        return Document(_spelt(item), name, included=not _is_missing(item))
    if not _is_list(item):
        expected = "A document must be a str or a Document, or a list of sentences"
        raise _refusal(name or f"Document {place}", expected, item)
    parts = []
    for number, sentence in enumerate(item, start=1):
        if not (isinstance(sentence, str) or _is_missing(sentence)):
            where = f"{name or f'Document {place}'}, item {number}"
            raise _refusal(where, "A sentence must be a str", sentence)
        parts.append(Block(_on_one_line(_spelt(sentence))))
    return SplitDocument(body_text(parts), name, parts=tuple(parts))


def _refusal(where: str, expected: str, found: object) -> InputError:
    advice = ""
    if isinstance(found, os.PathLike):
        advice = _USE_READ
    elif isinstance(found, bytes | bytearray):
        advice = f"Decode it first. {_USE_READ}"
    elif isinstance(found, Mapping):
        advice = "For a record, give Document(text, name, fields=record)."
    elif isinstance(found, Document):
        advice = "Put all documents in one list; lexrank.read takes several paths."
    elif hasattr(type(found), "material"):
        advice = "Summarize each cluster in a call of its own."
    elif isinstance(found, np.floating):
        advice = "For a matrix of similarities, use lexrank.lexrank_scores."
    return InputError(f"{where}: {expected}, not {type(found).__name__}. {advice}".rstrip())


def _doubt(items: list[Any]) -> str:
    """Why these items, which can be ranked, are probably not what the caller meant."""
    if not items:
        return ""
    if all(isinstance(item, str) and _names_a_file(item) for item in items):
        return f"{items[0]!r} looks like the name of a file, but is taken as text. {_USE_READ}"
    if all(isinstance(item, str) and _WEB_ADDRESS.fullmatch(item) for item in items):
        return f"{items[0]!r} looks like a web address, but is taken as text. Nothing is fetched."
    if all(isinstance(item, list) and _are_words(item) for item in items):
        return (
            "Each inner list is taken as a document's sentences, but every item in these lists is "
            "one word. Join the words of each sentence into one string."
        )
    if all(isinstance(item, tuple) and _is_name_and_text(item) for item in items):
        return (
            "These look like pairs of a name and a text, but each is taken as a document of two "
            "sentences. To name the documents, give dict(pairs)."
        )
    return ""


def _names_a_file(text: str) -> bool:
    # Unlike pathlib's, this test for a file raises nothing for a text that is too long for a name.
    return bool(_FILE_NAME.fullmatch(text)) or os.path.exists(text)  # noqa: PTH110


def _are_words(item: list[Any]) -> bool:
    return len(item) > 1 and all(_ONE_WORD.fullmatch(_spelt(word)) for word in item)


def _is_name_and_text(item: tuple[Any, ...]) -> bool:
    return len(item) == 2 and " " not in _spelt(item[0]) and " " in _spelt(item[1])


def _is_list(value: object) -> bool:
    """Whether it holds items in a row, as a list, an array or a generator does."""
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | bytearray | Mapping)


def _is_missing(value: object) -> bool:
    """Whether it is None, or what numpy and pandas have for an empty cell."""
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return True
    pandas = sys.modules.get("pandas")  # If it is not loaded, the value cannot be one of its own.
    return pandas is not None and (value is pandas.NA or value is pandas.NaT)


def _on_one_line(sentence: str) -> str:
    """A summary has one sentence a line. Half a surrogate pair could not be printed."""
    lines = encodable(sentence).splitlines()
    return " ".join(filter(None, map(str.strip, lines)))


def _with_text_fields(document: Document) -> Document:
    """Numbers and dates are spelt out, and a missing value is blank."""
    if not isinstance(document.text, str):
        if not _is_missing(document.text):
            raise _refusal(document.name or "A Document", "Its text must be a str", document.text)
        document = replace(document, text="")
    if not isinstance(fields := document.fields, Mapping):
        raise InputError(f"A document's fields must be a dict, not {type(fields).__name__}.")
    if all(isinstance(text, str) for pair in fields.items() for text in pair):
        return document
    return replace(document, fields={str(name): _spelt(cell) for name, cell in fields.items()})


def _spelt(cell: object) -> str:
    return "" if _is_missing(cell) else str(cell)
