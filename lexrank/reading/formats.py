"""One file to documents: recognise the format by content first, then by name."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import PurePosixPath

from lexrank.errors import InputError
from lexrank.reading import markup, tables
from lexrank.reading.blocks import Block, Reading
from lexrank.reading.decoding import decode, mend
from lexrank.reading.document import Collection, Document, Source, from_blocks
from lexrank.reading.workspace import is_workspace, load_workspace

# fmt: off
_FORMAT_OF_SUFFIX = {
    ".csv": "CSV", ".tsv": "TSV", ".tab": "TSV", ".json": "JSON",
    ".jsonl": "JSON Lines", ".ndjson": "JSON Lines",
}
# fmt: on
_UNREADABLE = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file. Save it as DOCX or XLSX",
    b"\x89PNG": "an image. Run OCR on it",
    b"\xff\xd8\xff": "an image. Run OCR on it",
    b"GIF8": "an image. Run OCR on it",
    b"\x1f\x8b": "a gzip archive. Unpack it, or use ZIP",
}
_TAG = re.compile(r"<(?:br\s*/?|/p|/div|/li)>", re.IGNORECASE)


def read_file(
    source: Source, progress: Callable[[float], None], container: str | None = None
) -> Collection:
    """Read anything but an archive. ``container`` is the office format of a ZIP-based file."""
    data, suffix = source.data, PurePosixPath(source.name).suffix.lower()
    if not data.strip():
        raise InputError("it is empty.")
    for magic, kind in _UNREADABLE.items():
        if data.startswith(magic):
            raise InputError(f"it is {kind}.")
    if container == "XLSX":
        rows, notes = tables.sheet_rows(data)
        return _from_rows(source, rows, "XLSX", "", notes)
    if container == "DOCX":
        from lexrank.reading.office import docx_prose

        text, notes = docx_prose(data)
        blocks = markup.transcript_blocks([Block(part) for part in text.split("\n\n")])
        return _from_reading(source, (blocks, notes), "DOCX")
    if container:
        raise InputError(f"{container} files cannot be read. Save it as DOCX, PDF or text.")
    if data.lstrip().startswith(b"%PDF-") or (suffix == ".pdf" and b"%PDF-" in data[:1024]):
        from lexrank.reading.pdf import read_pdf

        return _from_reading(source, read_pdf(data, progress), "PDF")
    if data.lstrip(b"\xef\xbb\xbf \r\n").startswith(b"{\\rtf"):
        from lexrank.reading.office import rtf_prose

        return _collect(source, [("", rtf_prose(data[data.index(b"{") :]))], "RTF", "")
    if suffix in (".pdf", ".docx", ".xlsx", ".zip"):
        raise InputError(f"it is damaged, or not a {suffix[1:].upper()} file despite its name.")
    return _read_text(source, suffix)


def _read_text(source: Source, suffix: str) -> Collection:
    kind = _FORMAT_OF_SUFFIX.get(suffix, "Text")
    declared = markup.declared_encoding(source.data, suffix)
    decoded = decode(source.data, source.encoding, declared)
    text, encoding = decoded.text, decoded.encoding
    source = replace(source, encoding=encoding if decoded.guessed else None)
    notes = ["some of its characters are damaged and show as �."] if "\ufffd" in text else []

    if kind.startswith("JSON") and is_workspace(source.name, text):
        return load_workspace(text)
    text = mend(text)
    if marked_up := markup.recognise(text, suffix):
        readings = markup.read(marked_up, text, source.data)
        notes += dict.fromkeys(note for _, (_, own) in readings for note in own)
        parts = [(name, blocks) for name, (blocks, _) in readings]
        return _collect(source, parts, marked_up, encoding, notes)
    if kind.startswith("JSON"):
        value = tables.parse_json(text)
        one_line = kind == "JSON Lines" and not isinstance(value, list)
        table = tables.json_table([value] if one_line else value)
        return _from_table(source, table, kind, encoding, notes)
    if kind in ("CSV", "TSV"):
        return _from_rows(source, tables.delimited_rows(text), kind, encoding, notes)
    return _collect(source, [("", text)], kind, encoding, notes)


def _from_reading(source: Source, reading: Reading, kind: str) -> Collection:
    blocks, notes = reading
    return _collect(replace(source, encoding=None), [("", blocks)], kind, "", notes)


def _from_rows(
    source: Source, rows: list[tables.Row], kind: str, encoding: str, notes: list[str]
) -> Collection:
    if not source.column and (matrix := tables.matrix_of(rows, source.name)):
        return Collection(matrix=matrix)
    return _from_table(source, tables.table_of(rows), kind, encoding, notes)


def _from_table(
    source: Source, table: tables.Table, kind: str, encoding: str, notes: list[str]
) -> Collection:
    column = source.column or table.text_column()
    if column not in table.columns:
        raise InputError(f"it has no column {column!r}, only {', '.join(table.columns):.300}.")
    index = table.columns.index(column)
    cells = [(f"row {number}", cells[index]) for number, cells in table.rows]
    texts = [(row, markup.html_blocks(cell) if _TAG.search(cell) else cell) for row, cell in cells]
    if len(table.columns) > 1:
        notes = [*notes, f"the text is taken from the column “{column}”."]
        source = replace(source, columns=table.columns, column=column)
    return _collect(source, texts, kind, encoding, notes)


def _collect(
    source: Source,
    texts: Sequence[tuple[str, str | list[Block]]],
    kind: str,
    encoding: str,
    notes: Sequence[str] = (),
) -> Collection:
    """Make a document of each (part's name, plain text or blocks) that has any text."""
    origin = {"format": kind, "encoding": encoding, "source": source.name}
    made = []
    for part, content in texts:
        name = f"{source.name}, {part}" if len(texts) > 1 else source.name
        if isinstance(content, str):
            text = content.encode(errors="ignore").decode()  # JSON can hold half a surrogate pair
            made.append(Document(text, name, format=kind, encoding=encoding, source=source.name))
        else:
            made.append(from_blocks(content, name, **origin))
    documents = tuple(document for document in made if document.text.strip())
    if not documents:
        raise InputError("it has no text.")
    if blank := len(texts) - len(documents):
        notes = [*notes, f"{blank:,} of its {len(texts):,} entries had no text."]
    if source.encoding:
        notes = [*notes, f"it is not Unicode, and is read as {source.encoding}."]
    return Collection(
        documents,
        sources=(source,) if source.columns or source.encoding else (),
        notes=tuple(f"{source.name}: {note}" for note in notes),
    )
