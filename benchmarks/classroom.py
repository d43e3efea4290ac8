"""A lecture hall on loopback: every visitor moves a slider once a second, beside the release.

So many browsers would not fit beside the server on two cores, so each visitor speaks Streamlit's
WebSocket protocol. It sends the requests that the component would, and looks up the same answers.
They arrive one after another, and all start to move two seconds after the last has come.
"""

import asyncio
import json
import random
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Subprotocol

from benchmarks.harness import ROOT, released, server
from benchmarks.texts import cluster

_ON_A_SAMPLE, _ON_THEIR_OWN = 200, 30
_MOVES = 30
_REST_SECONDS = 2
_PATIENCE_SECONDS = 60


class Session:
    """One visitor's connection to Streamlit."""

    def __init__(self, socket: ClientConnection) -> None:
        self._socket = socket
        #: Each widget's id and fragment, by its label.
        self._widgets: dict[str, tuple[str, str]] = {}
        #: The latest that Python sent to the live component.
        self.reply: dict[str, Any] = {}

    async def rerun(self, values: dict[str, tuple[str, Any]]) -> None:
        message = BackMsg()
        message.rerun_script.query_string = "sample=lake"
        for label, (field, value) in values.items():
            widget_id, message.rerun_script.fragment_id = self._widgets[label]
            message.rerun_script.widget_states.widgets.add(id=widget_id, **{field: value})
        await self._socket.send(message.SerializeToString())
        while True:
            async with asyncio.timeout(_PATIENCE_SECONDS):
                answer = ForwardMsg.FromString(await self._socket.recv(decode=False))
            if answer.HasField("script_finished"):
                if answer.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN:
                    return
            elif kind := answer.delta.new_element.WhichOneof("type"):
                assert kind != "exception"
                element = getattr(answer.delta.new_element, kind)
                if kind == "bidi_component":  # the live one is the last on the page
                    self.reply = json.loads(element.bytes or element.json)
                if kind in ("bidi_component", "button", "text_area"):
                    label = getattr(element, "label", "component")
                    self._widgets[label] = element.id, answer.delta.fragment_id

    async def paste(self, documents: list[str]) -> None:
        await self.rerun({"Paste text": ("trigger_value", True)})
        text = "\n---\n".join(documents)
        await self.rerun({"Text": ("string_value", text), "Use this text": ("trigger_value", True)})
        assert len(self.reply["parts"]["scene"]["texts"]) > 200


class Visitor:
    """What assets/web/core/store.js does: look a move up, or else ask for it at once."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._stops: set[str] = set()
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
                self._next_report = time.perf_counter() + self._ahead.get("pace", 0) / 1000
                self._moved.set()
        while self._unshown and not self._talking.done():
            await asyncio.sleep(0.1)
        self._talking.cancel()
        with suppress(asyncio.CancelledError):
            await self._talking

    @property
    def _ahead(self) -> dict[str, Any]:
        return self._session.reply.get("ahead") or {}

    async def _talk(self) -> None:
        while True:
            self._stops |= self._ahead.get("answers", {}).keys()
            self._look_up()
            with suppress(TimeoutError):
                async with asyncio.timeout((self._ahead.get("wait") or 1e9) / 1000):
                    await self._moved.wait()
            await self._request()

    async def _request(self) -> None:
        urgent, sent_at = self._moved.is_set(), time.perf_counter()
        self._moved.clear()
        request = {
            "id": str(sent_at),
            "urgent": urgent,
            "set": {"threshold": self._threshold / 100} if self._unsent else {},
            "have": self._session.reply["keys"],
            "stops": list(self._stops),
        }
        self._unsent = False
        await self._session.rerun({"component": ("json_value", json.dumps({"request": request}))})
        assert self._session.reply["answers"] == request["id"]
        self._show(until=sent_at)

    def _look_up(self) -> None:
        if f"{self._threshold},85" in self._stops:
            self._show(until=time.perf_counter())

    def _show(self, until: float) -> None:
        self.latencies += [time.perf_counter() - at for at in self._unshown if at <= until]
        self._unshown = [at for at in self._unshown if at > until]


async def _lecture(port: int, data: Path) -> str:
    visitors = []
    for number in range(_ON_THEIR_OWN + _ON_A_SAMPLE):
        address = f"ws://127.0.0.1:{port}/_stcore/stream"
        options: dict[str, Any] = {"max_size": None, "proxy": None, "ping_interval": None}
        session = Session(
            await connect(address, subprotocols=[Subprotocol("streamlit")], **options)
        )
        await session.rerun({})
        if number < _ON_THEIR_OWN:
            await session.paste(cluster(data, 250, number))
        visitors.append(Visitor(session))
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


def run(data: Path) -> None:
    with released() as release:
        for name, folder in (("ours", ROOT), ("release", release)):
            with server(folder=folder) as app:
                print(f"{name}: {asyncio.run(_lecture(app.port, data))}")
                print(f"  server memory: {app.peak_megabytes() or app.megabytes():,.0f} MB")
