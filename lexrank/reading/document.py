"""What reading produces."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property
from hashlib import blake2b
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lexrank.errors import InputError
from lexrank.notes import Note
from lexrank.reading.blocks import Block, body_text, with_something_to_rank
from lexrank.reading.edits import edited_parts
from lexrank.reading.surrogates import encodable
from lexrank.settings import Settings

#: Printed matrices are rounded, so mirrored cells and the bounds may be off by this much.
MATRIX_TOLERANCE = 1e-6


class SplittingRules(IntEnum):
    """Whose rules split a document into sentences. Each set adds to the one before."""

    FIRST_RELEASE = 1
    THIRD_RELEASE = 3
    CURRENT = 4


@dataclass(frozen=True)
class Document:
    """One text, with its name and what is known about it.

    These three arguments are public. ``lexrank.read`` fills in the rest.

    Args:
        text: The text, which is split into sentences.
        name: What citations call it, unless it has a field "Title".
        fields: Values by name, such as a table's other columns, for ``where`` to filter by.

    Example:
        >>> import lexrank
        >>> reviews = [
        ...     lexrank.Document("The ferry was late.", "first", fields={"Stars": 1}),
        ...     lexrank.Document("The crew was kind.", "second", fields={"Stars": 5}),
        ... ]
        >>> print(lexrank.summarize(reviews, where={"Stars": [5]}))
        The crew was kind.
    """

    text: str
    name: str = ""
    #: What is known about it, such as a table's other columns, as the file spells them.
    fields: Mapping[str, str] = field(default_factory=dict, kw_only=True, hash=False)
    #: Its row in a table, as a spreadsheet numbers it, whichever column is the text; else 0.
    row: int = field(default=0, kw_only=True)
    #: Its identity in a visit, which outlasts an edit, a new name and a new position.
    key: str = field(default="", kw_only=True, compare=False, repr=False)
    format: str = field(default="Text", kw_only=True)
    encoding: str = field(default="", kw_only=True)
    #: The file that it came from. A table gives many documents with one source.
    source: str = field(default="", kw_only=True)
    included: bool = field(default=True, kw_only=True)
    #: All that the reader found, of which ``text`` is the body. Plain text has none here: its
    #: parts are found when it is split.
    parts: tuple[Block, ...] = field(default=(), kw_only=True)
    #: It came in a version 1 workspace, which must give the summary that it gave. So all of it
    #: is ranked, and it is split and weighed by the rules of the first release.
    first_release: bool = field(default=False, kw_only=True)
    #: It came in a workspace of version 3 or earlier, whose settings name sentences by their ids.
    #: So it is split as that release split it. A saved pin holds the digest of the documents'
    #: ``repr``, which therefore leaves this out.
    earlier_splitting: bool = field(default=False, kw_only=True, repr=False)

    def __post_init__(self) -> None:
        if self.parts and self.text != body_text(self.parts):  # as after replace(text=...)
            object.__setattr__(self, "parts", ())

    @property
    def _rules(self) -> SplittingRules:
        if self.first_release:
            return SplittingRules.FIRST_RELEASE
        return SplittingRules.THIRD_RELEASE if self.earlier_splitting else SplittingRules.CURRENT

    @cached_property
    def _cache(self) -> dict[Hashable, Any]:
        """For what is worked out from this document alone, and must go when it goes."""
        return {}

    @cached_property
    def _digest(self) -> bytes:
        return blake2b(repr(self).encode(errors="replace"), digest_size=16).digest()


@dataclass(frozen=True)
class SplitDocument(Document):
    """A document that came as a list of sentences. Each of its parts is one, and is ranked.

    A blank part holds the place of a missing sentence, so that ids follow the given list.
    """


def from_blocks(
    blocks: Iterable[Block],
    name: str = "",
    *,
    format: str = "Text",
    encoding: str = "",
    source: str = "",
) -> Document:
    """A document of a reader's blocks. Its ``text`` is empty only if all of them are blank."""
    parts = with_something_to_rank([_encodable(block) for block in blocks if block.text.strip()])
    return Document(
        body_text(parts), name, format=format, encoding=encoding, source=source, parts=parts
    )


def with_parts(document: Document, parts: Iterable[Block]) -> Document:
    """The same document with other parts, and the text that they make."""
    parts = tuple(parts)
    return replace(document, text=body_text(parts), parts=parts)


def with_restored(document: Document, chosen: range, restored: bool) -> Document:
    """Rank the chosen parts after all, or set them aside again."""
    parts = enumerate(document.parts)
    return with_parts(
        document, (replace(part, restored=restored) if at in chosen else part for at, part in parts)
    )


