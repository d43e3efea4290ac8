"""Keeping a late request from spoiling a move to another page.

Until the browser hears that the page has changed, the live component's requests name the old one.
Streamlit takes that for a move back: it cancels the click, or clears the new page and draws
nothing. This needs parts of Streamlit that are not public; tests/browser/test_live.py checks the
outcome.
"""

from functools import cache

from streamlit.proto.ClientState_pb2 import ClientState
from streamlit.runtime.app_session import AppSession


@cache
def ignore_pages_that_were_left() -> None:
    """From now on, in every session. Calling this again does nothing."""
    request_rerun = AppSession.request_rerun

    def unless_left(session: AppSession, request: ClientState | None) -> None:
        if not (request and request.fragment_id and _is_leaving(session, request.page_script_hash)):
            request_rerun(session, request)

    AppSession.request_rerun = unless_left  # type: ignore[method-assign, assignment]


def _is_leaving(session: AppSession, page: str) -> bool:
    """Whether the session is running another page, or is about to."""
    runner = session._scriptrunner
    return runner is not None and runner._requests._rerun_data.page_script_hash not in ("", page)
