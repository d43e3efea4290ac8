"""The topics with their sentences' ids, as the Python interface and the command line give them."""

from dataclasses import dataclass

import numpy as np

from lexrank.ranking.corpus import Corpus
from lexrank.settings import Settings
from lexrank.topics.find import topics_of, topics_of_all
from lexrank.topics.groups import NO_GROUP

#: No cosine is above this threshold, so no edges are kept. Topics need none.
NO_EDGES = 1.0


@dataclass(frozen=True)
class FoundTopic:
    """A topic's name, the ids of its sentences in reading order, and the most typical one's."""

    label: str
    sentences: tuple[str, ...]
    central: str
    #: The ids of a few complete sentences that are typical of the topic and unlike each other.
    #: The first is ``central``.
    quotes: tuple[str, ...] = ()
    #: How many documents have a sentence in it.
    documents: int = 0


def with_ids(corpus: Corpus, settings: Settings) -> list[FoundTopic]:
    """The topics, largest first, with the ids of their sentences, even those outside a sample."""
    sentences, topic_of = topics_of_all(corpus, settings, exact=True)
    topics, found = topics_of(corpus, settings), []
    for number in np.unique(topic_of[topic_of != NO_GROUP]).tolist():
        indices = np.flatnonzero(topic_of == number).tolist()
        members = sorted((sentences[at] for at in indices), key=lambda s: (s.document, s.number))
        ids = tuple(sentence.id for sentence in members)
        # A fixed topic may have all of its sentences outside the sample, and so no quotes.
        quoted = topics.topics[number].quotes if number < len(topics.topics) else indices[:1]
        quotes = tuple(sentences[index].id for index in quoted)
        documents = len({sentence.document for sentence in members})
        found.append(FoundTopic(topics.labels[number], ids, quotes[0], quotes, documents))
    return sorted(found, key=lambda topic: -len(topic.sentences))
