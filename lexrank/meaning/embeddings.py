"""Sentences to unit vectors. A sentence whose vector is known is not encoded again."""

import threading
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import cache
from hashlib import blake2b
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexrank import limits
from lexrank.arrays import Mask
from lexrank.late_imports import IMPORT_LOCK
from lexrank.meaning.encoders import Vectors, load_encoder
from lexrank.meaning.models import ENGLISH, ModelUnavailable, unavailable
from lexrank.paths import ASSETS
from lexrank.reading.surrogates import encodable
from lexrank.text.citations import without_citations

#: The default model's vectors for the samples and the lesson, which so need no download.
SHIPPED = ASSETS / "vectors" / "samples.npz"


class Encoded(NamedTuple):
    vector: Vectors
    truncated: bool


class VectorCache:
    """The vectors of the sentences used last. Whoever owns the text owns this, and drops it."""

    def __init__(self) -> None:
        from cachetools import LRUCache

        self._known = LRUCache[tuple[str, str], Encoded](2 * limits.MAX_SENTENCES)
        self._lock = threading.Lock()

    def __len__(self) -> int:
        return len(self._known)

    def get(self, model: str, key: str) -> Encoded | None:
        with self._lock:
            return self._known.get((model, key))

    def put(self, model: str, key: str, encoded: Encoded) -> None:
        with self._lock:
            self._known[model, key] = encoded

    def clear(self) -> None:
        with self._lock:
            self._known.clear()


@dataclass(frozen=True, eq=False)
class Embeddings:
    """A vector of length 1 for each sentence, so that a cosine is a dot product."""

    model: str
    unit: NDArray[np.float64]
    #: Whether each sentence was too long for the model, which then read only its beginning.
    truncated: Mask

    def encode(
        self, texts: Sequence[str], progress: Callable[[float], None] = lambda share: None
    ) -> NDArray[np.float64]:
        """Unit vectors for other sentences or phrases, by the same model."""
        return embed(texts, self.model, progress=progress).unit if texts else self.unit[:0]

    def encode_question(self, question: str) -> NDArray[np.float64]:
        """A question's unit vector. Some models read a question with a prompt of its own."""
        return embed([question], self.model, questions=True).unit[0]


def embed(
    texts: Sequence[str],
    model: str = ENGLISH,
    cache: VectorCache | None = None,
    progress: Callable[[float], None] = lambda share: None,
    questions: bool = False,
) -> Embeddings:
    """Encode one text or more. ``progress`` may raise to cancel; what was done stays cached.

    A cache holds the vectors of sentences, so none is given with ``questions``.
    """
    with IMPORT_LOCK:
        from sklearn.preprocessing import normalize

    inputs = [model_input(text) for text in texts]
    keys = [key_of(text) for text in inputs]
    known = _look_up(keys, model, cache)
    new = {key: text for key, text in zip(keys, inputs, strict=True) if key not in known}
    if new:
        progress(0)
        new_keys, new_texts = list(new), list(new.values())
        done, total = 0, sum(map(len, new_texts)) or 1
        with closing(load_encoder(model).batches(new_texts, questions)) as batches:
            for batch in batches:
                for index, vector, was_cut in zip(*batch, strict=True):
                    known[new_keys[index]] = encoded = Encoded(vector.copy(), was_cut)
                    if cache is not None:
                        cache.put(model, new_keys[index], encoded)
                    done += len(new_texts[index])
                progress(done / total)
    vectors = np.array([known[key].vector for key in keys], dtype=np.float64)
    vectors[~vectors.any(axis=1)] = 1  # some models give no direction to a text without words
    truncated = np.array([known[key].truncated for key in keys])
    return Embeddings(model, normalize(vectors, copy=False), truncated)


def cannot_embed(
    texts: Iterable[str], model: str = ENGLISH, cache: VectorCache | None = None
) -> ModelUnavailable | None:
    """Why these texts cannot be encoded without a download; None if they can."""
    keys = {key_of(model_input(text)) for text in texts}
    return None if len(_look_up(keys, model, cache)) == len(keys) else unavailable(model)


def model_input(text: str) -> str:
    """What the model reads: the sentence without its citation marks, unless they are all of it."""
    bare = without_citations(text)
    return encodable(bare if any(map(str.isalnum, bare)) else text).strip()


def key_of(text: str) -> str:
    return blake2b(text.encode(), digest_size=12).hexdigest()


def _look_up(keys: Iterable[str], model: str, cache: VectorCache | None) -> dict[str, Encoded]:
    shipped = _shipped() if model == ENGLISH else {}
    found = {key: shipped.get(key) or (cache.get(model, key) if cache else None) for key in keys}
    return {key: encoded for key, encoded in found.items() if encoded}


@cache
def _shipped() -> dict[str, Encoded]:
    with np.load(SHIPPED) as file:
        pairs = zip(file["keys"].tolist(), file["vectors"], strict=True)
        return {key: Encoded(vector, False) for key, vector in pairs}
