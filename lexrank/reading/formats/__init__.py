"""One file to documents: detect its format, run that format's reader, and assign the roles.

table.py lists the formats, detection.py chooses among them, and readers.py calls their parsers.
"""

from dataclasses import replace

from lexrank.errors import InputError
from lexrank.progress import Progress, reporting, stage, unreported
from lexrank.reading import tables
from lexrank.reading.containers import archives
from lexrank.reading.containers.package import Package
from lexrank.reading.decoding import mend
from lexrank.reading.document import Collection, Source
from lexrank.reading.entries import Entry, collect
from lexrank.reading.formats import detection, readers, signatures
from lexrank.reading.formats.readers import OpenedFile
from lexrank.reading.formats.table import FORMAT_OF_NAME, Format
from lexrank.reading.roles import assign_roles
from lexrank.reading.workspace import is_workspace, load_workspace

__all__ = ["Progress", "read_file", "read_package", "table_in"]


def read_file(source: Source, progress: Progress) -> Collection:
    """Read any file that is not a ZIP."""
    if not source.data or source.data.isspace():
        raise InputError("it is empty.")
    if binary := detection.binary_format(source):
        return _read(binary, OpenedFile(replace(source, encoding=None), progress=progress))
    return _read_text(source, progress)


def read_package(
    source: Source, package: Package, media_type: str, progress: Progress = unreported
) -> Collection:
    """Read a ZIP that is one document, and that declares this media type."""
    file = OpenedFile(replace(source, encoding=None), package=package, progress=progress)
    return _read(detection.package_format(media_type), file)


def table_in(source: Source) -> tables.Table:
    """The whole table of a source that has columns, with the rows that have no text."""
    if archives.is_zip(source.data) or signatures.is_old_office(source.data):
        return tables.table_of(tables.fullest_sheet(source.data))
    text, by_name, _ = detection.decoded_text(source)
    assert by_name.whole_table, "only a table's source has columns"
    return by_name.whole_table(mend(text))


def _read_text(source: Source, progress: Progress) -> Collection:
    text, by_name, decoded = detection.decoded_text(source)
    if by_name.is_json and is_workspace(source.name, text):
        return load_workspace(text)
    notes = (readers.DAMAGED_CHARACTERS,) if "\ufffd" in text else ()
    # A source keeps its encoding only if that was a guess, which the user may want to correct.
    source = replace(source, encoding=decoded.encoding if decoded.guessed else None)
    text = mend(text, stage(progress, 0, 0.1))
    file = OpenedFile(source, text, progress=stage(progress, 0.1, 1))
    return _read(detection.text_format(file.text, by_name), file, decoded.encoding, notes)


def _read(
    format: Format, file: OpenedFile, encoding: str = "", notes: tuple[str, ...] = ()
) -> Collection:
    contents = format.read(replace(file, progress=stage(file.progress, 0, 0.7)))
    if contents.matrix:
        return Collection(matrix=contents.matrix)
    if contents.format:
        format = FORMAT_OF_NAME[contents.format]
    entries = contents.entries
    if format.roles_from_wording:
        entries = [
            _with_roles(entry) for entry in reporting(entries, stage(file.progress, 0.7, 0.8))
        ]
    source = contents.source or file.source
    notes = (*notes, *contents.notes)
    return collect(source, entries, format.name, encoding, notes, stage(file.progress, 0.8, 1))


def _with_roles(entry: Entry) -> Entry:
    """Plain text has no blocks yet: its roles are found when it is split into sentences."""
    if isinstance(entry.content, str):
        return entry
    return entry._replace(content=assign_roles(entry.content))
