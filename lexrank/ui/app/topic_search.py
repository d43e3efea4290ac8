"""Finding a corpus's topics and its layout in a thread of their own, so that no score waits."""

import logging
import threading
from collections.abc import Callable, Collection
from contextlib import nullcontext
from importlib import import_module

from lexrank.errors import InputError
from lexrank.inspection.view_data import ViewData, view_data_of
from lexrank.late_imports import IMPORT_LOCK
from lexrank.ranking.corpus import Corpus
from lexrank.setting_rules import Affects
from lexrank.settings import Settings, settings_affecting
from lexrank.topics.counts import count_topics
from lexrank.ui.app.idle import short_turns

NOT_FOUND = "The topics and the layout could not be worked out. The scores do not depend on them."
#: Up to this many sentences, a search takes a few tenths of a second.
_QUICK_UP_TO = 500
_LIBRARIES = ("networkx", "scipy.cluster.hierarchy", "sklearn.cluster", "sklearn.manifold")

#: Set while a server that has just started has yet to load the libraries, which takes seconds.
cold_start = threading.Event()
_log = logging.getLogger(__name__)
#: Slow searches run one at a time, so that their peaks of memory do not add up.
_slow_turn = threading.Lock()
_running: set["TopicSearch"] = set()


class TopicSearch:
    """It finds the topics as they are before any edit, since all visitors on a text share it."""

    def __init__(self, corpus: Corpus, settings: Settings) -> None:
        unedited = {name: getattr(Settings, name) for name in settings_affecting(Affects.TOPICS)}
        # The question and the like are one visitor's, so only the corpus's settings are kept.
        shared = {name: getattr(settings, name) for name in settings_affecting(Affects.CORPUS)}
        self._corpus, self._settings = corpus, Settings(**shared | unedited)
        self.started, self.ended = threading.Event(), threading.Event()
        #: None until the search has ended, and after a fault.
        self.found: ViewData | None = None
        self._lock = threading.Lock()

    @property
    def is_quick(self) -> bool:
        return len(self._corpus) <= _QUICK_UP_TO and not cold_start.is_set()

    def start(self) -> None:
        with self._lock:
            if not self.started.is_set():
                _running.add(self)
                threading.Thread(target=self._search, name="topics", daemon=True).start()
                self.started.set()

    def wait(self, progress: Callable[[float], None] = lambda share: None) -> None:
        """If ``progress`` raises, as after Cancel, the wait ends and the search goes on."""
        self.start()
        while not self.ended.wait(0.1):
            progress(0.8)

    def result(self) -> ViewData:
        self.wait()
        if not self.found:
            raise InputError(NOT_FOUND)
        return self.found

    def _search(self) -> None:
        is_slow = len(self._corpus) > _QUICK_UP_TO
        try:
            with _slow_turn if is_slow else nullcontext(), short_turns():
                _load_libraries()
                found = view_data_of(self._corpus, self._settings)
                # The corpus keeps the slow part of this: the topics of the rows outside a sample.
                count_topics(self._corpus, self._settings)
                self.found = found
        except Exception:
            _log.exception("unexpected error while finding topics")
        finally:
            _running.discard(self)
            self.ended.set()


def wait_for_all_but(wanted: Collection[TopicSearch]) -> None:
    """A search holds its text until it ends, even if nobody wants its result any more."""
    for search in _running.copy().difference(wanted):
        search.ended.wait()


def _load_libraries() -> None:
    with IMPORT_LOCK:
        for name in _LIBRARIES:
            import_module(name)
    cold_start.clear()
