"""Who may use our routes, and how much."""

import asyncio
import time

import streamlit as st
from starlette.datastructures import Headers

from lexrank.limits import MAX_FILE_BYTES, MEGABYTE
from lexrank.reading.containers.archives import most_bytes
from lexrank.ui.app import visitors
from lexrank.ui.app.visitor import Visitor

#: For the rate limit, a message costs its size in bytes, but at least ``_LEAST_COST``. So a visitor
#: may send 100 small messages a second, after a first burst of 500.
_LEAST_COST, _BYTES_A_SECOND, _BURST_BYTES = 200_000, 20_000_000, 100_000_000


def visitor_for(token: str, headers: Headers) -> Visitor | None:
    """A socket needs the token, and the origin of the socket that Streamlit gave that token to."""
    visitor = visitors.find(token)
    return visitor if visitor and headers.get("origin") == visitor.origin else None


def note_page_origin(visitor: Visitor, origin: str) -> None:
    """Keep the origin that the page knows itself by. Only a socket that has passed may say it."""
    visitor.memory["page origin"] = origin or visitor.origin


def visitor_of_request(token: str, headers: Headers) -> Visitor | None:
    """An HTTP request needs the token, and an origin that is known to be the visitor's page.

    A gateway may rewrite the origin of sockets and not of requests, or the other way round. So a
    request may also have the origin that the page itself has said, or the server's own.
    """
    if not (visitor := visitors.find(token)):
        return None
    known = {visitor.origin, visitor.memory.get("page origin", visitor.origin)}
    known.add(f"http://localhost:{st.get_option('server.port')}")
    return visitor if headers.get("origin") in known else None


def most_file_bytes(name: str = "") -> int:
    """The readers' limit, lowered in proportion if the host has lowered that of an upload."""
    share = min(1, st.get_option("server.maxUploadSize") * MEGABYTE / MAX_FILE_BYTES)
    return round(share * most_bytes(name))


def most_message_bytes() -> int:
    """Streamlit's server closes a socket on a larger message. It counts decimal megabytes."""
    return min(st.get_option("server.maxMessageSize") * 1_000_000, MAX_FILE_BYTES)


async def throttle(visitor: Visitor, size: int = 0) -> None:
    """A token bucket: a message beyond the visitor's rate waits, so none is lost."""
    now = time.monotonic()
    credit, then = visitor.memory.get("credit", (_BURST_BYTES, now))
    credit = min(credit + (now - then) * _BYTES_A_SECOND, _BURST_BYTES) - max(size, _LEAST_COST)
    visitor.memory["credit"] = credit, now
    if credit < 0:
        await asyncio.sleep(-credit / _BYTES_A_SECOND)
