"""One tab's visitor on the server: the present visit, and the only way to change it."""

import logging
import os
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from secrets import token_urlsafe
from typing import Any

from lexrank.errors import InputError
from lexrank.meaning.download import download
from lexrank.meaning.models import ModelUnavailable
from lexrank.ranking.corpus import Corpus
from lexrank.setting_rules import Affects
from lexrank.settings import SENTENCE_CHOICES
from lexrank.topics.version_3 import is_version_3
from lexrank.ui.app.cache import (
    Prepared,
    Progress,
    User,
    current_user,
    downloaded_models,
    key_of,
    make_room_for_set,
    prepare,
)
from lexrank.ui.app.fixed_topics import (
    CorpusOf,
    topics_may_shift,
    with_earlier_topics,
    with_topics_recorded,
)
from lexrank.ui.app.history import History
from lexrank.ui.app.sentence_ids import with_ids_moved
from lexrank.ui.app.visit import Visit

OUR_FAULT = "Something went wrong on our side. Your documents are still here."
COMPARING = "Comparing sentences"
CANCELLED = "Cancelled. Nothing has changed."
#: Quick work shows no progress at all, and slow work reports it this often.
_QUIET_SECONDS, _REPORT_SECONDS = 0.3, 0.1

_log = logging.getLogger(__name__)


class Cancelled(BaseException):
    """Raised by a progress callback. Like KeyboardInterrupt, it passes the readers' handlers."""


