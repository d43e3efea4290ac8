"""The parts behind the Topics panel."""

from collections import defaultdict
from collections.abc import Sequence
from typing import TypedDict

import numpy as np

from lexrank.export.picture import COLOURS
from lexrank.progress import Progress
from lexrank.ranking.corpus import Corpus
from lexrank.settings import MOST_TOPICS, Settings
from lexrank.topics.comparison import Comparison, compare_groups
from lexrank.topics.counts import count_topics
from lexrank.topics.find import topics_of, topics_of_all
from lexrank.topics.fixed import LONGEST_NAME, FixedTopics
from lexrank.topics.group_by import fields_to_group_by
from lexrank.topics.groups import NO_GROUP
from lexrank.topics.means import Means, topic_means
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import TopicPage, VisitView, index_in
from lexrank.ui.live.wire import Int32Array, Part, pack

_ROWS_A_PAGE = 50
_MOST_FIELDS_SHOWN = 4
#: From the lowest number or the earliest period to the last, in red, green and blue.
_SCALE = np.array([(200, 50, 20), (230, 159, 0), (86, 180, 233), (20, 90, 190)])
_OFF_THE_SCALE = "#a3abb6"


class Fixed(TypedDict):
    """What there is to tell of topics that the user has edited."""

    #: How many of the ranked sentences came after the first edit, and joined the nearest topic.
    joined: int
    #: Whether Fewer could only merge two topics that the user has named.
    allNamed: bool


class TopicCounts(TypedDict):
    #: The names of the corpus payload's topics, then those of fixed topics that it lacks.
    labels: list[str]
    #: The number of documents in each topic, then in no topic, and then the non-answers.
    documents: list[int]
    total: int
    #: None if the counts are exact. If they are scaled up from a sample, the value to give the
    #: view's ``count_all`` so that every row is counted.
    estimated: str | None
    #: The sentences to quote, for each of the corpus payload's topics.
    quotes: list[Sequence[int]]
    #: The fields that can be grouped by.
    fields: list[str]
    means: list[Means]
    fixed: Fixed | None
    mostTopics: int
    longestName: int


class Groups(TypedDict):
    """The groups of "Group by". Most fields are those of ``topics.comparison.Comparison``."""

    field: str
    labels: list[str]
    colours: list[str]
    #: Each sentence's group, or -1.
    group: Int32Array
    overTime: bool
    firstDays: list[str | None]
    byWeek: bool
    sizes: list[int]
    counts: list[list[int]]
    signs: list[list[int]]
    differences: list[str]


class RowSentence(TypedDict):
    text: str
    #: None if the sentence is outside the sample that is ranked.
    index: int | None
    #: Whether it belongs to the topic.
    marked: bool


class TopicRow(TypedDict):
    name: str
    fields: list[tuple[str, str]]
    sentences: list[RowSentence]


class TopicRows(TypedDict):
    """One page of a topic's documents."""

    topic: int
    group: int | None
    page: int
    #: The place of this page's first row among the topic's ``total`` rows.
    first: int
    total: int
    rows: list[TopicRow]


class TopicParts(TypedDict, total=False):
    """They are sent once the topics are ready."""

    topicCounts: Part[TopicCounts]
    groups: Part[Groups | None]
    topicRows: Part[TopicRows | None]


def topic_parts(results: Results, view: VisitView) -> TopicParts:
    if results.prepared.topics_status != "ready":
        return {}
    corpus, settings = results.prepared.corpus, results.settings
    count_all = view.count_all == results.prepared.key
    key = fingerprint(results.prepared.key, count_all)
    parts: TopicParts = {
        "topicCounts": (key, lambda: _counts(results, count_all, view.progress)),
        "groups": (fingerprint(key, settings.group_by), lambda: _groups(corpus, settings)),
    }
    if asked := view.topic_rows:
        rows_key = fingerprint(key, settings.group_by, asked)
        parts["topicRows"] = rows_key, lambda: _rows(corpus, settings, asked)
    return parts


