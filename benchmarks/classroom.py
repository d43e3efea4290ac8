"""Thirty visitors on loopback, each with their own text, moving a slider once a second.

Thirty browsers would not fit beside the server on two cores, so each visitor speaks Streamlit's
WebSocket protocol and sends the requests that the component would.
"""

import asyncio
import json
import random
import time
from pathlib import Path
from typing import Any

import numpy as np
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Subprotocol

from benchmarks.harness import server
from benchmarks.texts import cluster

_VISITORS = 30
_MOVES = 60
_PATIENCE_SECONDS = 60


class Visitor:
    def __init__(self, socket: ClientConnection) -> None:
        self._socket = socket
        #: Each widget's id and fragment, by its label.
        self._widgets: dict[str, tuple[str, str]] = {}
        self._reply: dict[str, Any] = {}

    async def paste(self, documents: list[str]) -> None:
        await self._rerun({})
        await self._rerun({"Paste text": ("trigger_value", True)})
        text = "\n---\n".join(documents)
        await self._rerun(
            {"Text": ("string_value", text), "Use this text": ("trigger_value", True)}
        )
        assert len(self._reply["parts"]["scene"]["texts"]) > 200

    async def move(self, threshold: float) -> float:
        """Seconds until the scores for this threshold have arrived."""
        request = {
            "id": str(time.time_ns()),
            "set": {"threshold": threshold},
            "have": self._reply["keys"],
        }
        start = time.perf_counter()
        await self._rerun({"component": ("json_value", json.dumps({"request": request}))})
        assert self._reply["answers"] == request["id"]
        assert self._reply["parts"]["result"]["threshold"] == threshold
        return time.perf_counter() - start

    async def _rerun(self, values: dict[str, tuple[str, Any]]) -> None:
        message = BackMsg()
        message.rerun_script.SetInParent()
        for label, (field, value) in values.items():
            widget_id, message.rerun_script.fragment_id = self._widgets[label]
            message.rerun_script.widget_states.widgets.add(id=widget_id, **{field: value})
        await self._socket.send(message.SerializeToString())
        while True:
            data = await asyncio.wait_for(self._socket.recv(decode=False), _PATIENCE_SECONDS)
            answer = ForwardMsg.FromString(data)
            if answer.HasField("script_finished"):
                if answer.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN:
                    return
            elif kind := answer.delta.new_element.WhichOneof("type"):
                assert kind != "exception"
                element = getattr(answer.delta.new_element, kind)
                if kind == "bidi_component":
                    self._reply = json.loads(element.json)
                if kind in ("bidi_component", "button", "text_area"):
                    label = getattr(element, "label", "component")
                    self._widgets[label] = element.id, answer.delta.fragment_id


async def _lesson(visitor: Visitor, seed: int, together: bool) -> list[float]:
    chance = random.Random(seed)
    start, latencies = time.perf_counter() + (0 if together else chance.random()), []
    for move in range(_MOVES):
        await asyncio.sleep(start + move - time.perf_counter())
        latencies.append(await visitor.move((11 + (seed + 7 * move) % 29) / 100))
    return latencies


async def _class(port: int, data: Path) -> None:
    visitors = []
    for number in range(_VISITORS):
        address = f"ws://127.0.0.1:{port}/_stcore/stream"
        socket = await connect(
            address, subprotocols=[Subprotocol("streamlit")], max_size=None, proxy=None
        )
        visitors.append(Visitor(socket))
        await visitors[-1].paste(cluster(data, 250, number))
    for together, title in ((False, "each at their own moment"), (True, "all at the same instant")):
        lessons = (_lesson(visitor, seed, together) for seed, visitor in enumerate(visitors))
        outcomes = await asyncio.gather(*lessons, return_exceptions=True)
        latencies = [1000 * t for outcome in outcomes if isinstance(outcome, list) for t in outcome]
        errors = sum(isinstance(outcome, BaseException) for outcome in outcomes)
        median, most = np.percentile(latencies, [50, 95])
        print(
            f"{title}: {len(latencies):,} moves, {errors} errors, "
            f"median {median:.0f} ms, 95% within {most:.0f} ms"
        )


def run(data: Path) -> None:
    with server() as app:
        asyncio.run(_class(app.port, data))
        print(f"server memory: {app.megabytes():.0f} MB")