class Visitor(User):
    def __init__(self, origin: str | None = None) -> None:
        super().__init__()
        #: Known only to the visitor's page, which has this origin.
        self.token, self.origin = token_urlsafe(32), origin
        self.history = History()
        #: Whether the tab has said what it had kept. Until then there is nothing to show.
        self.handshake_done = threading.Event()
        self.last_active = time.monotonic()
        #: ``version`` counts all changes. ``revision`` counts those after which Streamlit's
        #: widgets must be drawn again.
        self.version = self.revision = 0
        #: Whether Streamlit has yet to run the page for such a change.
        self.stale = False
        #: Said on every page until it is dismissed.
        self.notice = ""
        #: The model that the notice offers to download, and its size in megabytes if that is known.
        self.offer: tuple[str, int | None] | None = None
        self.progress: tuple[str, float] | None = None
        #: Told of every change, from any thread. It is set while the tab is connected.
        self.listener: Callable[[], object] | None = None
        #: Uploads that wait for their action, and whatever else must go with the visitor.
        self.uploads: dict[str, bytes] = {}
        self.memory: dict[str, Any] = {}
        self.lock = threading.RLock()
        self._cancellations = 0
        self._wants_meaning = False
        #: The setting ``topic_edits`` as it was when Words had to stand in for Meaning.
        self._edits_without_model = ""

    @property
    def visit(self) -> Visit:
        return self.history.visit

    @property
    def set_bytes(self) -> int:
        return self.visit.set_bytes

    def notify(self) -> None:
        if listener := self.listener:
            listener()

    def tell(self, notice: str) -> None:
        self.notice, self.offer = notice, None
        self.notify()

    def redraw(self) -> None:
        self.revision += 1
        self.stale = True
        self.notify()

    def clear(self) -> None:
        """End the visit. Whatever still refers to this visitor then holds nothing of it."""
        self.cancel()
        self.vectors.clear()
        self._edits_without_model = ""
        self.token, self.history, self.notice, self.uploads, self.memory = "", History(), "", {}, {}
        self.notify()

    def cancel(self) -> None:
        """Stop the work that is under way, at its next report of progress."""
        self._cancellations += 1

    @contextmanager
    def working(self, label: str) -> Iterator[Progress]:
        """Work for this visitor. Whatever goes wrong leaves the block as an ``InputError``."""
        cancellations, due = self._cancellations, time.monotonic() + _QUIET_SECONDS

        def report(share: float) -> None:
            nonlocal due
            if self._cancellations != cancellations:
                raise Cancelled
            if time.monotonic() > due:
                self.progress, due = (label, min(share, 1)), time.monotonic() + _REPORT_SECONDS
                self.notify()

        self.last_active, outer = time.monotonic(), current_user.set(self)
        try:
            yield report
        except Cancelled:
            raise InputError(CANCELLED) from None
        except InputError:
            raise
        except Exception:
            _log.exception("unexpected error")
            raise InputError(OUR_FAULT) from None
        finally:
            current_user.reset(outer)
            if self.progress:
                self.progress = None
                self.notify()

    def change(
        self, action: Callable[[Visit, Progress], Visit], label: str = "", doing: str = COMPARING
    ) -> None:
        """Go on to the visit that an action gives, or raise its refusal and change nothing.

        With a label, the change is a step that Undo can take back.
        """
        with self.lock, self.working(doing) as progress:
            before, notice = self.visit, self.notice
            after = self._checked(action(before, progress), progress)

            def corpus_of(visit: Visit) -> Corpus:
                return prepared_for(visit, progress).corpus

            if _ids_may_shift(before, after):
                after = with_ids_moved(before, after, corpus_of)
            same_source = after.source == before.source
            if (label or same_source) and topics_may_shift(before, after):
                after = self._with_topics_kept(before, after, corpus_of)
            if not label and same_source and after.own_choices != before.own_choices:
                old, new = (one.settings.key(Affects.SPLITTING) for one in (before, after))
                label = "Change the settings" if old == new else "Change how sentences are split"
            if label and self.notice is notice:  # the user has moved on from what it says
                self.tell("")
            self._go_to(self.history.after(after, label))

    def change_history(self, move: Callable[[History], History]) -> None:
        """Replace the history: for Undo and Redo, or to restore what the tab had kept."""
        with self.lock:
            self._go_to(move(self.history))

    def _checked(self, visit: Visit, progress: Progress) -> Visit:
        """Documents that cannot be ranked are refused. To have none at all is allowed."""
        old = self.visit
        if visit.dataset is not old.dataset and visit.set_bytes > old.set_bytes:
            make_room_for_set(visit.set_bytes, self)
        changed = key_of(visit.collection, visit.settings) != key_of(old.collection, old.settings)
        if changed and visit.has_material:
            try:
                prepared_for(visit, progress)
            except ModelUnavailable as missing:
                return self._checked(self.without_model(visit, missing), progress)
            self.showing = key_of(visit.collection, visit.settings)
        return visit

    def _with_topics_kept(self, before: Visit, after: Visit, corpus_of: CorpusOf) -> Visit:
        """Edits of version 3 find their topics only by the similarity that they were made with."""
        edits = after.settings.topic_edits
        if not (is_version_3(edits) and edits == self._edits_without_model):
            after = with_earlier_topics(before, after, corpus_of)
        elif after.settings.similarity == "words":
            return after
        return with_topics_recorded(after, corpus_of) if after.has_material else after

    def without_model(self, visit: Visit, missing: ModelUnavailable) -> Visit:
        self.offer_model(missing, " So Words is in use.")
        self._wants_meaning, self._edits_without_model = True, visit.settings.topic_edits
        return visit.configure(similarity="words")

    def offer_model(self, missing: ModelUnavailable, outcome: str = "") -> None:
        """Say that a model is lacking, and offer the download if that would help."""
        self.notice, self.offer, self._wants_meaning = f"{missing}{outcome}", None, False
        if missing.downloadable and os.environ.get("LEXRANK_DOWNLOADS") == "no":
            self.notice += " Ask the host of this server for the model."
        elif missing.downloadable:
            self.notice += " The server can fetch it from huggingface.co. No text is sent there."
            self.offer = missing.model, missing.megabytes
        self.notify()

    def download_model(self) -> None:
        """Only the model that was offered, which the server itself has named."""
        if not self.offer:
            return
        with self.working("Downloading the model") as progress:
            download(self.offer[0], progress)
        downloaded_models.append(self.offer[0])
        self.version += 1
        self.tell("")
        if self._wants_meaning:
            self.change(lambda visit, _: visit.configure(similarity="meaning"))

    def _go_to(self, history: History) -> None:
        if history.visit != self.visit or history.done != self.history.done:
            self.history = history
            self.version += 1
            self.notify()


def prepared_for(visit: Visit, progress: Progress = lambda share: None) -> Prepared:
    if not visit.collection.material:
        raise InputError("There are no documents. Paste text, upload files or choose a sample.")
    if not visit.has_material:
        raise InputError("No document is included. Include one on the Documents page, or add text.")
    return prepare(visit.collection, visit.settings, progress)


def _ids_may_shift(before: Visit, after: Visit) -> bool:
    """Whether sentences that were chosen on one corpus are carried to another."""
    old, new = (
        [getattr(one.settings, name) for name in SENTENCE_CHOICES] for one in (before, after)
    )
    carried = after.source == before.source or not before.has(after.source)
    return (
        any(old)
        and old == new
        and carried
        and bool(before.collection.documents)
        and key_of(before.collection, before.settings) != key_of(after.collection, after.settings)
    )
