"""The library's cold start, beside that of an earlier commit: the import, and a first summary."""

import io
import json
import os
import statistics
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from lexrank.reading.files import files_at, read_files

ROOT = Path(__file__).parent.parent
#: The last commit at which a result had no table, matrix, graph or plot.
_EARLIER = "92cf203"
_ROUNDS = 15
#: It prints the processor's seconds since the process began, which other load disturbs least.
_PROGRAM = """
import json, sys, time
texts = json.load(sys.stdin)
import lexrank
imported = time.process_time()
lexrank.summarize(texts)
print(imported, time.process_time())
"""


def run(data: Path) -> None:
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed package is compiled already.
    folder = min(data.glob("duc2003/*/documents"), default=ROOT / "assets/samples/lake/documents")
    texts = json.dumps([document.text for document in read_files(files_at([folder])).documents])
    archive = subprocess.check_output(["git", "archive", _EARLIER, "lexrank", "assets"], cwd=ROOT)
    with tempfile.TemporaryDirectory() as earlier, tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        tar.extractall(earlier, filter="data")
        # They take turns. A first round, not counted, compiles the code and fills the disk cache.
        rounds = [(_seconds(ROOT, texts), _seconds(earlier, texts)) for _ in range(1 + _ROUNDS)][1:]
    for at, step in enumerate(["import lexrank", f"and summarize {folder.parent.name}"]):
        seconds = statistics.median(ours[at] for ours, _ in rounds)
        ratios = [ours[at] / theirs[at] for ours, theirs in rounds]
        low, middle, high = statistics.quantiles(ratios, n=4)
        print(
            f"{step}, median of {_ROUNDS}: {seconds:.3f} s of processor time, which is "
            f"{middle:.2f} of that at {_EARLIER} (quartiles {low:.2f} to {high:.2f})"
        )


def _seconds(checkout: Path | str, texts: str) -> list[float]:
    """Python looks for the package in the working folder first. One thread keeps idle ones out."""
    environment = os.environ | {"OMP_NUM_THREADS": "1"}
    printed = subprocess.check_output(
        [sys.executable, "-c", _PROGRAM], cwd=checkout, env=environment, input=texts, text=True
    )
    return [float(number) for number in printed.split()]