def with_text(document: Document, text: str) -> Document:
    """The document after an edit of its body. What is set aside stays in its place."""
    if not document.parts or text == document.text:
        return replace(document, text=text)
    return with_parts(document, edited_parts(document.parts, text))


def _encodable(block: Block) -> Block:
    return block if block.text.isascii() else replace(block, text=encodable(block.text))


@dataclass(frozen=True, eq=False)
class Matrix:
    """Ready-made similarities between labelled items, in place of text."""

    values: NDArray[np.float64]
    labels: tuple[str, ...]
    name: str = "Matrix"
    #: Sentence ids such as d2s3, if the items are sentences of several documents.
    ids: tuple[str, ...] = ()


@dataclass(frozen=True)
class Source:
    """A file that was read on a guess, kept so that the user can correct the guess."""

    name: str
    data: bytes
    #: All of a table's columns, in the file's order.
    columns: tuple[str, ...] = ()
    #: The text columns. A reader is given a name or several, and gives back a tuple.
    column: str | tuple[str, ...] | None = None
    encoding: str | None = None
    #: A few cells of each of ``columns``.
    previews: tuple[tuple[str, ...], ...] = ()
    #: How many of its rows have no text, and so no document.
    blank: int = 0
    #: The rows that the user had removed or excluded when the file was last read again.
    removed: tuple[int, ...] = ()
    excluded: tuple[int, ...] = ()


@dataclass(frozen=True, eq=False)
class Collection:
    """The material to rank, documents or one matrix, and all that was learnt in reading it."""

    documents: tuple[Document, ...] = ()
    matrix: Matrix | None = None
    references: tuple[str, ...] = ()
    #: The settings that came with a saved workspace.
    settings: Settings | None = None
    #: What else a saved workspace holds, for the app: the view and the drafts.
    saved: Mapping[str, Any] = field(default_factory=dict)
    sources: tuple[Source, ...] = ()
    notes: tuple[Note, ...] = ()
    #: One message for each file that could not be read.
    problems: tuple[str, ...] = ()

    @property
    def material(self) -> tuple[Document, ...] | Matrix:
        """What the pipeline takes."""
        return self.matrix or self.documents

    @cached_property
    def digest(self) -> str:
        """A hash of the material: equal only where every name and text is equal."""
        state = blake2b(b"".join(document._digest for document in self.documents), digest_size=16)
        if self.matrix:
            state.update(ascii((self.matrix.name, self.matrix.labels, self.matrix.ids)).encode())
            state.update(self.matrix.values.tobytes())
        return state.hexdigest()

    @cached_property
    def cache_key(self) -> str:
        """As ``digest``, but equal only where the same rules split each document, too."""
        rules = bytes(document._rules for document in self.documents)
        return self.digest + blake2b(rules, digest_size=8).hexdigest()


def similarity_values(matrix: ArrayLike, of_cosines: bool = False) -> NDArray[np.float64]:
    """Check that a matrix is square, symmetric and within 0 to 1; return it with a unit diagonal.

    The diagonal is set to 1 because every item is linked to itself (Section 3.1). Cosines may
    go down to −1, and a negative one counts as 0, since a walker cannot follow such a link.
    """
    try:
        values = np.array(matrix.toarray() if hasattr(matrix, "toarray") else matrix, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise InputError("the matrix must be rows of numbers, all of one length.") from None
    if values.size == 0:
        return np.zeros((0, 0))
    if values.ndim != 2:
        raise InputError("the matrix is not square: it must have rows and columns.")
    if (shape := values.shape)[0] != shape[1]:
        raise InputError(f"the matrix is not square: {shape[0]} rows and {shape[1]} columns.")
    if of_cosines:
        values[(values < 0) & (values >= -1 - MATRIX_TOLERANCE)] = 0
    outside = ~((values >= -MATRIX_TOLERANCE) & (values <= 1 + MATRIX_TOLERANCE))
    if outside.any():
        row, column = np.argwhere(outside)[0]
        raise InputError(
            f"the matrix is not within 0 to 1: row {row + 1}, column {column + 1} "
            f"is {values[row, column]:g}."
        )
    uneven = np.abs(values - values.T) > MATRIX_TOLERANCE
    if uneven.any():
        row, column = np.argwhere(uneven)[0]
        raise InputError(
            f"the matrix is not symmetric: row {row + 1}, column {column + 1} is "
            f"{values[row, column]:g}, but row {column + 1}, column {row + 1} is "
            f"{values[column, row]:g}."
        )
    values = ((values + values.T) / 2).clip(0, 1)
    np.fill_diagonal(values, 1)
    return values
