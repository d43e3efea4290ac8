"""Word-processor files, slides and e-books, as blocks with roles."""

from collections.abc import Callable

from lexrank.reading.blocks import Reading
from lexrank.reading.containers.package import Package
from lexrank.reading.office.docx import read_docx
from lexrank.reading.office.epub import read_epub
from lexrank.reading.office.odt import read_odt
from lexrank.reading.office.pptx import read_pptx
from lexrank.reading.office.rtf import is_rtf, read_rtf

__all__ = ["READERS", "is_rtf", "read_rtf"]

#: The formats that are a ZIP of parts, by the name that ``Package.kind`` gives them.
READERS: dict[str, Callable[[Package], Reading]] = {
    "DOCX": read_docx,
    "ODT": read_odt,
    "PPTX": read_pptx,
    "EPUB": read_epub,
}
