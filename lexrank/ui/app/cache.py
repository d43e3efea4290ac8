"""The work that depends on the documents, kept in one bounded cache.

The key is a hash of every name and text, so visitors share an entry only if each of them
supplied the very same documents. An entry knows its users, and goes when one is forgotten. The one
that an active visitor has on show is never evicted; if there is no other room, new work is refused.
"""

import math
import os
import threading
import time
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, nullcontext
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from hashlib import blake2b
from typing import NamedTuple

from cachetools import LRUCache

from lexrank.errors import InputError
from lexrank.inspection.profile import Profile, profile_of
from lexrank.inspection.view_data import ViewData, view_data_of, with_topics
from lexrank.limits import MEGABYTE
from lexrank.meaning.embeddings import VectorCache
from lexrank.methods import METHODS
from lexrank.notes import NoteKind, notes_of
from lexrank.pipeline import Analysis, analyze
from lexrank.preparation import build_corpus
from lexrank.ranking.centroid import cluster_weights
from lexrank.ranking.corpus import Corpus
from lexrank.reading.document import Collection
from lexrank.setting_rules import Affects
from lexrank.settings import Settings, settings_affecting
from lexrank.text.screening import other_languages
from lexrank.ui.app.idle import IDLE
from lexrank.ui.app.samples import is_sample

Progress = Callable[[float], None]

CAPACITY_BYTES = int(os.environ.get("LEXRANK_CAPACITY_MB", 1200)) * MEGABYTE
#: Of that, entries that nobody has on show may take this share, and this many of them.
_SPARE_SHARE, SPARE_ENTRIES = 1 / 4, 64
ACTIVE_SECONDS = 300
#: The sentence encoder that the host has chosen. Without one, it goes by the language.
HOST_MODEL = os.environ.get("LEXRANK_MODEL") or None
FULL = (
    "This server is full: other visitors' documents take all of its memory. Nothing has changed. "
    "Try again in a few minutes, or with a shorter text."
)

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
    """The latest results for one corpus, shared between visitors and the idle worker."""

    def __init__(self, sentences: int, is_shared: bool) -> None:
        self.room = min(max((8 if is_shared else 2) * MEGABYTE, 6_000 * sentences), 32 * MEGABYTE)
        self._results = LRUCache[Hashable, CachedResult](
            self.room, lambda result: len(result.json) + 300
        )
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> CachedResult | None:
        with self._lock:
            return self._results.get(key)

    def put(self, key: Hashable, result: CachedResult) -> None:
        with self._lock:
            self._results[key] = result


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
class Prepared:
    key: str
    corpus: Corpus
    view_data: ViewData
    profile: Profile
    results: ResultCache
    users: set[User] = field(default_factory=set)
    _latest: Analysis | None = None
    _variant: "Prepared | None" = None

    def __post_init__(self) -> None:
        corpus = self.corpus
        weights = None if corpus.is_matrix else cluster_weights(corpus.vectors)
        #: Where the centroid's slider ends.
        self.heaviest_word = 1 if weights is None else math.ceil(weights.max(initial=1))
        #: A generous estimate in bytes.
        self.size = 28 * len(corpus.pairs.cosine) + 50 * int(corpus.utf8_bytes.sum())
        self.size += self.results.room + 24 * len(self.view_data.edges)
        self.size += getattr(
            corpus.similarities, "nbytes", 8 * len(corpus) ** 2 if corpus.is_matrix else 0
        )

    def for_topics(self, settings: Settings) -> "Prepared":
        """The same corpus, with the topics as the user has asked for them."""
        if not any(settings.key(Affects.TOPICS)):
            return self
        key = fingerprint(self.key, settings.key(Affects.TOPICS))
        if not (variant := self._variant) or variant.key != key:
            latest = variant.view_data if variant else None
            view_data = with_topics(self.view_data, self.corpus, settings, latest)
            variant = self._variant = replace(self, key=key, view_data=view_data, _variant=None)
        return variant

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
            analysis = analyze(self.corpus, settings, self._latest)
            # Scores are computed on first use. The page needs every walk, so they take this turn.
            for name in analysis.methods:
                if METHODS[name].uses_damping:
                    analysis.scores.walk(name)
        self._latest = analysis
        return analysis


#: The least recently used comes first.
_entries: dict[str, Prepared] = {}
_building: set[str] = set()
#: These are part of every key, because a result may change once a missing model is downloaded.
downloaded_models: list[str] = []
_entries_free = threading.Condition()


def fingerprint(*parts: object) -> str:
    return blake2b(ascii(parts).encode(), digest_size=12).hexdigest()


def key_of(collection: Collection, settings: Settings) -> str:
    return fingerprint(collection.cache_key, settings.key(Affects.CORPUS), downloaded_models)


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
        prepared = _build(key, collection, settings, progress)
        with _entries_free:
            _make_room(prepared.size + (user.set_bytes if user else 0), user)
            return _admit(prepared, user)
    finally:
        with _entries_free:
            _building.remove(key)
            _entries_free.notify_all()


def _admit(prepared: Prepared, user: User | None) -> Prepared:
    _entries[prepared.key] = prepared
    if user:
        prepared.users.add(user)
    return prepared


def make_room_for_set(size: int, asker: User) -> None:
    with _entries_free:
        _make_room(size, asker)


def _make_room(size: int, asker: User | None) -> None:
    """Evict spare entries, the least recently used first. What the asker has on show is spare."""
    since = time.monotonic() - ACTIVE_SECONDS
    others = {
        user
        for entry in _entries.values()
        for user in entry.users
        if user is not asker and user.last_active > since
    }
    on_show = {user.showing for user in others}
    taken = sum(entry.size for key, entry in _entries.items() if key in on_show)
    taken += sum(user.set_bytes for user in others)
    if taken and taken + size > CAPACITY_BYTES:
        raise InputError(FULL)
    room = min(CAPACITY_BYTES * _SPARE_SHARE, CAPACITY_BYTES - taken - size)
    spare = [entry for key, entry in _entries.items() if key not in on_show]
    while spare and (len(spare) >= SPARE_ENTRIES or sum(entry.size for entry in spare) > room):
        del _entries[spare.pop(0).key]


def _build(key: str, collection: Collection, settings: Settings, progress: Progress) -> Prepared:
    long = sum(len(each.text) for each in collection.documents) > _LONG_TEXT_CHARACTERS
    with _turn(progress) if long else nullcontext(), IDLE.paused():
        model, user = settings.model or HOST_MODEL, current_user.get()
        # The entry is shared, so it has the default topics. ``for_topics`` gives the others.
        usual = {name: getattr(Settings, name) for name in settings_affecting(Affects.TOPICS)}
        settings = settings.replace(sample=True, model=model, **usual)
        corpus = build_corpus(
            collection.material,
            settings,
            progress=lambda share: progress(0.1 + 0.7 * share),
            cache=user.vectors if user else None,
        )
        mixed = other_languages(collection.documents, settings.language)
        corpus = replace(corpus, notes=(*corpus.notes, *notes_of(NoteKind.TEXT, mixed)))
        profile = profile_of(corpus.pairs)
        progress(0.8)
        view_data = view_data_of(corpus, settings)
    return Prepared(
        key, corpus, view_data, profile, ResultCache(len(corpus), is_sample(collection))
    )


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
    """Drop what any user but these has used. Even a sample's entry may hold their question."""
    with _entries_free:
        for key, entry in list(_entries.items()):
            if not entry.users <= living:
                del _entries[key]
