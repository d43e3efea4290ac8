"""One file to documents: recognise the format by content first, then by name."""

import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import PurePosixPath

from lexrank.errors import InputError
from lexrank.reading import markup, office, tables
from lexrank.reading.blocks import Reading
from lexrank.reading.containers.package import Package
from lexrank.reading.decoding import decode, mend
from lexrank.reading.document import Collection, Source
from lexrank.reading.entries import Entry, collect
from lexrank.reading.roles import assign_roles
from lexrank.reading.workspace import is_workspace, load_workspace

#: Is told the share of the work that is done, from 0 to 1.
Progress = Callable[[float], None]

# fmt: off
_FORMAT_OF_SUFFIX = {
    ".csv": "CSV", ".tsv": "TSV", ".tab": "TSV", ".json": "JSON",
    ".jsonl": "JSON Lines", ".ndjson": "JSON Lines",
}
# fmt: on
_BINARY_SUFFIXES = (".pdf", ".docx", ".xlsx", ".ods", ".pptx", ".odt", ".epub", ".zip")
_SPREADSHEETS = ("XLSX", "XLSB", "XLS", "ODS")
_SPOKEN_OR_STORIES = ("SRT", "VTT", "Transcript", "SGML")
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_UNREADABLE = {
    _OLD_OFFICE: "an old or password-protected Office file. Save it as DOCX, XLSX or PPTX",
    b"\x89PNG": "an image. Run OCR on it",
    b"\xff\xd8\xff": "an image. Run OCR on it",
    b"GIF8": "an image. Run OCR on it",
    b"\x1f\x8b": "a gzip archive. Unpack it, or use ZIP",
}
_FENCE = re.compile(r"^(?:`{3,}|~{3,}) ?(\w*)[ \t\r]*$", re.MULTILINE)
_DAMAGED_CHARACTERS = "some of its characters are damaged and show as �."


def read_file(source: Source, progress: Progress) -> Collection:
    """Read any file that is not a ZIP."""
    data, suffix = source.data, PurePosixPath(source.name).suffix.lower()
    if not data or data.isspace():
        raise InputError("it is empty.")
    if data.startswith(_OLD_OFFICE) and suffix == ".xls":
        return _from_sheet(source, "XLS")
    for magic, kind in _UNREADABLE.items():
        if data.startswith(magic):
            raise InputError(f"it is {kind}.")
    if data.lstrip().startswith(b"%PDF-") or (suffix == ".pdf" and b"%PDF-" in data[:1024]):
        from lexrank.reading.pdf import read_pdf

        return _from_reading(source, read_pdf(data, progress), "PDF")
    if office.is_rtf(data):
        return _from_reading(source, office.read_rtf(data), "RTF")
    if suffix in _BINARY_SUFFIXES:
        raise InputError(f"it is damaged, or not a {suffix[1:].upper()} file despite its name.")
    return _read_text(source, suffix)


def read_package(source: Source, package: Package, kind: str) -> Collection:
    """Read a ZIP that is one document, of the format that ``Package.kind`` has named."""
    if kind in _SPREADSHEETS:
        return _from_sheet(source, kind)
    if kind in office.READERS:
        return _from_reading(source, office.READERS[kind](package), kind)
    if kind == "ODP":
        raise InputError("ODP files cannot be read. Save it as PPTX or PDF.")
    raise InputError("it is damaged, or an office file of another kind. Save it as DOCX or PDF.")


def _read_text(source: Source, suffix: str) -> Collection:
    kind = _FORMAT_OF_SUFFIX.get(suffix, "Text")
    declared = markup.declared_encoding(source.data, suffix)
    decoded = decode(source.data, source.encoding, declared)
    text, encoding = decoded.text, decoded.encoding
    source = replace(source, encoding=encoding if decoded.guessed else None)
    notes = [_DAMAGED_CHARACTERS] if "\ufffd" in text else []

    if fenced := _in_a_fence(text, kind):
        text, kind = fenced, "JSON" if kind == "Text" else kind
        suffix = ".json" if kind == "JSON" else suffix
    if kind.startswith("JSON") and is_workspace(source.name, text):
        return load_workspace(text)
    text = mend(text)
    if marked_up := markup.recognise(text, suffix):
        readings = markup.read(marked_up, text, source.data)
        readings = [(name, Reading(*reading)) for name, reading in readings]
        notes += dict.fromkeys(note for _, reading in readings for note in reading.notes)
        stage = list if marked_up in _SPOKEN_OR_STORIES else assign_roles
        parts = [Entry(name, stage(reading.blocks), reading.fields) for name, reading in readings]
        return collect(source, parts, marked_up, encoding, notes)
    if kind.startswith("JSON"):
        value = tables.parse_json(text)
        one_line = kind == "JSON Lines" and not isinstance(value, list)
        table = tables.json_table([value] if one_line else value)
        return _from_table(source, table, kind, encoding, notes)
    if kind in ("CSV", "TSV"):
        return _from_rows(source, tables.delimited_rows(text), kind, encoding, notes)
    return collect(source, [Entry("", text)], kind, encoding, notes)


def _in_a_fence(text: str, kind: str) -> str:
    """Data that was saved with its Markdown fence, as a chat program shows it; or else ""."""
    text = text.strip()
    if not (fence := _FENCE.search(text[:2000])) or text.startswith(("[", "{")):
        return ""
    data, *after = _FENCE.split(text[fence.end() :], maxsplit=1)
    alone = fence.start() == 0 and not "".join(after).strip()
    if kind.startswith("JSON") or (alone and (kind != "Text" or fence[1].lower() == "json")):
        return data.strip()
    return ""


def _from_reading(source: Source, reading: Reading, kind: str) -> Collection:
    blocks, notes, fields = Reading(*reading)
    if kind == "RTF" and any("\ufffd" in block.text for block in blocks):
        notes = [*notes, _DAMAGED_CHARACTERS]
    return collect(
        replace(source, encoding=None), [Entry("", assign_roles(blocks), fields)], kind, "", notes
    )


def _from_sheet(source: Source, kind: str) -> Collection:
    rows, notes = tables.sheet_rows(source.data)
    return _from_rows(replace(source, encoding=None), rows, kind, "", notes)


def _from_rows(
    source: Source, rows: list[tables.Row], kind: str, encoding: str, notes: list[str]
) -> Collection:
    if not source.column and (matrix := tables.matrix_of(rows, source.name)):
        return Collection(matrix=matrix)
    return _from_table(source, tables.table_of(rows), kind, encoding, notes)


def _from_table(
    source: Source, table: tables.Table, kind: str, encoding: str, notes: list[str]
) -> Collection:
    entries, source, own = tables.entries_of(table, source)
    return collect(source, entries, kind, encoding, [*notes, *own])
