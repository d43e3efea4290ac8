"""The visitors that the server holds, by their tokens, and how each is forgotten.

Streamlit's session holds only the token. So when a visitor is dropped here, with their part of the
cache and what libraries have memoized, nothing is left of the text that was theirs alone.
"""

import gc
import logging
import sys
import threading
import time
from functools import lru_cache
from typing import Any

from lexrank.ui.app import cache, topic_search
from lexrank.ui.app.idle import IDLE
from lexrank.ui.app.visitor import Visitor

#: Packages that memoize functions of words, lines or addresses.
_MEMOIZERS = {"lexrank", "wordfreq", "trafilatura", "courlan", "htmldate", "urllib", "matplotlib"}
#: A function's cache of at least this many entries may hold users' words, and is emptied. Smaller
#: and unlimited ones hold models and word lists, which are slow to load again.
_SMALLEST_TEXT_MEMO = 32
_Memo: Any = type(lru_cache(len))

#: A new tab is kept for this much longer, so that it has time for its handshake.
_HANDSHAKE_SECONDS = 60

_log = logging.getLogger(__name__)
_visitors: dict[str, Visitor] = {}
_lock = threading.Lock()


def admit(origin: str | None) -> Visitor:
    visitor = Visitor(origin)
    with _lock:
        _visitors[visitor.token] = visitor
    return visitor


def find(token: str) -> Visitor | None:
    return _visitors.get(token)


def hand_over(earlier: Visitor, newcomer: Visitor) -> None:
    """A tab has reloaded. Its earlier visitor goes on under the new token, and the old one ends."""
    with _lock:
        _visitors.pop(earlier.token, None)
        earlier.token, earlier.origin = newcomer.token, newcomer.origin
        _visitors[earlier.token] = earlier


def forget(*tokens: str) -> None:
    """Drop these visitors, and all that is held only for visitors who have gone."""
    with _lock:
        gone = [_visitors.pop(token) for token in tokens if token in _visitors]
        living: set[cache.User] = set(_visitors.values())
    # Work that was under way at the last call may have reached the cache since.
    if not gone and cache.users() <= living:
        return
    while gone:
        gone.pop().clear()
    with IDLE.emptied():
        cache.keep_only_for(living)
    topic_search.wait_for_all_but(cache.topic_searches())
    _empty_memos()
    gc.collect()


def expire_after(seconds: float) -> None:
    """From now on, forget each visitor whose tab has been away for so long."""

    def sweep() -> None:
        while True:
            time.sleep(max(seconds / 20, 0.2))
            try:
                forget(*_away_since(time.monotonic() - seconds))
            except Exception:
                _log.exception("unexpected error while forgetting")

    threading.Thread(target=sweep, name="expiry", daemon=True).start()


def _away_since(moment: float) -> list[str]:
    with _lock:
        return [
            token
            for token, one in _visitors.items()
            if not one.listener
            and one.last_active
            < moment - (0 if one.handshake_done.is_set() else _HANDSHAKE_SECONDS)
        ]


def _empty_memos() -> None:
    for name, module in sys.modules.copy().items():
        if name.partition(".")[0] in _MEMOIZERS:
            for member in list(vars(module).values()):
                if (
                    type(member) is _Memo
                    and (member.cache_info().maxsize or 0) >= _SMALLEST_TEXT_MEMO
                ):
                    member.cache_clear()
    if wordfreq := sys.modules.get("wordfreq"):
        wordfreq._wf_cache.clear()
    if pdf := sys.modules.get("lexrank.reading.pdf.worker"):
        pdf.stop_idle_worker()  # it holds the last file that it read
