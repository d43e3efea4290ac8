"""Does every reader grow linearly, and does a file that is far too much end soon?

Each file is read in a fresh process, so that the peak of memory is its own.
"""

import io
import json
import multiprocessing
import resource
import sys
import tempfile
import time
import warnings
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

import psutil
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import Paragraph, SimpleDocTemplate

import lexrank
from benchmarks.typeset import SENTENCES
from lexrank.limits import MEGABYTE
from tests.packages import docx, epub, ods, odt, pptx, xlsx, zipped

#: A usual size, in paragraphs of four sentences: a report of some twenty pages.
_USUAL = 200
_MOST_SECONDS, _MOST_MEGABYTES = 10, 600
_WORD_PARAGRAPH = "<w:p><w:r><w:t>#</w:t></w:r></w:p>"
_SHAPE = "<p:sp><p:txBody><a:p><a:r><a:t>#</a:t></a:r></a:p></p:txBody></p:sp>"
_ROW = '<row><c t="inlineStr"><is><t>#</t></is></c></row>'
_NUMBER_AT = '<row><c r="#"><v>1</v></c></row>'
_LINE = "The ferry to the island was late again on Monday. "


def _each(template: str, texts: Iterable[str]) -> str:
    return "".join(template.replace("#", text) for text in texts)


def _pdf(texts: list[str]) -> bytes:
    file, style = io.BytesIO(), getSampleStyleSheet()["BodyText"]
    SimpleDocTemplate(file).build([Paragraph(text, style) for text in texts])
    return file.getvalue()


def _cues(texts: list[str], point: str) -> str:
    def at(second: int) -> str:
        return f"{time.strftime('%H:%M:%S', time.gmtime(second))}{point}000"

    return "".join(f"{n}\n{at(n)} --> {at(n + 1)}\n{text}\n\n" for n, text in enumerate(texts, 1))


def _notebook(texts: list[str]) -> str:
    return json.dumps({"cells": [{"cell_type": "markdown", "source": text} for text in texts]})


_WRITERS: dict[str, Callable[[list[str]], str | bytes]] = {
    "txt": "\n\n".join,
    "md": lambda texts: _each("*Note.* #\n\n", texts),
    "html": lambda texts: f"<html><body><article>{_each('<p>#</p>', texts)}</article>",
    "sgml": lambda texts: _each("<DOC><DOCNO>1</DOCNO><TEXT>#</TEXT></DOC>\n", texts),
    "tex": lambda texts: "\\begin{document}\n" + _each("\\emph{Note.} #\n\n", texts),
    "ipynb": _notebook,
    "eml": lambda texts: "From: a@example.org\nSubject: Wells\n\n" + _each("#\n\n", texts),
    "srt": lambda texts: _cues(texts, ","),
    "vtt": lambda texts: "WEBVTT\n\n" + _cues(texts, "."),
    "transcript": lambda texts: _each("Ada  0:03\n#\n\nBen  0:09\nYes.\n\n", texts),
    "chat": lambda texts: _each("05/03/2024, 10:50 - Ada: #\n", texts),
    "mbox": lambda texts: _each("From a Tue Mar  5 10:00:00 2024\nFrom: a\n\n#\n\n", texts),
    "news": lambda texts: _each("1 of 9 DOCUMENTS\n\nWells\n\nLENGTH: 40 words\n\n#\n\n", texts),
    "pdf": _pdf,
    "docx": lambda texts: zipped(docx(_each(_WORD_PARAGRAPH, texts))),
    "rtf": lambda texts: "{\\rtf1 " + _each("\\pard{\\i Note.} #\\par\n", texts) + "}",
    "odt": lambda texts: zipped(odt(_each("<text:p>#</text:p>", texts))),
    "epub": lambda texts: zipped(
        epub([_each("<p>#</p>", texts[at : at + 20]) for at in range(0, len(texts), 20)])
    ),
    "pptx": lambda texts: zipped(pptx([_each(_SHAPE, [text]) for text in texts])),
    "xlsx": lambda texts: zipped(xlsx(_each(_ROW, texts))),
    "ods": lambda texts: zipped(ods([[text] for text in texts])),
    "csv": lambda texts: "id,text\n" + _each('1,"#"\n', texts),
    "tsv": lambda texts: "id\ttext\n" + _each("1\t#\n", texts),
    "json": lambda texts: json.dumps([{"id": 1, "text": text} for text in texts]),
    "jsonl": lambda texts: _each('{"id": 1, "text": "#"}\n', texts),
    "zip": lambda texts: zipped({f"{number}.txt": text for number, text in enumerate(texts)}),
}


