"""A lecture hall on loopback: every visitor moves a slider once a second.

So many browsers would not fit beside the server on two cores, so each visitor is a WebSocket
client. It sends the requests that the page would, and looks up the same results.
They arrive one after another, and all start to move two seconds after the last has come.
"""

import asyncio
import random
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.clients import Client
from benchmarks.texts import cluster
from tests.harness import server

_ON_A_SAMPLE, _ON_THEIR_OWN = 200, 30
_MOVES = 30
_REST_SECONDS = 2
_LONG_TEXTS, _LONG_SENTENCES = 3, 19_500
_QUESTIONS = ("government talks", "people killed", "new election")


class Visitor:
    """What assets/web/core/store.js does: look a move up, or else ask for it at once."""

    def __init__(self, client: Client) -> None:
        self._client = client
        self._positions: set[str] = set()
        self._moved = asyncio.Event()
        self._threshold, self._unsent, self._next_report = 10, False, 0.0
        #: When each move that is not yet shown was made.
        self._unshown: list[float] = []
        #: For each move, the seconds until its scores or a later move's were at hand.
        self.latencies: list[float] = []
        self._talking = asyncio.create_task(self._talk())

    async def attend(self, seed: int) -> None:
        start = time.perf_counter() + _REST_SECONDS + random.Random(seed).random()
        for move in range(_MOVES):
            await asyncio.sleep(start + move - time.perf_counter())
            self._threshold = 11 + (seed + 7 * move) % 29
            self._unshown.append(start + move)
            self._look_up()
            self._unsent = True
            if self._unshown or time.perf_counter() >= self._next_report:
                self._next_report = time.perf_counter() + self._prefetched.get("pace", 0) / 1000
                self._moved.set()
        while self._unshown and not self._talking.done():
            await asyncio.sleep(0.1)
        self._talking.cancel()
        with suppress(asyncio.CancelledError):
            await self._talking

    @property
    def _prefetched(self) -> dict[str, Any]:
        return self._client.reply.get("prefetched") or {}

    async def _talk(self) -> None:
        while True:
            self._positions |= self._prefetched.get("results", {}).keys()
            self._look_up()
            with suppress(TimeoutError):
                async with asyncio.timeout((self._prefetched.get("wait") or 1e9) / 1000):
                    await self._moved.wait()
            await self._request()

    async def _request(self) -> None:
        urgent, sent_at = self._moved.is_set(), time.perf_counter()
        self._moved.clear()
        moves = {"threshold": self._threshold / 100} if self._unsent else {}
        self._unsent = False
        await self._client.request(urgent=urgent, set=moves, positions=list(self._positions))
        self._show(until=sent_at)

    def _look_up(self) -> None:
        if f"{self._threshold},85" in self._positions:
            self._show(until=time.perf_counter())

    def _show(self, until: float) -> None:
        self.latencies += [time.perf_counter() - at for at in self._unshown if at <= until]
        self._unshown = [at for at in self._unshown if at > until]


async def _lecture(port: int, data: Path) -> str:
    visitors = []
    for number in range(_ON_THEIR_OWN + _ON_A_SAMPLE):
        await (client := Client()).open(port)
        if number < _ON_THEIR_OWN:
            await client.paste(cluster(data, 250, number))
            assert len(client.reply["parts"]["corpus"]["texts"]) > 200
        visitors.append(Visitor(client))
    lessons = (visitor.attend(seed) for seed, visitor in enumerate(visitors))
    errors = sum(map(bool, await asyncio.gather(*lessons, return_exceptions=True)))
    own = _spread(visitors[:_ON_THEIR_OWN])
    return f"{errors} errors\n  all: {_spread(visitors)}\n  on their own text: {own}"


def _spread(visitors: list[Visitor]) -> str:
    times = 1000 * np.concatenate([visitor.latencies for visitor in visitors])
    median, most = np.percentile(times, [50, 95])
    return (
        f"{len(times):,} moves, {np.mean(times <= 100):.1%} within 100 ms, "
        f"median {median:,.0f} ms, 95% within {most:,.0f} ms"
    )


async def _long_texts(port: int, data: Path) -> str:
    """Each visitor has a long text of their own, and they ask questions in turn."""
    clients, seconds = [Client() for _ in range(_LONG_TEXTS)], []
    for number, client in enumerate(clients):
        await client.open(port)
        await client.paste(cluster(data, _LONG_SENTENCES, number))
    for question in _QUESTIONS:
        for client in clients:
            start = time.perf_counter()
            await client.request(set={"query": question})
            seconds.append(time.perf_counter() - start)
    return f"a question takes {np.median(seconds):.2f} s (median), at most {max(seconds):.2f} s"


def run(data: Path) -> None:
    for title, scene in (("a lecture", _lecture), ("long texts", _long_texts)):
        with server() as app:
            print(f"{title}: {asyncio.run(scene(app.port, data))}")
            print(f"  server memory: {app.peak_megabytes() or app.megabytes():,.0f} MB")
