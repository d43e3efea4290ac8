"""One file to documents: recognise the format by content first, then by name."""

import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import PurePosixPath

from lexrank.errors import InputError
from lexrank.reading import markup, office, tables
from lexrank.reading.blocks import Reading
from lexrank.reading.containers import news
from lexrank.reading.containers.package import Package
from lexrank.reading.decoding import Decoded, decode, mend
from lexrank.reading.document import Collection, Source
from lexrank.reading.entries import Entry, collect
from lexrank.reading.markup import slack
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
#: Their paragraphs are turns, messages or newswire, in which no wording marks a role.
_WITHOUT_APPARATUS = ("SRT", "VTT", "Transcript", "Chat", "SGML")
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
    return _read_text(source)


def read_package(source: Source, package: Package, kind: str) -> Collection:
    """Read a ZIP that is one document, of the format that ``Package.kind`` has named."""
    if kind in _SPREADSHEETS:
        return _from_sheet(source, kind)
    if kind in office.READERS:
        return _from_reading(source, office.READERS[kind](package), kind)
    if kind == "ODP":
        raise InputError("ODP files cannot be read. Save it as PPTX or PDF.")
    raise InputError("it is damaged, or an office file of another kind. Save it as DOCX or PDF.")


def table_in(source: Source) -> tables.Table:
    """The whole table of a source that has columns, with the rows that have no text."""
    if source.data.startswith((b"PK\x03\x04", _OLD_OFFICE)):
        return tables.table_of(tables.sheet_rows(source.data)[0])
    text, suffix, _ = _text_of(source)
    if (kind := _FORMAT_OF_SUFFIX[suffix]).startswith("JSON"):
        return _json_table(tables.parse_json(mend(text)), kind)
    return tables.table_of(tables.delimited_rows(mend(text)))


def _text_of(source: Source) -> tuple[str, str, Decoded]:
    """A file's text, the suffix that tells its format, and how it was decoded."""
    suffix = PurePosixPath(source.name).suffix.lower()
    decoded = decode(source.data, source.encoding, markup.declared_encoding(source.data, suffix))
    if fenced := _in_a_fence(decoded.text, _FORMAT_OF_SUFFIX.get(suffix, "Text")):
        return fenced, suffix if suffix in _FORMAT_OF_SUFFIX else ".json", decoded
    return decoded.text, suffix, decoded


def _read_text(source: Source) -> Collection:
    text, suffix, decoded = _text_of(source)
    kind, encoding = _FORMAT_OF_SUFFIX.get(suffix, "Text"), decoded.encoding
    source = replace(source, encoding=encoding if decoded.guessed else None)
    notes = [_DAMAGED_CHARACTERS] if "\ufffd" in text else []

    if kind.startswith("JSON") and is_workspace(source.name, text):
        return load_workspace(text)
    text = mend(text)
    if marked_up := markup.recognise(text, suffix):
        kind = marked_up
    if kind in ("Text", "Transcript") and (articles := news.articles_in_text(text)):
        return collect(source, _with_roles(articles), "Text", encoding, notes)
    if marked_up:
        entries, own = markup.read(kind, text, source.data)
        entries = entries if kind in _WITHOUT_APPARATUS else _with_roles(entries)
        return collect(source, entries, kind, encoding, [*notes, *own])
    if kind.startswith("JSON"):
        value = tables.parse_json(text)
        if slack.is_slack(value) and not source.column:
            entries, own = slack.read_slack([("", value)])
            return collect(source, entries, "Slack", encoding, [*notes, *own])
        return _from_table(source, _json_table(value, kind), kind, encoding, notes)
    if kind in ("CSV", "TSV"):
        return _from_rows(source, tables.delimited_rows(text), kind, encoding, notes)
    return collect(source, [Entry("", text)], kind, encoding, notes)


def _json_table(value: object, kind: str) -> tables.Table:
    one_line = kind == "JSON Lines" and not isinstance(value, list)
    return tables.json_table([value] if one_line else value)


def _with_roles(entries: list[Entry]) -> list[Entry]:
    return [
        entry._replace(content=assign_roles(entry.content))
        if isinstance(entry.content, list)
        else entry
        for entry in entries
    ]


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
    blocks, notes, fields = reading
    if kind == "RTF" and any("\ufffd" in block.text for block in blocks):
        notes = [*notes, _DAMAGED_CHARACTERS]
    if not (entries := news.articles_in(blocks)):
        entries, notes = [Entry("", blocks, fields)], [*notes, *news.doubts_about(blocks)]
    return collect(replace(source, encoding=None), _with_roles(entries), kind, "", notes)


def _from_sheet(source: Source, kind: str) -> Collection:
    rows, notes = tables.sheet_rows(source.data)
    return _from_rows(replace(source, encoding=None), rows, kind, "", notes)


def _from_rows(
    source: Source, rows: list[tables.Row], kind: str, encoding: str, notes: list[str]
) -> Collection:
    if not source.column and (matrix := tables.matrix_of(rows, source.name)):
        return Collection(matrix=matrix)
    return _from_table(
        source, tables.table_of(rows, kind not in _SPREADSHEETS), kind, encoding, notes
    )


def _from_table(
    source: Source, table: tables.Table, kind: str, encoding: str, notes: list[str]
) -> Collection:
    entries, source, own = tables.entries_of(table, source)
    return collect(source, entries, kind, encoding, [*notes, *own])
