"""PDF: what gets ranked in real and typeset papers, and whether each sentence cites its page."""

import re
import shutil
import subprocess
import tempfile
import unicodedata
import warnings
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

import lexrank
from benchmarks.typeset import SENTENCES, typeset

#: Signs of debris, kept apart from the reader's own rules.
_DEBRIS = re.compile(
    r"Keywords|[Cc]ite this|How to cite|arXiv:|©|\S@\S|doi[.:]|Creative Commons|Proceedings of"
    r"|(?:Figure|Fig\.|Table) \d+(?::|\.? [A-Z][a-z]+ [a-z])|(?:[\d.]+ ){4}|\w- (?!and|or)\w"
    r"|\d{4}, \d+:\d+"
)
_WHOLE = re.compile(r"""[“"(\[]?[A-Z\d].*[.!?:][”"’)]*(?:\[[\d,–]+\])?""")
_MARKS = re.compile(r"\[[\d,–]+\]")
_TEI = "{http://www.tei-c.org/ns/1.0}"


def run(data: Path) -> None:
    warnings.simplefilter("ignore")
    _real_papers(data / "files")
    _pages(sorted((data / "files").glob("*.pdf")))
    _typeset_papers()


def _real_papers(folder: Path) -> None:
    print("Real papers. All judgements are automatic: whole means a capital, a stop and no sign of")
    print("debris; kept is the share of the true body's four-word runs that is ranked.")
    for path in sorted(folder.glob("paper-*.pdf")):
        result = lexrank.summarize(lexrank.read(path))
        best = sorted(result.sentences, key=lambda sentence: -sentence.lexrank)[:10]
        chosen = [sentence.text for sentence in result.sentences if sentence.selected]
        debris = [text for text in chosen if not _is_whole_prose(text)]
        whole = sum(_is_whole_prose(sentence.text) for sentence in best)
        line = f"  {path.name:22} debris in the summary {len(debris)}, top ten whole {whole}"
        if truth := _runs(_true_body(folder / "truth", path.stem)):
            ranked = _runs(" ".join(sentence.text for sentence in result.sentences))
            line += f", kept {len(truth & ranked) / len(truth):.1%}"
        print(line)


def _is_whole_prose(text: str) -> bool:
    return bool(_WHOLE.fullmatch(text)) and not _DEBRIS.search(text)


def _true_body(folder: Path, stem: str) -> str:
    """A parser's paragraphs; or a whole transcript up to its references, captions and all."""
    if (path := folder / f"{stem}.txt").exists():
        return path.read_text("utf-8").split("\nREFERENCES")[0]
    if not (path := folder / f"{stem}.tei.xml").exists():
        return ""
    root = ElementTree.parse(path)
    parts = [*root.iterfind(f".//{_TEI}abstract//{_TEI}p")]
    parts += root.iterfind(f".//{_TEI}body/{_TEI}div/{_TEI}p")
    return " ".join("".join(part.itertext()) for part in parts)


def _runs(text: str) -> set[tuple[str, ...]]:
    words = re.findall("[a-z]+", text.lower().replace("-", ""))
    return set(zip(words, words[1:], words[2:], words[3:], strict=False))


def _pages(paths: list[Path]) -> None:
    """A sentence agrees if pdftotext has its first 20 letters on the page that it cites."""
    if not shutil.which("pdftotext"):
        print("Pages: skipped, because pdftotext is not installed")
        return
    print("Pages against pdftotext: sentences that agree, on another page, and on no page")
    total = Counter[str]()
    for path in paths:
        try:
            sentences = lexrank.summarize(lexrank.read(path)).sentences
        except lexrank.InputError:
            continue
        printed = subprocess.run(["pdftotext", path, "-"], capture_output=True, check=True).stdout
        pages = [_letters(page) for page in printed.decode().split("\f")]
        counts = Counter(_agreement(one.text, one.page or 0, pages) for one in sentences)
        print(f"  {path.name:26} {counts['agree']:5} {counts['other']:4} {counts['none']:4}")
        total += counts
    found = total["agree"] + total["other"]
    print(
        f"  {total['agree'] / total.total():.1%} of all {total.total():,} sentences agree, and "
        f"{total['agree'] / found:.1%} of the {found:,} that are found on some page"
    )


def _agreement(sentence: str, page: int, pages: list[str]) -> str:
    opening = _letters(sentence)[:20]
    found = [number for number, text in enumerate(pages, 1) if opening in text]
    return "agree" if page in found else "other" if found else "none"


def _letters(text: str) -> str:
    return "".join(filter(str.isalpha, unicodedata.normalize("NFKD", text)))


def _typeset_papers() -> None:
    print(f"One invented paper of {len(SENTENCES)} sentences, compared letter for letter")
    with tempfile.TemporaryDirectory() as folder:
        for name, path in typeset(Path(folder)):
            if not path:
                print(f"  {name:24} skipped: it cannot be typeset here")
                continue
            sentences = lexrank.summarize(lexrank.read(path)).sentences
            ranked = [_MARKS.sub("", one.text).replace("’", "'") for one in sentences]
            whole = sum(sentence in ranked for sentence in SENTENCES)
            other = sum(text not in SENTENCES for text in ranked)
            print(f"  {name:24} {whole} ranked whole, {other} others ranked")
