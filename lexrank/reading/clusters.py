"""Clusters, which are documents on one subject, and the reading of a set of them."""

import os
import warnings
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from lexrank.errors import InputError
from lexrank.progress import Progress
from lexrank.reading.document import Collection, Document, Matrix
from lexrank.reading.files import STANDARD_INPUT, File, files_at
from lexrank.reading.given import material_of
from lexrank.reading.set_reader import SetReader, unzipped
from lexrank.reading.workspace import NO_CHOICES
from lexrank.settings import Settings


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
    #: One that comes from a workspace has its settings, with the choices that were made on it.
    collections: Mapping[str, Collection] = field(default_factory=dict, hash=False)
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

    @property
    def settings(self) -> Settings:
        """Those of the workspace that it came from, without any one cluster's choices."""
        saved = (one.settings for one in self.collections.values() if one.settings)
        return next(saved, Settings()).replace(**NO_CHOICES)


def read_clusters(
    *paths: str | os.PathLike[str],
    column: str | Sequence[str] | None = None,
    encoding: str | None = None,
) -> list[Cluster]:
    """Read folders, ZIP archives or files as clusters with distinct names.

    Each path is one cluster, unless it is a set: a single path that holds several folders, or any
    whose ``documents/`` and ``references/`` folders make several clusters, or a workspace that
    holds a set. What cannot be read gives a warning, or an ``InputError`` if there is nothing else.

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
    notes = [
        f"{name}: {note.text}" for name, one in dataset.collections.items() for note in one.notes
    ]
    for message in (*dataset.problems, *notes):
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
    reader = SetReader(column, encoding)
    for path, name in zip(paths, names, strict=True):
        try:
            files = files_at([path])
            reader.add(name, files if Path(path).is_dir() else unzipped(files), len(paths) == 1)
        except InputError as error:
            if len(paths) == 1:
                raise
            reader.skip(name, str(error))
    return _dataset(_name_of_all(names), reader)


def dataset_in(files: Sequence[File], progress: Progress = lambda share: None) -> Dataset:
    """Read an upload as a set, within the app's limit. It has at least one cluster."""
    name = _name_of_all(list(dict.fromkeys(path.partition("/")[0] for path, _ in files)))
    reader = SetReader(for_the_app=True, progress=progress)
    reader.add(name, unzipped(files), alone=True)
    return _dataset(name, reader)


def _dataset(name: str, reader: SetReader) -> Dataset:
    if not reader.collections:
        if reader.skipped == [name] and reader.problems[0].startswith(f"{name}:"):
            raise InputError(reader.problems[0])  # a lone file, whose own fault says it all
        raise InputError(" ".join([f"{name}: no cluster can be read.", *reader.problems[:6]]))
    return Dataset.of(name, reader.collections, reader.problems, reader.skipped)


def _names_of(paths: Sequence[str | os.PathLike[str]]) -> list[str]:
    """Each path's last part, or all of it where two end alike."""
    ends = [(one.resolve() if one.name in ("", "..") else one).name for one in map(Path, paths)]
    counts = Counter(ends)
    return [
        STANDARD_INPUT if path == "-" else end if counts[end] == 1 else Path(path).as_posix()
        for path, end in zip(paths, ends, strict=True)
    ]


def _name_of_all(names: Sequence[str]) -> str:
    return names[0] if len(names) == 1 else f"{names[0]} and {len(names) - 1:,} more"
