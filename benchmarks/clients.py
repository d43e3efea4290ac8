"""Visitors without browsers: each speaks the protocol that its server's pages would."""

import asyncio
import json
from itertools import count
from typing import Any

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Subprotocol

_PATIENCE_SECONDS = 120
_LINK = "sample=lake"


async def _connect(port: int, path: str, *protocols: str) -> ClientConnection:
    options: dict[str, Any] = {"max_size": None, "proxy": None, "ping_interval": None}
    named = [Subprotocol(protocol) for protocol in protocols]
    return await connect(f"ws://127.0.0.1:{port}/{path}", subprotocols=named, **options)


class ReleaseClient:
    """The release sends every request through a rerun of Streamlit's script."""

    def __init__(self) -> None:
        #: Each widget's id and fragment, by its label.
        self._widgets: dict[str, tuple[str, str]] = {}
        self._ids = count(1)
        #: The latest that Python sent to the live page.
        self.reply: dict[str, Any] = {}

    async def open(self, port: int) -> None:
        self._streamlit = await _connect(port, "_stcore/stream", "streamlit")
        await self._rerun({})

    async def paste(self, documents: list[str]) -> None:
        await self._rerun({"Paste text": ("trigger_value", True)})
        text = "\n---\n".join(documents)
        await self._rerun(
            {"Text": ("string_value", text), "Use this text": ("trigger_value", True)}
        )

    async def request(self, **fields: Any) -> None:
        request = {"id": next(self._ids), "have": self.reply["keys"], **fields}
        await self._rerun({"component": ("json_value", json.dumps({"request": request}))})
        assert self.reply["answers"] == request["id"]

    async def _rerun(self, values: dict[str, tuple[str, Any]]) -> None:
        message = BackMsg()
        message.rerun_script.query_string = _LINK
        for label, (field, value) in values.items():
            widget_id, message.rerun_script.fragment_id = self._widgets[label]
            message.rerun_script.widget_states.widgets.add(id=widget_id, **{field: value})
        await self._streamlit.send(message.SerializeToString())
        while True:
            async with asyncio.timeout(_PATIENCE_SECONDS):
                answer = ForwardMsg.FromString(await self._streamlit.recv(decode=False))
            if answer.HasField("script_finished"):
                if answer.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN:
                    return
            elif kind := answer.delta.new_element.WhichOneof("type"):
                assert kind != "exception"
                element = getattr(answer.delta.new_element, kind)
                if kind == "bidi_component":
                    await self._take(json.loads(element.bytes or element.json))
                if kind in ("bidi_component", "button", "text_area"):
                    label = getattr(element, "label", "component")
                    self._widgets[label] = element.id, answer.delta.fragment_id

    async def _take(self, data: dict[str, Any]) -> None:
        self.reply = data  # the live component is the last on the page


class Client(ReleaseClient):
    """Streamlit's page gives a token, and all else goes by the channel."""

    async def open(self, port: int) -> None:
        self._port = port
        await super().open(port)
        await self.request()

    async def paste(self, documents: list[str]) -> None:
        given = {"text": "\n---\n".join(documents), "add": False}
        await self._call("outcome", type="act", id="paste", name="paste_text", arguments=given)
        await self.request()

    async def request(self, **fields: Any) -> None:
        fields |= {"id": next(self._ids), "have": self.reply.get("keys", {})}
        self.reply = await self._call("reply", type="request", page="explore", **fields)

    async def _take(self, data: dict[str, Any]) -> None:
        if "token" in data:
            self._channel = await _connect(self._port, "lexrank/channel", "lexrank", data["token"])
            await self._call("state", type="hello", followed=_LINK)

    async def _call(self, awaited: str, **message: Any) -> dict[str, Any]:
        await self._channel.send(json.dumps(message))
        async with asyncio.timeout(_PATIENCE_SECONDS):
            while (answer := json.loads(await self._channel.recv()))["type"] != awaited:
                pass
        assert not answer.get("refusal"), answer["refusal"]
        assert not answer.get("problem"), answer["problem"]
        return answer
