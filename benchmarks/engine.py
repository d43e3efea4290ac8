"""Raw text to summary: beside other packages, and at the largest size."""

import json
import statistics
import subprocess
import sys
import time
from pathlib import Path

import lexrank
from benchmarks.cold import rivals_python
from benchmarks.texts import cluster

_HERE = Path(__file__).parent
_LARGE = """
import json, resource, sys, time, lexrank
documents = json.load(sys.stdin)
start = time.perf_counter()
result = lexrank.summarize(documents, lines="sentences")
unit = 2**20 if sys.platform == "darwin" else 2**10
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit
print(f"{time.perf_counter() - start:.1f} s from a cold start, peak {peak:.0f} MB", *result.notes)
"""


def run(data: Path) -> None:
    python = rivals_python()
    lexrank.summarize(cluster(data, 100, number=60))
    for size, count in ((250, 9), (1000, 5)):
        clusters = [cluster(data, size, number) for number in range(count)]
        seconds = []
        for documents in clusters:
            start = time.perf_counter()
            lexrank.summarize(documents)
            seconds.append(time.perf_counter() - start)
        ours = statistics.median(seconds)
        print(f"{size:,} sentences, median of {count} texts: {ours * 1000:.1f} ms")
        for name, theirs in json.loads(
            _output([python, "-I", _HERE / "rival.py"], clusters)
        ).items():
            print(f"  {name}: {theirs * 1000:,.0f} ms, {theirs / ours:.0f}× ours")

    print("20,000 sentences:", _output([sys.executable, "-c", _LARGE], cluster(data, 20_000)))
    same = ["The very same sentence stands on every one of these lines.\n" * 20_000]
    print("20,000 identical sentences:", _output([sys.executable, "-c", _LARGE], same))
    start = time.perf_counter()
    _output([sys.executable, "-m", "lexrank", "--help"], None)
    print(f"lexrank --help: {time.perf_counter() - start:.2f} s")


def _output(command: list[str | Path], given: object) -> str:
    done = subprocess.run(
        command, input=json.dumps(given), stdout=subprocess.PIPE, text=True, check=True
    )
    return done.stdout.strip()
