"""How much of the server's capacity a prepared text of news counts for."""

from pathlib import Path

from benchmarks.texts import cluster
from lexrank.limits import MEGABYTE
from lexrank.reading.document import Collection, Document
from lexrank.settings import Settings
from lexrank.ui.app import cache


def run(data: Path) -> None:
    for size in (250, 2_000, 10_000, 20_000):
        collection = Collection(tuple(map(Document, cluster(data, size))))
        prepared = cache.prepare(collection, Settings(lines="sentences"))
        print(f"{size:6,} sentences: {cache._entries[prepared.key].size / MEGABYTE:.0f} MB")
