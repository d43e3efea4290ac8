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


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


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
def progress_bar(label: str) -> Iterator[Callable[[float], None]]:
    """Give a function that takes the share done. Quick work shows no bar at all."""
    place, due = st.empty(), time.monotonic() + _QUIET_SECONDS

    def report(share: float) -> None:
        nonlocal due
        if time.monotonic() > due:
            place.progress(min(share, 1.0), label)
            due = time.monotonic() + 0.1

    try:
        yield report
    finally:
        place.empty()
