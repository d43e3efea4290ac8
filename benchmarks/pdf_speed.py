"""PDF: how fast real papers are read, and what files cost that unpack to a great deal."""

import resource
import time
from pathlib import Path

import lexrank
from lexrank.reading.pdf import read_pdf
from lexrank.reading.pdf.worker import stop_idle_worker
from tests.bare_pdf import SENTENCE, page_of_lines, repeated_pages


def run(data: Path) -> None:
    _speed(sorted((data / "files").glob("paper-*.pdf")))
    _growth()
    _bombs()


def _read(data: bytes) -> tuple[float, int, str]:
    """Processor seconds, with the worker's and its start; pages read; and any refusal."""

    def seconds() -> float:
        stop_idle_worker()  # a child's time is counted when it ends
        return time.process_time() + sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    shares: list[float] = []
    start, outcome = seconds(), "read"
    try:
        read_pdf(data, shares.append)
    except lexrank.InputError as error:
        outcome = str(error)
    return seconds() - start, len(shares), outcome


def _speed(paths: list[Path]) -> None:
    start = _read(repeated_pages(page_of_lines(SENTENCE, 1), 1))[0]
    print(f"Processor time a page, after {start * 1000:.0f} ms to start the worker once")
    for path in paths:
        seconds, pages, _ = _read(path.read_bytes())
        print(f"  {path.name:22} {(seconds - start) / pages * 1000:3.0f} ms, {pages} pages")


def _growth() -> None:
    print("Ten times the input")
    start = _read(repeated_pages(page_of_lines(SENTENCE, 1), 1))[0]
    for name, lines, pages in (
        ("50 to 500 pages", (50, 50), (50, 500)),
        ("200 to 2,000 lines a page", (200, 2000), (10, 10)),
    ):
        usual, large = map(repeated_pages, (page_of_lines(SENTENCE, n) for n in lines), pages)
        ratio = (_read(large)[0] - start) / (_read(usual)[0] - start)
        print(f"  {name:26} {ratio:.1f} times the time")


def _bombs() -> None:
    print("Small files that unpack to a great deal")
    cases = {
        "1 GB of spaces": repeated_pages(b" " * 2**20, 1, repeats=1000),
        "5 million strokes": repeated_pages(b"0 0 m 9 9 l S " * 1000, 1, repeats=5000),
        "3,000 pages of strokes": repeated_pages(b"0 0 m 9 9 l S " * 50_000, 3000),
        "a page of 4 million letters": repeated_pages(page_of_lines(SENTENCE, 50_000), 1),
        "3,000 full pages": repeated_pages(page_of_lines(SENTENCE, 60), 3000),
        "600 full pages": repeated_pages(page_of_lines(SENTENCE, 60), 600),
        "57,000 one-word lines": repeated_pages(page_of_lines(b"Well.", 60), 950),
        "a page of accents": repeated_pages(page_of_lines(b"\xc2a" * 40, 2000), 1),
        "3,001 pages": repeated_pages(b"", 3001),
    }
    for name, data in cases.items():
        seconds, _, outcome = _read(data)
        print(f"  {name:28} {seconds:4.1f} s  {outcome}")
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    print(f"  the largest child process of this run took {peak:.0f} MB")
