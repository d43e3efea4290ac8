"""Whatever the file, the outcome is a result or an InputError, and the next file is still read."""

import contextlib
import random
import subprocess
import sys

import pytest

from lexrank import InputError
from lexrank.reading.pdf import bounds, read_pdf
from tests.bare_pdf import SENTENCE, page_of_lines, repeated_pages
from tests.reading.pdf.printing import FERRY, WAVES, Printer, plain, raised


def still_reads():
    return Printer().text(FERRY).prose() == [FERRY]


@pytest.mark.parametrize(
    ("content", "pages", "limit"),
    [
        (b"", 3001, "the limit is 3,000"),
        (page_of_lines(SENTENCE, 60), 2000, "3,000,000 characters"),
        (page_of_lines(b"Well.", 60), 3000, "60,000 lines"),
        (page_of_lines(SENTENCE, 3000), 1, "the limit for a page is 200,000"),
    ],
    ids=["pages", "characters", "lines", "one page"],
)
def test_too_much_is_refused_before_the_first_page_is_done(content, pages, limit):
    shares = []
    with pytest.raises(InputError, match=limit):
        read_pdf(repeated_pages(content, pages), shares.append)
    assert shares == []


@pytest.mark.skipif(sys.platform != "linux", reason="memory is limited on Linux only")
def test_a_page_that_unpacks_beyond_the_memory_limit():
    with pytest.raises(InputError, match="450 MB"):
        read_pdf(repeated_pages(b"0 0 m 9 9 l S " * 1000, 1, repeats=3000))
    assert still_reads()


@pytest.mark.skipif(sys.platform == "win32", reason="time is not limited on Windows")
def test_a_file_that_runs_out_of_time(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(bounds, "MAX_SECONDS", 0)
        with pytest.raises(InputError, match="takes too long"):
            read_pdf(repeated_pages(b"0 0 m 9 9 l S " * 20_000, 100))
    assert still_reads()


def test_progress_is_told_for_each_page_and_may_interrupt():
    data, shares = repeated_pages(page_of_lines(SENTENCE, 5), 4), []
    read_pdf(data, shares.append)
    assert shares == [0.25, 0.5, 0.75, 1]

    def interrupt(share):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        read_pdf(data, interrupt)
    assert still_reads()


def test_a_blank_page_is_named():
    assert "no text on page 2" in read_pdf(Printer().text(FERRY).page().page().data())[1][0]


def test_truncated_and_mutated_files():
    printer = Printer().heading("Walls", 18).heading("Abstract").text(FERRY).heading("1 Waves")
    printer.runs(plain("It is old."), raised("1")).lines(["Table 1: Days", "1 2 3"]).page()
    printer.text(WAVES).heading("References").lines(["[1] A. Arvel, 2031."], size=8)
    whole, chance, results = printer.data(), random.Random(10), 0
    for _ in range(150):
        data = bytearray(whole[: chance.randrange(len(whole))] if chance.random() < 0.2 else whole)
        for _ in range(chance.randrange(12) if data else 0):
            data[chance.randrange(len(data))] = chance.choice(b"0123456789-. ()\\\x00\xff")
        with contextlib.suppress(InputError):
            results += all(block.text for block in read_pdf(bytes(data))[0])
    assert 25 < results < 150


def test_text_scattered_at_random():
    scraps = ["References", "Abstract", "1", "2.1 Waves", "•", "¨", "-", "x = 1", "(3)", "Table 1"]
    scraps += [
        "Contents",
        "a . . . . 4",
        "םימ",
        "T",
        "Keywords:",
        "[1]",
        " ",
        FERRY[:60],
        WAVES[90:],
    ]
    chance, results = random.Random(10), 0
    for _ in range(80):
        printer = Printer(size=chance.choice([(612, 792), (400, 250)]))
        for _ in range(chance.randrange(1, 25)):
            if chance.random() < 0.2:
                printer.page() if chance.random() < 0.3 else printer.at(chance.randrange(800))
            font = chance.choice(["Times-Roman", "Times-Bold", "Courier", "DejaVu"])
            size, x = chance.choice([0.01, 7, 10, 10, 10, 30]), chance.choice([72, 72, 80, 300])
            printer.lines([chance.choice(scraps)], x, size, font, chance.choice([-12, 0, 0, 9]))
        with contextlib.suppress(InputError):
            results += all(block.text for block in printer.blocks())
    assert results > 70


def test_the_worker_does_not_load_numpy_whose_threads_would_use_up_its_memory():
    program = "import sys, lexrank.reading.pdf.pages; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0
