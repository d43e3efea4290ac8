"""The work that depends on the documents and so happens once: sentences, vectors, cosines."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from lexrank.errors import InputError
from lexrank.notes import Note, NoteKind, notes_of
from lexrank.progress import Progress, stage
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Cosines, GivenSimilarities, Similarities
from lexrank.ranking.pairs import Pairs, find_pairs
from lexrank.reading.document import Document, Matrix
from lexrank.setting_rules import Affects
from lexrank.settings import SIMILARITIES, Settings
from lexrank.text.document_languages import language_notes
from lexrank.text.first_release import vectorize_as_first_released
from lexrank.text.own_idf import OwnIdf
from lexrank.text.passages import passages_note
from lexrank.text.sentences import Sentence
from lexrank.text.set_aside import set_aside_note
from lexrank.text.subset import subset_of
from lexrank.text.vectors import TermVectors, vectorize
from lexrank.text.words import count_words

if TYPE_CHECKING:
    from lexrank.meaning.embeddings import VectorCache


@dataclass(frozen=True, kw_only=True)
class SettingsWithOwnParts(Settings):
    """Settings with a Python caller's own encoder or idf, which ``build_corpus`` then uses.

    These two fields have no rule, so they never become a flag, a link or part of a workspace.
    """

    #: Takes the place of ``model``: a function from a list of sentences to their vectors.
    encoder: Callable[[list[str]], Any] | None = field(default=None, hash=False)
    #: Takes the place of ``idf``.
    own_idf: OwnIdf | None = None

    def key(self, steps: Affects) -> tuple[Any, ...]:
        own = (id(self.encoder), self.own_idf) if Affects.COSINES in steps else ()
        return (*super().key(steps), *own)


def own_parts(settings: Settings) -> list[str]:
    """Which of the arguments ``encoder`` and ``idf`` hold an object of the caller's."""
    if not isinstance(settings, SettingsWithOwnParts):
        return []
    parts = {"encoder": settings.encoder, "idf": settings.own_idf}
    return [name for name, part in parts.items() if part is not None]


def by_meaning_as_in(source: Settings, settings: Settings) -> Settings:
    """``settings`` under similarity by meaning, with the model or the encoder of ``source``."""
    settings = settings.replace(similarity="meaning", model=source.model)
    if isinstance(source, SettingsWithOwnParts):
        return SettingsWithOwnParts(**vars(settings), encoder=source.encoder)
    return settings


def build_corpus(
    material: Sequence[Document] | Matrix,
    settings: Settings,
    lowest_threshold: float = 0.0,
    progress: Progress = lambda share: None,
    cache: VectorCache | None = None,
) -> Corpus:
    """Prepare for ranking at any threshold from ``lowest_threshold`` up.

    Under similarity by meaning, sentences that ``cache`` knows are not encoded again.
    """
    if isinstance(material, Matrix):
        return _of_matrix(material, settings, lowest_threshold, progress)
    subset = subset_of(material, settings, stage(progress, 0, 0.1))
    split, language, languages = subset.split, subset.language, subset.languages
    if not (sentences := tuple(split.sentences)):
        raise InputError("There is no text to summarize.")
    if isinstance(settings, SettingsWithOwnParts) and settings.own_idf:
        vectors = vectorize(sentences, languages, settings, own_idf=settings.own_idf)
    elif all(document.first_release for document in material):
        vectors = vectorize_as_first_released(sentences, language, settings)
    else:
        vectors = vectorize(sentences, languages, settings)
    similarities, pairs, on_cosines = _compare(
        sentences, languages, vectors, settings, lowest_threshold, stage(progress, 0.1, 1), cache
    )
    names = tuple(doc.name or f"Document {i}" for i, doc in enumerate(material, start=1))
    in_passages = {sentence.document for sentence in sentences if sentence.is_passage}
    on_text = [
        *passages_note([names[index] for index in in_passages]),
        *set_aside_note(replace(split, sentences=[*sentences, *subset.left_out])),
        *vectors.notes,
        *language_notes(languages[index] for index in subset.documents),
    ]
    return Corpus(
        names,
        sentences,
        language,
        vectors,
        similarities,
        pairs,
        notes=(*subset.notes, *notes_of(NoteKind.TEXT, on_text), *on_cosines),
        headings=tuple(split.headings),
        documents=tuple(material),
        subset=subset,
        languages=languages,
        **_measures(sentences),
    )


