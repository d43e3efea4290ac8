"""One file to documents: recognise the format by content first, then by name."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePosixPath

from lexrank.errors import InputError
from lexrank.reading import markup, tables
from lexrank.reading.decoding import decode, mend
from lexrank.reading.document import Collection, Document, Source
from lexrank.reading.matrices import matrix_of
from lexrank.reading.workspace import is_workspace, load_workspace

# fmt: off
_FORMAT_OF_SUFFIX = {
    ".md": "Markdown", ".markdown": "Markdown", ".html": "HTML", ".htm": "HTML", ".xhtml": "HTML",
    ".xml": "HTML", ".csv": "CSV", ".tsv": "TSV", ".tab": "TSV", ".json": "JSON",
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
_SGML = re.compile(r"\s*(?:<\?xml[^>]*>\s*)?<DOC[\s>]", re.IGNORECASE)
_HTML = re.compile(r"\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html[\s>])", re.IGNORECASE)
_TAG = re.compile(r"<(?:br\s*/?|/p|/div|/li)>", re.IGNORECASE)


def read_file(source: Source, container: str | None = None) -> Collection:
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
        return _collect(source, [("", text)], "DOCX", "", notes)
    if container:
        raise InputError(f"{container} files cannot be read. Save it as DOCX, PDF or text.")
    if data.lstrip().startswith(b"%PDF-") or (suffix == ".pdf" and b"%PDF-" in data[:1024]):
        from lexrank.reading.pdf import pdf_prose

        text, notes = pdf_prose(data)
        return _collect(source, [("", text)], "PDF", "", notes)
    if data.lstrip(b"\xef\xbb\xbf \r\n").startswith(b"{\\rtf"):
        from lexrank.reading.office import rtf_prose

        return _collect(source, [("", rtf_prose(data[data.index(b"{") :]))], "RTF", "")
    if suffix in (".pdf", ".docx", ".xlsx", ".zip"):
        raise InputError(f"it is damaged, or not a {suffix[1:].upper()} file despite its name.")
    return _read_text(source, _FORMAT_OF_SUFFIX.get(suffix, "Text"))


def _read_text(source: Source, kind: str) -> Collection:
    declared = markup.declared_encoding(source.data) if kind == "HTML" else None
    decoded = decode(source.data, source.encoding, declared)
    text, encoding = decoded.text, decoded.encoding
    source = replace(source, encoding=encoding if decoded.guessed else None)
    notes = ["some of its characters are damaged and show as �."] if "\ufffd" in text else []

    if kind.startswith("JSON") and is_workspace(source.name, text):
        return load_workspace(text)
    text = mend(text)
    if kind.startswith("JSON"):
        value = tables.parse_json(text)
        one_line = kind == "JSON Lines" and not isinstance(value, list)
        table = tables.json_table([value] if one_line else value)
        return _from_table(source, table, kind, encoding, notes)
    if kind in ("CSV", "TSV"):
        return _from_rows(source, tables.delimited_rows(text), kind, encoding, notes)
    if _SGML.match(text) and re.search("<TEXT>", text, re.IGNORECASE):
        return _collect(source, markup.sgml_stories(text), "SGML", encoding, notes)
    if kind == "HTML" or _HTML.match(text):
        return _collect(source, [("", markup.html_prose(text))], "HTML", encoding, notes)
    prose = markup.markdown_prose(text) if kind == "Markdown" else text
    return _collect(source, [("", prose)], kind, encoding, notes)


def _from_rows(
    source: Source, rows: list[tables.Row], kind: str, encoding: str, notes: list[str]
) -> Collection:
    if not source.column and (matrix := matrix_of(rows, source.name)):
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
    texts = [(row, markup.html_prose(cell) if _TAG.search(cell) else cell) for row, cell in cells]
    if len(table.columns) > 1:
        notes = [*notes, f"the text is taken from the column “{column}”."]
        source = replace(source, columns=table.columns, column=column)
    return _collect(source, texts, kind, encoding, notes)


def _collect(
    source: Source,
    texts: list[tuple[str, str]],
    kind: str,
    encoding: str,
    notes: Sequence[str] = (),
) -> Collection:
    """Make a document of each (part's name, text) that has any text."""
    documents = tuple(
        Document(
            text.encode(errors="ignore").decode(),  # JSON can hold half a surrogate pair
            f"{source.name}, {part}" if len(texts) > 1 else source.name,
            format=kind,
            encoding=encoding,
            source=source.name,
        )
        for part, text in texts
        if text.strip()
    )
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