def _filled(megabytes: float, unit: str) -> str:
    return unit * int(megabytes * MEGABYTE / len(unit.encode()))


#: Files far past a limit, and files of the costliest kind that stay just within the limits.
_TOO_MUCH: dict[str, Callable[[], str | bytes]] = {
    "unpacks to 141 MB.docx": lambda: zipped(docx(_filled(141, _each(_WORD_PARAGRAPH, [_LINE])))),
    "49 MB of tags.docx": lambda: zipped(docx(_filled(49, "<w:p/>"))),
    "149,000 paragraphs.docx": lambda: zipped(docx(_each(_WORD_PARAGRAPH, [_LINE]) * 149_000)),
    "1.4 million runs.docx": lambda: zipped(docx(f"<w:p>{'<w:r/>' * 1_400_000}</w:p>")),
    "48 MB, dense.html": lambda: _filled(48, "<p><b>a</b> b</p>"),
    "49 MB of prose.rtf": lambda: "{\\rtf1 " + _filled(49, f"{_LINE}\\par\n") + "}",
    "49 MB of words.rtf": lambda: "{\\rtf1 " + _filled(49, "{\\b a}") + "}",
    "49 MB of escapes.rtf": lambda: "{\\rtf1 " + _filled(49, "\\'e9") + "}",
    "49 MB picture.rtf": lambda: "{\\rtf1 " + _LINE + "{\\pict " + _filled(49, "ab01\n") + "}}",
    "just within the limit.rtf": lambda: "{\\rtf1 " + "\\b a\\b0 b" * 374_000 + "}",
    "9,000 at signs.txt": lambda: "@" * 9_000,
    "9 million at signs.txt": lambda: "@" * 9_000_000,
    "900 runs of at signs.txt": lambda: f"Write to {'@' * 9_000} now.\n\n" * 900,
    "49 MB.txt": lambda: _filled(49, _LINE),
    "49 MB, not Unicode.txt": lambda: _filled(49, f"Café. {_LINE}").encode("cp1252"),
    "400 deep.json": lambda: '{"a":' * 400 + f'"{_LINE}"' + "}" * 400,
    "49 MB of lists.json": lambda: f"[{_filled(49, '[],')}[]]",
    "49 MB of comments.json": lambda: _filled(49, "// a\n") + f'["{_LINE}"]',
    "690,000 records.json": lambda: "[[" + '{"":1},' * 690_000 + "]]",
    "49 MB of cells.csv": lambda: _filled(49, "a,b,c\n"),
    "far corner.xlsx": lambda: zipped(xlsx(_each(_NUMBER_AT, ["A1", "CQ1048576"]))),
    "one string, 900,000 times.xlsx": lambda: zipped(
        xlsx('<row><c t="s"><v>0</v></c></row>' * 900_000, f"<si><t>{_LINE * 600}</t></si>")
    ),
    "49 MB of messages.txt": lambda: _filled(49, "05/03/2024, 10:50 - Ada: Yes.\n"),
    "19,000 messages.mbox": lambda: f"From \nFrom: a\n\n{_LINE}\n\n" * 19_000,
    "stray quotes.tsv": lambda: "id\ttext\n" + f'1\t"{_LINE * 40}\n' * 19_000,
    "49 MB of cells.xlsx": lambda: zipped(
        xlsx(_filled(49, f"<row>{'<c><v>1</v></c>' * 99}</row>"))
    ),
    "1.4 million spans.odt": lambda: zipped(odt(f"<text:p>{'<text:span/>a' * 1_400_000}</text:p>")),
    "49 MB of tags.epub": lambda: zipped(epub([_filled(0.49, "<p>a</p>")] * 100)),
    "4,900 slides.pptx": lambda: zipped(pptx([_each(_SHAPE, [_LINE]) * 14] * 4_900)),
    "unpacks to 245 MB.zip": lambda: zipped({f"{n}": bytes(49 * MEGABYTE) for n in range(5)}),
}


