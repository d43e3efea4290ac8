"""Run PDFium in a process of its own, where time and memory can be limited.

PDFium unpacks a whole page in one call, which nothing can interrupt, and ends its process when
memory runs out. One worker is kept, since starting it costs as much as reading ten pages. It reads
one file at a time, and ends when this process does.
"""

import atexit
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from pathlib import Path

from lexrank.errors import InputError
from lexrank.limits import MEGABYTE
from lexrank.reading.pdf import bounds
from lexrank.reading.pdf.model import Page

_ROOT = Path(__file__).parents[3]  # the worker must import this very copy of the package
_TURN = threading.Lock()
_idle: dict[int, subprocess.Popen[bytes]] = {}  # by owner, so that a forked process starts its own


def pages_in(data: bytes, progress: Callable[[float], None]) -> list[Page]:
    seconds = max(bounds.MAX_SECONDS, bounds.SECONDS_PER_MEGABYTE * len(data) // MEGABYTE)
    with _TURN:
        worker = _take_worker()
        try:
            pages, error = _ask(worker, data, seconds, progress)
        except (EOFError, OSError, pickle.UnpicklingError, MemoryError):
            raise InputError(_cause_of_death(_stop(worker), seconds)) from None
        except BaseException:  # interrupted, with pages still to come
            _stop(worker)
            raise
        _idle[os.getpid()] = worker
    if error:
        raise error
    return pages


def _take_worker() -> subprocess.Popen[bytes]:
    worker = _idle.pop(os.getpid(), None)
    if worker and worker.poll() is None:
        return worker
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "lexrank.reading.pdf.pages"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"PYTHONPATH": os.pathsep.join([str(_ROOT), *filter(None, sys.path)])},
    )


def _ask(
    worker: subprocess.Popen[bytes], data: bytes, seconds: int, progress: Callable[[float], None]
) -> tuple[list[Page], Exception | None]:
    assert worker.stdin
    assert worker.stdout
    pickle.dump((data, seconds), worker.stdin)
    worker.stdin.flush()
    pages = []
    while isinstance(message := pickle.load(worker.stdout), tuple):
        page, share = message
        pages.append(page)
        progress(share)
    if isinstance(message, MemoryError):
        raise message
    return pages, message


def _stop(worker: subprocess.Popen[bytes]) -> int:
    worker.kill()
    worker.communicate()
    return worker.returncode


def _cause_of_death(status: int, seconds: int) -> str:
    if sys.platform != "win32" and status == -signal.SIGPROF:
        return (
            f"it takes too long to read; the limit is {bounds.MAX_SECONDS} seconds for a page "
            f"and about {seconds} seconds for a whole PDF of this size."
        )
    return (
        "it is damaged, or needs too much memory; "
        f"the limit for a PDF is {bounds.MAX_MEMORY // MEGABYTE} MB."
    )


@atexit.register
def stop_idle_worker() -> None:
    if worker := _idle.pop(os.getpid(), None):
        _stop(worker)
