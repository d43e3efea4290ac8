"""Running work so that whoever waits for it can leave at once, whatever the work is doing."""

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from typing import TypeVar

from lexrank.progress import Progress

Result = TypeVar("Result")

_REPORT_SECONDS = 0.1

#: What the watched work is doing, in the user's words. The last label is the one on show.
current_labels = ContextVar[list[str]]("labels")


class _Abandoned(BaseException):
    """Ends work that nobody waits for. Like KeyboardInterrupt, it passes the readers' handlers."""


@contextmanager
def doing(label: str) -> Iterator[None]:
    """Give one step of the watched work a label of its own beside the progress bar."""
    labels = current_labels.get([])
    labels.append(label)
    try:
        yield
    finally:
        labels.pop()


def watched(work: Callable[[Progress], Result], report: Progress) -> Result:
    """Run the work in a thread of its own, and give its result.

    Meanwhile this thread calls ``report`` ten times a second with the latest share, even if the
    work says nothing. If ``report`` raises, the exception leaves at once. The work then ends at its
    next report of progress and its result is dropped, so it must leave every change to the caller.
    """
    outcome, abandoned, latest = Future[Result](), threading.Event(), 0.0

    def progress(share: float) -> None:
        nonlocal latest
        if abandoned.is_set():
            raise _Abandoned
        latest = min(share, 1)

    def run(outcome: Future[Result]) -> None:
        try:
            outcome.set_result(work(progress))
        except BaseException as error:
            if not abandoned.is_set():
                outcome.set_exception(error)
        finally:
            del outcome  # An error's traceback refers to this frame, which would make a cycle.

    try:
        threading.Thread(target=copy_context().run, args=(run, outcome), daemon=True).start()
        while not wait([outcome], _REPORT_SECONDS).done:
            report(latest)
        return outcome.result()
    finally:
        abandoned.set()
        del outcome
