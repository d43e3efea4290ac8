"""The library's cold start: the import, and a first summary."""

import json
import os
import statistics
import subprocess
import sys
from pathlib import Path

from lexrank.reading.files import files_at, read_files

ROOT = Path(__file__).parent.parent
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
    # A first round, not counted, compiles the code and fills the disk cache.
    rounds = [_seconds(texts) for _ in range(1 + _ROUNDS)][1:]
    for at, step in enumerate(["import lexrank", f"and summarize {folder.parent.name}"]):
        seconds = statistics.median(times[at] for times in rounds)
        print(f"{step}, median of {_ROUNDS}: {seconds:.3f} s of processor time")


def _seconds(texts: str) -> list[float]:
    """The process gets one thread, because idle threads would add to its processor time."""
    environment = os.environ | {"OMP_NUM_THREADS": "1"}
    printed = subprocess.check_output(
        [sys.executable, "-c", _PROGRAM], cwd=ROOT, env=environment, input=texts, text=True
    )
    return [float(number) for number in printed.split()]
