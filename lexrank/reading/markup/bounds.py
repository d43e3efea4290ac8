"""Limits on marked-up text, each checked before the work that it protects (docs/input.md)."""

from lexrank import limits
from lexrank.errors import InputError

MAX_TAGS = 150_000
MAX_ATTRIBUTES = 600_000
MAX_ATTRIBUTES_OF_A_TAG = 10_000
MAX_HTML_DEPTH = 512
MAX_LINES = 200_000
MAX_MARKDOWN_MARKS = 150_000
MAX_LATEX_TOKENS = 1_000_000
MAX_LATEX_DEPTH = 100
MAX_MAIL_PARTS = 500
MAX_MAIL_DEPTH = 20
MAX_MAIL_HEADERS = 1_000
MAX_MAIL_LINES = 1_000_000
MAX_NOTEBOOK_VALUES = 1_000_000
MAX_CELLS = 10_000


def check(count: int, limit: int, things: str) -> None:
    if count > limit:
        raise InputError(
            f"it has more than the limit of {limit:,} {things}. Split it into smaller files."
        )


def check_text(text: str) -> None:
    check(len(text), limits.MAX_CHARACTERS, "characters")
    check(text.count("\n"), MAX_LINES, "lines")
