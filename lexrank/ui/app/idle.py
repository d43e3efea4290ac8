"""One thread for work that can wait. It pauses whenever a visitor is being served."""

import logging
import sys
import threading
import time
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager

Task = Callable[[], object]

#: A reply is still on its way out for a moment after its script has ended.
_QUIET_SECONDS = 0.004

#: How long Python lets one thread run while another waits: as a rule, and in ``short_turns``.
_USUAL_TURN_SECONDS, _SHORT_TURN_SECONDS = sys.getswitchinterval(), 0.0002

_log = logging.getLogger(__name__)
_long_workers: set[int] = set()
_long_workers_lock = threading.Lock()


@contextmanager
def short_turns() -> Iterator[None]:
    """For long work beside the requests, which cannot be cut into tasks.

    A request hands over the interpreter at nearly every call of numpy, and then waits for the other
    thread's turn to end. With the usual turns of 5 ms, a move of a slider would take a second.
    """
    with _long_workers_lock:
        _long_workers.add(threading.get_ident())
        sys.setswitchinterval(_SHORT_TURN_SECONDS)
    try:
        yield
    finally:
        with _long_workers_lock:
            _long_workers.remove(threading.get_ident())
            if not _long_workers:
                sys.setswitchinterval(_USUAL_TURN_SECONDS)


class IdleWorker:
    """Takes one task from each owner's list in turn, so that nobody waits for another's list."""

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._lists: dict[Hashable, list[Task]] = {}
        self._serving = 0
        self._working = False
        self._emptying = 0
        self._quiet_from = 0.0
        self._thread: threading.Thread | None = None

    @contextmanager
    def paused(self) -> Iterator[None]:
        """No task starts while this block runs."""
        with self._changed:
            self._serving += 1
        try:
            yield
        finally:
            with self._changed:
                self._serving -= 1
                self._quiet_from = time.monotonic() + _QUIET_SECONDS
                self._changed.notify_all()

    @contextmanager
    def emptied(self) -> Iterator[None]:
        """No task runs or waits as this block starts. Owners who are still there will ask again."""
        with self.paused():
            with self._changed:
                self._lists.clear()
                self._emptying += 1
                self._changed.notify_all()
                self._changed.wait_for(lambda: not self._working)
                self._emptying -= 1
            yield

    def give_way(self) -> None:
        """A long task calls this between its steps, to wait while a visitor is being served.

        It does not wait for ``emptied``, which is itself waiting for the task to end.
        """
        with self._changed:
            self._changed.wait_for(lambda: not self._serving or self._emptying)

    def assign(self, owner: Hashable, tasks: Sequence[Task]) -> None:
        """Replace an owner's tasks. The first is done first."""
        with self._changed:
            self._lists.pop(owner, None)
            if tasks:
                self._lists[owner] = list(reversed(tasks))
            if not self._thread:
                self._thread = threading.Thread(target=self._work, name="idle", daemon=True)
                self._thread.start()
            self._changed.notify_all()

    def _work(self) -> None:
        while True:
            try:
                self._next_task()()
            except Exception:
                _log.exception("unexpected error while prefetching")
            with self._changed:
                self._working = False
                self._changed.notify_all()

    def _next_task(self) -> Task:
        with self._changed:
            while True:
                self._changed.wait_for(lambda: self._lists and not self._serving)
                if (early := self._quiet_from - time.monotonic()) <= 0:
                    break
                self._changed.wait(early)
            owner = next(iter(self._lists))
            tasks = self._lists.pop(owner)
            if len(tasks) > 1:
                self._lists[owner] = tasks  # to the back of the queue
            self._working = True
            return tasks.pop()


IDLE = IdleWorker()
