"""Keeping each sentence in its topic as the documents or the settings change.

Topics that the user has edited record the topic of every sentence that has been counted. So when a
change brings new sentences, their topics are recorded too, in the same step of Undo.
"""

from collections.abc import Callable
from contextlib import suppress

from lexrank.errors import InputError
from lexrank.ranking.corpus import Corpus
from lexrank.setting_rules import Affects
from lexrank.topics.find import fix_topics
from lexrank.ui.app.cache import key_of
from lexrank.ui.app.visit import Visit

CorpusOf = Callable[[Visit], Corpus]


def topics_may_shift(before: Visit, after: Visit) -> bool:
    """Whether there are edited topics, and something has changed that they depend on."""
    old, new = (
        (key_of(one.collection, one.settings), one.settings.key(Affects.TOPICS))
        for one in (before, after)
    )
    return bool(after.settings.topic_edits) and old != new


def with_earlier_topics(before: Visit, after: Visit, corpus_of: CorpusOf) -> Visit:
    """Carry over the topics as they were last shown, which may be more than the setting holds.

    Rows outside a sample may have been counted since, or the edits may be those of version 3.
    """
    if after.settings.topic_edits == before.settings.topic_edits:
        with suppress(InputError):  # Nothing could be ranked, so nothing was shown.
            shown = with_topics_recorded(before, corpus_of).settings
            count = None if after.settings.count == before.settings.count else after.settings.count
            return after.configure(topic_edits=shown.topic_edits, count=count)
    return after


def with_topics_recorded(visit: Visit, corpus_of: CorpusOf) -> Visit:
    """Record the topics as they stand. The count has then had its effect, so it is dropped."""
    fixed = fix_topics(corpus_of(visit), visit.settings)
    return visit.configure(topic_edits=fixed.to_setting(), count=None)
