"""A visitor without a browser, who sends the server what the page would."""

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
    options["open_timeout"] = _PATIENCE_SECONDS  # the port opens before the server is ready
    named = [Subprotocol(protocol) for protocol in protocols]
    return await connect(f"ws://127.0.0.1:{port}/{path}", subprotocols=named, **options)


class Client:
    """Streamlit's page gives a token, and all else goes by the channel."""

    def __init__(self, patience_seconds: float = _PATIENCE_SECONDS) -> None:
        self._patience_seconds = patience_seconds
        self._ids = count(1)
        #: The latest that Python sent to the live page.
        self.reply: dict[str, Any] = {}

    async def open(self, port: int) -> None:
        self._streamlit = await _connect(port, "_stcore/stream", "streamlit")
        await self._run_script(port)
        await self.request()

    async def paste(self, documents: list[str]) -> None:
        given = {"text": "\n---\n".join(documents), "add": False}
        act_id = f"paste-{next(self._ids)}"  # The server runs each id only once.
        await self._call("outcome", type="act", id=act_id, name="paste_text", arguments=given)
        await self.request()

    async def request(self, **fields: Any) -> None:
        fields |= {"id": next(self._ids), "have": self.reply.get("keys", {})}
        fields["view"] = {"corpusKey": self.reply.get("corpusKey", "")}
        self.reply = await self._call("reply", type="request", page="explore", **fields)

    async def _run_script(self, port: int) -> None:
        """Streamlit's script sends the token, and then waits for the channel to say hello."""
        message = BackMsg()
        message.rerun_script.query_string = _LINK
        await self._streamlit.send(message.SerializeToString())
        while True:
            async with asyncio.timeout(_PATIENCE_SECONDS):
                answer = ForwardMsg.FromString(await self._streamlit.recv(decode=False))
            element = answer.delta.new_element
            assert not element.HasField("exception")
            if element.HasField("bidi_component"):
                data = json.loads(element.bidi_component.bytes or element.bidi_component.json)
                if "token" in data:
                    self._channel = await _connect(
                        port, "lexrank/channel", "lexrank", data["token"]
                    )
                    await self._call("state", type="hello", followed=_LINK)
            elif (
                answer.HasField("script_finished")
                and answer.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN
            ):
                return

    async def _call(self, awaited: str, **message: Any) -> dict[str, Any]:
        await self._channel.send(json.dumps(message))
        async with asyncio.timeout(self._patience_seconds):
            while (answer := json.loads(await self._channel.recv()))["type"] != awaited:
                pass
        assert not answer.get("refusal"), answer["refusal"]
        assert not answer.get("problem"), answer["problem"]
        return answer
