"""Dropping a visitor's text from the server: when they ask, or some minutes after they leave.

Streamlit lets a disconnected session expire (``server.disconnectedSessionTTL``), but frees it only
when another session happens to end. So a thread of ours looks in, and sweeps up after it. This
needs parts of Streamlit that are not public; tests/browser/test_privacy.py checks the outcome.
"""

import asyncio
import gc
import logging
import sys
import threading
import time
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

import streamlit as st
from streamlit import runtime
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from lexrank.ui.app import cache
from lexrank.ui.app.idle import IDLE

#: A session is swept up within this share of its time to live, once that has run out.
_ROUND = 1 / 20
#: Packages that memoize functions of words, lines or addresses.
_MEMOIZERS = {"lexrank", "wordfreq", "trafilatura", "courlan", "htmldate", "urllib", "matplotlib"}
#: A smaller memo, or one without a limit, holds models and word lists that are slow to load.
_SMALLEST_TEXT_MEMO = 32
_Memo: Any = type(lru_cache(len))

_log = logging.getLogger(__name__)


class _Session(NamedTuple):
    #: The visit's name, which only its own page knows.
    visit: str
    #: The same for all sessions that one tab has had, reload after reload.
    tab: str


_sessions: dict[str, _Session] = {}
_lock = threading.Lock()
_sweeper: threading.Thread | None = None


def register(visit: str, tab: str) -> None:
    """Note whose the running session is."""
    global _sweeper
    with _lock:
        if session_id := cache.current_session():
            _sessions[session_id] = _Session(visit, tab)
        if not _sweeper:
            _sweeper = threading.Thread(target=_sweep_for_ever, name="sweeper", daemon=True)
            _sweeper.start()


def forget(visit: str) -> None:
    """End a visit now, and those that its tab had before. A duplicate that is open goes on."""
    server = runtime.get_instance()
    with _lock:
        tabs = {session.tab for session in _sessions.values() if session.visit == visit}
        for session_id, session in _sessions.items():
            earlier = session.tab in tabs and not server.is_active_session(session_id)
            if session.visit == visit or earlier:
                _in_server_thread(server.close_session, session_id)
    _sweep()


def _sweep_for_ever() -> None:
    while True:
        time.sleep(max(st.get_option("server.disconnectedSessionTTL") * _ROUND, 0.2))
        try:
            _sweep()
        except Exception:
            _log.exception("unexpected error while sweeping")


def _sweep() -> None:
    """Drop all that is held only for sessions that have ended."""
    with _lock:
        living = _in_server_thread(_living_sessions)
        ended = _sessions.keys() - living
        # Work that was under way at the last sweep may have reached the cache since.
        if not ended and cache.users() <= living:
            return
        for session_id in ended:
            _in_server_thread(_drop_files, session_id)
            del _sessions[session_id]
        with IDLE.emptied():
            cache.keep_only_for(living)
        _serve_nobody()
        _drop_what_libraries_remember()
        gc.collect()


def _in_server_thread(function: Callable[..., Any], *arguments: str) -> Any:
    """Streamlit's sessions may be touched only from its event loop."""

    async def call() -> Any:
        return function(*arguments)

    loop = runtime.get_instance()._get_async_objs().eventloop
    return asyncio.run_coroutine_threadsafe(call(), loop).result()


def _living_sessions() -> set[str]:
    manager: Any = runtime.get_instance()._session_mgr
    manager._session_storage._cache.expire()
    return {info.session.id for info in manager.list_sessions()}


def _drop_files(session_id: str) -> None:
    server = runtime.get_instance()
    server.uploaded_file_mgr.remove_session_files(session_id)
    server.media_file_mgr.clear_session_refs(session_id)
    server.media_file_mgr.remove_orphaned_files()  # marks a download
    server.media_file_mgr.remove_orphaned_files()  # deletes it


class _Nobody:
    """A client without a visitor behind it."""

    client_context = None

    def __init__(self) -> None:
        self.served = threading.Event()

    def write_forward_msg(self, msg: ForwardMsg) -> None:
        self.served.set()


def _serve_nobody() -> None:
    """Streamlit's loop holds on to the last session and message that it served, until the next."""
    server: Any = runtime.get_instance()
    nobody = _Nobody()

    def greet() -> str:
        session_id = server.connect_session(nobody, user_info={})
        server._session_mgr.get_session_info(session_id).session._enqueue_forward_msg(ForwardMsg())
        return session_id

    session_id = _in_server_thread(greet)
    nobody.served.wait(timeout=5)
    _in_server_thread(server.close_session, session_id)


def _drop_what_libraries_remember() -> None:
    for name, module in sys.modules.copy().items():
        if name.partition(".")[0] in _MEMOIZERS:
            for member in list(vars(module).values()):
                _empty_memo(member)
    if wordfreq := sys.modules.get("wordfreq"):
        wordfreq._wf_cache.clear()
    if pdf := sys.modules.get("lexrank.reading.pdf.worker"):
        pdf.stop_idle_worker()  # it holds the last file that it read


def _empty_memo(member: Any) -> None:
    if type(member) is _Memo and (member.cache_info().maxsize or 0) >= _SMALLEST_TEXT_MEMO:
        member.cache_clear()
