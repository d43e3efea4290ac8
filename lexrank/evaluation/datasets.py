"""Evaluation sets: clusters of documents with reference summaries, in a folder or a ZIP."""

import io
import zipfile
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath

from lexrank.errors import InputError
from lexrank.reading.containers import archives
from lexrank.reading.containers.clusters import places_in_clusters
from lexrank.reading.document import Document
from lexrank.reading.files import File, files_at, problem_with, read_files

_LAYOUT = "Lay it out as CLUSTER/documents/* and CLUSTER/references/*."


@dataclass(frozen=True)
class Cluster:
    name: str
    documents: tuple[Document, ...]
    references: tuple[str, ...]


@dataclass(frozen=True)
class Dataset:
    name: str
    clusters: tuple[Cluster, ...]
    #: The clusters and files that were passed over, each with its cause.
    problems: tuple[str, ...]


def dataset_at(path: Path) -> Dataset:
    """Read a folder or a ZIP file."""
    files = files_at([path])
    if not path.is_dir():
        try:
            data = files[0][1]()
        except (InputError, OSError) as error:
            raise InputError(problem_with(path.name, error)) from None
        return dataset_in_zip(path.name, data)
    return _dataset(path.resolve().name, files)


def dataset_in_zip(name: str, data: bytes) -> Dataset:
    try:
        if not zipfile.is_zipfile(io.BytesIO(data)):
            raise InputError(f"it is neither a folder nor a ZIP file. {_LAYOUT}")
        archive = archives.Allowance().open(data)
        entries = list(archives.entries(archive))
    except Exception as error:  # zipfile raises all kinds of error on a damaged file
        raise InputError(problem_with(name, error)) from None
    return _dataset(name, [(path, partial(archives.unpack, archive, e)) for path, e in entries])


def _dataset(name: str, files: list[File]) -> Dataset:
    folders: defaultdict[str, defaultdict[str, list[File]]] = defaultdict(lambda: defaultdict(list))
    places = places_in_clusters(path for path, _ in files)
    for path, load in files:
        if path in places:
            cluster, side = places[path]
            folders[cluster or name][side].append((path, load))

    clusters, problems = [], _misplaced(files, places)
    for cluster, folder in folders.items():
        try:
            documents, references = (
                read_files(folder["documents"]),
                read_files(folder["references"]),
            )
        except InputError as error:
            problems.append(f"{cluster} is skipped. {error}")
            continue
        problems += documents.problems + references.problems
        if documents.documents and references.documents:
            texts = tuple(reference.text for reference in references.documents)
            clusters.append(Cluster(cluster, documents.documents, texts))
        else:
            missing = "references" if documents.documents else "documents"
            problems.append(f"{cluster}: it has no {missing}, so it is skipped.")
    if not clusters:
        raise InputError(
            " ".join([f"{name}: no cluster can be evaluated.", *problems[:3], _LAYOUT])
        )
    return Dataset(name, tuple(clusters), tuple(problems))


def _misplaced(files: list[File], places: Mapping[str, object]) -> list[str]:
    """Name each folder whose files belong to no cluster. A README above them is no fault."""
    above = {folder for path in places for folder in PurePosixPath(path).parents}
    folders = {PurePosixPath(path).parent for path, _ in files} - above - {PurePosixPath()}
    return [
        f"{folder}: its files are in no folder named documents or references, so they are skipped."
        for folder in sorted(folders)
    ]
