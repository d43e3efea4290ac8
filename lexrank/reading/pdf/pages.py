"""Open a PDF and read its pages. This is the program that worker.py runs."""

import pickle
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import closing, suppress
from itertools import islice

import pypdfium2
from pypdfium2.raw import FPDF_ERR_PASSWORD, FPDF_PAGEOBJ_IMAGE

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.pdf import bounds
from lexrank.reading.pdf.characters import Characters
from lexrank.reading.pdf.lines import page_of
from lexrank.reading.pdf.model import Page
from lexrank.reading.pdf.words import read_words

#: A long file's amount of text is first estimated from this many pages.
_SAMPLE = 30
#: A scan has at most so many characters and objects, in its stamps and headers.
_LITTLE_TEXT, _MOST_OBJECTS = 600, 200


def read_pages(data: bytes) -> Iterator[tuple[Page, float]]:
    """Each page, and the share of the file that is then read."""
    with closing(_open(data)) as document:
        count = len(document)
        if count > limits.MAX_PDF_PAGES:
            raise InputError(f"it has {count:,} pages; the limit is {limits.MAX_PDF_PAGES:,}.")
        if count > 5 * _SAMPLE:
            sample = [_read_page(document, i * count // _SAMPLE) for i in range(_SAMPLE)]
            characters, lines = map(sum, zip(*map(_amount, sample), strict=True))
            _check_amount(0.8 * characters * count / _SAMPLE, 0.8 * lines * count / _SAMPLE)
        characters = lines = 0
        for index in range(count):
            page = _read_page(document, index)
            more_characters, more_lines = _amount(page)
            characters, lines = characters + more_characters, lines + more_lines
            _check_amount(characters, lines)
            yield page, (index + 1) / count


def _open(data: bytes) -> pypdfium2.PdfDocument:
    try:
        return pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        if error.err_code == FPDF_ERR_PASSWORD:
            raise InputError("it is a password-protected PDF. Save a copy without one.") from None
        raise InputError("it is damaged and cannot be read.") from None


def _read_page(document: pypdfium2.PdfDocument, index: int) -> Page:
    """A page that cannot be loaded is given as blank, so that the others are still read."""
    with suppress(pypdfium2.PdfiumError), closing(document[index]) as page:
        text = page.get_textpage()
        if text.count_chars() > bounds.MAX_PAGE_CHARACTERS:
            raise InputError(
                f"page {index + 1} has {text.count_chars():,} characters; "
                f"the limit for a page is {bounds.MAX_PAGE_CHARACTERS:,}."
            )
        read = page_of(read_words(Characters(text)), index + 1, *page.get_size())
        read.pictured = text.count_chars() < _LITTLE_TEXT and _is_pictured(page)
        with suppress(UnicodeError):
            read.title = "" if index else document.get_metadata_value("Title")
        return read
    return Page(index + 1, 0, 0, [])


def _is_pictured(page: pypdfium2.PdfPage) -> bool:
    """Whether pictures cover over 70% of it. A scanner stores one picture, or several strips."""
    objects = islice(page.get_objects(max_depth=3), _MOST_OBJECTS)
    sizes = [one.get_matrix() for one in objects if one.type == FPDF_PAGEOBJ_IMAGE]
    area = sum(abs(size.a * size.d - size.b * size.c) for size in sizes)
    return bool(area > 0.7 * page.get_width() * page.get_height())


def _amount(page: Page) -> tuple[int, int]:
    texts = [line.text for line in page.lines] + page.furniture
    return sum(map(len, texts)), len(texts)


def _check_amount(characters: float, lines: float) -> None:
    if characters > bounds.MAX_CHARACTERS or lines > bounds.MAX_LINES:
        raise InputError(
            f"it has too much text; the limit for a PDF is {bounds.MAX_CHARACTERS:,} characters "
            f"in {bounds.MAX_LINES:,} lines. Split it."
        )


def serve() -> None:
    """Answer each file on standard input with its pages, then with None or an error."""
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):  # a lower limit is in force already
            resource.setrlimit(resource.RLIMIT_DATA, (bounds.MAX_MEMORY, bounds.MAX_MEMORY))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with suppress(EOFError):
        while True:
            data, seconds = pickle.load(sys.stdin.buffer)
            _answer(data, deadline=time.process_time() + seconds)


def _answer(data: bytes, deadline: float) -> None:
    try:
        _allow(bounds.MAX_SECONDS)
        for page, share in read_pages(data):
            deadline += bounds.SECONDS_PER_CHARACTER * _amount(page)[0]
            _allow(min(bounds.MAX_SECONDS, max(deadline - time.process_time(), 0.001)))
            _send((page, share))
        outcome = None
    except Exception as error:  # the caller raises it
        outcome = error
    _allow(0)
    _send(outcome)


def _allow(seconds: float) -> None:
    """Have the system end this process after so much more processor time; with 0, never."""
    if sys.platform != "win32":
        signal.setitimer(signal.ITIMER_PROF, seconds)


def _send(message: object) -> None:
    pickle.dump(message, sys.stdout.buffer)
    sys.stdout.buffer.flush()


if __name__ == "__main__":
    serve()
