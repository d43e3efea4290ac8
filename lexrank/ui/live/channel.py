"""One tab's WebSocket (the other end is assets/web/core/channel.js).

Messages are handled in their order, each in a worker thread. Only Cancel overtakes the rest: it
stops the work that is under way, and the actions that wait behind it.
"""

import asyncio
import logging
import time
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

import msgspec
from starlette.websockets import WebSocket, WebSocketDisconnect, WebSocketState

from lexrank.errors import InputError
from lexrank.limits import MEGABYTE
from lexrank.reading.files import File
from lexrank.ui.app.actions import ACTIONS
from lexrank.ui.app.history import History
from lexrank.ui.app.idle import IDLE
from lexrank.ui.app.topic_search import give_up
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import OUR_FAULT, Cancelled, Visitor
from lexrank.ui.live import guard, messages
from lexrank.ui.live.handshake import complete_handshake, state_of
from lexrank.ui.live.messages import Act, Cancel, Command, Draft, Hello, Outcome, Request
from lexrank.ui.live.screens import Page, reply_to
from lexrank.ui.live.wire import encode

Result = TypeVar("Result")

#: The codes with which a socket is closed.
UNKNOWN_TOKEN, BAD_MESSAGE, SERVER_FAULT = 4001, 4002, 4003
_MOST_WAITING = 16

_log = logging.getLogger(__name__)
_threads = ThreadPoolExecutor(64, "channel")
_decoder = msgspec.json.Decoder(messages.FromBrowser)


async def in_thread(function: Callable[..., Result], *arguments: Any) -> Result:
    return await asyncio.get_running_loop().run_in_executor(_threads, function, *arguments)


async def serve(socket: WebSocket, pages: Mapping[str, Page]) -> None:
    """The token comes as a subprotocol, because proxies write a URL to their logs."""
    token = socket.scope["subprotocols"][-1] if socket.scope["subprotocols"] else ""
    visitor = guard.visitor_for(token, socket.headers)
    await socket.accept("lexrank")
    with suppress(WebSocketDisconnect, RuntimeError):
        await socket.close(
            await Connection(socket, visitor, pages).run() if visitor else UNKNOWN_TOKEN
        )


