"""The one reader of the app and the command line. A bad file never stops the others."""

import logging
import os
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from lexrank import limits
from lexrank.errors import InputError
from lexrank.notes import texts_of
from lexrank.progress import Progress
from lexrank.reading.containers import archives
from lexrank.reading.containers.clusters import with_references_apart
from lexrank.reading.containers.package import Package
from lexrank.reading.containers.projects import Load, gathered
from lexrank.reading.document import Collection, Document, Matrix, Source
from lexrank.reading.formats import read_file, read_package
from lexrank.reading.surrogates import encodable

#: A file's name and a function that gets its bytes, so that files are loaded one at a time.
File = tuple[str, Load]
STANDARD_INPUT = "standard input"

_log = logging.getLogger(__name__)


def read(
    *paths: str | os.PathLike[str],
    column: str | Sequence[str] | None = None,
    encoding: str | None = None,
) -> Sequence[Document] | Matrix:
    """Read files, folders and ZIP archives into what ``summarize`` takes.

    A file that cannot be read gives a warning, or an ``InputError`` if there is nothing else. A
    cluster's ``references/`` folder, beside its ``documents/``, is left out.

    Args:
        paths: The files, folders and archives.
        column: A table's text column, or several.
        encoding: The code page of files that are not Unicode. Like the column it is detected if
            None, and a warning names what was chosen.

    Returns:
        A list of ``Document``, or the similarities if the file holds a matrix.

    Example:
        >>> import lexrank, pathlib, tempfile
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     _ = pathlib.Path(folder, "news.txt").write_text("Fog holds the ferry.")
        ...     documents = lexrank.read(folder)
        >>> documents[0].name, documents[0].text
        ('news.txt', 'Fog holds the ferry.')
    """
    collection = require_material(read_files(files_at(paths), column, encoding))
    for message in (*collection.problems, *texts_of(collection.notes)):
        warnings.warn(message, stacklevel=2)
    return collection.matrix or list(collection.documents)


def files_at(paths: Iterable[str | os.PathLike[str]]) -> list[File]:
    """The files that command-line paths stand for: "-" is standard input."""
    files: list[File] = []
    for given in paths:
        if not isinstance(given, str | os.PathLike):
            raise InputError(
                f"A path must be a str or a Path, not {type(given).__name__}. For several, give "
                "each as an argument, as in read(*paths)."
            )
        path = Path(given)
        try:
            if given == "-":
                files.append((STANDARD_INPUT, partial(_bounded, sys.stdin.buffer.read)))
            elif not path.exists():
                raise InputError("there is no such file or folder.")
            elif not path.is_dir():
                files.append((path.name, partial(file_bytes, path)))
            elif inside := archives.folder_files(path):
                files += [(f.relative_to(path).as_posix(), partial(file_bytes, f)) for f in inside]
            else:
                raise InputError("the folder has no files.")
        except (InputError, OSError) as error:
            raise InputError(problem_with(str(given), error)) from None
    return files


def in_upload_order(files: Iterable[File], taken: Iterable[str] = ()) -> list[File]:
    """Uploaded files in natural order, under names that differ from each other and ``taken``.

    A folder's system files are left out.
    """
    names = set(taken)
    return [
        (unique_name(name, names), load)
        for name, load in sorted(files, key=lambda file: archives.natural_key(file[0]))
        if "/" not in name or not archives.is_system_file(name.partition("/")[2])
    ]


def file_bytes(path: Path) -> bytes:
    archives.check_size(path.stat().st_size, path.name)
    with path.open("rb") as file:
        return _bounded(file.read, path.name)


def _bounded(read_at_most: Callable[[int], bytes], name: str = "") -> bytes:
    return read_at_most(archives.most_bytes(name) + 1)


