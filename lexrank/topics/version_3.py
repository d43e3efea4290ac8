"""Reading ``topic_edits`` as a version 3 workspace holds it, and turning that into fixed topics.

There it is a JSON list of edits, which are applied in order to the topics that the text has. The
edit ``{"topics": [KEY, ...], "name": "Wi-Fi"}`` merges the other topics into the first and names
it. Without "name", the first keeps its name. A key is made of the checksums of up to 15 sentences,
and it stands for whichever topic holds a majority of them.
"""

import json
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from zlib import crc32

import numpy as np

from lexrank.arrays import Indices
from lexrank.errors import InputError
from lexrank.ranking.corpus import Corpus
from lexrank.settings import MOST_TOPICS, Settings
from lexrank.topics.edits import merged
from lexrank.topics.fixed import (
    NO_RECORD,
    UNREADABLE,
    FixedTopics,
    Name,
    records_for,
    sentences_of,
    tidied,
    unused,
)
from lexrank.topics.groups import NO_GROUP

# These are the values that version 3 was read with. Others would give a workspace other names.

#: A key stands for no topic unless more than this share of its sentences is still there.
_FEWEST_LEFT = 0.25
#: A topic must hold more than this share of those that are there.
_MAJORITY = 0.5

Key = list[str]


def is_version_3(topic_edits: str) -> bool:
    return topic_edits.startswith("[")


def with_edits_applied(fixed: FixedTopics, corpus: Corpus, settings: Settings) -> FixedTopics:
    """Apply the edits of ``settings`` to the topics as they were found in this corpus.

    A name whose key stands for no topic was not shown, but it is kept as a topic of its own.
    """
    known = {_checksum(sentence.text): index for index, sentence in enumerate(corpus.sentences)}
    not_shown: dict[frozenset[str], str] = {}
    for keys, name in _parsed(settings.topic_edits):
        topic_of = fixed.topic_of(corpus)
        first, *others = (_topic_with(key, known, topic_of) for key in keys)
        if first != NO_GROUP:
            names = list(fixed.names)
            names[first] = Name(name, typed=True) if name else names[first]
            fixed = merged(replace(fixed, names=tuple(names)), first, set(others) - {NO_GROUP})
        elif name:
            not_shown[frozenset(keys[0])] = name
    for key, name in list(not_shown.items())[:MOST_TOPICS]:
        fixed = _with_hidden_topic(fixed, corpus, settings, key, name)
    return _with_distinct_names(fixed)


def _topic_with(key: Key, known: Mapping[str, int], topic_of: Indices) -> int:
    """The topic that a key stands for, by a majority vote of its sentences, or ``NO_GROUP``."""
    votes = Counter(int(topic_of[known[checksum]]) for checksum in key if checksum in known)
    if votes.total() <= _FEWEST_LEFT * len(key):
        return NO_GROUP
    topic, most_votes = votes.most_common(1)[0]
    return topic if most_votes > _MAJORITY * votes.total() else NO_GROUP


def _with_hidden_topic(
    fixed: FixedTopics, corpus: Corpus, settings: Settings, key: frozenset[str], name: str
) -> FixedTopics:
    """Add a topic of the key's sentences that the filter hides, so that it comes back with them."""
    counted = corpus.subset.documents if corpus.subset else ()
    hidden = sentences_of(corpus, sorted({*range(len(corpus.documents))} - {*counted}), settings)
    in_key = np.array([_checksum(sentence.text) in key for sentence in hidden], dtype=bool)
    records = records_for(corpus, hidden)[in_key]
    records = records[fixed.find(records) == NO_RECORD]
    fixed = fixed.with_records(records, np.full(len(records), len(fixed.names)), joined=False)
    return replace(fixed, names=(*fixed.names, Name(name, typed=True)))


def _with_distinct_names(fixed: FixedTopics) -> FixedTopics:
    """Version 3 let two topics come by one name. The later one gets a number after it."""
    names: list[Name] = []
    for name in fixed.names:
        names.append(Name(unused(name.text, names), name.typed))
    return replace(fixed, names=tuple(names))


def _checksum(text: str) -> str:
    return f"{crc32(text.encode(errors='replace')):x}"


def _parsed(edits: str) -> list[tuple[list[Key], str]]:
    """The keys and the new name of each edit. The name is empty if the edit gives none."""
    try:
        return [
            (
                [key.split() for key in (edit["topics"][0], *edit["topics"][1:])],
                tidied(edit.get("name", "")),
            )
            for edit in json.loads(edits)
        ]
    except (AttributeError, LookupError, RecursionError, TypeError, ValueError):
        raise InputError(UNREADABLE) from None
