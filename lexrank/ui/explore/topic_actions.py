"""What can be done to topics. The first edit fixes each sentence's topic."""

from lexrank.progress import Progress
from lexrank.topics.edits import merged, renamed, split, topic_named
from lexrank.topics.find import fix_topics
from lexrank.topics.fixed import FixedTopics
from lexrank.ui.app.actions import action
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import prepared_for


@action("Rename a topic")
def rename_topic(visit: Visit, progress: Progress, *, topic: str, name: str) -> Visit:
    fixed = _fixed(visit, progress)
    return _with(visit, renamed(fixed, topic_named(fixed, topic), name))


@action("Merge two topics")
def merge_topic(visit: Visit, progress: Progress, *, topic: str, into: str) -> Visit:
    fixed = _fixed(visit, progress)
    return _with(visit, merged(fixed, topic_named(fixed, into), [topic_named(fixed, topic)]))


@action("Split a topic")
def split_topic(visit: Visit, progress: Progress, *, topic: str) -> Visit:
    fixed, corpus = _fixed(visit, progress), prepared_for(visit, progress).corpus
    return _with(visit, split(fixed, topic_named(fixed, topic), corpus, visit.settings, progress))


@action("Find topics afresh")
def find_topics_afresh(visit: Visit, progress: Progress) -> Visit:
    return visit.configure(topic_edits="", count=None)


def _fixed(visit: Visit, progress: Progress) -> FixedTopics:
    return fix_topics(prepared_for(visit, progress).corpus, visit.settings)


def _with(visit: Visit, fixed: FixedTopics) -> Visit:
    return visit.configure(topic_edits=fixed.to_setting(), count=None)
