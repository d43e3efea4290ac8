"""Our routes beside Streamlit's: the channel, uploads and downloads.

Files go by these routes and not by Streamlit's, which keeps them for as long as it likes.

The body of a request opens with a line that holds the visit's token. Gateways drop headers that
they do not know, browsers block the cookies of a frame, and a URL is written to logs.
"""

from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from functools import partial

import msgspec
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import BaseRoute, Route, WebSocketRoute

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.files import in_upload_order
from lexrank.reading.set_reader import cluster_names
from lexrank.ui.app.visitor import Visitor
from lexrank.ui.live import channel, guard
from lexrank.ui.live.channel import in_thread
from lexrank.ui.live.handshake import encrypted_item
from lexrank.ui.live.messages import Upload
from lexrank.ui.live.screens import Page
from lexrank.ui.live.wire import Json

#: What one visitor's uploads may hold while they wait for their action.
_MOST_WAITING_BYTES = 2 * limits.MAX_UNPACKED_BYTES
#: No more than this is read in search of the token's line.
_LONGEST_TOKEN = 100
#: What follows that line, as it arrives.
Body = AsyncIterator[bytes]
#: Builds a file, from its name and the browser's view.
Download = Callable[[Visitor, str, Json], bytes]


def routes(pages: Mapping[str, Page], download: Download) -> list[BaseRoute]:
    async def give(visitor: Visitor, request: Request, body: Body) -> bytes:
        view = msgspec.json.decode(await _read(body, guard.most_message_bytes()), type=Json)
        return await in_thread(download, visitor, request.path_params["name"], view)

    return [
        WebSocketRoute("/channel", partial(channel.serve, pages=pages)),
        _private("/uploads/{id}", _take),
        _private("/clusters", _find_clusters),
        _private("/items/{id}", _give_item),
        _private("/downloads/{name}", give),
    ]


def _private(path: str, handle: Callable[[Visitor, Request, Body], Awaitable[bytes]]) -> Route:
    """Each is a POST, because a browser then always says its origin."""

    async def endpoint(request: Request) -> Response:
        try:
            token, body = await _token_and_rest(request.stream())
            if not (visitor := guard.visitor_of_request(token, request.headers)):
                raise HTTPException(403, "The server does not know this tab. Please try again.")
            await guard.throttle(visitor)
            content = await handle(visitor, request, body)
        except (InputError, msgspec.MsgspecError, ClientDisconnect) as error:
            return PlainTextResponse(str(error), 422)
        headers = {"cache-control": "no-store", "x-content-type-options": "nosniff"}
        return Response(content, media_type="application/octet-stream", headers=headers)

    return Route(path, endpoint, methods=["POST"])


async def _take(visitor: Visitor, request: Request, body: Body) -> bytes:
    """A file for an action, which checks its size by its name; or an item of the tab's copy."""
    data = await _read(body, limits.MAX_UNPACKED_BYTES)
    await guard.throttle(visitor, len(data))
    uploads = visitor.uploads
    too_many = len(uploads) >= limits.MAX_ARCHIVE_ENTRIES
    if too_many or sum(map(len, uploads.values())) + len(data) > _MOST_WAITING_BYTES:
        raise InputError("it came with too many other files. Upload it by itself.")
    uploads[request.path_params["id"]] = data
    return b""


async def _find_clusters(visitor: Visitor, request: Request, body: Body) -> bytes:
    """The names of the clusters in some uploads, which go on waiting for their action."""
    sent = msgspec.json.decode(await _read(body, guard.most_message_bytes()), type=list[Upload])
    files = in_upload_order(channel.files_of(sent, visitor.uploads))
    names = await in_thread(visitor.run, "Listing the files", lambda _: cluster_names(files))
    return msgspec.json.encode(names)


async def _give_item(visitor: Visitor, request: Request, body: Body) -> bytes:
    return await in_thread(encrypted_item, visitor, request.path_params["id"])


async def _token_and_rest(chunks: Body) -> tuple[str, Body]:
    """Only the start is read here, so a stranger cannot make the server hold a large body."""
    start = b""
    async for chunk in chunks:
        start += chunk
        if b"\n" in start or len(start) > _LONGEST_TOKEN:
            break
    token, _, read_already = start.partition(b"\n")

    async def rest() -> Body:
        yield read_already
        async for chunk in chunks:
            yield chunk

    return token.decode(errors="replace"), rest()


async def _read(body: Body, most: int) -> bytes:
    """In memory, and never on the disk."""
    data = bytearray()
    async for chunk in body:
        data += chunk
        if len(data) > most:
            raise InputError(f"it is larger than the limit of {most // limits.MEGABYTE} MB.")
    return bytes(data)
