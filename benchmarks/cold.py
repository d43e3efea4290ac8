"""From a new process to a summary on the command line."""

import json
import os
import statistics
import subprocess
import sys
import time
import venv
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from lexrank.reading.files import files_at, read_files
from tests.harness import ROOT

_HERE = Path(__file__).parent
_RIVALS = ("sumy==0.13.0", "lexrank==0.1.0", "setuptools<81")
#: French has the larger task of stemming its list of word frequencies.
_SETS = ("duc2003", "multiling-french")
_ROUNDS = 3


def run(data: Path) -> None:
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package is compiled already
    sumy = [rivals_python(), "-I", _HERE / "rival.py", "--once"]
    for name in _SETS:
        for folder in sorted(data.resolve().glob(f"{name}/*/documents"))[:1]:
            texts = [document.text for document in read_files(files_at([folder])).documents]
            compare(
                f"lexrank summarize, {name}/{folder.parent.name}",
                ours=partial(timed_command, [sys.executable, "-m", "lexrank", "summarize", folder]),
                sumy=partial(timed_command, sumy, json.dumps([texts])),
            )


def rivals_python() -> Path:
    """The interpreter of an environment that holds the other LexRank packages."""
    python = _HERE / ".rivals" / "bin" / "python"
    if not python.exists():
        venv.create(python.parent.parent, with_pip=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", *_RIVALS], check=True)
    return python


def compare(title: str, **timers: Callable[[], float]) -> None:
    """They take turns. A first round, not counted, compiles the code and fills the disk cache."""
    rounds = [[timer() for timer in timers.values()] for _ in range(1 + _ROUNDS)][1:]
    ours, *others = map(statistics.median, zip(*rounds, strict=True))
    print(f"{title}, median of {_ROUNDS}: {ours:.2f} s")
    for name, theirs in zip(list(timers)[1:], others, strict=True):
        print(f"  {name}: {theirs:.2f} s; ours takes {ours / theirs:.2f} of that", flush=True)


def timed_command(command: list[Any], given: str = "") -> float:
    start = time.perf_counter()
    subprocess.run(command, cwd=ROOT, input=given, text=True, capture_output=True, check=True)
    return time.perf_counter() - start