def read_files(
    files: Sequence[File],
    column: str | Sequence[str] | None = None,
    encoding: str | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> Collection:
    """Read every file. Those that fail are named in the collection's ``problems``."""
    columns = column if column is None or isinstance(column, str) else tuple(column)
    options = Source("", b"", column=columns, encoding=encoding)
    named = [(name.encode(errors="replace").decode(), load) for name, load in files]
    parts, room = [], limits.MAX_TOTAL_CHARACTERS
    for part in _read_each(named, options, None, 0, progress):
        characters = sum(len(doc.text) for doc in part.documents if doc.included)
        if characters <= room:
            room -= characters
            parts.append(part)
            continue
        problem = (
            f"{part.documents[0].source or 'The workspace'}: it is left out, since the files "
            f"together would pass the limit of {limits.MAX_TOTAL_CHARACTERS:,} characters."
        )
        parts.append(Collection(problems=(problem,)))
    return with_references_apart(merge(parts))


def _read_each(
    files: Sequence[File],
    options: Source,
    allowance: archives.Allowance | None,
    depth: int,
    progress: Progress,
) -> Iterator[Collection]:
    """The files of an upload, each with an allowance of its own, or those of an archive."""
    taken = set[str]()
    left, made = gathered({unique_name(name, taken): load for name, load in files})
    yield from made
    for done, (name, load) in enumerate(left.items()):
        stage = _stage(progress, done, len(left))
        stage(0)
        source = replace(options, name=name)
        yield from _read(source, load, allowance or archives.Allowance(), depth, stage)


def _stage(progress: Progress, done: int, count: int) -> Progress:
    """The progress of one file among ``count``."""
    return lambda share: progress((done + share) / count)


def _read(
    source: Source, load: Load, allowance: archives.Allowance, depth: int, progress: Progress
) -> Iterator[Collection]:
    try:
        source = replace(source, data=load())
        archives.check_size(len(source.data), source.name)
        if not archives.is_zip(source.data):
            yield read_file(source, progress)
            return
        archive = allowance.open(source.data)
        package = Package(archive)
        if (media_type := package.media_type()) is not None:
            yield read_package(source, package, media_type, progress)
            return
        if depth == limits.MAX_ARCHIVE_DEPTH:
            raise InputError(
                f"it is an archive that is nested more than {limits.MAX_ARCHIVE_DEPTH} levels deep."
            )
        inside = [
            (f"{source.name}/{path}", partial(archives.unpack, archive, entry))
            for path, entry in archives.entries(archive)
        ]
        if not inside:
            raise InputError("the archive has no documents.")
        yield from _read_each(inside, source, allowance, depth + 1, progress)
    except Exception as error:  # parsers raise all kinds of error on a damaged file
        yield Collection(problems=(problem_with(source.name, error),))


def problem_with(name: str, error: Exception) -> str:
    """A message that names the file and the cause."""
    if isinstance(error, InputError):
        return encodable(f"{name}: {error}")
    if isinstance(error, OSError) and error.strerror:
        return f"{name}: {error.strerror.lower()}."
    _log.debug("could not read a file", exc_info=error)
    return f"{name}: {archives.DAMAGED}"


def unique_name(name: str, taken: set[str]) -> str:
    """The name, numbered before its suffix if it is taken. It is then added to ``taken``."""
    stem, suffix = os.path.splitext(name)  # noqa: PTH122 (a name, not a path)
    copy = 1
    while name in taken:
        copy += 1
        name = f"{stem} ({copy}){suffix}"
    taken.add(name)
    return name


def merge(parts: Sequence[Collection]) -> Collection:
    """Join collections. A matrix cannot be ranked along with anything else."""
    documents = tuple(document for part in parts for document in part.documents)
    matrices = [part.matrix for part in parts if part.matrix]
    alone = None if documents or not matrices else matrices.pop(0)
    crowded = [
        f"{matrix.name}: a similarity matrix must be opened by itself." for matrix in matrices
    ]
    return Collection(
        documents,
        alone,
        references=tuple(text for part in parts for text in part.references),
        settings=next((part.settings for part in parts if part.settings), None),
        saved=next((part.saved for part in parts if part.saved), {}),
        sources=tuple(source for part in parts for source in part.sources),
        notes=tuple(note for part in parts for note in part.notes),
        problems=(*(problem for part in parts for problem in part.problems), *crowded),
    )


def require_material(collection: Collection) -> Collection:
    """Raise the collection's problems if they left nothing to rank."""
    if not collection.material:
        more = len(collection.problems) - 10
        causes = " ".join(collection.problems[:10]) + (f" ({more} more.)" if more > 0 else "")
        raise InputError(causes or "There is no text to summarize.")
    return collection
