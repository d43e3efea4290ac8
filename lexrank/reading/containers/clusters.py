"""The two layouts of an evaluation set.

CLUSTER/documents/* with CLUSTER/references/*, or documents/CLUSTER/* with references/CLUSTER/*.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from pathlib import PurePosixPath

from lexrank.notes import Note, NoteKind
from lexrank.reading.document import Collection

SIDES = ("documents", "references")


def places_in_clusters(paths: Iterable[str]) -> dict[str, tuple[str, str]]:
    """Each file's cluster and side. A file that lies in neither side's folder is left out."""
    under: defaultdict[str, dict[str, tuple[str, tuple[str, ...]]]] = defaultdict(dict)
    for path in paths:
        parts = PurePosixPath(path).parts
        depths = [depth for depth, folder in enumerate(parts[:-1]) if folder.lower() in SIDES]
        if depths:
            depth = depths[-1]
            under["/".join(parts[:depth])][path] = parts[depth].lower(), parts[depth + 1 :]

    places = {}
    for parent, files in under.items():
        by_subfolder = _has_a_subfolder_for_each_cluster(files.values())
        for path, (side, rest) in files.items():
            cluster = str(PurePosixPath(parent, _cluster_in(rest))) if by_subfolder else parent
            places[path] = cluster, side
    return places


def _cluster_in(rest: tuple[str, ...]) -> str:
    """The subfolder, or for a file such as references/storm.A.txt the start of its name."""
    return rest[0] if len(rest) > 1 else rest[0].partition(".")[0]


def _has_a_subfolder_for_each_cluster(files: Iterable[tuple[str, tuple[str, ...]]]) -> bool:
    """It has if the references are named after the documents' subfolders, or both have several."""
    subfolders: dict[str, set[str]] = {side: set() for side in SIDES}
    referenced = set()
    for side, rest in files:
        if len(rest) > 1:
            subfolders[side].add(rest[0])
        if side == "references":
            referenced.add(_cluster_in(rest))
    return bool(referenced & subfolders["documents"]) or min(map(len, subfolders.values())) > 1


def with_references_apart(collection: Collection) -> Collection:
    """Take the files of a references/ folder that lies beside documents/ as reference summaries."""
    if collection.settings:  # a saved workspace opens as it was saved
        return collection
    places = places_in_clusters({doc.source for doc in collection.documents})
    clusters = {cluster for cluster, side in places.values() if side == "documents"}
    apart = {
        source
        for source, (cluster, side) in places.items()
        if side == "references" and cluster in clusters
    }
    if not apart:
        return collection
    references = [doc.text for doc in collection.documents if doc.source in apart]
    note = "The files under references/ are taken as reference summaries, and are not ranked."
    if len(clusters) > 1:
        note += (
            f" The {len(clusters):,} clusters are ranked as one; Evaluate scores each by itself."
        )
    return replace(
        collection,
        documents=tuple(doc for doc in collection.documents if doc.source not in apart),
        references=(*collection.references, *references),
        sources=tuple(source for source in collection.sources if source.name not in apart),
        notes=(*collection.notes, Note(NoteKind.FILE, note)),
    )
