"""Clusters, which are documents on one subject, and the reading of a set of them."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from lexrank.errors import InputError
from lexrank.notes import texts_of
from lexrank.reading.containers import archives
from lexrank.reading.containers.clusters import (
    ClusterPaths,
    Layout,
    layout_of_folders,
    layout_with_references,
)
from lexrank.reading.containers.package import Package
from lexrank.reading.document import Collection, Document, Matrix
from lexrank.reading.files import File, files_at, problem_with, read_files, unique_name
from lexrank.reading.given import material_of


@dataclass(frozen=True, init=False)
class Cluster:
    """Documents that are summarized together, with any reference summaries of them.

    Args:
        documents: Whatever ``summarize`` takes. Texts are kept as a tuple of ``Document``.
        references: Summaries for ROUGE to score against. A lone string is one summary.
        name: What results call the cluster.

    Example:
        >>> texts = ["The ferry is late.", "Fog holds the ferry."]
        >>> cluster = Cluster(texts, references="Fog delays the ferry.", name="ferry")
        >>> len(cluster.documents), cluster.references
        (2, ('Fog delays the ferry.',))
    """

    documents: tuple[Document, ...]
    references: tuple[str, ...]
    name: str
    #: A similarity matrix, if one was given in place of documents.
    matrix: Matrix | None = field(init=False, repr=False)

    def __init__(
        self, documents: Any, references: str | Iterable[str] = (), name: str = ""
    ) -> None:
        material = material_of(documents)
        vars(self).update(
            documents=() if isinstance(material, Matrix) else tuple(material),
            matrix=material if isinstance(material, Matrix) else None,
            references=_reference_texts(references),
            name=str(name),
        )

    @property
    def material(self) -> tuple[Document, ...] | Matrix:
        """What the pipeline takes."""
        return self.matrix or self.documents


def _reference_texts(references: object) -> tuple[str, ...]:
    if references is None:
        return ()
    many = isinstance(references, Iterable) and not isinstance(references, str | bytes | Mapping)
    texts = []
    for item in references if many else [references]:  # type: ignore[attr-defined]
        if not isinstance(item, str | Document):
            raise InputError(f"A reference summary must be a str, not {type(item).__name__}.")
        texts.append(item if isinstance(item, str) else item.text)
    return tuple(text for text in texts if text.strip())


@dataclass(frozen=True)
class Dataset:
    """A set of clusters with distinct names."""

    name: str
    clusters: tuple[Cluster, ...]
    #: The clusters and files that were passed over, each with its cause, and pairings in doubt.
    problems: tuple[str, ...]
    #: All that was read for each cluster, such as the notes on its files, by the cluster's name.
    collections: Mapping[str, Collection] = field(default_factory=dict, compare=False)
    #: The names of the clusters that could not be read at all.
    skipped: tuple[str, ...] = ()

    @classmethod
    def of(
        cls,
        name: str,
        collections: Mapping[str, Collection],
        problems: Iterable[str] = (),
        skipped: Iterable[str] = (),
    ) -> "Dataset":
        clusters = (Cluster(one.material, one.references, key) for key, one in collections.items())
        return cls(name, tuple(clusters), tuple(problems), collections, tuple(skipped))


def read_clusters(
    *paths: str | os.PathLike[str],
    column: str | Sequence[str] | None = None,
    encoding: str | None = None,
) -> list[Cluster]:
    """Read folders, ZIP archives or files as clusters with distinct names.

    Each path is one cluster, unless it is a set: a single path that holds several folders, or any
    whose ``documents/`` and ``references/`` folders make several clusters. What cannot be read
    gives a warning, or an ``InputError`` if there is nothing else.

    Args:
        paths: The clusters, or a set of them.
        column: A table's text column, or several. It is detected if None.
        encoding: The code page of files that are not Unicode. It is detected if None.

    Example:
        >>> import pathlib, tempfile
        >>> with tempfile.TemporaryDirectory() as stories:
        ...     for name in ("storm", "theft"):
        ...         (folder := pathlib.Path(stories, name)).mkdir()
        ...         _ = (folder / "1.txt").write_text(f"There was a {name} on Monday.")
        ...     clusters = read_clusters(stories)
        >>> [cluster.name for cluster in clusters]
        ['storm', 'theft']
    """
    dataset = read_dataset(paths, column, encoding)
    notes = [note for one in dataset.collections.values() for note in one.notes]
    for message in (*dataset.problems, *texts_of(notes)):
        warnings.warn(message, stacklevel=2)
    return list(dataset.clusters)


def read_dataset(
    paths: Sequence[str | os.PathLike[str]],
    column: str | Sequence[str] | None = None,
    encoding: str | None = None,
) -> Dataset:
    """What ``read_clusters`` reads, with its problems. It has at least one cluster."""
    if not paths:
        raise InputError("Give at least one folder, ZIP archive or file.")
    names = _names_of(paths)
    reader = _Reader(column, encoding)
    for path, name in zip(paths, names, strict=True):
        try:
            files = files_at([path])
            reader.add(name, files if Path(path).is_dir() else unzipped(files), len(paths) == 1)
        except InputError as error:
            if len(paths) == 1:
                raise
            reader.skip(name, str(error))
    return reader.dataset(names[0] if len(names) == 1 else f"{names[0]} and {len(names) - 1} more")


def dataset_in(
    name: str, files: Sequence[File], progress: Callable[[float], None] = lambda share: None
) -> Dataset:
    """Read an upload, which may be one ZIP archive, as a set. It has at least one cluster."""
    reader = _Reader(progress=progress)
    reader.add(name, unzipped(files), alone=True)
    return reader.dataset(name)


def layout_of(files: Sequence[File], plain_folders: bool = True) -> Layout:
    """How files fall into clusters. Unless their paths show a set, they are one cluster."""
    loads = dict(files)
    layout = layout_with_references(loads) or (plain_folders and layout_of_folders(loads))
    return layout or Layout({"": ClusterPaths(list(loads))})


def unzipped(files: Sequence[File]) -> Sequence[File]:
    """The files inside a lone ZIP archive, unless it is a document, as a Word file is."""
    if len(files) != 1:
        return files
    [(name, load)] = files
    try:
        data = load()
        if archives.is_zip(data):
            archive = archives.Allowance().open(data)
            if Package(archive).media_type() is None:
                entries = archives.entries(archive)
                return [(path, partial(archives.unpack, archive, one)) for path, one in entries]
    except Exception as error:  # zipfile raises all kinds of error on a damaged file
        raise InputError(problem_with(name, error)) from None
    return [(name, lambda: data)]  # standard input can be read only once


def _names_of(paths: Sequence[str | os.PathLike[str]]) -> list[str]:
    """Each path's last part, or all of it where two end alike."""
    ends = ["standard input" if path == "-" else Path(os.path.abspath(path)).name for path in paths]  # noqa: PTH100
    return [
        end if ends.count(end) == 1 else Path(path).as_posix()
        for path, end in zip(paths, ends, strict=True)
    ]