def with_similarity(
    corpus: Corpus,
    settings: Settings,
    lowest_threshold: float = 0.0,
    progress: Progress = lambda share: None,
    cache: VectorCache | None = None,
) -> Corpus:
    """The same sentences under the similarity and the model of ``settings``."""
    if corpus.is_matrix:
        return corpus
    text = corpus.sentences, corpus.languages, corpus.vectors
    similarities, pairs, on_cosines = _compare(*text, settings, lowest_threshold, progress, cache)
    outdated = NoteKind.SIMILARITY, NoteKind.MIN_THRESHOLD
    notes = [note for note in corpus.notes if note.kind not in outdated]
    return replace(corpus, similarities=similarities, pairs=pairs, notes=(*notes, *on_cosines))


def _compare(
    sentences: Sequence[Sentence],
    languages: Sequence[str],
    vectors: TermVectors,
    settings: Settings,
    lowest_threshold: float,
    progress: Progress,
    cache: VectorCache | None,
) -> tuple[Similarities, Pairs, list[Note]]:
    """The cosines, the pairs that could become edges, and the notes on both."""
    similarities: Similarities
    notes: list[Note] = []
    if settings.similarity == "words":
        similarities = Cosines(vectors.weighted())
    else:
        # The encoder's modules are loaded only for those who compare by meaning.
        from lexrank.meaning.choice import embed_sentences
        from lexrank.meaning.cosines import EmbeddingCosines
        from lexrank.meaning.own_encoder import embed_with

        if isinstance(settings, SettingsWithOwnParts) and settings.encoder is not None:
            embeddings, told = embed_with(settings.encoder, sentences)
        else:
            embeddings, told = embed_sentences(
                sentences, languages, settings, cache, stage(progress, 0, 0.9)
            )
        similarities = EmbeddingCosines(embeddings, stage(progress, 0.9, 0.95))
        notes += notes_of(NoteKind.SIMILARITY, [*told, *similarities.notes])
        progress = stage(progress, 0.95, 1)
    default = SIMILARITIES[settings.similarity]
    pairs = find_pairs(similarities, lowest_threshold, progress=progress, default_threshold=default)
    return similarities, pairs, notes + _notes_on(pairs, lowest_threshold)


def _notes_on(pairs: Pairs, lowest_threshold: float) -> list[Note]:
    notes, size = [], len(pairs.group_of)
    if size == 1:
        text = "There is only one sentence, so it is its own summary."
        notes.append(Note(NoteKind.SIMILARITY, text))
    elif len(pairs.group_sizes) == 1:
        text = "All sentences have the same words, so their centrality scores tie."
        notes.append(Note(NoteKind.SIMILARITY, text))
    if pairs.min_threshold > lowest_threshold:
        text = (
            f"The lowest threshold for these {size:,} sentences is {pairs.min_threshold:.2f}: "
            "under it the graph has too many edges to hold in memory. Scores are still exact."
        )
        notes.append(Note(NoteKind.MIN_THRESHOLD, text))
    return notes


def _measures(sentences: Sequence[Sentence]) -> dict[str, Any]:
    return {
        "document_of": np.array([sentence.document for sentence in sentences]),
        "number": np.array([sentence.number for sentence in sentences]),
        "words": np.array([sentence.words for sentence in sentences]),
        "utf8_bytes": np.array([len(sentence.text.encode()) for sentence in sentences]),
    }


def _of_matrix(
    matrix: Matrix, settings: Settings, lowest_threshold: float, progress: Progress
) -> Corpus:
    items = tuple(_items(matrix))
    names = (matrix.name,) * (max(item.document for item in items) + 1)
    similarities = GivenSimilarities(matrix.values)
    pairs = find_pairs(similarities, lowest_threshold, progress=progress)
    told = ["A matrix has no text, so Centroid, Position and length are not computed."]
    if settings.similarity != "words":
        told.append("A matrix brings its own similarities, so no model is used.")
    notes = (*notes_of(NoteKind.TEXT, told), *_notes_on(pairs, lowest_threshold))
    return Corpus(names, items, None, None, similarities, pairs, notes=notes, **_measures(items))


def _items(matrix: Matrix) -> list[Sentence]:
    ids = matrix.ids or [f"d1s{number}" for number in range(1, len(matrix.labels) + 1)]
    places = [[int(part) - 1 for part in item_id[1:].split("s")] for item_id in ids]
    return [
        Sentence(label, document, number, number, count_words(label))
        for label, (document, number) in zip(matrix.labels, places, strict=True)
    ]
