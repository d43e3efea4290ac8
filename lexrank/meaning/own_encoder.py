"""Sentence vectors from a function of the caller's, checked before they are used."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from lexrank.arrays import Floats
from lexrank.errors import InputError
from lexrank.meaning.embeddings import Embeddings
from lexrank.text.sentences import Sentence

#: What reports call the model.
NAME = "your encoder"


@dataclass(frozen=True, eq=False)
class OwnEmbeddings(Embeddings):
    """The vectors that ``encoder`` gave. A row of zeros stays so, and is like no other."""

    encoder: Callable[[list[str]], Any]

    def encode(
        self, texts: Sequence[str], progress: Callable[[float], None] = lambda share: None
    ) -> Floats:
        if not texts:
            return self.unit[:0]
        unit = _unit_vectors(self.encoder, texts)
        if unit.shape[1] != self.unit.shape[1]:
            raise InputError(
                f"The encoder gave vectors of {self.unit.shape[1]:,} numbers for the sentences, "
                f"but of {unit.shape[1]:,} for {texts[0]!r:.60}. They must have one length."
            )
        return unit

    def encode_question(self, question: str) -> Floats:
        return self.encode([question])[0]

    def __reduce__(self) -> tuple[Any, ...]:
        """A pickle holds the vectors alone. The encoder may be huge, or impossible to pickle."""
        return Embeddings, (self.model, self.unit, self.truncated)


def embed_with(
    encoder: Callable[[list[str]], Any], sentences: Sequence[Sentence]
) -> tuple[Embeddings, list[str]]:
    """The sentences' vectors, from one call with all of them in order, and notes on them."""
    unit = _unit_vectors(encoder, [sentence.text for sentence in sentences])
    if not unit.any():
        raise InputError("The encoder gave only zeros, so the sentences cannot be compared.")
    notes = []
    if len(zeros := np.flatnonzero(~unit.any(axis=1))):
        first = sentences[zeros[0]].id
        which = first if len(zeros) == 1 else f"{len(zeros):,} sentences, {first} first"
        notes.append(
            f"The encoder gave only zeros for {which}. Such a sentence is linked to no other."
        )
    return OwnEmbeddings(NAME, unit, np.zeros(len(unit), dtype=bool), encoder), notes


def _unit_vectors(encoder: Callable[[list[str]], Any], texts: Sequence[str]) -> Floats:
    given = encoder(list(texts))
    try:
        vectors = np.array(_plain(given), dtype=np.float64)
    except (TypeError, ValueError):
        raise InputError(
            "The encoder must give rows of numbers, all of one length, and this "
            f"{type(given).__name__} is not that."
        ) from None
    if vectors.ndim != 2 or len(vectors) != len(texts) or not vectors.size:
        found = "None" if given is None else f"an array of shape {vectors.shape}"
        raise InputError(
            f"The encoder must give one vector for each sentence, which is an array of shape "
            f"({len(texts)}, dimensions), but it gave {found}."
        )
    if len(faulty := np.flatnonzero(~np.isfinite(vectors).all(axis=1))):
        fault = "NaN" if np.isnan(vectors[faulty[0]]).any() else "an infinite value"
        raise InputError(f"The encoder gave {fault} for the sentence {texts[faulty[0]]!r:.80}.")
    lengths = np.linalg.norm(vectors, axis=1, keepdims=True)
    return np.divide(vectors, lengths, out=vectors, where=lengths > 0)


def _plain(vectors: Any) -> Any:
    """The same numbers in a form that numpy reads."""
    if sparse.issparse(vectors):
        return vectors.toarray()
    if hasattr(vectors, "detach"):  # A torch tensor may be on a GPU, in a type that numpy lacks.
        return vectors.detach().cpu().double().numpy()
    if isinstance(vectors, Iterator | list | tuple):
        return [row if isinstance(row, list | float) else _plain(row) for row in vectors]
    return vectors
