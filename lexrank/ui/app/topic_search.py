"""Finding a corpus's topics and its layout in a thread of their own, so that no score waits.

A search runs for as long as anyone wants it. If nobody does, it stops between two of its steps.
"""

import logging
import threading
from collections.abc import Collection, Hashable
from contextlib import nullcontext
from importlib import import_module

from lexrank.errors import InputError
from lexrank.inspection.view_data import ViewData, view_data_of
from lexrank.late_imports import IMPORT_LOCK
from lexrank.progress import Progress, stage, unreported
from lexrank.ranking.corpus import Corpus
from lexrank.setting_rules import Affects
from lexrank.settings import Settings, settings_affecting
from lexrank.topics.clustering import natural_groups
from lexrank.topics.counts import count_topics
from lexrank.topics.find import topics_of
from lexrank.topics.space import keywords_of, space_of
from lexrank.ui.app.idle import short_turns
from lexrank.ui.app.watching import doing

NOT_FOUND = "The topics and the layout could not be worked out. The scores do not depend on them."
#: Up to this many sentences, a search takes a few tenths of a second.
_QUICK_UP_TO = 500
_LIBRARIES = ("networkx", "scipy.cluster.hierarchy", "sklearn.cluster", "sklearn.manifold")
#: The steps that come before the layout. Each uses the results of those before it.
_STEPS = (keywords_of, space_of, natural_groups, topics_of)

#: Set while a server that has just started has yet to load the libraries, which takes seconds.
cold_start = threading.Event()
_log = logging.getLogger(__name__)
#: Slow searches run one at a time, so that their peaks of memory do not add up.
_slow_turn = threading.Lock()
#: The thread of each search that is running, and the search that each asker wants.
_running: dict["TopicSearch", threading.Thread] = {}
_wanted: dict[Hashable, "TopicSearch"] = {}
#: It guards those two dictionaries.
_lock = threading.Lock()


class _Unwanted(Exception):
    """Stops a search that nobody wants."""


class TopicSearch:
    """It finds the topics as they are before any edit, since all visitors on a text share it."""

    def __init__(self, corpus: Corpus, settings: Settings) -> None:
        unedited = {name: getattr(Settings, name) for name in settings_affecting(Affects.TOPICS)}
        # The question and the like are one visitor's, so only the corpus's settings are kept.
        shared = {name: getattr(settings, name) for name in settings_affecting(Affects.CORPUS)}
        self._corpus, self._settings = corpus, Settings(**shared | unedited)
        #: ``ended`` is set after a result or a fault. A search that has stopped has not ended.
        self.started, self.ended = threading.Event(), threading.Event()
        #: None until the search has ended, and after a fault.
        self.found: ViewData | None = None
        self._share = 0.0

    @property
    def is_quick(self) -> bool:
        return len(self._corpus) <= _QUICK_UP_TO and not cold_start.is_set()

    def start(self, asker: Hashable) -> None:
        """Search until the end or until ``give_up(asker)``, in place of the asker's last search."""
        with _lock:
            if self.ended.is_set():
                return
            _wanted[asker] = self
            if self not in _running:
                _running[self] = threading.Thread(target=self._search, name="topics", daemon=True)
                _running[self].start()
        self.started.set()

    def wait(self, progress: Progress = unreported) -> None:
        """If ``progress`` raises, as after Cancel, the wait ends and no longer wants the search."""
        asker = object()
        self.start(asker)
        try:
            with doing("Finding topics"):
                while not self.ended.wait(0.1):
                    progress(self._share)
        finally:
            give_up(asker)

    def result(self) -> ViewData:
        self.wait()
        if not self.found:
            raise InputError(NOT_FOUND)
        return self.found

    def _search(self) -> None:
        while self._goes_on():  # Someone may have asked again while the search was stopping.
            try:
                self.found = self._find()
            except _Unwanted:
                continue
            except Exception:
                _log.exception("unexpected error while finding topics")
            self.ended.set()

    def _goes_on(self) -> bool:
        """If it does not, nothing in this module refers to the search afterwards."""
        with _lock:
            askers = [asker for asker, search in _wanted.items() if search is self]
            if askers and not self.ended.is_set():
                return True
            for asker in askers:
                del _wanted[asker]
            del _running[self]
            return False

    def _find(self) -> ViewData:
        corpus, settings = self._corpus, self._settings
        with _slow_turn if len(corpus) > _QUICK_UP_TO else nullcontext(), short_turns():
            _load_libraries()
            # The corpus keeps the results of these steps, so a search that has stopped resumes.
            for done, step in enumerate(_STEPS):
                self._report(0.6 * done / len(_STEPS))
                step(corpus, settings)
            self._report(0.6)
            found = view_data_of(corpus, settings)
            self._report(0.8)
            # The corpus keeps the slow part of this: the topics of the rows outside a sample.
            count_topics(corpus, settings, progress=stage(self._report, 0.8, 1))
            return found

    def _report(self, share: float) -> None:
        self._share = share
        with _lock:
            if self not in _wanted.values():
                raise _Unwanted


def give_up(asker: Hashable) -> None:
    """The asker's search stops after its present step, unless someone else wants it too."""
    with _lock:
        _wanted.pop(asker, None)


def wait_for_all_but(kept: Collection[TopicSearch]) -> None:
    """A search holds its text until it stops, even if nobody wants its result any more."""
    with _lock:
        threads = [thread for search, thread in _running.items() if search not in kept]
    for thread in threads:
        thread.join()


def _load_libraries() -> None:
    with IMPORT_LOCK:
        for name in _LIBRARIES:
            import_module(name)
    cold_start.clear()
