"""The user's renamed and merged topics, as the setting ``topic_edits`` holds them.

It is a JSON list, applied in order. ``{"topics": [KEY, ...], "name": "Wi-Fi"}`` merges the other
topics into the first and names it; without "name" the first keeps its name. A topic's number
changes with every filter and count, so its key is made of the checksums of some of its sentences.
A key means the topic that holds most of these now.
"""

import json
from collections import Counter
from collections.abc import Sequence
from zlib import crc32

import numpy as np

from lexrank.arrays import Indices
from lexrank.errors import InputError
from lexrank.memoize import once_per_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.topics.groups import NOWHERE, spread

LONGEST_NAME = 60
_SENTENCES_IN_A_KEY = 15
#: A key that has fewer of its sentences left, as under a narrow filter, means no topic.
_FEWEST_LEFT = 0.25


def key_of(corpus: Corpus, members: Indices) -> str:
    sample = spread(members, _SENTENCES_IN_A_KEY)
    return " ".join(dict.fromkeys(_checksum(corpus.sentences[index].text) for index in sample))


def apply_edits(
    edits: str, corpus: Corpus, topic_of: Indices, names: Sequence[str]
) -> tuple[Indices, list[str], int]:
    """For each topic, the one that it is merged into or itself; their names; the idle edits."""
    target, names, idle = np.arange(len(names)), list(names), 0
    for keys, name in _parsed(edits):
        now = np.append(target, NOWHERE)[topic_of]
        first, *others = (_topic_with(key, corpus, now) for key in keys)
        idle += NOWHERE in (first, *others)
        if first != NOWHERE:
            target[np.isin(target, others)] = first
            names[first] = name or names[first]
    return target, names, idle


def _topic_with(key: str, corpus: Corpus, topic_of: Indices) -> int:
    known, checksums = _sentences_by_checksum(corpus), key.split()
    votes = Counter(int(topic_of[known[checksum]]) for checksum in checksums if checksum in known)
    if votes.total() <= _FEWEST_LEFT * len(checksums):
        return NOWHERE
    topic, held = votes.most_common(1)[0]
    return topic if held > votes.total() / 2 else NOWHERE


@once_per_corpus
def _sentences_by_checksum(corpus: Corpus) -> dict[str, int]:
    return {_checksum(sentence.text): index for index, sentence in enumerate(corpus.sentences)}


def _checksum(text: str) -> str:
    return f"{crc32(text.encode(errors='replace')):x}"


def _parsed(edits: str) -> list[tuple[list[str], str]]:
    try:
        return [
            ([key.strip() for key in (edit["topics"][0], *edit["topics"][1:])], _name(edit))
            for edit in json.loads(edits or "[]")
        ]
    except (AttributeError, LookupError, RecursionError, TypeError, ValueError):
        raise InputError("The renamed and merged topics cannot be read.") from None


def _name(edit: dict[str, str]) -> str:
    return " ".join(edit.get("name", "").encode(errors="ignore").decode().split())[:LONGEST_NAME]
