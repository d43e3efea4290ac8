"""Fixed topics: the names, and each sentence's topic, from the user's first edit on.

The setting ``topic_edits`` holds them as a JSON object, so they travel with Undo and the workspace.
A sentence is known there by checksums, because its id changes when a document is edited or removed.
"""

import json
from base64 import b64decode, b64encode
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from hashlib import blake2b
from typing import Annotated, Any
from zlib import crc32

import msgspec
import numpy as np
from numpy.typing import NDArray

from lexrank.arrays import Indices
from lexrank.errors import InputError
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.reading.surrogates import encodable
from lexrank.setting_rules import Affects
from lexrank.settings import MOST_TOPICS, Settings, settings_affecting
from lexrank.text.document_languages import languages_of
from lexrank.text.sentences import Sentence
from lexrank.text.subset import split_of
from lexrank.topics.groups import NO_GROUP

#: The most characters in a name that the user types. It allows a short line, and no paragraph.
LONGEST_NAME = 60
UNREADABLE = "The edited topics cannot be read."
#: The index of the record of a sentence that has none.
NO_RECORD = -1

#: What is kept of one sentence. Workspaces hold these bytes, so the layout must not change.
_RECORD = np.dtype(
    [
        ("document", "<u4"),  # The checksum of its document's name and row.
        ("text", "<u8"),  # The checksum of its text.
        ("repeat", "<u4"),  # How often that text has come before in that document.
        ("topic", "i1"),
        ("joined", "?"),  # Whether it came after the topics were fixed, and joined the nearest.
    ]
)
Records = NDArray[np.void]


class Name(msgspec.Struct, frozen=True):
    text: str
    #: Whether the user typed it.
    typed: bool = False


class _Saved(msgspec.Struct):
    names: Annotated[tuple[Name, ...], msgspec.Meta(max_length=2 * MOST_TOPICS)]
    splitting: dict[str, Any]
    records: str


@dataclass(frozen=True, eq=False)
class FixedTopics:
    names: tuple[Name, ...]
    #: The settings that split the text into sentences when the topics were fixed.
    splitting: Mapping[str, Any]
    #: One for each sentence that has had a topic, or none, even if a filter now hides it.
    records: Records

    @classmethod
    def named(cls, names: Sequence[Name], settings: Settings) -> "FixedTopics":
        """Topics that have no sentences yet."""
        return cls(tuple(names), _splitting_of(settings), np.empty(0, _RECORD))

    @classmethod
    def from_setting(cls, topic_edits: str) -> "FixedTopics":
        try:
            saved = msgspec.convert(json.loads(topic_edits), _Saved)
            records = np.frombuffer(b64decode(saved.records, validate=True), _RECORD)
            splitting = _splitting_of(Settings(**saved.splitting))
        except (RecursionError, TypeError, ValueError):
            raise InputError(UNREADABLE) from None
        if not np.isin(records["topic"], range(NO_GROUP, len(saved.names))).all():
            raise InputError(UNREADABLE)
        names = [Name(encodable(name.text), name.typed) for name in saved.names]
        return cls(tuple(names), splitting, records)

    def to_setting(self) -> str:
        records = b64encode(self.records.tobytes()).decode()
        return msgspec.json.encode(_Saved(self.names, dict(self.splitting), records)).decode()

    def find(self, records: Records) -> Indices:
        """For each of these, the index of the record of the same sentence, or ``NO_RECORD``."""
        return _first_equal(_identities(records), _identities(self.records))

    def with_records(self, records: Records, topic_of: Indices, joined: bool) -> "FixedTopics":
        """Add sentences with their topics."""
        added = records.copy()
        added["topic"], added["joined"] = topic_of, joined
        return replace(self, records=np.concatenate([self.records, added]))

    def with_same_texts(self, records: Records) -> "FixedTopics":
        """Add each new sentence whose text is known, as in a copied or renamed document."""
        added = records[self.find(records) == NO_RECORD]
        same = _first_equal(added["text"], self.records["text"])
        added, known = added[same != NO_RECORD], self.records[same[same != NO_RECORD]]
        added["topic"], added["joined"] = known["topic"], known["joined"]
        return replace(self, records=np.concatenate([self.records, added]))

    def regrouped(self, names: Sequence[Name], topic_of: Indices) -> "FixedTopics":
        """The same sentences in other topics. ``topic_of`` has one for each record."""
        records = self.records.copy()
        records["topic"] = topic_of
        return replace(self, names=tuple(names), records=records)

    def topic_of(self, corpus: Corpus) -> Indices:
        """The topic of each sentence of a corpus, all of which must have a record."""
        return self.records_in(corpus)["topic"].astype(np.intp)

    def records_in(self, corpus: Corpus) -> Records:
        return self.records[self.find(records_of(corpus)[: len(corpus)])]

    def sentences_in(self, corpus: Corpus, settings: Settings) -> tuple[list[Sentence], Indices]:
        """The recorded sentences that the documents have, whatever the filter, and their records.

        If the splitting has changed, the sentences of the first splitting are among them too.
        """
        known = np.isin(_document_checksums(corpus), self.records["document"])
        documents, found = np.flatnonzero(known).tolist(), dict[int, Sentence]()
        for splitting in dict.fromkeys([settings.replace(**self.splitting), settings]):
            sentences = sentences_of(corpus, documents, splitting)
            found |= zip(self.find(records_for(corpus, sentences)).tolist(), sentences, strict=True)
        found.pop(NO_RECORD, None)
        return list(found.values()), np.array(list(found), dtype=np.intp)


