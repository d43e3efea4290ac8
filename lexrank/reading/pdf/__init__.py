"""PDF as prose: lines rejoined, hyphens and ligatures mended, running headers dropped."""

import re
import statistics
import threading
import unicodedata
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import pypdfium2

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.blocks import Block, Reading

_PDFIUM = threading.Lock()  # PDFium is not thread-safe, and each visitor has a thread
_PAGE_NUMBER = re.compile(
    r"\W*(?:page\s+)?(?:\d{1,4}|[ivx]{1,5})(?:\s*(?:/|of)\s*\d{1,4})?[\s\-–—\])]*", re.IGNORECASE
)
#: What a browser prints in the margins, even of a single page: the time, and the address.
_BROWSER_MARGIN = re.compile(
    r"\d+[/.]\d+[/.]\d+, \d+:\d\d(?!.*\.$).*|(?:https?|file)://\S+ \d+/\d+"
)
_LINE = re.compile(r"[^\r\n\ufffe\x02]+[\ufffe\x02]?")  # PDFium marks a line-end hyphen so
_LIGATURE = re.compile("[\ufb00-\ufb06]")
_STOP = re.compile(r"""[.!?:。！？]["'”’)]*$""")
_BULLET = re.compile(r"[•◦▪●■\uf0b7]")
_EDGE_LINES = 2


@dataclass(frozen=True)
class _Line:
    text: str
    page: int
    left: float
    right: float
    bottom: float
    height: float


def read_pdf(data: bytes, progress: Callable[[float], None] = lambda share: None) -> Reading:
    """The file's blocks, and notes. ``progress`` is told the share of the pages that is read."""
    text, notes = pdf_prose(data)
    progress(1.0)
    return [Block(paragraph) for paragraph in text.split("\n\n")], notes


def pdf_prose(data: bytes) -> tuple[str, list[str]]:
    """The text, and notes on pages that had none."""
    with _PDFIUM:
        pages = _read_pages(data)
    if not any(pages):
        raise InputError("it is a scanned PDF, or an empty one: it has no text. Run OCR on it.")
    notes = []
    if blank := [str(number) for number, page in enumerate(pages, start=1) if not page]:
        listed = ", ".join(blank[:10]) + ("…" if len(blank) > 10 else "")
        notes.append(f"no text on page {listed} (scanned or blank).")
    return _join(_without_running_lines(pages)), notes


def _read_pages(data: bytes) -> list[list[_Line]]:
    try:
        document = pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        if "password" in str(error).lower():
            raise InputError("it is a password-protected PDF. Save a copy without one.") from None
        raise
    try:
        if len(document) > limits.MAX_PDF_PAGES:
            raise InputError(
                f"it has {len(document):,} pages; the limit is {limits.MAX_PDF_PAGES:,}."
            )
        return [_read_lines(document[number], number) for number in range(len(document))]
    finally:
        document.close()


def _read_lines(page: pypdfium2.PdfPage, number: int) -> list[_Line]:
    characters = page.get_textpage()
    last = characters.count_chars() - 1
    lines = []
    for found in _LINE.finditer(characters.get_text_range()):
        text = _LIGATURE.sub(lambda sign: unicodedata.normalize("NFKC", sign[0]), found[0])
        if text := re.sub("[\ufffe\x02\xad]$", "-", text.strip()):
            start = found.end() - len(found[0].lstrip())
            end = found.start() + len(found[0].rstrip()) - 1
            first, middle, final = (
                characters.get_charbox(min(index, last), loose=True)
                for index in (start, (start + end) // 2, end)
            )
            height = statistics.median(box[3] - box[1] for box in (first, middle, final))
            lines.append(_Line(text, number, first[0], final[2], first[1], height))
    characters.close()
    page.close()
    return lines


def _without_running_lines(pages: list[list[_Line]]) -> list[_Line]:
    """Drop page numbers, and lines that recur at the same height at the top or foot of pages."""

    def signature(line: _Line) -> tuple[str, int]:
        return re.sub(r"\d+", "#", line.text), round(line.bottom / 4)

    edges = []
    for page in pages:
        by_height = sorted(page, key=lambda line: line.bottom)
        edges.append({*by_height[:_EDGE_LINES], *by_height[-_EDGE_LINES:]})
    seen = Counter(key for edge in edges for key in set(map(signature, edge)))
    often = 2 if len(pages) <= 5 else 3

    def is_running(line: _Line, page: list[_Line]) -> bool:
        # Body text has a neighbouring line close by, which is neither recurring nor a number.
        close = [other for other in page if 0 < abs(other.bottom - line.bottom) < 1.6 * line.height]
        return all(
            seen[signature(one)] >= often
            or _PAGE_NUMBER.fullmatch(one.text)
            or _BROWSER_MARGIN.fullmatch(one.text)
            for one in (line, *close)
        )

    kept = [
        line
        for page, edge in zip(pages, edges, strict=True)
        for line in page
        if line not in edge or not is_running(line, page)
    ]
    return kept or [line for page in pages for line in page]


def _join(lines: list[_Line]) -> str:
    drops = [a.bottom - b.bottom for a, b in pairwise(lines) if a.bottom - b.bottom > 1]
    leading = sorted(drops)[len(drops) // 4] if drops else 0
    width = sorted(line.right - line.left for line in lines)[len(lines) * 3 // 4]
    words = set(re.findall(r"\w+(?:-\w+)*", " ".join(line.text for line in lines).lower()))
    pieces = [lines[0].text]
    for before, line in pairwise(lines):
        if before.text.endswith("-") and before.text[-2:-1].isalnum():
            if not _is_compound(before.text[:-1], line.text, words):
                pieces[-1] = pieces[-1][:-1]
        elif _starts_paragraph(before, line, leading, width):
            pieces.append("\n\n")
        elif unicodedata.east_asian_width(before.text[-1]) not in "WF":
            pieces.append(" ")
        pieces.append(line.text)
    return "".join(pieces)


def _starts_paragraph(before: _Line, line: _Line, leading: float, width: float) -> bool:
    stopped = bool(_STOP.search(before.text))
    if line.text[0].islower() and not stopped:
        return False
    if _BULLET.match(line.text) or abs(line.height - before.height) > 0.15 * line.height:
        return True
    if line.page == before.page and before.bottom - line.bottom > 1.35 * leading:
        return True
    # A line ends early on purpose if the next word would have fitted on it with room to spare.
    next_word = (line.right - line.left) * (len(line.text.split()[0]) + 1) / len(line.text)
    return before.right - before.left + next_word < (0.9 if stopped else 0.7) * width


def _is_compound(before: str, after: str, words: set[str]) -> bool:
    """Whether a hyphen at a line's end belongs to the word: well-known, but not sum-mary."""
    from wordfreq import zipf_frequency

    head, tail = re.split(r"\W", before)[-1].lower(), re.split(r"\W", after)[0].lower()
    if not after[0].islower() or not head.isalpha() or f"{head}-{tail}" in words:
        return True
    if head + tail in words:
        return False
    joined, *halves = (zipf_frequency(word, "en", "small") for word in (head + tail, head, tail))
    return not joined and min(halves) > 3.5 and min(len(head), len(tail)) > 2
