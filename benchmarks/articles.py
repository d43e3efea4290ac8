"""How well the article is found in saved web pages, against each page's true text."""

import gzip
import json
import re
import tempfile
import time
import warnings
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from statistics import mean

import lexrank
from benchmarks.copied_text import copied_text
from lexrank.text.sentences import split_document

#: An article is lost if less than this share of it is found.
_LOST = 0.1


def run(data: Path) -> None:
    folder = data / "web-pages"
    if not folder.is_dir():
        print(f"{folder} is missing")
        return
    warnings.simplefilter("ignore")
    truths = json.loads((folder / "articles.json").read_text("utf-8"))
    started = time.process_time()
    documents = {name: _read(folder / f"{name}.html.gz") for name in sorted(truths)}
    each = 1000 * (time.process_time() - started) / len(documents)
    print(f"{len(documents)} pages, {each:.0f} ms of CPU a page")
    print(f"{'':32} precision  recall     F1  lost  least recall")
    names = list(documents)
    sets = {"tuned on": names[::2], "held out": names[1::2], "all": names}
    for scored in ("ranked text", "with headings"):
        for title, chosen in sets.items():
            texts = [_text(documents[name], headings=scored != "ranked text") for name in chosen]
            scores = list(map(_score, texts, (truths[name] for name in chosen)))
            precisions, recalls = zip(*scores, strict=True)
            p, r = mean(precisions), mean(recalls)
            lost = sum(recall < _LOST for recall in recalls)
            label = f"{scored}, {title} ({len(chosen)})"
            print(
                f"{label:32} {p:9.3f} {r:7.3f} {2 * p * r / (p + r):6.3f} {lost:5} "
                f"{min(recalls):13.2f}"
            )
    _copied_pages(folder, truths)


def _copied_pages(folder: Path, truths: dict[str, str]) -> None:
    pages = {name: gzip.decompress((folder / f"{name}.html.gz").read_bytes()) for name in truths}
    whole, ranked = [], []
    for name, page in pages.items():
        text = copied_text(page)
        sentences = split_document(lexrank.Document(text), "en", "auto")
        whole.append(_score(text, truths[name]))
        ranked.append(_score("\n".join(sentence for _, sentence in sentences), truths[name]))
    for label, scores in (("copied as text, all of it", whole), ("copied as text, ranked", ranked)):
        p, r = map(mean, zip(*scores, strict=True))
        print(f"{label:32} {p:9.3f} {r:7.3f} {2 * p * r / (p + r):6.3f}")


def _read(page: Path) -> lexrank.Document:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, page.stem)
        path.write_bytes(gzip.decompress(page.read_bytes()))
        documents = lexrank.read(path)
        assert isinstance(documents, Sequence)
        return documents[0]


def _text(document: lexrank.Document, headings: bool) -> str:
    return document.text if headings else "\n".join(b.text for b in document.parts if b.ranked)


def _score(found: str, truth: str) -> tuple[float, float]:
    """Precision and recall of four-word runs."""
    ours, theirs = _runs(found), _runs(truth)
    shared = (ours & theirs).total()
    return shared / max(1, ours.total()), shared / max(1, theirs.total())


def _runs(text: str) -> Counter[tuple[str, ...]]:
    words = re.findall(r"\w+", text)
    return Counter(zip(words, words[1:], words[2:], words[3:], strict=False))
