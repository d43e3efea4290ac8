"""Renaming, merging and splitting fixed topics. Each edit leaves all other topics as they are."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from lexrank.arrays import Indices
from lexrank.errors import InputError
from lexrank.progress import Progress
from lexrank.ranking.corpus import Corpus
from lexrank.settings import MOST_TOPICS, Settings
from lexrank.topics.communities import bisection
from lexrank.topics.fixed import FixedTopics, Name, records_of, tidied, unused
from lexrank.topics.groups import NO_GROUP, centroids, cosines
from lexrank.topics.names import name_topics
from lexrank.topics.nearest import nearest_topics
from lexrank.topics.quotes import quotes_of
from lexrank.topics.space import space_of


def topic_named(fixed: FixedTopics, name: str) -> int:
    """An edit names its topic, since a number could stand for another by the time it arrives."""
    for topic, known in enumerate(fixed.names):
        if known.text == name:
            return topic
    raise InputError("That topic is no longer here, so nothing has changed.")


def renamed(fixed: FixedTopics, topic: int, name: str) -> FixedTopics:
    before, after = fixed.names[:topic], fixed.names[topic + 1 :]
    if not (name := tidied(name)):
        raise InputError("A topic needs a name.")
    if unused(name, before + after) != name:
        raise InputError(f"Another topic is called “{name}”, so nothing has changed.")
    return replace(fixed, names=(*before, Name(name, typed=True), *after))


def merged(fixed: FixedTopics, into: int, others: Iterable[int]) -> FixedTopics:
    """Move the sentences of the other topics into one, which keeps its name."""
    target = np.arange(len(fixed.names))
    target[list(others)] = into
    kept, new_number = np.unique(target, return_inverse=True)
    topic_of = np.append(new_number, NO_GROUP)[fixed.records["topic"]]
    return fixed.regrouped([fixed.names[topic] for topic in kept], topic_of)


def split(
    fixed: FixedTopics, topic: int, corpus: Corpus, settings: Settings, progress: Progress
) -> FixedTopics:
    """Cut a topic in two by k-means. A name that the user typed stays with the larger part."""
    if len(fixed.names) >= MOST_TOPICS:
        raise InputError(f"There can be at most {MOST_TOPICS} topics.")
    members = np.flatnonzero(fixed.topic_of(corpus) == topic)
    gain, part = bisection(members, space_of(corpus, settings))
    if not gain:
        raise InputError(f"“{fixed.names[topic].text}” is too small or too uniform to split.")
    moves = np.isin(members, part, invert=2 * len(part) > len(members))
    new, topic_of = len(fixed.names), fixed.records["topic"].copy()
    shown = fixed.find(records_of(corpus)[members])
    topic_of[shown[moves]] = new

    # The topic's sentences that a filter or a sample leaves out join the nearer part.
    known, at = fixed.sentences_in(corpus, settings)
    hidden = np.flatnonzero((topic_of[at] == topic) & ~np.isin(at, shown)).tolist()
    hidden.sort(key=lambda index: known[index].document)
    examples, others = [corpus.sentences[i] for i in members], [known[i] for i in hidden]
    nearer = nearest_topics(corpus, settings, examples, topic_of[shown], others, progress)
    topic_of[at[hidden][nearer == new]] = new

    names = list(fixed.names)
    for_larger, for_smaller = _names_of([members[~moves], members[moves]], fixed, corpus, settings)
    if not names[topic].typed:
        names[topic] = Name(unused(for_larger, names[:topic] + names[topic + 1 :]))
    return fixed.regrouped([*names, Name(unused(for_smaller, names))], topic_of)


def with_count(fixed: FixedTopics, count: int, corpus: Corpus, settings: Settings) -> FixedTopics:
    """Split or merge one topic at a time, until the corpus has ``count`` or no more can be."""
    while len(_present(fixed, corpus)) < count and len(fixed.names) < MOST_TOPICS:
        if (topic := _best_to_split(fixed, corpus, settings)) is None:
            break
        fixed = split(fixed, topic, corpus, settings, lambda share: None)
    while len(_present(fixed, corpus)) > count:
        if (pair := _best_to_merge(fixed, corpus, settings)) is None:
            break
        fixed = merged(fixed, pair[0], pair[1:])
    return fixed


def _present(fixed: FixedTopics, corpus: Corpus) -> dict[int, Indices]:
    """The sentences of each topic that has any in the corpus."""
    topic_of = fixed.topic_of(corpus)
    topics = np.unique(topic_of[topic_of != NO_GROUP]).tolist()
    return {topic: np.flatnonzero(topic_of == topic) for topic in topics}


def _best_to_split(fixed: FixedTopics, corpus: Corpus, settings: Settings) -> int | None:
    """The topic whose bisection most lowers the sum of squared distances, if any can be split."""
    space = space_of(corpus, settings)
    gains = {topic: bisection(its, space)[0] for topic, its in _present(fixed, corpus).items()}
    return max(filter(gains.__getitem__, gains), key=gains.__getitem__, default=None)


def _best_to_merge(fixed: FixedTopics, corpus: Corpus, settings: Settings) -> list[int] | None:
    """The two topics with the nearest centroids, of which the user has named at most one.

    That one, or else the larger, comes first. So no name that the user typed is lost.
    """
    present, typed = _present(fixed, corpus), [name.typed for name in fixed.names]
    centres = centroids(space_of(corpus, settings).in_context, fixed.topic_of(corpus))
    similarity = cosines(centres, centres)
    pairs = [(a, b) for a in present for b in present if a < b and not (typed[a] and typed[b])]
    if not pairs:
        return None
    nearest = max(pairs, key=lambda pair: similarity[pair])
    return sorted(nearest, key=lambda topic: (not typed[topic], -len(present[topic])))


def _names_of(
    parts: list[Indices], fixed: FixedTopics, corpus: Corpus, settings: Settings
) -> list[str]:
    """Names for the parts of a topic, which tell them from each other and from the other topics."""
    others = [its for its in _present(fixed, corpus).values() if parts[0][0] not in its]
    space = space_of(corpus, settings)
    central = [quotes_of(corpus, space, members)[0] for members in others + parts]
    return name_topics(corpus, settings, others + parts, central)[len(others) :]
