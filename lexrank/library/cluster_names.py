"""Names for the clusters of a call, by which its rows and warnings tell them apart."""

from collections.abc import Iterable

from lexrank.reading.clusters import Cluster
from lexrank.reading.files import unique_name


def with_distinct_names(clusters: Iterable[Cluster]) -> list[Cluster]:
    """One without a name is called by its number."""
    taken: set[str] = set()
    return [
        Cluster(one.material, one.references, unique_name(one.name or f"Cluster {number}", taken))
        for number, one in enumerate(clusters, start=1)
    ]
