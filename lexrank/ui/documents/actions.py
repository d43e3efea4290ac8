"""What can be done to documents. Each action changes only the document or the file it names."""

from collections.abc import Iterable
from dataclasses import replace

from lexrank.errors import InputError
from lexrank.progress import Progress
from lexrank.reading.document import Collection, Document, with_restored, with_text
from lexrank.reading.fields import field_names
from lexrank.text.subset import in_parts
from lexrank.ui.app.actions import action
from lexrank.ui.app.visit import Visit
from lexrank.ui.documents import rereading


@action("Edit a document")
def edit_document(visit: Visit, progress: Progress, *, key: str, name: str, text: str) -> Visit:
    document = _document(visit, key)
    name = name.strip() or document.name
    if not text.strip():
        raise InputError(f"{name}: it has no text. Use Remove to take it out.")
    return _without_drafts(_put(visit, replace(with_text(document, text), name=name)), [document])


@action("Include or exclude a document")
def include_document(visit: Visit, progress: Progress, *, key: str, included: bool) -> Visit:
    return _put(visit, replace(_document(visit, key), included=included))


@action("Rank a part or set it aside")
def rank_parts(
    visit: Visit, progress: Progress, *, key: str, first: int, last: int, ranked: bool
) -> Visit:
    document = in_parts(_document(visit, key))
    return _put(visit, with_restored(document, range(first, last + 1), ranked))


@action("Remove a document")
def remove_document(visit: Visit, progress: Progress, *, key: str) -> Visit:
    return _without(visit, [each for each in visit.collection.documents if each.key == key])


@action("Remove a file")
def remove_file(visit: Visit, progress: Progress, *, name: str) -> Visit:
    documents = visit.collection.documents
    return _without(visit, [each for each in documents if name in (each.source, file_of(each))])


@action("Change the text column")
def set_columns(visit: Visit, progress: Progress, *, name: str, columns: list[str]) -> Visit:
    return _with(visit, rereading.with_columns(visit.collection, name, columns, progress))


@action("Change the encoding")
def set_encoding(visit: Visit, progress: Progress, *, name: str, encoding: str) -> Visit:
    return _with(visit, rereading.with_encoding(visit.collection, name, encoding, progress))


@action("Read by today's rules")
def renew_documents(visit: Visit, progress: Progress) -> Visit:
    renewed = tuple(
        replace(each, first_release=False, earlier_splitting=False)
        for each in visit.collection.documents
    )
    return _with(visit, replace(visit.collection, documents=renewed))


def file_of(document: Document) -> str:
    """The file that was uploaded, which may be an archive."""
    return document.source.partition("/")[0]


def _document(visit: Visit, key: str) -> Document:
    for document in visit.collection.documents:
        if document.key == key:
            return document
    raise InputError("That document is no longer here, so nothing has changed.")


def _put(visit: Visit, changed: Document) -> Visit:
    if changed == _document(visit, changed.key):
        return visit
    documents = (changed if d.key == changed.key else d for d in visit.collection.documents)
    return visit.with_collection(replace(visit.collection, documents=tuple(documents)))


def _without(visit: Visit, removed: list[Document]) -> Visit:
    """A file's bytes and notes go with its last document."""
    if not removed:
        return visit
    collection, keys = visit.collection, {document.key for document in removed}
    documents = tuple(each for each in collection.documents if each.key not in keys)
    gone = {each.source for each in removed} - {each.source for each in documents}
    rest = rereading.without_sources(replace(collection, documents=documents), gone)
    return _without_drafts(_with(visit, rest), removed)


def _with(visit: Visit, collection: Collection) -> Visit:
    """A filter or a grouping goes with its field."""
    if collection is visit.collection:
        return visit
    names = {name.casefold() for name in field_names(collection.documents)}
    where, group_by = visit.settings.where, visit.settings.group_by
    return visit.with_collection(collection).configure(
        where=[condition for condition in where if condition.field.casefold() in names],
        group_by=group_by if group_by and group_by.casefold() in names else None,
    )


def _without_drafts(visit: Visit, documents: Iterable[Document]) -> Visit:
    boxes = {f"{box} of {document.key}" for document in documents for box in ("name", "text")}
    return replace(visit, drafts={b: text for b, text in visit.drafts.items() if b not in boxes})
