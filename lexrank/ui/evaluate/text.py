"""The user's words as HTML, because Streamlit's own tables and texts read them as Markdown."""

from collections.abc import Mapping, Sequence
from html import escape
from typing import NamedTuple

from lexrank.text.terms import Analyzer

_MOST_LISTED = 8


def plain(text: str, style: str = "") -> str:
    role = ' role="alert"' if style == "problem" else ""
    return f'<div class="plain {style}"{role}>{escape(text)}</div>'


def bullets(sentences: Sequence[str]) -> str:
    items = "".join(f"<li>{plain(sentence)}</li>" for sentence in sentences)
    return f'<ul class="set-findings">{items}</ul>'


def problems(messages: Sequence[str]) -> str:
    shown, rest = messages[:_MOST_LISTED], messages[_MOST_LISTED:]
    more = f"<details><summary>{len(rest):,} more</summary>{''.join(map(plain, rest))}</details>"
    return "".join(plain(message, "problem") for message in shown) + (more if rest else "")


def marked(label: str, texts: Sequence[str], others: Sequence[str], analyzer: Analyzer) -> str:
    """A paragraph for each text, with a mark on the terms that the others have too."""
    shared = {term for other in others for term in analyzer.terms(other)}

    def paragraph(text: str) -> str:
        pieces = (
            f"<mark>{escape(piece)}</mark>" if term in shared else escape(piece)
            for piece, term in analyzer.pieces(text)
        )
        return f'<p dir="auto">{"".join(pieces)}</p>'

    return _region(label, "".join(map(paragraph, texts)))


class Button(NamedTuple):
    """A cell that can be pressed. ``private_html`` then gives its number."""

    label: str
    purpose: str
    number: int


def _cell(content: str | Button) -> str:
    if isinstance(content, str):
        return f"<td>{escape(content)}</td>"
    label, purpose, number = content
    return f'<td><button value="{number}" title="{escape(purpose)}">{escape(label)}</button></td>'


def table(label: str, rows: Sequence[Mapping[str, str | Button]]) -> str:
    head = "".join(f"<th>{escape(title)}</th>" for title in rows[0])
    cells = ("".join(map(_cell, row.values())) for row in rows)
    body = "".join(f"<tr>{row}</tr>" for row in cells)
    return _region(label, f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>")


def _region(label: str, content: str) -> str:
    """It can take the focus, so that the keyboard can scroll it."""
    return f'<section class="evaluated" aria-label="{label}" tabindex="0">{content}</section>'
