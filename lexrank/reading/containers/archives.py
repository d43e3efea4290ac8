"""ZIP files and folders: which entries to read, in which order, within which bounds."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.containers.names import entry_paths

_SYSTEM_NAMES = {"__macosx", "thumbs.db", "desktop.ini", "ehthumbs.db", "icon\r"}
#: What ``zipfile`` raises when a header or a compressed stream makes no sense.
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OverflowError, ValueError)
DAMAGED = "it is damaged and cannot be read."


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def natural_key(name: str) -> list[str | int]:
    """Sort 2 before 10, whatever the case."""
    parts = re.split(r"([0-9]{1,18})", name.casefold())
    return [int(part) if index % 2 else part for index, part in enumerate(parts)]


def is_system_file(path: str) -> bool:
    parts = [part for part in PurePosixPath(path.lower()).parts if part != ".."]
    return any(part.startswith((".", "~$")) or part in _SYSTEM_NAMES for part in parts)


def folder_files(folder: Path) -> list[Path]:
    """The files under a folder, without system files, in natural order."""
    files = []
    for path in folder.rglob("*"):
        if path.is_file() and not is_system_file(path.relative_to(folder).as_posix()):
            files.append(path)
        if len(files) > limits.MAX_ARCHIVE_ENTRIES:
            raise InputError(
                f"it holds more than the limit of {limits.MAX_ARCHIVE_ENTRIES:,} files."
            )
    return sorted(files, key=lambda path: natural_key(path.as_posix()))


class Allowance:
    """What one upload may still unpack. Archives inside archives draw on the same allowance."""

    def __init__(self) -> None:
        self._bytes = limits.MAX_UNPACKED_BYTES
        self._entries = limits.MAX_ARCHIVE_ENTRIES

    def open(self, data: bytes) -> zipfile.ZipFile:
        """Open an archive, or refuse it by its directory before anything is unpacked."""
        # Count the directory's records first: a million of them take seconds just to list.
        if data.count(b"PK\x01\x02") > self._entries:
            raise InputError(
                f"it holds more than the limit of {limits.MAX_ARCHIVE_ENTRIES:,} files and folders."
            )
        try:
            archive = zipfile.ZipFile(io.BytesIO(data))
        except _DAMAGE:
            raise InputError(DAMAGED) from None
        size = sum(entry.file_size for entry in archive.infolist())
        if size > self._bytes:
            megabytes = limits.MAX_UNPACKED_BYTES // limits.MEGABYTE
            raise InputError(f"it unpacks to more than the limit of {megabytes} MB.")
        self._entries -= len(archive.infolist())
        self._bytes -= size
        return archive


def most_bytes(name: str) -> int:
    """A workspace may be larger, because it holds many files and spells out what was read.

    A browser may have numbered its name, as in "workspace.lexrank (2).json".
    """
    return limits.MAX_UNPACKED_BYTES if ".lexrank" in name else limits.MAX_FILE_BYTES


def check_size(size: int, name: str = "") -> None:
    if size > (most := most_bytes(name)):
        raise InputError(
            f"it is larger than the limit of {most // limits.MEGABYTE} MB for one file."
        )


def entries(archive: zipfile.ZipFile) -> Iterator[tuple[str, zipfile.ZipInfo]]:
    """Each file with its path, without system files, in natural order."""
    named = zip(entry_paths(archive), archive.infolist(), strict=True)
    for path, entry in sorted(named, key=lambda item: natural_key(item[0])):
        if not path.endswith("/") and not is_system_file(path):
            yield path, entry


def unpack(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    check_size(entry.file_size)
    if entry.flag_bits & 0x1:
        raise InputError("it is password-protected.")
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise InputError(
            "its compression method is not supported. Zip it again with the usual method, Deflate."
        )
    try:
        with archive.open(entry) as file:
            return file.read(entry.file_size + 1)  # bounded, even if the directory understates it
    except _DAMAGE:
        raise InputError(DAMAGED) from None
