"""``lexrank.find_topics``."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from lexrank.ranking.corpus import Corpus, build_corpus
from lexrank.reading.document import Document, Matrix
from lexrank.reading.given import material_of
from lexrank.settings import Settings
from lexrank.topics import TEXT_SETTINGS
from lexrank.topics.find import Topic, topics_of

#: No cosine is above this threshold, so no edges are kept. Topics need none.
NO_EDGES = 1.0


@dataclass(frozen=True)
class FoundTopic:
    """A topic's name, the ids of its sentences in reading order, and the most central one's."""

    label: str
    sentences: tuple[str, ...]
    central: str


def find_topics(
    documents: Iterable[str | Document] | Matrix, **text_settings: Any
) -> list[FoundTopic]:
    """Find and name the stories, or the sub-stories, of some documents. This is not in the paper.

    Args:
        documents: Strings or ``Document`` objects, or what ``lexrank.read`` returns.
        text_settings: ``language``, ``lines``, ``rank_everything``, ``idf``, ``stem``,
            ``stop_words`` and ``extra_stop_words``, as for ``summarize``.

    Returns:
        From 1 to 20 topics, the largest first. A sentence that is like no other may be in none.

    Raises:
        InputError: There is no text, a setting is out of range, or a limit is passed.
    """
    if unknown := sorted(text_settings.keys() - TEXT_SETTINGS):
        raise TypeError(f"find_topics() got an unexpected keyword argument {unknown[0]!r}")
    settings = Settings(**text_settings)
    corpus = build_corpus(material_of(documents), settings, NO_EDGES)
    return [with_ids(topic, corpus) for topic in topics_of(corpus, settings).topics]


def with_ids(topic: Topic, corpus: Corpus) -> FoundTopic:
    ids = tuple(corpus.sentences[index].id for index in topic.members)
    return FoundTopic(topic.label, ids, corpus.sentences[topic.central].id)
