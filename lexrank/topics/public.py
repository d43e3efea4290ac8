"""``lexrank.find_topics``: the topics of some documents, for callers of the Python interface."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from lexrank.preparation import build_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.reading.given import Documents, material_of
from lexrank.setting_rules import Affects
from lexrank.settings import Settings, settings_affecting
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


def find_topics(
    documents: Documents, *, count: int | None = None, **text_settings: Any
) -> list[FoundTopic]:
    """Find and name the topics of some documents. This is not in the paper.

    Args:
        documents: Whatever ``summarize`` takes.
        count: How many topics to make, from 1 to 60. By default, as many as the text has.
        text_settings: ``similarity``, ``model``, ``where``, ``distinct``, ``sample``,
            ``language``, ``lines``, ``rank_everything``, ``idf``, ``stem``, ``stop_words`` and
            ``extra_stop_words``, as for ``summarize``.

    Returns:
        The topics, the largest first. A non-answer such as "N/A" is in none, and a sentence that
        is like no other may be in none. With ``sample=True`` the topics are found in the sample,
        and then every other sentence is given one too.

    Raises:
        InputError: There is no text, a setting is out of range, or a limit is passed.

    Example:
        >>> import lexrank
        >>> ferry = ["The ferry is late.", "Fog holds the ferry.", "The ferry waits."]
        >>> bread = ["The bread is stale.", "We bake bread."]
        >>> [topic.sentences for topic in lexrank.find_topics(ferry + bread, count=2)]
        [('d1s1', 'd2s1', 'd3s1'), ('d4s1', 'd5s1')]
    """
    if unknown := sorted(text_settings.keys() - settings_affecting(Affects.CORPUS)):
        raise TypeError(f"find_topics() got an unexpected keyword argument {unknown[0]!r}")
    settings = Settings(count=count, **text_settings)
    return with_ids(build_corpus(material_of(documents), settings, NO_EDGES), settings)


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
