"""``lexrank.find_topics``: the topics of some documents."""

from typing import Any

from lexrank.library.arguments import material_and_settings
from lexrank.preparation import build_corpus
from lexrank.reading.given import Documents
from lexrank.setting_rules import Affects
from lexrank.settings import settings_affecting
from lexrank.topics.public import NO_EDGES, FoundTopic, with_ids


def find_topics(
    documents: Documents, *, count: int | None = None, **text_settings: Any
) -> list[FoundTopic]:
    """Find and name the topics of some documents. This is not in the paper.

    Args:
        documents: Whatever ``summarize`` takes.
        count: How many topics to make, from 1 to 60. By default, as many as the text has.
        text_settings: ``similarity``, ``model``, ``encoder``, ``where``, ``distinct``,
            ``sample``, ``language``, ``lines``, ``rank_everything``, ``idf``, ``stem``,
            ``stop_words`` and ``extra_stop_words``, as for ``summarize``.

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
    if unknown := sorted(text_settings.keys() - {"encoder", *settings_affecting(Affects.CORPUS)}):
        raise TypeError(f"find_topics() got an unexpected keyword argument {unknown[0]!r}")
    options = text_settings | {"count": count}
    material, settings = material_and_settings("find_topics", documents, options, skips=Affects(0))
    return with_ids(build_corpus(material, settings, NO_EDGES), settings)
