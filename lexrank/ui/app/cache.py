"""The work that depends on the documents, kept in one bounded cache.

The key is a hash of every name and text, so visitors share an entry only if each of them
supplied the very same documents. An entry knows its users, and goes with the last of them.
"""

import threading
from collections.abc import Callable, Hashable
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from hashlib import blake2b
from typing import NamedTuple

from cachetools import Cache, LRUCache, cached
from streamlit.runtime.scriptrunner import get_script_run_ctx
from threadpoolctl import threadpool_limits

from lexrank.inspection.atlas import Atlas, atlas_of
from lexrank.inspection.profile import Profile, profile_of
from lexrank.limits import MEGABYTE
from lexrank.pipeline import Analysis, analyze
from lexrank.ranking.corpus import Corpus, build_corpus
from lexrank.ranking.scores import Scores
from lexrank.reading.document import Collection
from lexrank.settings import Settings
from lexrank.text.screening import other_languages
from lexrank.ui.app.idle import IDLE
from lexrank.ui.app.samples import is_sample

# Our matrices are small, and idle BLAS threads spin on a core that another visitor could use.
threadpool_limits(1, "blas")

CACHE_BYTES = 600 * MEGABYTE
CACHE_ENTRIES = 64

#: numpy hands the interpreter to another thread at nearly every call, so when a whole class
#: moves at once, small analyses finish sooner in turn than interleaved.
_IN_TURN = threading.Lock()
_QUICK_UP_TO = 1_000


class Answer(NamedTuple):
    """What the browser is sent for one position of the sliders, and what it took to work out."""

    json: str
    seconds: float


class Shelf:
    """The latest answers for one corpus, shared between visitors and the idle worker."""

    def __init__(self, sentences: int) -> None:
        self.room = min(max(8 * MEGABYTE, 6_000 * sentences), 32 * MEGABYTE)
        self._answers = LRUCache[Hashable, Answer](self.room, lambda answer: len(answer.json) + 300)
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> Answer | None:
        with self._lock:
            return self._answers.get(key)

    def put(self, key: Hashable, answer: Answer) -> None:
        with self._lock:
            self._answers[key] = answer

    def clear(self) -> None:
        with self._lock:
            self._answers.clear()


@dataclass(eq=False)
class Prepared:
    key: str
    corpus: Corpus
    atlas: Atlas
    profile: Profile
    answers: Shelf
    #: Whether it holds nothing of any visitor's, and so may outlast its users.
    public: bool
    #: The sessions that have used it. None stands for work outside any session.
    users: set[str | None] = field(default_factory=set)
    _latest: Scores | None = None
    _was_asked: bool = False

    def allowed(self, settings: Settings) -> Settings:
        """The nearest settings that this corpus allows."""
        method = settings.method
        return settings.but(
            method="lexrank" if method == "centroid" and not self.corpus.vectors else method,
            threshold=max(settings.threshold, self.corpus.pairs.floor),
        )

    def analyze(self, settings: Settings) -> Analysis:
        settings = self.allowed(settings)
        self._was_asked |= bool(settings.query)
        with _IN_TURN if len(self.corpus) <= _QUICK_UP_TO else nullcontext():
            analysis = analyze(self.corpus, settings, self._latest)
            # Scores are computed on first use. The page needs both walks, so they take this turn.
            analysis.scores.walk("lexrank")
            analysis.scores.walk("continuous")
        self._latest = analysis.scores
        return analysis

    def drop_questions(self) -> None:
        """Answers are shared, so those to one visitor's question can only go with all the rest."""
        if self._was_asked:
            self.answers.clear()
            self._latest = None


def fingerprint(*parts: object) -> str:
    return blake2b(ascii(parts).encode(), digest_size=12).hexdigest()


def _key(collection: Collection, settings: Settings, *_: object) -> str:
    return fingerprint(collection.digest, settings.text_options)


def _footprint(prepared: Prepared) -> int:
    """A generous estimate in bytes, never so small that more than CACHE_ENTRIES fit."""
    corpus = prepared.corpus
    size = 28 * len(corpus.pairs.cosine) + 50 * int(corpus.utf8_bytes.sum())
    size += prepared.answers.room + 24 * len(prepared.atlas.edges)
    size += 0 if corpus.vectors else 8 * len(corpus) ** 2
    return min(max(size, CACHE_BYTES // CACHE_ENTRIES), CACHE_BYTES)


_entries = LRUCache[str, Prepared](CACHE_BYTES, _footprint)
_entries_free = threading.Condition()


def current_session() -> str | None:
    context = get_script_run_ctx(suppress_warning=True)
    return context.session_id if context else None


def users() -> set[str]:
    with _entries_free:
        return {user for _, entry in _contents() for user in entry.users if user}


def keep_only_for(sessions: set[str]) -> None:
    """Drop what was kept for any session but these."""
    with _entries_free:
        for key, entry in _contents():
            if not entry.users <= sessions:
                entry.users &= sessions
                entry.drop_questions()
            if not entry.users and not entry.public:
                del _entries[key]


def _contents() -> list[tuple[str, Prepared]]:
    """Looking does not count as a use."""
    return [(key, Cache.__getitem__(_entries, key)) for key in _entries]


def prepare(
    collection: Collection,
    settings: Settings,
    progress: Callable[[float], None] = lambda share: None,
    /,
) -> Prepared:
    prepared = _prepare(collection, settings, progress)
    with _entries_free:
        prepared.users.add(current_session())
    return prepared


@cached(_entries, key=_key, condition=_entries_free)
def _prepare(
    collection: Collection, settings: Settings, progress: Callable[[float], None]
) -> Prepared:
    with IDLE.paused():
        material = collection.material
        corpus = build_corpus(material, settings, progress=lambda share: progress(0.1 + share / 2))
        mixed = other_languages(collection.documents, corpus.language)
        corpus = replace(corpus, notes=(*corpus.notes, *mixed))
        profile = profile_of(corpus.pairs)
        progress(0.7)
        atlas = atlas_of(corpus, settings)
    public = is_sample(collection) and not settings.extra_stop_words
    return Prepared(_key(collection, settings), corpus, atlas, profile, Shelf(len(corpus)), public)
