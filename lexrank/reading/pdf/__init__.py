"""PDF as blocks with roles. layout.py lists the steps, each of which has a module here."""

from collections.abc import Callable

from lexrank.errors import InputError
from lexrank.reading.blocks import Reading
from lexrank.reading.pdf.gibberish import unreadable_fonts
from lexrank.reading.pdf.layout import blocks_in
from lexrank.reading.pdf.model import Page
from lexrank.reading.pdf.worker import pages_in

__all__ = ["read_pdf"]


def read_pdf(data: bytes, progress: Callable[[float], None] = lambda share: None) -> Reading:
    """The file's blocks, and notes. ``progress`` is told the share of the pages that is read."""
    pages = pages_in(data, progress)
    if not any(page.lines for page in pages):
        raise InputError("it is a scanned PDF, or an empty one: it has no text. Run OCR on it.")
    notes = []
    if blank := [page for page in pages if not page.lines]:
        notes.append(f"no text on page {_listed(blank)} (scanned, blank or damaged).")
    fonts = unreadable_fonts(pages)
    garbled = [page for page in pages for line in page.lines if line.style.font in fonts]
    if len(garbled) > 0.8 * sum(len(page.lines) for page in pages):
        raise InputError(
            "its text is gibberish, because its fonts do not say which letters they show. "
            "Run OCR on it."
        )
    if garbled:
        notes.append(
            f"text on page {_listed(garbled)} is gibberish, because its font does not say "
            "which letters it shows. It is set aside; OCR would recover it."
        )
    return blocks_in(pages, fonts), notes


def _listed(pages: list[Page]) -> str:
    numbers = sorted({page.number for page in pages})
    return ", ".join(map(str, numbers[:10])) + ("…" if len(numbers) > 10 else "")
