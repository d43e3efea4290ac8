"""The samples, built in and the host's, and the names of the sources that are the visitor's own."""

import json
import os
import sys
import threading
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from lexrank.evaluation.datasets import dataset_at
from lexrank.paths import ASSETS, SAMPLES
from lexrank.reading.clusters import Dataset
from lexrank.reading.document import Collection, Document, Matrix
from lexrank.settings import Settings
from lexrank.ui.app.host_samples import HostSample, read_host_samples

#: Every step of the threshold changes its summary, and the methods disagree on it.
DEFAULT_SAMPLE = "blackout"
#: Short enough for every number to be followed by hand.
LESSON_SAMPLE = "ferry"
FIGURE_1 = "figure1"
#: The built-in samples. ``sample_titles`` gives the host's as well.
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
#: An edited copy of a sample goes by this, the sample's key and the copy's number.
EDITED = "edited-"

_reading_host_samples = threading.Lock()


def host_samples() -> dict[str, HostSample]:
    """The entries of the folder that ``LEXRANK_SAMPLES`` names, by their keys."""
    with _reading_host_samples:
        return _host_samples_in(os.environ.get("LEXRANK_SAMPLES", ""))


@cache
def _host_samples_in(folder: str) -> dict[str, HostSample]:
    """Read the folder, and tell the host each entry's link and all that is left out."""
    if not folder:
        return {}
    samples, problems = read_host_samples(Path(folder).expanduser().resolve(), _is_reserved)
    for key, sample in samples.items():
        print(f"lexrank: samples: {sample.name} is at ?sample={key}", file=sys.stderr)
    for problem in problems:
        print(f"lexrank: samples: {problem}", file=sys.stderr)
    return samples


def _is_reserved(key: str) -> bool:
    return key in (*SAMPLE_TITLES, OWN) or key.startswith((CLUSTER, EDITED))


def sample_titles() -> dict[str, str]:
    """The menu of samples, the host's first. A link can name these and nothing else."""
    return {key: sample.title for key, sample in host_samples().items()} | SAMPLE_TITLES


def sample_settings(source: str) -> Settings | None:
    """The settings that a source brings, if it is a workspace of the host's."""
    sample = host_samples().get(source)
    return sample.settings if sample else None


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


def is_built_in(collection: Collection) -> bool:
    return any(collection.digest == load_sample(key).digest for key in SAMPLE_TITLES)


def is_sample(collection: Collection) -> bool:
    """Whether every visitor is offered these very documents."""
    hosted = (sample.collection.digest for sample in host_samples().values())
    return is_built_in(collection) or collection.digest in hosted


def off_topic_document() -> Document:
    return load_sample("violin").documents[-1]
