"""Text with markup, one module a format. The rest of the reader needs only the names here.

Each module is imported when a file needs it, so plain text pays for none of their libraries.
"""

import re

from lexrank.reading.blocks import Block, Reading
from lexrank.reading.entries import Entry
from lexrank.reading.markup.chats import is_chat, read_chat
from lexrank.reading.markup.speakers import TIMING
from lexrank.reading.markup.subtitles import subtitle_blocks
from lexrank.reading.markup.transcripts import is_transcript, transcript_text_blocks

__all__ = ["declared_encoding", "html_blocks", "read", "recognise"]

_FORMAT_OF_SUFFIX = {
    **dict.fromkeys((".html", ".htm", ".xhtml", ".xml"), "HTML"),
    **dict.fromkeys((".md", ".markdown", ".mdown", ".mdx", ".rmd", ".qmd"), "Markdown"),
    **dict.fromkeys((".tex", ".ltx", ".latex"), "LaTeX"),
    **dict.fromkeys((".mht", ".mhtml"), "MHTML"),
    **{".srt": "SRT", ".vtt": "VTT", ".eml": "EML", ".mbox": "mbox", ".ipynb": "Notebook"},
}
_TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".json", ".jsonl", ".ndjson")
_PROLOGUE = r"(?:<\?xml[^>]*+>\s*+)?(?:<!--(?:[^-]|-(?!->))*+-->\s*+)*+"
_HEADERS = r"(?:[\w-]++:[^\n]*+\n(?:[ \t][^\n]*+\n)*+)"
#: How a file of each format begins.
_OPENINGS = {
    "SGML": re.compile(rf"{_PROLOGUE}<DOC[\s>]", re.IGNORECASE),
    "HTML": re.compile(rf"{_PROLOGUE}<(?:!doctype html|html[\s>])", re.IGNORECASE),
    "VTT": re.compile(r"WEBVTT\s"),
    "SRT": re.compile(rf"\d+[ \r]*\n{TIMING.pattern}"),
    "LaTeX": re.compile(r"(?:%[^\n]*+\s*+)*+\\document(?:class|style)\b"),
    "MHTML": re.compile(
        rf"(?!{_HEADERS}*?(?:To|Received|Message-ID|From(?!: <?\"?Saved by)):)"
        rf"{_HEADERS}*?Content-Type: multipart/related",
        re.IGNORECASE,
    ),
    "mbox": re.compile(rf"From [^\n]*+\n{_HEADERS}*?From:"),
    "EML": re.compile(
        rf"(?={_HEADERS}*?From:){_HEADERS}*?(?:MIME-Version|Message-ID|Received|Content-Type):",
        re.IGNORECASE,
    ),
    "Notebook": re.compile(r'\{\s*"cells"\s*:\s*\[\s*\{.{0,2000}?"cell_type"', re.DOTALL),
}
_OPENING = 20_000
_CHARSET = re.compile(rb"""(?:charset|encoding)\s*+=\s*+["']?([\w-]+)""", re.IGNORECASE)
_INPUTENC = re.compile(rb"^\\usepackage\[(\w+)\]\{inputenc\}", re.MULTILINE)


def declared_encoding(data: bytes, suffix: str = ".html") -> str | None:
    """The encoding that a file claims for itself, if its format has a way to."""
    claims = {**dict.fromkeys(("HTML", "MHTML", "EML", "mbox"), _CHARSET), "LaTeX": _INPUTENC}
    claim = claims.get(_FORMAT_OF_SUFFIX.get(suffix, ""))
    found = claim.search(data[:_OPENING]) if claim else None
    return found[1].decode() if found else None


def recognise(text: str, suffix: str) -> str | None:
    """The name of the format, by content and then by suffix; None if it is none of these."""
    opening = text[:_OPENING].lstrip()
    kind = next((kind for kind, start in _OPENINGS.items() if start.match(opening)), None)
    if kind == "SGML" and not re.search("<TEXT>", text, re.IGNORECASE):
        kind = None
    if suffix in _TABLE_SUFFIXES:
        return kind if kind == "Notebook" else None
    named = _FORMAT_OF_SUFFIX.get(suffix)
    kind = named if (kind, named) == ("EML", "MHTML") else kind or named
    if kind in ("SRT", "VTT") and not TIMING.search(opening) and not opening.startswith("WEBVTT"):
        kind = None  # text under the wrong name
    return kind or ("Chat" if is_chat(text) else "Transcript" if is_transcript(text) else None)


def read(kind: str, text: str, data: bytes) -> tuple[list[Entry], list[str]]:
    """The entries of a file whose format ``recognise`` has named, and notes."""
    if kind in ("EML", "mbox", "MHTML"):
        from lexrank.reading.markup.mail import read_mail, saved_page

        # Each part has an encoding of its own, unless an editor has saved the whole as UTF-16.
        data = text.encode(errors="ignore") if b"\0" in data[:4] else data
        if kind != "MHTML":
            return read_mail(data)
        kind, text = "HTML", saved_page(data)
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if kind == "Chat":
        return read_chat(text)
    if kind == "SGML":
        from lexrank.reading.markup.sgml import read_sgml

        return [Entry(name, story.blocks, story.fields) for name, story in read_sgml(text)], []
    blocks, notes, fields = _reading(kind, text)
    return [Entry("", blocks, fields)], list(notes)


def _reading(kind: str, text: str) -> Reading:
    if kind == "LaTeX":
        from lexrank.reading.markup.latex import read_latex

        return read_latex(text)
    if kind == "HTML":
        from lexrank.reading.markup.html import read_page

        return read_page(text)
    if kind == "Markdown":
        from lexrank.reading.markup.markdown import read_markdown

        return read_markdown(text)
    if kind == "Notebook":
        from lexrank.reading.markup.notebook import notebook_blocks

        return Reading(notebook_blocks(text))
    return Reading(transcript_text_blocks(text) if kind == "Transcript" else subtitle_blocks(text))


def html_blocks(markup: str) -> list[Block]:
    """A chapter or a fragment of HTML, with no search for an article in it."""
    from lexrank.reading.markup import html

    return html.html_blocks(markup)
