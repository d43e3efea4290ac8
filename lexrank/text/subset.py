"""Which documents are ranked: the filter, repeated rows and the sample."""

from collections.abc import Sequence

from lexrank.reading.document import Document
from lexrank.settings import Settings


def filtered(documents: Sequence[Document], settings: Settings) -> Sequence[Document]:
    return documents
