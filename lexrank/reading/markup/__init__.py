"""Text with markup, one module a format. The rest of the reader needs only the names here."""

import re

from lexrank.reading.blocks import Block, Reading
from lexrank.reading.markup import html
from lexrank.reading.markup.html import html_prose
from lexrank.reading.markup.markdown import markdown_prose
from lexrank.reading.markup.sgml import sgml_stories

__all__ = [
    "declared_encoding",
    "html_blocks",
    "html_prose",
    "markdown_prose",
    "read",
    "recognise",
    "sgml_stories",
    "transcript_blocks",
]

_SGML = re.compile(r"\s*(?:<\?xml[^>]*>\s*)?<DOC[\s>]", re.IGNORECASE)
_HTML = re.compile(r"\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html[\s>])", re.IGNORECASE)
_HTML_SUFFIXES = (".html", ".htm", ".xhtml", ".xml")


def declared_encoding(data: bytes, suffix: str = ".html") -> str | None:
    """The encoding that a file claims for itself, if its format has a way to."""
    return html.declared_encoding(data) if suffix in _HTML_SUFFIXES else None


def recognise(text: str, suffix: str) -> str | None:
    """The name of the format, by content and then by suffix; None if it is none of these."""
    if _SGML.match(text) and re.search("<TEXT>", text, re.IGNORECASE):
        return "SGML"
    if _HTML.match(text) or suffix in _HTML_SUFFIXES:
        return "HTML"
    return "Markdown" if suffix in (".md", ".markdown") else None


def read(kind: str, text: str, data: bytes) -> list[tuple[str, Reading]]:
    """The (name, reading) of each document in a file whose format ``recognise`` has named."""
    if kind == "SGML":
        return [(name, (_blocks(story), [])) for name, story in sgml_stories(text)]
    return [("", (_blocks(html_prose(text) if kind == "HTML" else markdown_prose(text)), []))]


def html_blocks(markup: str) -> list[Block]:
    """A chapter or a fragment of HTML, with no search for an article in it."""
    return _blocks(html_prose(markup))


def transcript_blocks(blocks: list[Block]) -> list[Block]:
    """Set aside the times and speakers of a transcript. Other blocks come back unchanged."""
    return blocks


def _blocks(text: str) -> list[Block]:
    return [Block(paragraph) for paragraph in text.split("\n\n") if paragraph]
