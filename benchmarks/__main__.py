"""Run the benchmarks on the documents in a folder."""

import argparse
import os
import platform
from importlib import import_module
from pathlib import Path

#: The parts that measure quality come first. Those after them measure time and memory.
PARTS = (
    *("quality", "suggestion", "focus", "answers", "meaning", "topics", "layout", "compare"),
    *("articles", "papers"),
    *("browser", "summary_map", "first_results", "cold", "library", "engine", "sweep"),
    *("live_page", "classroom", "tables", "table_reading", "readers", "pdf_speed", "meaning_speed"),
    *("capacity", "memory", "meaning_memory"),
)

parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}")
parser.add_argument(
    "--data", type=Path, default=Path("../shared/data"), help="a folder of documents"
)
arguments = parser.parse_args()
if not arguments.data.is_dir():
    parser.error(f"{arguments.data} is not a folder; name one with --data, or make bench DATA=…")
if unknown := set(arguments.parts) - set(PARTS):
    parser.error(f"unknown part {unknown.pop()}")

print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
for part in arguments.parts or PARTS:
    print(f"\n== {part}", flush=True)
    import_module(f"benchmarks.{part}").run(arguments.data)
