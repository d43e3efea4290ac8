"""The server's memory with Meaning on 20,000 whole sentences, against Words on the same text."""

import asyncio
import time
from pathlib import Path

from benchmarks.clients import Client
from benchmarks.texts import cluster
from lexrank.limits import MAX_SENTENCES
from tests.harness import Server, server


def run(data: Path) -> None:
    documents = cluster(data, MAX_SENTENCES)
    words = sum(len(each.split()) for each in documents) / MAX_SENTENCES
    print(f"{MAX_SENTENCES:,} sentences of {words:.0f} words on average")
    peaks = {}
    for similarity in ("words", "meaning"):
        with server() as app:
            peaks[similarity] = asyncio.run(_peak(app, documents, similarity))
    print(f"Meaning's peak is {peaks['meaning'] / peaks['words']:.2f} times that of Words")


async def _peak(app: Server, documents: list[str], similarity: str) -> float:
    """In megabytes, from the paste until the topics have come."""
    client = Client(patience_seconds=1800)
    await client.open(app.port)
    await client.request(set={"similarity": similarity})
    assert client.reply["settings"]["similarity"] == similarity, "the model must be downloaded"
    start = time.perf_counter()
    await client.paste(documents)
    scored = time.perf_counter() - start
    while "topicCounts" not in client.reply["parts"]:
        await asyncio.sleep(0.5)
        await client.request()
    peak = app.peak_megabytes() or app.megabytes()
    print(
        f"{similarity}: scores after {scored:.0f} s; {peak:.0f} MB at the peak, "
        f"and {app.megabytes():.0f} MB afterwards",
        flush=True,
    )
    return peak