class _Reader:
    """Gathers the clusters of one set."""

    def __init__(
        self,
        column: str | Sequence[str] | None = None,
        encoding: str | None = None,
        progress: Callable[[float], None] = lambda share: None,
    ) -> None:
        self._column, self._encoding, self._progress = column, encoding, progress
        self._collections: dict[str, Collection] = {}
        self._problems: list[str] = []
        self._skipped: list[str] = []

    def add(self, name: str, files: Sequence[File], alone: bool) -> None:
        """Read what one path holds. Beside other paths, its clusters' names begin with its own."""

        def named(path: str) -> str:
            whole = name if not path else path if alone else f"{name}/{path}"
            return whole.encode(errors="replace").decode()

        loads, layout = dict(files), layout_of(files, plain_folders=alone)
        self._problems += [f"{named(path)}: {cause}" for path, cause in layout.problems]
        for done, (folder, paths) in enumerate(layout.clusters.items()):
            self._progress(done / len(layout.clusters))
            documents = read_files(
                [(path, loads[path]) for path in paths.documents], self._column, self._encoding
            )
            references = read_files(
                [(path, loads[path]) for path in paths.references], None, self._encoding
            )
            for problem in (*documents.problems, *references.problems):
                self._problems.append(
                    problem if alone or problem.startswith(f"{name}:") else f"{name}/{problem}"
                )
            if not documents.material:
                self.skip(named(folder), f"{named(folder)}: it has no documents, so it is skipped.")
                continue
            texts = (*documents.references, *(one.text for one in references.documents))
            key = unique_name(named(folder), set(self._collections))
            self._collections[key] = replace(documents, references=texts, problems=())

    def skip(self, name: str, problem: str) -> None:
        self._skipped.append(name)
        self._problems.append(problem)

    def dataset(self, name: str) -> Dataset:
        if not self._collections:
            raise InputError(" ".join([f"{name}: no cluster can be read.", *self._problems[:6]]))
        return Dataset.of(name, self._collections, self._problems, self._skipped)
