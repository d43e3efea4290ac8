"""The evaluation layout: CLUSTER/documents/* and CLUSTER/references/*."""

from dataclasses import replace
from pathlib import PurePosixPath

from lexrank.reading.document import Collection


def place_in_cluster(path: str) -> tuple[str, str] | None:
    """A file's cluster, and "documents" or "references"; None if it lies in neither folder."""
    folders = PurePosixPath(path).parts[:-1]
    for depth in reversed(range(len(folders))):
        if (side := folders[depth].lower()) in ("documents", "references"):
            return "/".join(folders[:depth]), side
    return None


def with_references_apart(collection: Collection) -> Collection:
    """Take the files of a references/ folder that lies beside documents/ as reference summaries."""
    if collection.settings:  # a saved workspace opens as it was saved
        return collection
    places = {doc.source: place_in_cluster(doc.source) for doc in collection.documents}
    clusters = {place[0] for place in places.values() if place and place[1] == "documents"}
    apart = {
        source
        for source, place in places.items()
        if place and place[1] == "references" and place[0] in clusters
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
        notes=(*collection.notes, note),
    )
