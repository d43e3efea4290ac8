"""What a caller of the Python interface hands over, as documents."""

from collections.abc import Iterable

from lexrank.errors import InputError
from lexrank.reading.document import Document, Matrix


def material_of(documents: Iterable[str | Document] | Matrix) -> list[Document] | Matrix:
    if isinstance(documents, Matrix):
        return documents
    items = [documents] if isinstance(documents, str | Document) else list(documents)
    for item in items:
        if not isinstance(item, str | Document):
            raise InputError(f"A document must be a str or a Document, not {type(item).__name__}.")
    return [Document(item) if isinstance(item, str) else item for item in items]
