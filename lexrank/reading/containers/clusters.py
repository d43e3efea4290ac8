"""The layouts of a set of clusters: which files make each cluster, judged by their paths.

- CLUSTER/documents/* beside CLUSTER/references/*.
- documents/CLUSTER beside references/CLUSTER, each a file or a folder (see pairing.py).
- Plain folders or ZIP files, one for each cluster, with no references.
"""

import posixpath
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass, field, replace
from itertools import accumulate
from pathlib import PurePosixPath

from lexrank.notes import Note, NoteKind
from lexrank.reading.containers.pairing import Entry, pair
from lexrank.reading.containers.projects import Load, is_one_project, is_supporting
from lexrank.reading.document import Collection

SIDES = DOCUMENTS, REFERENCES = ("documents", "references")
_ABOUT_THE_SET = re.compile(r"(?:readme|licen[cs]e|copying)\b.*", re.IGNORECASE)

#: The paths under one documents/ or references/, by the entry that they lie in.
_Entries = dict[Entry, list[str]]


@dataclass
class ClusterPaths:
    documents: list[str] = field(default_factory=list)
    references: list[str] = field(default_factory=list)


@dataclass
class Layout:
    #: By the path of each cluster's folder, which is "" for the top.
    clusters: dict[str, ClusterPaths] = field(default_factory=lambda: defaultdict(ClusterPaths))
    #: Files that are skipped and pairings that are in doubt, each as a path and what to say of it.
    problems: list[tuple[str, str]] = field(default_factory=list)


def layout_with_references(paths: Iterable[str]) -> Layout | None:
    """The clusters, if any folder named references lies beside one named documents."""
    paths = list(paths)
    parents = _sides_by_parent(paths)
    if not any(sides[DOCUMENTS] and sides[REFERENCES] for sides in parents.values()):
        return None
    layout = Layout()
    for parent, sides in parents.items():
        _add_clusters(layout, parent, sides[DOCUMENTS], sides[REFERENCES], len(parents) == 1)
    _add_other_folders(layout, [path for path in paths if not _place(path)], parents.keys())
    return layout


def _place(path: str) -> tuple[str, str, Entry] | None:
    """The folder that holds a path's documents/ or references/, which it is, and the entry."""
    parts = PurePosixPath(path).parts
    depths = [depth for depth, folder in enumerate(parts[:-1]) if folder.lower() in SIDES]
    if not depths:
        return None
    side, entry, *deeper = parts[depths[-1] :]
    name = entry if deeper else re.sub(r"(?<=.)\.[A-Za-z][A-Za-z0-9]*$", "", entry)
    return "/".join(parts[: depths[-1]]), side.lower(), Entry(name, bool(deeper))


def _sides_by_parent(paths: Iterable[str]) -> dict[str, dict[str, _Entries]]:
    parents: dict[str, dict[str, _Entries]] = {}
    for path in paths:
        if place := _place(path):
            parent, side, entry = place
            sides = parents.setdefault(parent, {side: {} for side in SIDES})
            sides[side].setdefault(entry, []).append(path)
    return parents


def _add_clusters(
    layout: Layout, parent: str, documents: _Entries, references: _Entries, alone: bool
) -> None:
    owners, doubt = pair(list(documents), list(references), alone)
    if doubt:
        layout.problems.append((parent, doubt))
    for entry, paths in documents.items():
        cluster = (
            parent if owners is None else posixpath.join(parent, owners.get(entry, entry.name))
        )
        layout.clusters[cluster].documents += paths
    for entry, paths in references.items():
        if owners is None:
            layout.clusters[parent].references += paths
        elif entry in owners:
            layout.clusters[posixpath.join(parent, owners[entry])].references += paths
        else:
            cause = (
                "its name does not match exactly one cluster under documents/, so it is skipped."
            )
            layout.problems += [(path, cause) for path in paths]


def _add_other_folders(layout: Layout, paths: list[str], parents: Set[str]) -> None:
    """A folder of files beside the clusters' folders is a cluster too. Any other is named.

    A file above the clusters, such as a README, is no fault.
    """
    above = {""} | {folder for parent in parents for folder in _folders_down_to(parent)}
    branches: defaultdict[str, list[str]] = defaultdict(list)
    for path in paths:
        folders = _folders_down_to(posixpath.dirname(path))
        if branch := next((folder for folder in folders if folder not in above), None):
            branches[branch].append(path)
    cause = "its files are in no folder named documents or references, so they are skipped."
    for branch, inside in branches.items():
        folders = sorted(set(map(posixpath.dirname, inside)))
        if len(folders) == 1 and posixpath.dirname(branch) not in parents:
            layout.clusters[branch].documents += inside
        else:
            layout.problems += [(folder, cause) for folder in folders]


def _folders_down_to(folder: str) -> list[str]:
    """For a/b/c: a, a/b and a/b/c."""
    return list(accumulate(folder.split("/"), posixpath.join))


def layout_of_folders(files: Mapping[str, Load]) -> Layout | None:
    """A cluster for each folder or ZIP file, if there are several and they hold most files."""
    paths = [path for path in files if not is_about_the_set(posixpath.basename(path))]
    top = common_folder(paths)
    if is_one_project(files, top):
        return None
    layout, loose = Layout(), []
    for path in paths:
        entry, within, _ = path.removeprefix(top).partition("/")
        if within or entry.lower().endswith(".zip"):
            layout.clusters[top + entry].documents.append(path)
        else:
            loose.append(path)
    of_text = [
        cluster.documents
        for cluster in layout.clusters.values()
        if not all(map(is_supporting, cluster.documents))
    ]
    if len(of_text) < 2 or sum(map(len, of_text)) <= len(loose):
        return None
    layout.problems += [(path, "it is in no cluster's folder, so it is skipped.") for path in loose]
    return layout


def is_about_the_set(name: str) -> bool:
    """Whether a file's name is that of a README or a licence."""
    return bool(_ABOUT_THE_SET.fullmatch(name))


def common_folder(paths: list[str]) -> str:
    """The deepest folder that holds them all, with its last slash; or "" for the top."""
    start = posixpath.commonprefix(paths)
    return start[: start.rfind("/") + 1]


def with_references_apart(collection: Collection) -> Collection:
    """Take the files of a references/ folder that lies beside documents/ as reference summaries."""
    if collection.settings:  # a saved workspace opens as it was saved
        return collection
    sources = list(dict.fromkeys(document.source for document in collection.documents))
    if not (layout := layout_with_references(sources)):
        return collection
    apart = {
        path
        for sides in _sides_by_parent(sources).values()
        if sides[DOCUMENTS]
        for paths in sides[REFERENCES].values()
        for path in paths
    }
    references = [doc.text for doc in collection.documents if doc.source in apart]
    note = "The files under references/ are taken as reference summaries, and are not ranked."
    if (count := sum(bool(cluster.documents) for cluster in layout.clusters.values())) > 1:
        note += f" The documents of all {count:,} clusters are ranked together."
    return replace(
        collection,
        documents=tuple(doc for doc in collection.documents if doc.source not in apart),
        references=(*collection.references, *references),
        sources=tuple(source for source in collection.sources if source.name not in apart),
        notes=(*collection.notes, Note(NoteKind.FILE, note)),
    )
