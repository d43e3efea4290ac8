"""The work that depends on the documents, kept in one bounded cache.

The key is a hash of every name and text, so visitors share an entry only if each of them
supplied the very same documents. What a user asks of an entry, such as a question or a topic's
name, is kept apart and goes with that user. The entry goes with its last user. The one that an
active visitor has on show is never evicted; if there is no other room, new work is refused.
"""

import math
import os
import threading
import time
from collections.abc import Hashable, Iterator, Set
from contextlib import contextmanager, nullcontext
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from hashlib import blake2b
from typing import Literal, NamedTuple

from cachetools import LRUCache

from lexrank.errors import InputError
from lexrank.inspection.profile import Profile, profile_of
from lexrank.inspection.view_data import ViewData, view_data_before_topics, with_topics
from lexrank.limits import MEGABYTE
from lexrank.meaning.embeddings import VectorCache
from lexrank.memoize import once_per_corpus
from lexrank.methods import METHODS
from lexrank.notes import NoteKind, notes_of
from lexrank.pipeline import Analysis, analyze
from lexrank.preparation import build_corpus
from lexrank.progress import Progress
from lexrank.ranking.centroid import cluster_weights
from lexrank.ranking.corpus import Corpus
from lexrank.reading.document import Collection
from lexrank.setting_rules import Affects
from lexrank.settings import SIMILARITIES, Settings
from lexrank.text.screening import other_languages
from lexrank.topics.find import forget_edits
from lexrank.ui.app import capacity
from lexrank.ui.app.idle import IDLE
from lexrank.ui.app.samples import is_built_in, is_sample
from lexrank.ui.app.topic_search import TopicSearch

TopicsStatus = Literal["pending", "ready", "failed"]

CAPACITY_BYTES = capacity.capacity_bytes()
#: Of that, entries that nobody has on show may take this share, and this many of them.
_SPARE_SHARE, SPARE_ENTRIES = 1 / 4, 64
ACTIVE_SECONDS = 300
#: The sentence encoder that the host has chosen. Without one, it goes by the language.
HOST_MODEL = os.environ.get("LEXRANK_MODEL") or None
FULL = (
    "This server is full: other visitors' documents take all of its memory. Nothing has changed. "
    "Try again in a few minutes, or with a shorter text."
)
TOO_LARGE = (
    "This text needs more memory than this server has for it. Nothing has changed. Try a shorter "
    "text, or run LexRank Explorer on a computer with more memory."
)
#: An edge that is drawn, and one in the graph of a user's latest analysis.
_DRAWN_EDGE_BYTES, _GRAPH_EDGE_BYTES = 24, 12

#: numpy hands the interpreter to another thread at nearly every call, so when a whole class
#: moves at once, small analyses finish sooner in turn than interleaved.
_IN_TURN = threading.Lock()
_QUICK_UP_TO = 1_000
#: Long texts are prepared one at a time, so that their peaks of memory do not add up.
_LONG_TEXT_TURN = threading.Lock()
_LONG_TEXT_CHARACTERS = 500_000


class CachedResult(NamedTuple):
    """What the browser is sent for one position of the sliders, and what it took to work out."""

    json: str
    seconds: float


class ResultCache:
    """The latest results for one corpus, shared between visitors and the idle worker.

    A key is a tuple. If the result depends on the settings, it starts with their digest.
    """

    def __init__(self, sentences: int, is_shared: bool) -> None:
        self.room = min(max((8 if is_shared else 2) * MEGABYTE, 6_000 * sentences), 32 * MEGABYTE)
        self._results = LRUCache[tuple[Hashable, ...], CachedResult](
            self.room, lambda result: len(result.json) + 300
        )
        self._lock = threading.Lock()

    def get(self, key: tuple[Hashable, ...]) -> CachedResult | None:
        with self._lock:
            return self._results.get(key)

    def put(self, key: tuple[Hashable, ...], result: CachedResult) -> None:
        with self._lock:
            self._results[key] = result

    def drop(self, digests: Set[str]) -> None:
        """Drop the results for the settings with these digests."""
        with self._lock:
            for key in [key for key in self._results if key[0] in digests]:
                del self._results[key]


@dataclass(eq=False)
class User:
    """Someone for whom entries are kept, and the key of the one that they have on show."""

    showing: str = ""
    last_active: float = -math.inf
    #: So that a sentence is encoded once, whatever is then edited or filtered.
    vectors: VectorCache = field(default_factory=VectorCache)

    @property
    def set_bytes(self) -> int:
        """The memory of their set of clusters, which counts towards the capacity."""
        return 0


#: For whom the running thread works. None stands for work outside the server.
current_user = ContextVar[User | None]("current user", default=None)


@dataclass(eq=False)
class Personal:
    """What one user has asked of a corpus. Their question and their topics' names are only here."""

    latest_analysis: Analysis | None = None
    #: The pictures with the topics as they have edited them, after the key of those edits.
    edited: tuple[str, ViewData] | None = None
    #: The digests of the settings that they have used, which the shared results are kept under.
    digests: set[str] = field(default_factory=set)


