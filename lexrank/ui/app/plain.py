"""Messages and progress. Streamlit reads most strings as Markdown; here text stays text."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from html import escape

import streamlit as st

from lexrank.errors import InputError

_log = logging.getLogger(__name__)
_QUIET_SECONDS = 0.3


def say(text: str, style: str = "") -> None:
    """Show text exactly as typed. ``style`` is "quiet", "heading" or "problem"."""
    role = ' role="alert"' if style == "problem" else ""
    st.html(f'<div class="plain {style}"{role}>{escape(text)}</div>')


@contextmanager
def guarded() -> Iterator[None]:
    """Turn an error into a message. The visitor's documents are untouched either way."""
    try:
        yield
    except InputError as error:
        say(str(error), "problem")
    except Exception:
        _log.exception("unexpected error")
        say("Something went wrong on our side. Your documents are still here.", "problem")


@contextmanager
def progress_bar(label: str, on_cancel: Callable[[], None]) -> Iterator[Callable[[float], None]]:
    """Give a function that takes the share done. Quick work shows no bar at all.

    Like any widget, Cancel stops the script and runs it again. So ``on_cancel`` must see to it
    that the work does not start anew.
    """
    place, due = st.empty(), time.monotonic() + _QUIET_SECONDS
    bar = None

    def report(share: float) -> None:
        nonlocal bar, due
        if time.monotonic() > due:
            if bar is None:
                row = place.container(horizontal=True, vertical_alignment="bottom")
                bar = row.empty()
                row.button("Cancel", key=label, on_click=on_cancel)
            bar.progress(min(share, 1.0), label)
            due = time.monotonic() + 0.1

    try:
        yield report
    finally:
        place.empty()
