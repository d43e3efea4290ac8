"""What to call the sentences that a summary is focused on."""

from collections.abc import Iterator

import numpy as np

from lexrank.arrays import Mask
from lexrank.citations import source_of
from lexrank.ranking.corpus import Corpus
from lexrank.topics.comparison import Comparison
from lexrank.topics.find import Topics


def name_of_chosen(chosen: Mask, corpus: Corpus, topics: Topics, groups: Comparison | None) -> str:
    """The name of the topic, group or document that has exactly these sentences; else empty."""
    named = _named_sets(int(chosen.argmax()), corpus, topics, groups)
    return next((name for name, sentences in named if np.array_equal(sentences, chosen)), "")


def _named_sets(
    index: int, corpus: Corpus, topics: Topics, groups: Comparison | None
) -> Iterator[tuple[str, Mask]]:
    """The topic, the group and the document of one sentence."""
    if (topic := topics.topic_of[index]) >= 0:
        yield f"the topic “{topics.topics[topic].label}”", topics.topic_of == topic
    if groups and (group := groups.group_of[index]) >= 0:
        yield f"the group “{groups.field}: {groups.labels[group]}”", groups.group_of == group
    document = corpus.document_of[index]
    yield f"the document “{source_of(corpus, document)}”", corpus.document_of == document
