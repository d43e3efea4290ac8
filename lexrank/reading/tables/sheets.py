"""XLSX, XLSB, XLS and ODS, read by python-calamine in a process of its own.

calamine builds a whole sheet in one call, as a rectangle with a copy of every shared string, and
ends its process when memory runs out. So a small file could otherwise end the server.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.tables.table import Row, filled_rows

_WORKER = Path(__file__).with_name("sheet_worker.py")
_MAX_MEMORY = 450 * limits.MEGABYTE
_MAX_SECONDS = 120


def sheet_rows(data: bytes) -> tuple[list[Row], list[str]]:
    """The rows of the visible worksheet with the most text, and a note if there are others."""
    bounds = (_MAX_MEMORY, limits.MAX_TABLE_CELLS, limits.MAX_FILE_BYTES)
    try:
        worker = subprocess.run(
            [sys.executable, "-P", _WORKER, *map(str, bounds)],
            input=data,
            capture_output=True,
            timeout=_MAX_SECONDS,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
            check=True,
        )
    except subprocess.SubprocessError:
        raise InputError(
            f"it is damaged, or needs more than the limit of {_MAX_MEMORY // limits.MEGABYTE} MB "
            f"or {_MAX_SECONDS} seconds. Delete any cell far from its table, or save it as CSV."
        ) from None
    lines = map(json.loads, worker.stdout.splitlines())
    if isinstance(titles := next(lines), str):
        raise InputError(titles)
    if len(titles) < 2:
        return filled_rows(lines), []
    note = f"only its fullest sheet, {titles[0]}, is read, and not {', '.join(titles[1:]):.200}."
    return filled_rows(lines), [note]
