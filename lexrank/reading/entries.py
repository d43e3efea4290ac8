"""A file's entries, such as its rows, messages or articles, to documents."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from types import MappingProxyType
from typing import NamedTuple

from lexrank.errors import InputError
from lexrank.notes import file_note
from lexrank.progress import Progress, reporting, unreported
from lexrank.reading.blocks import Block
from lexrank.reading.document import Collection, Document, Source, from_blocks
from lexrank.reading.surrogates import encodable


class Entry(NamedTuple):
    """What becomes one document."""

    #: What tells it from the file's other entries, such as "row 7".
    name: str
    #: Plain text, or blocks where the format marks them.
    content: str | list[Block]
    fields: Mapping[str, str] = MappingProxyType({})
    row: int = 0


def collect(
    source: Source,
    entries: Sequence[Entry],
    kind: str,
    encoding: str,
    notes: Sequence[str],
    progress: Progress = unreported,
) -> Collection:
    """Make a document of each entry that has any text."""
    documents = []
    for part, content, fields, row in reporting(entries, progress):
        name = f"{source.name}, {encodable(part)}" if len(entries) > 1 else source.name
        fields = _encodable_fields(fields)
        if isinstance(content, str):
            document = Document(
                encodable(content),
                name,
                fields=dict(fields),
                row=row,
                format=kind,
                encoding=encoding,
                source=source.name,
            )
        else:
            document = from_blocks(content, name, format=kind, encoding=encoding)
            document = replace(document, fields=dict(fields), row=row, source=source.name)
        if document.text.strip():
            documents.append(document)
    if not documents:
        raise InputError("it has no text.")
    if blank := len(entries) - len(documents):
        noun = "rows" if entries[0].row else "entries"
        fate = "has no text, and is" if blank == 1 else "have no text, and are"
        notes = [*notes, f"{blank:,} of its {len(entries):,} {noun} {fate} left out."]
    if source.encoding:
        advice = "If some letters look wrong, choose another encoding."
        notes = [*notes, f"it is not Unicode, and is read as {source.encoding}. {advice}"]
    return Collection(
        tuple(documents),
        sources=(replace(source, blank=blank),) if source.columns or source.encoding else (),
        notes=tuple(file_note(source.name, encodable(note)) for note in notes),
    )


def _encodable_fields(fields: Mapping[str, str]) -> Mapping[str, str]:
    """A table may have millions of cells, so a row is first checked as a whole."""
    joined = "".join(fields) + "".join(fields.values())
    if encodable(joined) == joined:
        return fields
    return {encodable(name): encodable(value) for name, value in fields.items()}
