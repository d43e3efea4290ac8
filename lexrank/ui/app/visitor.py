"""One tab's visitor on the server: the present visit, and the only way to change it.

Cancel has one rule. Work only computes a value, in a thread that can be abandoned at once
(watching.py). The visit changes afterwards, and only if no Cancel came meanwhile.
"""

import logging
import os
import threading
import time
from collections.abc import Callable
from dataclasses import replace
from secrets import token_urlsafe
from typing import Any, TypeVar

from lexrank.errors import InputError
from lexrank.meaning.download import download
from lexrank.meaning.models import ModelUnavailable
from lexrank.progress import Progress
from lexrank.ranking.corpus import Corpus
from lexrank.setting_rules import Affects
from lexrank.settings import SENTENCE_CHOICES
from lexrank.topics.version_3 import is_version_3
from lexrank.ui.app.cache import (
    Prepared,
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
from lexrank.ui.app.topic_search import give_up
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.watching import current_labels, watched

Result = TypeVar("Result")

OUR_FAULT = "Something went wrong on our side. Your documents are still here."
COMPARING = "Comparing sentences"
CANCELLED = "Cancelled. Nothing has changed."
DOWNLOAD_CANCELLED = "The download of the model for Meaning was cancelled."
#: Work that is quicker than this shows no progress at all.
_QUIET_SECONDS = 0.6
#: A page asks for the results of a change within this time, so the two are one wait to the user.
_SAME_WAIT_SECONDS = 2
#: Cancelled work runs on to its next report. The threads that it holds count towards this limit.
_MOST_THREADS = 4

_log = logging.getLogger(__name__)


class Cancelled(InputError):
    """The visitor has stopped waiting for some work."""

    def __init__(self) -> None:
        super().__init__(CANCELLED)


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
        #: Told of every change, from any thread. It is set while the tab is connected.
        self.listener: Callable[[], object] | None = None
        #: Uploads that wait for their action, and whatever else must go with the visitor.
        self.uploads: dict[str, bytes] = {}
        self.memory: dict[str, Any] = {}
        self.lock = threading.RLock()
        #: Held while a message is carried out, so that one that is sent again runs once.
        self.message_lock = threading.Lock()
        self.cancellations = 0
        self._threads = threading.Semaphore(_MOST_THREADS)
        #: The label and the share of each piece of slow work, by the thread that waits for it.
        self._slow_work: dict[int, tuple[str, float]] = {}
        #: The history before the changes that no page has shown yet, and the time of the latest.
        self._before_unshown: tuple[History, float] | None = None
        self._wants_meaning = False
        #: The setting ``topic_edits`` as it was when Words had to stand in for Meaning.
        self._edits_without_model = ""

    @property
    def visit(self) -> Visit:
        return self.history.visit

    @property
    def set_bytes(self) -> int:
        return self.visit.set_bytes

    @property
    def progress(self) -> tuple[str, float] | None:
        """The label and the share of the slow work that began last."""
        return next(reversed(self._slow_work.copy().values()), None)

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
        self._edits_without_model, self._before_unshown = "", None
        self.token, self.history, self.notice, self.uploads, self.memory = "", History(), "", {}, {}
        self.notify()

    def cancel(self) -> None:
        """End every wait for this visitor's work, within a tenth of a second."""
        self.cancellations += 1
        give_up(self)

    def run(self, label: str, work: Callable[[Progress], Result]) -> Result:
        """Work for this visitor. A Cancel, or whatever goes wrong, raises an ``InputError``."""
        cancellations, due = self.cancellations, time.monotonic() + _QUIET_SECONDS
        waiter, labels = threading.get_ident(), [label]

        def report(share: float) -> None:
            if self.cancellations != cancellations:
                raise Cancelled
            if time.monotonic() > due and self._slow_work.get(waiter) != (labels[-1], share):
                self._slow_work[waiter] = labels[-1], share
                self.notify()

        def in_turn(progress: Progress) -> Result:
            current_user.set(self)
            current_labels.set(labels)
            with self._threads:
                progress(0)
                return work(progress)

        self.last_active = time.monotonic()
        try:
            result = watched(in_turn, report)
        except InputError:
            raise
        except Exception:
            _log.exception("unexpected error")
            raise InputError(OUR_FAULT) from None
        finally:
            if self._slow_work.pop(waiter, None):
                self.notify()
        if self.cancellations != cancellations:
            raise Cancelled
        return result

    def change(
        self, action: Callable[[Visit, Progress], Visit], label: str = "", doing: str = COMPARING
    ) -> None:
        """Go on to the visit that an action gives, or raise its refusal and change nothing.

        With a label, the change is a step that Undo can take back.
        """
        with self.lock:
            before, notice = self.visit, self.notice

            def work(progress: Progress) -> Visit:
                after = self._checked(before, action(before, progress), progress)
                return self._with_choices_kept(before, after, bool(label), progress)

            after = self.run(doing, work)
            self.showing = key_of(after.collection, after.settings)
            same_source = after.source == before.source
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

    def mark_shown(self) -> None:
        """A page has been given the results of the present visit."""
        self._before_unshown = None

    def take_back_unshown(self, asked_at: float) -> bool:
        """Go back on the change whose results a page asked for at that time, if there is one."""
        with self.lock:
            if not (earlier := self._unshown_since(asked_at)):
                return False
            if changed := earlier.visit != self.visit:
                self._go_to(earlier)
                self.redraw()
            self.mark_shown()
            return changed

    def _unshown_since(self, moment: float) -> History | None:
        """The history before those changes, with all that has been typed since."""
        history, changed_at = self._before_unshown or (None, 0)
        if not history or moment - changed_at > _SAME_WAIT_SECONDS:
            return None
        drafts = {**history.visit.drafts, **self.visit.drafts}
        return replace(history, visit=replace(history.visit, drafts=drafts))

    def _checked(self, old: Visit, visit: Visit, progress: Progress) -> Visit:
        """Documents that cannot be ranked are refused. To have none at all is allowed."""
        if visit.dataset is not old.dataset and visit.set_bytes > old.set_bytes:
            make_room_for_set(visit.set_bytes, self)
        changed = key_of(visit.collection, visit.settings) != key_of(old.collection, old.settings)
        if changed and visit.has_material:
            try:
                prepared_for(visit, progress)
            except ModelUnavailable as missing:
                progress(0)  # Cancelled work ends here, before it gives a notice.
                return self._checked(old, self.without_model(visit, missing), progress)
        return visit

    def _with_choices_kept(
        self, before: Visit, after: Visit, is_step: bool, progress: Progress
    ) -> Visit:
        """Chosen sentences and edited topics follow their text through a change."""

        def corpus_of(visit: Visit) -> Corpus:
            return prepared_for(visit, progress).corpus

        if _ids_may_shift(before, after):
            after = with_ids_moved(before, after, corpus_of)
        if (is_step or after.source == before.source) and topics_may_shift(before, after):
            after = self._with_topics_kept(before, after, corpus_of)
        return after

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
        """Start to fetch the model that was offered, which the server itself has named.

        The visit stays in use meanwhile, since a download may take minutes.
        """
        if offer := self.offer:
            self.tell("")
            threading.Thread(target=self._download, args=[offer], daemon=True).start()

    def _download(self, offer: tuple[str, int | None]) -> None:
        model = offer[0]
        try:
            self.run("Downloading the model", lambda progress: download(model, progress))
        except InputError as error:
            is_final = isinstance(error, ModelUnavailable) and not error.downloadable
            notice = DOWNLOAD_CANCELLED if isinstance(error, Cancelled) else str(error)
            self.notice, self.offer = notice, None if is_final else offer
            self.notify()
            return
        downloaded_models.append(model)
        self.version += 1
        try:
            if self._wants_meaning:
                self.change(lambda visit, _: visit.configure(similarity="meaning"))
        except InputError as error:
            self.tell(str(error))
        self.redraw()

    def _go_to(self, history: History) -> None:
        if history.visit != self.visit or history.done != self.history.done:
            if self.handshake_done.is_set():  # What a tab had kept is never taken back.
                now = time.monotonic()
                self._before_unshown = self._unshown_since(now) or self.history, now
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
