"""The sentences that the lesson runs on. No excerpt is cached, since it may be a visitor's text."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from lexrank.arrays import Indices
from lexrank.errors import InputError
from lexrank.preparation import build_corpus
from lexrank.progress import Progress
from lexrank.ranking.corpus import Corpus
from lexrank.reading.document import Collection, Document, Matrix
from lexrank.settings import Settings
from lexrank.ui.app.cache import fingerprint, prepare
from lexrank.ui.app.samples import LESSON_SAMPLE, SAMPLE_TITLES, load_sample

#: How many sentences a picture can name, and a matrix can print the numbers of.
MOST_SHOWN = 12
_FEWEST_DOCUMENTS = 4


@dataclass
class Material:
    source: str
    collection: Collection
    #: The visit's settings, under which the collection is prepared already.
    settings: Settings
    progress: Progress = lambda share: None
    #: What the student should know about the sentences on screen.
    notes: list[str] = field(default_factory=list)
    #: Whether the step has asked for these sentences. Some steps have material of their own.
    is_used: bool = False

    def __post_init__(self) -> None:
        if self.settings.similarity != "words":
            self.settings = self.settings.replace(similarity="words")
            self.note("The lesson follows the paper, so it compares by words.")

    @property
    def checksum(self) -> str:
        """Four hex digits: enough to tell that the sentences have changed, and nothing of them."""
        # Links hold this checksum, so the values that go into it must stay as they are.
        own = self.settings
        splitting = own.language, own.lines, own.rank_everything, own.where, own.distinct
        return fingerprint(self.collection.digest, splitting)[:4]

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def whole(self, settings: Settings, with_words: bool = False) -> Corpus:
        """All the sentences. The lesson's sample stands in if there are none that will do."""
        self.is_used = True
        source, collection = self.source, self.collection
        try:
            if with_words and collection.matrix:
                raise InputError("A matrix has no words.")
            corpus = prepare(collection, settings, self.progress).corpus
        except InputError as error:
            self.note(f"{error} This step uses {SAMPLE_TITLES[LESSON_SAMPLE]}.")
            source = LESSON_SAMPLE
            corpus = prepare(load_sample(source), settings.replace(where=())).corpus
        if source in SAMPLE_TITLES and not corpus.is_matrix:
            self.note("The sample is model-written fiction.")
        return corpus

    def excerpt(
        self,
        settings: Settings,
        with_words: bool = False,
        without: Document | None = None,
        added: Sequence[Document] = (),
    ) -> Corpus:
        """The openings of the first documents, as a corpus of their own with the same ids."""
        whole = self.whole(self.settings, with_words)
        left_out = [i for i, doc in enumerate(self.collection.documents) if doc == without]
        offered = np.flatnonzero(~np.isin(whole.document_of, left_out))
        offered = offered if len(offered) else np.arange(len(whole))
        shown = _openings(whole, offered)
        if len(shown) < len(offered):
            self.note(f"This step uses {len(shown)} opening sentences of the {len(whole):,}.")
        settings = settings.replace(where=(), distinct=False)  # the whole is filtered already
        if whole.is_matrix:
            return build_corpus(_part_of_matrix(whole, shown), settings)
        as_split = settings.replace(
            language=whole.language, lines="sentences", rank_everything=True
        )
        return build_corpus([*_part_of_documents(whole, shown), *added], as_split)


def _openings(corpus: Corpus, offered: Indices) -> Indices:
    """Take a sentence from each of the first few documents in turn."""
    documents = corpus.document_of[offered]
    last = max(documents[:MOST_SHOWN][-1], np.unique(documents)[:_FEWEST_DOCUMENTS][-1])
    early = offered[documents <= last]
    return np.sort(early[np.argsort(corpus.number[early], kind="stable")[:MOST_SHOWN]])


def _part_of_matrix(corpus: Corpus, shown: Indices) -> Matrix:
    items = [corpus.sentences[index] for index in shown]
    labels, ids = tuple(item.text for item in items), tuple(item.id for item in items)
    return Matrix(corpus.similarities.block(shown, shown), labels, corpus.names[0], ids)


def _part_of_documents(corpus: Corpus, shown: Indices) -> list[Document]:
    lines: list[list[str]] = [[] for _ in range(corpus.document_of[shown[-1]] + 1)]
    for index in shown:
        sentence = corpus.sentences[index]
        lines[sentence.document].append(" ".join(sentence.text.split()))
    named = zip(lines, corpus.names, strict=False)
    return [Document("\n".join(own), name, included=bool(own)) for own, name in named]
