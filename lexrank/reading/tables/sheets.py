"""XLSX, XLSB, XLS and ODS, read by python-calamine in a process of its own.

calamine builds a whole sheet in one call, as a rectangle with a copy of every shared string, and
ends its process when memory runs out. So a small file could otherwise end the server.
"""

import json
import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

from lexrank import limits
from lexrank.errors import InputError
from lexrank.progress import Progress, reporting, stage, unreported
from lexrank.reading.tables.table import Merge, Sheet, filled_rows

_WORKER = Path(__file__).with_name("sheet_worker.py")
_MAX_MEMORY = 450 * limits.MEGABYTE
_MAX_SECONDS = 120
_SECONDS_BETWEEN_REPORTS = 0.1


def fullest_sheet(data: bytes, progress: Progress = unreported) -> Sheet:
    """The visible worksheet with the most text, and a note if there are others."""
    first, *lines = _output_of_worker(data, stage(progress, 0, 0.8)).splitlines()
    if isinstance(titles := json.loads(first), str):
        raise InputError(titles)
    rows = filled_rows(map(json.loads, reporting(lines[1:], stage(progress, 0.8, 1))))
    merges = [Merge(*merge) for merge in json.loads(lines[0])]
    if len(titles) < 2:
        return Sheet(rows, merges)
    note = (
        f"only the sheet with the most text, {titles[0]}, is read. "
        f"That leaves out {', '.join(titles[1:]):.200}."
    )
    return Sheet(rows, merges, [note])


def _output_of_worker(data: bytes, progress: Progress) -> bytes:
    """calamine tells nothing of its progress, so that is estimated at a megabyte a second."""
    bounds = (_MAX_MEMORY, limits.MAX_TABLE_CELLS, limits.MAX_FILE_BYTES)
    with (
        subprocess.Popen(
            [sys.executable, "-P", _WORKER, *map(str, bounds)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
        ) as worker,
        ThreadPoolExecutor(1) as thread,
    ):
        try:
            start, answer = time.monotonic(), thread.submit(worker.communicate, data)
            while wait([answer], _SECONDS_BETWEEN_REPORTS).not_done:
                if (seconds := time.monotonic() - start) > _MAX_SECONDS:
                    break
                progress(seconds / (seconds + len(data) / limits.MEGABYTE))
        finally:
            worker.kill()  # which does nothing if it has ended
    if worker.returncode:
        raise InputError(
            f"it is damaged, or needs more than the limit of {_MAX_MEMORY // limits.MEGABYTE} MB "
            f"or {_MAX_SECONDS} seconds. Delete any cell far from its table, or save it as CSV."
        )
    return answer.result()[0]