def _counts(results: Results, exact: bool, progress: Progress) -> TopicCounts:
    corpus, settings = results.prepared.corpus, results.settings
    counts = count_topics(corpus, settings, exact=exact, progress=progress)
    found = topics_of(corpus, settings)
    return {
        "labels": found.labels,
        "documents": counts.among(counts.counted).tolist(),
        "total": counts.total,
        "estimated": results.prepared.key if counts.estimated else None,
        "quotes": [topic.quotes for topic in found.topics],
        "fields": fields_to_group_by(corpus.documents),
        "means": topic_means(corpus.documents, counts),
        "fixed": _fixed(found.fixed, corpus) if found.fixed else None,
        "mostTopics": MOST_TOPICS,
        "longestName": LONGEST_NAME,
    }


def _fixed(fixed: FixedTopics, corpus: Corpus) -> Fixed:
    records = fixed.records_in(corpus)
    records = records[records["topic"] != NO_GROUP]
    return {
        "joined": int(records["joined"].sum()),
        "allNamed": all(fixed.names[topic].typed for topic in np.unique(records["topic"])),
    }


def _groups(corpus: Corpus, settings: Settings) -> Groups | None:
    if not (comparison := compare_groups(corpus, settings)):
        return None
    return {
        "field": comparison.field,
        "labels": comparison.labels,
        "colours": _colours(comparison),
        "group": pack(comparison.group_of, "Int32"),
        "overTime": comparison.over_time,
        "firstDays": comparison.first_days,
        "byWeek": comparison.by_week,
        "sizes": comparison.sizes,
        "counts": comparison.counts,
        "signs": comparison.signs,
        "differences": comparison.differences,
    }


def _colours(comparison: Comparison) -> list[str]:
    if not comparison.ordered:
        return list(COLOURS)
    steps = np.linspace(0, len(_SCALE) - 1, comparison.ordered)
    channels = [np.interp(steps, range(len(_SCALE)), channel) for channel in _SCALE.T]
    scale = ["#" + bytes(map(round, colour)).hex() for colour in zip(*channels, strict=True)]
    return scale + [_OFF_THE_SCALE] * (len(comparison.labels) - len(scale))


def _rows(corpus: Corpus, settings: Settings, asked: TopicPage) -> TopicRows | None:
    """A page of the documents in one column of the counts, with the topic's sentences marked."""
    counts = count_topics(corpus, settings)
    if (column := index_in(asked.topic, counts.holds.shape[1])) is None or not corpus.documents:
        return None
    holding = np.flatnonzero(counts.holds[:, column])
    if asked.group is not None and (comparison := compare_groups(corpus, settings)):
        holding = holding[comparison.group_of_document[holding] == asked.group]
    first = _ROWS_A_PAGE * (index_in(asked.page, -(-len(holding) // _ROWS_A_PAGE)) or 0)
    shown = holding[first : first + _ROWS_A_PAGE].tolist()
    sentences, topic_of = topics_of_all(corpus, settings)
    written = defaultdict[int, list[RowSentence]](list)
    for at in np.flatnonzero(
        np.isin([sentence.document for sentence in sentences], shown)
    ).tolist():
        index = at if at < len(corpus) else None
        sentence_json: RowSentence = {
            "text": sentences[at].text,
            "index": index,
            "marked": bool(topic_of[at] == column),
        }
        written[sentences[at].document].append(sentence_json)
    rows: list[TopicRow] = [
        {
            "name": f"Row {row}" if (row := corpus.documents[at].row) else corpus.names[at],
            "fields": [f for f in corpus.documents[at].fields.items() if f[1]][:_MOST_FIELDS_SHOWN],
            "sentences": written[at]
            or [{"text": corpus.documents[at].text, "index": None, "marked": False}],
        }
        for at in shown
    ]
    return {
        "topic": column,
        "group": asked.group,
        "page": asked.page,
        "first": first,
        "total": len(holding),
        "rows": rows,
    }
