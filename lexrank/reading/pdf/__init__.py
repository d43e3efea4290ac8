"""PDF as blocks with roles. layout.py lists the steps, each of which has a module here."""

from collections.abc import Callable
from dataclasses import replace
from itertools import groupby

from lexrank.errors import InputError
from lexrank.reading.blocks import Reading
from lexrank.reading.pdf.furniture import take_furniture
from lexrank.reading.pdf.gibberish import unreadable_fonts
from lexrank.reading.pdf.layout import blocks_in, body_style
from lexrank.reading.pdf.model import Page
from lexrank.reading.pdf.worker import pages_in
from lexrank.reading.scans import RUN_OCR
from lexrank.reading.stated import printed_date, printed_title, stated_fields
from lexrank.reading.wording import word_count

__all__ = ["read_pdf"]

#: A stamp on a scanned page has no more words than this.
_STAMP_WORDS = 20


def read_pdf(data: bytes, progress: Callable[[float], None] = lambda share: None) -> Reading:
    """``progress`` is told the share of the pages that is read."""
    pages = pages_in(data, progress)
    if not any(page.lines for page in pages):
        raise InputError(f"it is a scanned PDF, or an empty one: it has no text. {RUN_OCR}")
    fonts, notes = _gibberish(pages)
    body = body_style(pages)
    whole = [replace(page, furniture=page.furniture[:]) for page in pages]
    take_furniture(pages, body.size)
    notes = _without_text(pages) + notes
    if not any(page.lines for page in pages):  # every page is the same few lines
        pages = whole
    blocks, title = blocks_in(pages, body, fonts)
    title = printed_title(pages[0].title, blocks) or title
    return Reading(blocks, notes, stated_fields(title, printed_date(blocks)))


def _without_text(pages: list[Page]) -> list[str]:
    """Notes on scanned and blank pages. A file that is all scan is refused."""
    scans = [page for page in pages if page.pictured and _is_stamp([page])]
    if scans and _is_stamp(pages):
        raise InputError(
            f"it is a scan: on {_listed(scans)}, the only text is a stamp or a header. {RUN_OCR}"
        )
    notes = []
    if scans := [page for page in scans if page.height > page.width or not page.lines]:  # no slide
        notes.append(
            f"a scan or a picture fills {_listed(scans)}, and any words in it are not read. "
            f"{RUN_OCR}"
        )
    if blank := [page for page in pages if not (page.lines or page.furniture or page.pictured)]:
        notes.append(
            f"there is no text on {_listed(blank)}, which may be blank, scanned or damaged."
        )
    return notes


def _is_stamp(pages: list[Page]) -> bool:
    lines = {line.text for page in pages for line in page.lines}
    return sum(map(word_count, lines)) <= _STAMP_WORDS


def _gibberish(pages: list[Page]) -> tuple[set[str], list[str]]:
    """The fonts whose text is gibberish, and a note on them."""
    notes = []
    fonts = unreadable_fonts(pages)
    garbled = [page for page in pages for line in page.lines if line.style.font in fonts]
    if len(garbled) > 0.8 * sum(len(page.lines) for page in pages):
        raise InputError(
            "its text is gibberish, because its fonts do not say which letters they show. "
            f"{RUN_OCR}"
        )
    if garbled:
        notes.append(
            f"text on {_listed(garbled)} is gibberish, because its font does not say "
            f"which letters it shows. That text is set aside. {RUN_OCR}"
        )
    return fonts, notes


def _listed(pages: list[Page]) -> str:
    """Such as "page 3" or "pages 1–4, 9"."""
    numbers = sorted({page.number for page in pages})
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0])]
    spans = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    return f"page{'s' * (len(numbers) > 1)} {', '.join(spans[:10])}{'…' * (len(spans) > 10)}"
