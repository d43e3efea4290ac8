"""The parts behind the Topics panel (typed in assets/web/topics/types.js)."""

from collections import defaultdict

import numpy as np

from lexrank.errors import InputError
from lexrank.export.picture import COLOURS
from lexrank.ranking.corpus import Corpus
from lexrank.settings import MOST_TOPICS, Settings
from lexrank.topics.comparison import Comparison, compare_groups
from lexrank.topics.counts import Progress, count_topics, topics_of_all
from lexrank.topics.edits import LONGEST_NAME, key_of
from lexrank.topics.find import topics_of
from lexrank.topics.group_by import fields_to_group_by
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.live.answers import Answers
from lexrank.ui.live.view import index_in
from lexrank.ui.live.wire import Json, Parts, pack

_ROWS_A_PAGE = 50
_MOST_FIELDS_SHOWN = 4
#: From the lowest number or the earliest period to the last, in red, green and blue.
_SCALE = np.array([(200, 50, 20), (230, 159, 0), (86, 180, 233), (20, 90, 190)])
_OFF_THE_SCALE = "#a3abb6"


def topic_parts(answers: Answers, view: Json) -> Parts:
    corpus, settings = answers.prepared.corpus, answers.settings
    unedited = fingerprint(answers.prepared.key, settings.count)
    count_all = view.get("countAll") == unedited
    key = fingerprint(unedited, settings.topic_edits, count_all)
    progress = view.get("progress", lambda share: None)
    parts: Parts = {
        "topicCounts": (key, lambda: _counts(corpus, settings, unedited, count_all, progress)),
        "groups": (fingerprint(key, settings.group_by), lambda: _groups(corpus, settings)),
    }
    if isinstance(reading := view.get("topicRows"), dict):
        asked = [reading.get(name) for name in ("topic", "group", "page")]
        rows_key = fingerprint(key, settings.group_by, asked)
        parts["topicRows"] = rows_key, lambda: _rows(corpus, settings, *asked)
    return parts


def _counts(corpus: Corpus, settings: Settings, key: str, exact: bool, progress: Progress) -> Json:
    counts = count_topics(corpus, settings, exact=exact, progress=progress)
    found = topics_of(corpus, settings)
    return {
        "documents": counts.among(counts.counted).tolist(),
        "total": counts.total,
        "estimated": key if counts.estimated else None,
        "quotes": [topic.quotes for topic in found.topics],
        "keys": [key_of(corpus, topic.members) for topic in found.topics],
        "fields": fields_to_group_by(corpus.documents),
        "found": len(found.merged_into),
        "idleEdits": found.idle_edits,
        "mostTopics": MOST_TOPICS,
        "longestName": LONGEST_NAME,
    }


def _comparison(corpus: Corpus, settings: Settings) -> Comparison | None:
    try:
        return compare_groups(corpus, settings)
    except InputError:  # the field has gone with its documents
        return None


def _groups(corpus: Corpus, settings: Settings) -> Json | None:
    if not (comparison := _comparison(corpus, settings)):
        return None
    return {
        "field": comparison.field,
        "labels": comparison.labels,
        "colours": _colours(comparison),
        "group": pack(comparison.group_of, "Int32"),
        "overTime": comparison.over_time,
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


def _rows(
    corpus: Corpus, settings: Settings, topic: object, group: object, page: object
) -> Json | None:
    """A page of the documents in one column of the counts, with the topic's sentences marked."""
    counts = count_topics(corpus, settings)
    if (column := index_in(topic, counts.holds.shape[1])) is None or not corpus.documents:
        return None
    holding = np.flatnonzero(counts.holds[:, column])
    if isinstance(group, int) and (comparison := _comparison(corpus, settings)):
        holding = holding[comparison.group_of_document[holding] == group]
    first = _ROWS_A_PAGE * (index_in(page, -(-len(holding) // _ROWS_A_PAGE)) or 0)
    shown = holding[first : first + _ROWS_A_PAGE].tolist()
    sentences, topic_of = topics_of_all(corpus, settings)
    written = defaultdict[int, list[Json]](list)
    for at in np.flatnonzero(
        np.isin([sentence.document for sentence in sentences], shown)
    ).tolist():
        index = at if at < len(corpus) else None
        told = {"text": sentences[at].text, "index": index, "marked": bool(topic_of[at] == column)}
        written[sentences[at].document].append(told)
    rows = [
        {
            "name": f"Row {row}" if (row := corpus.documents[at].row) else corpus.names[at],
            "fields": [f for f in corpus.documents[at].fields.items() if f[1]][:_MOST_FIELDS_SHOWN],
            "sentences": written[at] or [{"text": corpus.documents[at].text, "index": None}],
        }
        for at in shown
    ]
    return {
        "topic": column,
        "group": group,
        "page": page,
        "first": first,
        "total": len(holding),
        "rows": rows,
    }