@dataclass(frozen=True, eq=False)
class Prepared:
    """A corpus as one user has it. The four fields after the key are shared with all its users."""

    key: str
    corpus: Corpus
    profile: Profile
    results: ResultCache
    topic_search: TopicSearch
    personal: Personal = field(default_factory=Personal)
    #: Given if the user has edited the topics or asked for a number of them.
    topic_settings: Settings | None = None
    #: Unless it is "ready", ``view_data`` has no topics and no layout. See ``as_far_as_ready``.
    topics_status: TopicsStatus = "ready"

    @classmethod
    def of(cls, key: str, corpus: Corpus, settings: Settings, is_shared: bool) -> "Prepared":
        results, search = ResultCache(len(corpus), is_shared), TopicSearch(corpus, settings)
        return cls(key, corpus, profile_of(corpus.pairs), results, search)

    @property
    def heaviest_word(self) -> int:
        """Where the centroid's slider ends."""
        return _heaviest_word(self.corpus)

    @property
    def view_data(self) -> ViewData:
        """This waits for the topics, unless ``as_far_as_ready`` has chosen to do without them."""
        if self.topics_status != "ready":
            return view_data_before_topics(self.corpus)
        found, edited = self.topic_search.result(), self.personal.edited
        if not self.topic_settings:
            return found
        if not edited or edited[0] != self.key:
            latest = edited[1] if edited else None
            edited = self.key, with_topics(found, self.corpus, self.topic_settings, latest)
            self.personal.edited = edited
        return edited[1]

    def as_far_as_ready(self) -> "Prepared":
        """The same corpus, whose ``view_data`` does not wait for the search for topics."""
        has_ended = self.topic_search.ended.is_set()
        if has_ended and self.topic_search.found:
            return self
        return replace(self, topics_status="failed" if has_ended else "pending")

    def for_topics(self, settings: Settings) -> "Prepared":
        """The same corpus, with the topics as the user has asked for them."""
        if not any(asked := settings.key(Affects.TOPICS)):
            return self
        return replace(self, key=fingerprint(self.key, asked), topic_settings=settings)

    def allowed(self, settings: Settings) -> Settings:
        """The nearest settings that this corpus allows."""
        method, cut = settings.method, settings.centroid_threshold
        return settings.replace(
            method="lexrank" if METHODS[method].needs_text and self.corpus.is_matrix else method,
            model=settings.model or HOST_MODEL,
            threshold=max(settings.threshold, self.corpus.pairs.min_threshold),
            centroid_threshold=cut if cut <= self.heaviest_word else 0,
        )

    def analyze(self, settings: Settings) -> Analysis:
        settings = self.allowed(settings)
        with _IN_TURN if len(self.corpus) <= _QUICK_UP_TO else nullcontext():
            analysis = analyze(self.corpus, settings, self.personal.latest_analysis)
            # Scores are computed on first use. The page needs every walk, so they take this turn.
            for name in analysis.methods:
                if METHODS[name].uses_damping:
                    analysis.scores.walk(name)
        self.personal.latest_analysis = analysis
        return analysis


@once_per_corpus
def _heaviest_word(corpus: Corpus) -> int:
    return 1 if corpus.is_matrix else math.ceil(cluster_weights(corpus.vectors).max(initial=1))


@dataclass(eq=False)
class _Entry:
    #: Nobody works with this one. Each user gets a copy that has their own ``Personal``.
    shared: Prepared
    #: Generous estimates in bytes: with one user, and for each further user.
    shared_size: int
    size_for_a_user: int
    copies: dict[User | None, Prepared] = field(default_factory=dict)

    @property
    def users(self) -> set[User]:
        return {user for user in self.copies if user}

    @property
    def size(self) -> int:
        return self.shared_size + self.size_for_a_user * max(len(self.users) - 1, 0)

    def keep_only_for(self, living: set[User]) -> None:
        gone = [self.copies.pop(user) for user in list(self.copies) if user not in living]
        digests = set[str]().union(*(copy.personal.digests for copy in gone))
        digests.difference_update(*(copy.personal.digests for copy in self.copies.values()))
        self.shared.results.drop(digests)
        forget_edits(self.shared.corpus)


#: The least recently used comes first.
_entries: dict[str, _Entry] = {}
_building: set[str] = set()
#: What goes by meaning may change once a missing model is downloaded, so its key holds these.
downloaded_models: list[str] = []
_entries_free = threading.Condition()


def fingerprint(*parts: object) -> str:
    return blake2b(ascii(parts).encode(), digest_size=12).hexdigest()


def key_of(collection: Collection, settings: Settings) -> str:
    models = downloaded_models if settings.similarity == "meaning" else []
    return fingerprint(collection.cache_key, settings.key(Affects.CORPUS), models)


def prepare(
    collection: Collection, settings: Settings, progress: Progress = lambda share: None, /
) -> Prepared:
    return _entry(collection, settings, progress).for_topics(settings)


