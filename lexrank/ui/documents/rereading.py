"""Reading a file again, with another text column or code page.

Its text is read afresh. What was removed stays removed, and the rest keeps its key, its name and
whether it is included.
"""

from collections.abc import Container, Sequence
from dataclasses import replace

from lexrank.errors import InputError
from lexrank.progress import Progress
from lexrank.reading.decoding import LATIN_ENCODINGS, OTHER_ENCODINGS, display_name
from lexrank.reading.document import Collection, Document, Source
from lexrank.reading.files import read_files, require_material

ENCODINGS = {display_name(name): name for name in LATIN_ENCODINGS + OTHER_ENCODINGS}


def with_columns(
    collection: Collection, name: str, columns: Sequence[str], progress: Progress
) -> Collection:
    source = _source(collection, name)
    if not columns:
        raise InputError(f"{name}: choose at least one column.")
    if tuple(columns) == source.column:
        return collection
    return _read_again(collection, source, replace(source, column=tuple(columns)), progress)


def with_encoding(
    collection: Collection, name: str, encoding: str, progress: Progress
) -> Collection:
    source = _source(collection, name)
    wanted = replace(source, encoding=encoding)
    if source.column:  # the columns' names are spelt in the code page too
        renamed = _read(replace(wanted, column=None), progress).sources[0].columns
        chosen = (
            n for n, old in zip(renamed, source.columns, strict=False) if old in source.column
        )
        wanted = replace(wanted, column=tuple(chosen))
    return _read_again(collection, source, wanted, progress)


def without_sources(collection: Collection, names: Container[str]) -> Collection:
    """Without what it holds of these files besides their documents."""
    return replace(
        collection,
        sources=tuple(source for source in collection.sources if source.name not in names),
        notes=tuple(note for note in collection.notes if note.file not in names),
    )


def _source(collection: Collection, name: str) -> Source:
    for source in collection.sources:
        if source.name == name and source.data:
            return source
    raise InputError(f"{name}: the file is no longer here. Upload it again.")


def _read(source: Source, progress: Progress) -> Collection:
    codec = ENCODINGS.get(source.encoding or "", source.encoding)
    files = [(source.name, lambda: source.data)]
    return require_material(read_files(files, source.column, codec, progress))


def _read_again(
    collection: Collection, source: Source, wanted: Source, progress: Progress
) -> Collection:
    name, documents = source.name, collection.documents
    before = _numbered(_read(source, lambda share: progress(share / 4)).documents)
    read = _read(wanted, lambda share: progress((1 + share) / 4))
    present, unknown = _recognised([each for each in documents if each.source == name], before)
    # A row with no text in one column has no document, so the source must remember its state.
    removed = {*source.removed, *before.keys() - present.keys()}
    excluded = {*source.excluded} - present.keys() | {
        n for n, d in present.items() if not d.included
    }
    renewed = []
    for number, document in _numbered(read.documents).items():
        if (own := present.get(number)) and own.name != before[number].name:
            document = replace(document, name=own.name)
        if number not in removed:
            key = own.key if own else ""
            renewed.append(replace(document, key=key, included=number not in excluded))
    if not renewed and not unknown:
        raise InputError(f"{name}: the rows that remain have no text there.")
    sources = (replace(s, removed=tuple(removed), excluded=tuple(excluded)) for s in read.sources)
    at = next(at for at, document in enumerate(documents) if document.source == name)
    others = [document for document in documents if document.source != name]
    rest = without_sources(collection, {name})
    return replace(
        rest,
        documents=(*others[:at], *renewed, *unknown, *others[at:]),
        sources=(*rest.sources, *sources),
        notes=(*rest.notes, *read.notes),
    )


def _numbered(documents: Sequence[Document]) -> dict[int, Document]:
    """By their row, or else by their place in the file."""
    return {document.row or at: document for at, document in enumerate(documents, start=1)}


def _recognised(
    documents: list[Document], as_read: dict[int, Document]
) -> tuple[dict[int, Document], list[Document]]:
    """Each document under its number, and then those that are changed past recognition."""
    by_name = {document.name: number for number, document in as_read.items()}
    by_text = {document.text: number for number, document in as_read.items()}
    only = next(iter(as_read)) if len(as_read) == 1 else None
    known, unknown = {}, []
    for document in documents:
        number = document.row or by_name.get(document.name) or by_text.get(document.text) or only
        if number in as_read and number not in known:
            known[number] = document
        else:
            unknown.append(document)
    return known, unknown
