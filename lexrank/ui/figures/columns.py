"""The columns of Tables 1 and 2 as the browser gets them: one for each slider position."""

import json
import time
from collections.abc import Mapping, Sequence
from typing import TypedDict

import numpy as np

from lexrank.arrays import Floats, Indices
from lexrank.inspection.paper_tables import TableColumn, starting_thresholds, table_column
from lexrank.ranking.corpus import Corpus
from lexrank.ui.app.cache import CachedResult, Prepared
from lexrank.ui.app.published import agrees
from lexrank.ui.live.results import Position, name_of
from lexrank.ui.live.view import View
from lexrank.ui.live.wire import Float32Array, pack

#: A batch of prefetched columns ends after this long, because a move has to wait for it.
_BATCH_SECONDS = 0.02
#: It also ends after this many, since those in the cache take no time.
_BATCH_COLUMNS = 50


class PublishedValues(TypedDict):
    values: list[float]
    #: Whether each of ours agrees with the paper's, and the largest difference.
    agrees: list[bool]
    difference: float


class TableValues(TypedDict):
    """One column of one table."""

    values: Float32Array
    #: The first sentence with the highest value, and how many sentences have that value.
    best: int
    tied: int
    #: The paper's column, if it has one for this corpus and threshold.
    published: PublishedValues | None


class ThresholdColumns(TypedDict):
    threshold: float
    degree: TableValues
    lexrank: TableValues
    converged: bool


def similarity_of(corpus: Corpus) -> str:
    return "meaning" if corpus.by_meaning else "words"


def thresholds_of(corpus: Corpus, view: View) -> list[float]:
    """Where the three sliders stand. Each similarity has thresholds of its own."""
    chosen = (view.figure_thresholds or {}).get(similarity_of(corpus))
    lowest = corpus.pairs.min_threshold
    return [max(round(each, 2), lowest) for each in chosen or starting_thresholds(corpus)]


def table_values(ours: Floats | Indices, paper: Floats | Indices | None = None) -> TableValues:
    published: PublishedValues | None = None
    if paper is not None:
        published = {
            "values": paper.tolist(),
            "agrees": agrees(ours, paper).tolist(),
            "difference": float(np.abs(ours - paper).max()),
        }
    return {
        "values": pack(ours, "Float32"),
        "best": int(ours.argmax()),
        "tied": int((ours == ours.max()).sum()),
        "published": published,
    }


def columns_at(
    prepared: Prepared, published: Mapping[float, TableColumn], position: Position
) -> ThresholdColumns:
    """They are worked out once for all the visitors on a sample."""
    key, start = ("table columns", position), time.thread_time()
    if not (found := prepared.results.get(key)):
        ours = table_column(prepared.corpus, position[0] / 100, position[1] / 100)
        paper = published.get(ours.threshold)
        columns: ThresholdColumns = {
            "threshold": ours.threshold,
            "degree": table_values(ours.degree, paper.degree if paper else None),
            "lexrank": table_values(ours.lexrank, paper.lexrank if paper else None),
            "converged": bool(ours.converged),
        }
        found = CachedResult(json.dumps(columns), time.thread_time() - start)
        prepared.results.put(key, found)
    return json.loads(found.json)


def prefetched_columns(
    prepared: Prepared, published: Mapping[float, TableColumn], wanted: Sequence[Position]
) -> dict[str, ThresholdColumns]:
    """As many of the wanted positions as there is time for, and at least the first."""
    batch, deadline = {}, time.monotonic() + _BATCH_SECONDS
    for position in wanted[:_BATCH_COLUMNS]:
        batch[name_of(position)] = columns_at(prepared, published, position)
        if time.monotonic() > deadline:
            break
    return batch