def _entry(collection: Collection, settings: Settings, progress: Progress) -> Prepared:
    key, user = key_of(collection, settings), current_user.get()
    with _entries_free:
        while key in _building:
            progress(0)
            _entries_free.wait(0.1)
        if found := _entries.pop(key, None):
            return _admit(found, user)
        _building.add(key)
    try:
        # Built-in samples are small, and work outside the server has no capacity to keep to.
        is_limited = user and not is_built_in(collection)
        if is_limited:
            expected = capacity.expected_bytes(collection)
            with _entries_free:
                _refuse_if_too_large(expected)
                _make_room(expected, user, spare_share=1)
        entry = _build(key, collection, settings, progress)
        with _entries_free:
            if is_limited:
                _refuse_if_too_large(entry.size)
            _make_room(entry.size + (user.set_bytes if user else 0), user)
            return _admit(entry, user)
    except MemoryError:
        raise InputError(TOO_LARGE) from None
    finally:
        with _entries_free:
            _building.remove(key)
            _entries_free.notify_all()


def _admit(entry: _Entry, user: User | None) -> Prepared:
    _entries[entry.shared.key] = entry
    if user not in entry.copies:
        entry.copies[user] = replace(entry.shared, personal=Personal())
    return entry.copies[user]


def make_room_for_set(size: int, asker: User) -> None:
    with _entries_free:
        _make_room(size, asker)


def add_to_size(corpus: Corpus, size: int) -> None:
    """Count something that lives as long as this corpus does, or refuse it for lack of room."""
    with _entries_free:
        for key in [key for key, entry in _entries.items() if entry.shared.corpus is corpus]:
            entry = _entries.pop(key)
            try:
                _refuse_if_too_large(entry.size + size)
                _make_room(entry.size + size, current_user.get())
                entry.shared_size += size
            finally:
                _entries[key] = entry


def _refuse_if_too_large(size: int) -> None:
    if size > CAPACITY_BYTES:
        raise InputError(TOO_LARGE)


def _make_room(size: int, asker: User | None, spare_share: float = _SPARE_SHARE) -> None:
    """Evict spare entries, the least recently used first. What the asker has on show is spare."""
    since = time.monotonic() - ACTIVE_SECONDS
    others = {user for user in users() if user is not asker and user.last_active > since}
    on_show = {user.showing for user in others}
    taken = sum(entry.size for key, entry in _entries.items() if key in on_show)
    taken += sum(user.set_bytes for user in others)
    if taken and taken + size > CAPACITY_BYTES:
        raise InputError(FULL)
    room = min(CAPACITY_BYTES * spare_share, CAPACITY_BYTES - taken - size)
    spare = [entry for key, entry in _entries.items() if key not in on_show]
    while spare and (len(spare) >= SPARE_ENTRIES or sum(entry.size for entry in spare) > room):
        del _entries[spare.pop(0).shared.key]


def _build(key: str, collection: Collection, settings: Settings, progress: Progress) -> _Entry:
    long = sum(len(each.text) for each in collection.documents) > _LONG_TEXT_CHARACTERS
    with _turn(progress) if long else nullcontext(), IDLE.paused():
        model, user = settings.model or HOST_MODEL, current_user.get()
        settings = settings.replace(sample=True, model=model)
        corpus = build_corpus(
            collection.material,
            settings,
            progress=lambda share: progress(0.1 + 0.7 * share),
            cache=user.vectors if user else None,
        )
        mixed = other_languages(collection.documents, settings.language)
        corpus = replace(corpus, notes=(*corpus.notes, *notes_of(NoteKind.TEXT, mixed)))
        prepared = Prepared.of(key, corpus, settings, is_sample(collection))
        progress(0.8)
        drawn = view_data_before_topics(corpus).edges
    size = capacity.text_bytes(collection, corpus) + capacity.similarity_bytes(corpus)
    size += prepared.results.room + _DRAWN_EDGE_BYTES * len(drawn)
    edges = int((corpus.pairs.cosine > SIMILARITIES[settings.similarity]).sum())
    return _Entry(prepared, size, _GRAPH_EDGE_BYTES * edges)


@contextmanager
def _turn(progress: Progress) -> Iterator[None]:
    while not _LONG_TEXT_TURN.acquire(timeout=0.1):
        progress(0)
    try:
        yield
    finally:
        _LONG_TEXT_TURN.release()


def users() -> set[User]:
    with _entries_free:
        return {user for entry in _entries.values() for user in entry.users}


def keep_only_for(living: set[User]) -> None:
    """Drop what belongs to any user but these, and each entry whose last user has thus gone."""
    with _entries_free:
        for key, entry in list(_entries.items()):
            if not entry.users <= living:
                entry.keep_only_for(living)
                if not entry.users:
                    del _entries[key]


def topic_searches() -> set[TopicSearch]:
    with _entries_free:
        return {entry.shared.topic_search for entry in _entries.values()}
