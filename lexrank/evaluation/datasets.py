"""Evaluation sets: the clusters of a set that have reference summaries."""

from dataclasses import replace
from pathlib import Path

from lexrank.errors import InputError
from lexrank.reading.clusters import Dataset, read_dataset

_LAYOUT = (
    "Give each cluster a folder, with its texts in documents/ and its reference summaries in "
    "references/."
)


def dataset_at(path: Path) -> Dataset:
    """Read a folder, a ZIP file or a workspace."""
    return with_references(read_dataset([path]))


def with_references(dataset: Dataset) -> Dataset:
    """The clusters that ROUGE can score. The others are named among the problems."""
    clusters, problems = [], list(dataset.problems)
    for cluster in dataset.clusters:
        if cluster.matrix:
            problems.append(f"{cluster.name}: a matrix has no text to score, so it is skipped.")
        elif cluster.references:
            clusters.append(cluster)
        else:
            problems.append(f"{cluster.name}: it has no references, so it is skipped.")
    if not clusters:
        raise InputError(
            " ".join([f"{dataset.name}: no cluster can be evaluated.", *problems[:3], _LAYOUT])
        )
    return replace(dataset, clusters=tuple(clusters), problems=tuple(problems))