def tidied(name: str) -> str:
    """A typed name on one short line, without what cannot be saved."""
    return " ".join(encodable(name).split())[:LONGEST_NAME].strip()


def unused(name: str, others: Sequence[Name]) -> str:
    """The name, with a number after it if another topic has it."""
    taken = {other.text.casefold() for other in others}
    choices = [name, *(f"{name} ({number})" for number in range(2, len(others) + 2))]
    return next(choice for choice in choices if choice.casefold() not in taken)


def all_sentences(corpus: Corpus) -> tuple[Sentence, ...]:
    """The corpus's sentences, and then those outside its sample."""
    return corpus.sentences + (corpus.subset.left_out if corpus.subset else ())


def sentences_of(corpus: Corpus, documents: Sequence[int], settings: Settings) -> list[Sentence]:
    """The sentences of these documents, even of those that the corpus leaves out."""
    if not documents or corpus.is_matrix:
        return []
    _, languages = languages_of(corpus.documents, documents, settings.language)
    splits = (split_of(corpus.documents[at], at, languages[at], settings) for at in documents)
    return [sentence for split in splits for sentence in split.sentences]


@once_per_corpus
def records_of(corpus: Corpus) -> Records:
    """``records_for`` the corpus's sentences, and then for those outside its sample."""
    return records_for(corpus, all_sentences(corpus))


def records_for(corpus: Corpus, sentences: Sequence[Sentence]) -> Records:
    """A record without a topic for each sentence. They must be those of whole documents."""
    records, seen = np.zeros(len(sentences), _RECORD), Counter[tuple[int, str]]()
    records["document"] = _document_checksums(corpus)[[s.document for s in sentences]]
    digests = (blake2b(s.text.encode(errors="replace"), digest_size=8).digest() for s in sentences)
    records["text"] = np.frombuffer(b"".join(digests), "<u8")
    repeats = records["repeat"]
    for index in np.argsort([sentence.number for sentence in sentences]).tolist():
        same = sentences[index].document, sentences[index].text
        repeats[index] = seen[same]
        seen[same] += 1
    return records


@once_per_corpus
def _document_checksums(corpus: Corpus) -> NDArray[np.uint32]:
    """The documents of a matrix all have its name, so they are told apart by their places."""
    rows = [document.row for document in corpus.documents] or range(len(corpus.names))
    places = (f"{name} {row}" for name, row in zip(corpus.names, rows, strict=True))
    return np.array([crc32(place.encode(errors="replace")) for place in places], dtype=np.uint32)


def _identities(records: Records) -> NDArray[np.uint64]:
    """One number for each record's document, text and repeat together."""
    return records["text"] ^ (records["document"].astype(np.uint64) << 32) ^ records["repeat"]


def _first_equal(wanted: NDArray[np.uint64], among: NDArray[np.uint64]) -> Indices:
    """For each wanted number, the first index at which ``among`` has it, or ``NO_RECORD``."""
    values, first = np.unique(among, return_index=True)
    if not len(values):
        return np.full(len(wanted), NO_RECORD)
    place = np.searchsorted(values, wanted).clip(max=len(values) - 1)
    return np.where(values[place] == wanted, first[place], NO_RECORD)


def _splitting_of(settings: Settings) -> dict[str, Any]:
    return {name: getattr(settings, name) for name in settings_affecting(Affects.SPLITTING)}