class Connection:
    def __init__(self, socket: WebSocket, visitor: Visitor, pages: Mapping[str, Page]) -> None:
        self._socket, self._visitor, self._pages = socket, visitor, pages
        self._token = visitor.token
        #: Each message, with the visitor's count of cancellations when it came.
        self._waiting = asyncio.Queue[tuple[messages.FromBrowser, int]](_MOST_WAITING)
        self._changed = asyncio.Event()
        self._listener = partial(asyncio.get_running_loop().call_soon_threadsafe, self._changed.set)
        self._known_drafts: Mapping[str, str] | None = None

    async def run(self) -> int:
        """Until the tab leaves, breaks the protocol, or its token ends. Gives the closing code."""
        socket = self._socket
        tasks = [asyncio.create_task(job()) for job in (self._read, self._answer, self._report)]
        try:
            await (await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED))[0].pop()
        except msgspec.MsgspecError as error:
            _log.warning("a bad message: %s", error)
            return BAD_MESSAGE
        except WebSocketDisconnect:
            raise
        except Exception:
            if WebSocketState.DISCONNECTED in (socket.client_state, socket.application_state):
                raise WebSocketDisconnect from None
            _log.exception("unexpected error")
            return SERVER_FAULT
        finally:
            for task in tasks:
                task.cancel()
            if self._visitor.listener is self._listener:
                self._visitor.listener, self._visitor.last_active = None, time.monotonic()
                IDLE.assign(id(self._visitor), [])  # Nobody is there to prefetch results for.
                give_up(self._visitor)
        return UNKNOWN_TOKEN

    @property
    def _is_current(self) -> bool:
        return self._visitor.token == self._token

    async def _read(self) -> None:
        while True:
            await self._take(await self._socket.receive())

    async def _take(self, frame: Mapping[str, Any]) -> None:
        if frame["type"] == "websocket.disconnect":
            raise WebSocketDisconnect
        if len(text := frame.get("text") or "") > guard.most_message_bytes():
            raise msgspec.DecodeError("it is too large")
        await guard.throttle(self._visitor, len(text))
        if isinstance(message := _decoder.decode(text), Cancel):
            self._visitor.cancel()
        else:
            await self._waiting.put((message, self._visitor.cancellations))

    async def _answer(self) -> None:
        while self._is_current:
            if answer := await in_thread(self._handle, *await self._waiting.get()):
                await self._socket.send_text(answer)

    async def _report(self) -> None:
        while await self._changed.wait() and self._is_current:
            self._changed.clear()
            await self._socket.send_text(self._state())

    def _state(self) -> str:
        state = state_of(self._visitor, self._known_drafts)
        if state.drafts is not None:
            self._known_drafts = state.drafts
        return encode(state)

    def _handle(self, message: messages.FromBrowser, cancellations: int) -> str | None:
        if not self._is_current:
            return None
        if isinstance(message, Hello):
            return self._greet(message)
        if self._visitor.listener is not self._listener:
            raise msgspec.DecodeError("no hello came before it")
        if isinstance(message, Request) and message.page in self._pages:
            return _encoded(reply_to(message, self._visitor, self._pages))
        if isinstance(message, Act | Command | Draft):
            return encode(self._once(message, cancellations))
        raise msgspec.DecodeError("there is no such page")

    def _greet(self, hello: Hello) -> str | None:
        try:
            visitor = complete_handshake(self._visitor, hello)
        except Cancelled:  # A state would replace the tab's copy, so none is sent.
            return None
        guard.note_page_origin(visitor or self._visitor, hello.origin)
        if not visitor:
            return encode(messages.Restore())
        visitor.notify()  # a connection under the visitor's old token then ends
        self._visitor, visitor.listener = visitor, self._listener
        visitor.notify()
        return None

    def _once(self, message: Act | Command | Draft, cancellations: int) -> Outcome:
        """The browser sends a message again if the connection dropped before its outcome came."""
        visitor = self._visitor
        with visitor.message_lock:
            done = visitor.memory.setdefault("outcomes", {})
            if message.id not in done:
                shown = _in_widgets(visitor.visit)
                try:
                    if isinstance(message, Act) and cancellations != visitor.cancellations:
                        raise Cancelled
                    self._carry_out(message)
                    done[message.id] = Outcome(message.id)
                except InputError as error:
                    done[message.id] = Outcome(message.id, str(error))
                if shown != _in_widgets(visitor.visit):
                    visitor.redraw()
                if len(done) > 2 * _MOST_WAITING:
                    del done[next(iter(done))]
            return done[message.id]

    def _carry_out(self, message: Act | Command | Draft) -> None:
        visitor = self._visitor
        match message:
            case Draft(name=name, text=text):
                known = Visit(drafts=self._known_drafts or {}).with_draft(name, text)
                self._known_drafts = known.drafts
                # Typing is no work that a Cancel could stop, so no text is lost to one.
                visitor.change_history(lambda now: now.after(now.visit.with_draft(name, text), ""))
            case Act(name=name) if name in ACTIONS:
                uploads = visitor.uploads
                if message.files:  # what a cancelled upload has left goes too
                    visitor.uploads = {}
                ACTIONS[name].run(visitor, message.arguments, files_of(message.files, uploads))
            case Act():
                raise msgspec.DecodeError("there is no such action")
            case Command(name="undo"):
                visitor.change_history(History.undo)
            case Command(name="redo"):
                visitor.change_history(History.redo)
            case Command(name="download model"):
                visitor.download_model()
            case Command(name="dismiss"):
                visitor.change(lambda visit, _: replace(visit, problems=()))
                visitor.tell("")


def _encoded(reply: messages.Reply) -> str:
    """If the parts cannot be encoded, the page says so, and the visit stays in use."""
    try:
        return encode(reply)
    except (TypeError, ValueError, msgspec.EncodeError):
        _log.exception("a reply could not be encoded")
        emptied = msgspec.structs.replace(reply, keys={}, parts={}, prefetched=None)
        return encode(msgspec.structs.replace(emptied, problem=OUR_FAULT))


def _in_widgets(visit: Visit) -> tuple[Any, ...]:
    """What Streamlit's own controls show."""
    return visit.source, visit.titles, visit.settings, visit.dataset


def files_of(sent: Sequence[messages.Upload], uploads: Mapping[str, bytes]) -> list[File]:
    return [(file.name, partial(_bytes, file, uploads)) for file in sent]


def _bytes(file: messages.Upload, uploads: Mapping[str, bytes]) -> bytes:
    if file.size > (most := guard.most_file_bytes(file.name)):
        raise InputError(f"it is larger than the limit of {most // MEGABYTE} MB.")
    if len(data := uploads.get(file.id, b"")) != file.size:
        raise InputError(file.problem or "its transfer was cut short. Please upload it again.")
    return data
