"""Reading files cluster by cluster. A bad cluster is named, and never stops the others."""

import math
import posixpath
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from lexrank import limits
from lexrank.errors import InputError
from lexrank.progress import Progress
from lexrank.reading.containers import archives
from lexrank.reading.containers.clusters import (
    ClusterPaths,
    Layout,
    common_folder,
    layout_of_folders,
    layout_with_references,
)
from lexrank.reading.containers.package import Package
from lexrank.reading.document import Collection
from lexrank.reading.files import File, problem_with, read_files, unique_name
from lexrank.reading.workspace import NO_CHOICES


def layout_of(files: Sequence[File], plain_folders: bool = True) -> Layout:
    """How files fall into clusters. Unless their paths show a set, they are one cluster."""
    loads = dict(files)
    layout = layout_with_references(loads) or (plain_folders and layout_of_folders(loads))
    return layout or Layout({"": ClusterPaths(list(loads))})


def cluster_names(files: Sequence[File]) -> list[str]:
    """The clusters that an upload's paths show. No document is read for this."""
    clusters = layout_of(unzipped(files)).clusters
    return [name for name, paths in clusters.items() if paths.documents]


def unzipped(files: Sequence[File]) -> list[File]:
    """The files in place of a lone ZIP archive, or of each one at the top among other files."""
    if len(files) == 1:
        name, load = files[0]
        try:
            data = load()  # only once, since it may be standard input
            return _entries(data) or [(name, lambda: data)]
        except Exception as error:  # zipfile raises all kinds of error on a damaged file
            raise InputError(problem_with(name, error)) from None
    opened: list[File] = []
    for name, load in files:
        try:
            inside = _entries(load()) if "/" not in name and name.lower().endswith(".zip") else []
        except Exception:  # the archive is named, with the cause, when its turn comes to be read
            inside = []
        opened += [(f"{name}/{path}", unpack) for path, unpack in inside] or [(name, load)]
    return opened


def _entries(data: bytes) -> list[File]:
    """There are none unless it is an archive of files. A Word file, for one, is a document."""
    if not archives.is_zip(data):
        return []
    archive = archives.Allowance().open(data)
    if Package(archive).media_type() is not None:
        return []
    return [(path, partial(archives.unpack, archive, e)) for path, e in archives.entries(archive)]


@dataclass
class SetReader:
    """Gathers the clusters of one set, under distinct names."""

    column: str | Sequence[str] | None = None
    encoding: str | None = None
    #: The app limits a set's size, and shows documents under the shortest names that differ.
    for_the_app: bool = False
    progress: Progress = lambda share: None
    collections: dict[str, Collection] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    _taken: set[str] = field(default_factory=set)
    _characters: int = 0

    def add(self, name: str, files: Sequence[File], alone: bool) -> None:
        """Read what one path holds. Beside other paths, all that is in it is named after it."""
        loads, layout = dict(files), layout_of(files, plain_folders=alone)
        top = "" if alone or list(loads) == [posixpath.basename(name)] else f"{name}/"

        def read(paths: list[str], within: str, column: str | Sequence[str] | None) -> Collection:
            named = [(path.removeprefix(within), loads[path]) for path in paths]
            found = read_files(named, column, self.encoding)
            self.problems += [_printable(top + within + problem) for problem in found.problems]
            return found

        for path, cause in layout.problems:
            self.problems.append(_printable(f"{top + path if path else name}: {cause}"))
        for done, (folder, paths) in enumerate(layout.clusters.items()):
            self.progress(done / len(layout.clusters))
            title = _printable(top + folder if folder else name)
            if self._characters > self._most_characters:
                self._leave_out(title)
                continue
            within = common_folder(paths.documents)
            if not self.for_the_app and within.startswith(posixpath.join(folder, "")):
                within = posixpath.join(folder, "")  # as when the cluster's folder is read alone
            found = read(paths.documents, within, self.column)
            texts = (one.text for one in read(paths.references, "", None).documents)
            whole = replace(found, references=(*found.references, *texts))
            self._keep(title, whole, alone and not folder)

    def skip(self, name: str, problem: str) -> None:
        self.skipped.append(name)
        self.problems.append(problem)

    @property
    def _most_characters(self) -> float:
        return limits.MAX_SET_CHARACTERS if self.for_the_app else math.inf

    def _leave_out(self, name: str) -> None:
        limit = f"the limit of {self._most_characters:,} characters"
        self.skip(name, f"{name}: it is left out, since the set would pass {limit}.")

    def _keep(self, name: str, collection: Collection, alone: bool = False) -> None:
        """A workspace that holds a set gives each of its clusters."""
        if collection.settings and (saved := collection.saved.get("set")):
            for title, one in saved.collections.items():
                settings = collection.settings.replace(**NO_CHOICES | saved.choices[title])
                self._keep(title if alone else f"{name}/{title}", replace(one, settings=settings))
        elif collection.material:
            self._characters += sum(len(document.text) for document in collection.documents)
            if self._characters > self._most_characters:
                self._leave_out(name)
            else:
                self.collections[unique_name(name, self._taken)] = collection
        else:
            self.skip(name, f"{name}: it has no documents, so it is skipped.")


def _printable(text: str) -> str:
    """A file's name need not be valid Unicode."""
    return text.encode(errors="replace").decode()
