"""The built-in samples, and the names of the sources that are the visitor's own."""

import json
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from lexrank.evaluation.datasets import Dataset, dataset_at
from lexrank.paths import ASSETS, SAMPLES
from lexrank.reading.document import Collection, Document, Matrix

#: Every step of the threshold changes its summary, and the methods disagree on it.
DEFAULT_SAMPLE = "blackout"
#: Short enough for every number to be followed by hand.
LESSON_SAMPLE = "ferry"
FIGURE_1 = "figure1"
SAMPLE_TITLES = {
    "blackout": "City blackout (five topics)",
    "ferry": "Island ferry (short)",
    "lake": "Lake algae (six sources)",
    "violin": "Stolen violin (off-topic)",
    FIGURE_1: "The paper's Figure 1",
}
OWN = "own"
#: A cluster of the visitor's set goes by this and its number, as its name is the visitor's text.
CLUSTER = "cluster-"


@cache
def sample_dataset() -> Dataset:
    return dataset_at(SAMPLES)


@cache
def printed_rows() -> list[dict[str, Any]]:
    """For each sentence of Figure 1: its cosines, and its values in Tables 1 and 2."""
    return json.loads((ASSETS / "figure1.json").read_text("utf-8"))["sentences"]


@cache
def load_sample(key: str) -> Collection:
    if key == FIGURE_1:
        rows = printed_rows()
        values = np.array([row["cosines"] for row in rows])
        labels, ids = (tuple(row[part] for row in rows) for part in ("about", "id"))
        return Collection(matrix=Matrix(values, labels, "Figure 1", ids))
    cluster = next(cluster for cluster in sample_dataset().clusters if cluster.name == key)
    documents = tuple(
        replace(document, name=name, source=name)
        for document in cluster.documents
        for name in [document.name.rpartition("/")[2]]
    )
    return Collection(documents, references=cluster.references)


def is_sample(collection: Collection) -> bool:
    return any(collection.digest == load_sample(key).digest for key in SAMPLE_TITLES)


def off_topic_document() -> Document:
    return load_sample("violin").documents[-1]