def run(data: Path) -> None:
    """All the files are made up, so ``data`` is not used."""
    with tempfile.TemporaryDirectory() as folder:
        _growth(Path(folder))
        _limits(Path(folder))


def _growth(folder: Path) -> None:
    print(f"CPU time to read {4 * _USUAL:,} sentences, and ten times as many; least of three")
    for suffix, write in _WRITERS.items():
        paths = [
            _saved(folder / f"{size}.{suffix}", write(_paragraphs(size)))
            for size in (_USUAL, 10 * _USUAL)
        ]
        (usual, tenfold), megabytes = _in_fresh_process(_reading_times, paths)
        print(
            f"{suffix:10} {1000 * usual:7.1f} ms {1000 * tenfold:7.1f} ms  "
            f"×{tenfold / usual:4.1f} {megabytes:5.0f} MB",
            flush=True,
        )


def _limits(folder: Path) -> None:
    print(f"Reading and summarizing, within {_MOST_SECONDS} s and {_MOST_MEGABYTES} MB")
    for name, build in _TOO_MUCH.items():
        path = _saved(folder / name, build())
        (seconds, outcome), megabytes = _in_fresh_process(_summarize, path)
        missed = " MISSED" * (seconds > _MOST_SECONDS or megabytes > _MOST_MEGABYTES)
        print(f"{name:26} {seconds:5.1f} s {megabytes:5.0f} MB{missed}  {outcome}", flush=True)
        path.unlink()


def _paragraphs(count: int) -> list[str]:
    """No two are alike, since a reader may drop a repeat."""
    return [
        " ".join([f"Visit {n} came next.", *(SENTENCES[(3 * n + k) % 150] for k in range(3))])
        for n in range(count)
    ]


def _saved(path: Path, content: str | bytes) -> Path:
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def _reading_times(paths: list[Path]) -> list[float]:
    def once(path: Path) -> float:
        started = _cpu_seconds()
        lexrank.read(path)
        return _cpu_seconds() - started

    return [min(once(path) for _ in range(3)) for path in paths]


def _summarize(path: Path) -> tuple[float, str]:
    started = _cpu_seconds()
    try:
        outcome = f"{len(lexrank.summarize(lexrank.read(path)).sentences):,} ranked"
    except lexrank.InputError as error:
        outcome = str(error).removeprefix(f"{path.name}: ")[:80]
    return _cpu_seconds() - started, outcome


def _cpu_seconds() -> float:
    """A PDF or a spreadsheet is read by a child process, whose time counts too."""
    ended = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    return time.process_time() + ended + sum(sum(c.cpu_times()[:2]) for c in _children())


def _children() -> list[psutil.Process]:
    """Looking for them takes longer than some files take to read, so it is done only for PDF."""
    return psutil.Process().children() if "lexrank.reading.pdf" in sys.modules else []


def _in_fresh_process(function: Callable[[Any], Any], argument: object) -> tuple[Any, float]:
    """The function's result, and the peak of memory in megabytes."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("forkserver")) as pool:
        return pool.submit(_with_peak, function, argument).result()


def _with_peak(function: Callable[[Any], Any], argument: object) -> tuple[Any, float]:
    warnings.simplefilter("ignore")
    result = function(argument)
    for child in _children():
        child.kill()
        child.wait()  # only then does its peak count
    both = (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)
    peak = sum(resource.getrusage(who).ru_maxrss for who in both)
    return result, peak / (MEGABYTE if sys.platform == "darwin" else 1024)
