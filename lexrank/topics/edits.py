"""The user's renamed and merged topics, as the setting ``topic_edits`` holds them.

The setting is a JSON list of edits, which are applied in order. The edit ``{"topics": [KEY, ...],
"name": "Wi-Fi"}`` merges the other topics into the first and names it. Without "name", the first
keeps its name.

An edit cannot refer to a topic by number, since the numbers change with every filter and count. So
a key is made of the checksums of some of the topic's sentences, and it stands for whichever topic
now holds a majority of them.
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
from lexrank.topics.groups import NO_GROUP, seeded_sample

# These values were set by judgement, with no measurement on record. Each comment says what the
# value is meant to achieve.

#: The most characters in a name that the user types. It allows a short line, and no paragraph.
LONGEST_NAME = 60
#: A key holds this many sentences: enough that some outlast a filter, while the setting stays
#: short.
_SENTENCES_IN_A_KEY = 15
#: A key stands for no topic unless more than this share of its sentences is still there. Under a
#: narrow filter, one or two could otherwise carry a name to the wrong topic.
_FEWEST_LEFT = 0.25
#: A topic must hold more than this share of those that are there, so that only one topic can.
_MAJORITY = 0.5


def key_of(corpus: Corpus, members: Indices) -> str:
    """The key by which an edit refers to the topic that has these sentences."""
    sample = seeded_sample(members, _SENTENCES_IN_A_KEY)
    return " ".join(dict.fromkeys(_checksum(corpus.sentences[index].text) for index in sample))


def apply_edits(
    edits: str, corpus: Corpus, topic_of: Indices, names: Sequence[str]
) -> tuple[Indices, list[str], int]:
    """Apply the edits to topics with these names, and give three results.

    They are the topic that each one is merged into, which may be itself; the name of each topic;
    and the number of edits that refer to a topic that cannot be found.
    """
    target, names, unmatched = np.arange(len(names)), list(names), 0
    for keys, name in _parsed(edits):
        now = np.append(target, NO_GROUP)[topic_of]
        first, *others = (_topic_with(key, corpus, now) for key in keys)
        unmatched += NO_GROUP in (first, *others)
        if first != NO_GROUP:
            target[np.isin(target, others)] = first
            names[first] = name or names[first]
    return target, names, unmatched


def _topic_with(key: str, corpus: Corpus, topic_of: Indices) -> int:
    """The topic that a key stands for, by a majority vote of its sentences, or ``NO_GROUP``."""
    known, checksums = _sentences_by_checksum(corpus), key.split()
    votes = Counter(int(topic_of[known[checksum]]) for checksum in checksums if checksum in known)
    if votes.total() <= _FEWEST_LEFT * len(checksums):
        return NO_GROUP
    topic, most_votes = votes.most_common(1)[0]
    return topic if most_votes > _MAJORITY * votes.total() else NO_GROUP


@once_per_corpus
def _sentences_by_checksum(corpus: Corpus) -> dict[str, int]:
    return {_checksum(sentence.text): index for index, sentence in enumerate(corpus.sentences)}


def _checksum(text: str) -> str:
    return f"{crc32(text.encode(errors='replace')):x}"


def _parsed(edits: str) -> list[tuple[list[str], str]]:
    """The keys and the new name of each edit. The name is empty if the edit gives none."""
    try:
        return [
            ([key.strip() for key in (edit["topics"][0], *edit["topics"][1:])], _name(edit))
            for edit in json.loads(edits or "[]")
        ]
    except (AttributeError, LookupError, RecursionError, TypeError, ValueError):
        raise InputError("The renamed and merged topics cannot be read.") from None


def _name(edit: dict[str, str]) -> str:
    return " ".join(edit.get("name", "").encode(errors="ignore").decode().split())[:LONGEST_NAME]
