"""A table to documents: one for each row, whose other cells are its fields."""

import html.entities
import re
from collections.abc import Sequence
from dataclasses import replace

from lexrank.reading.blocks import Block
from lexrank.reading.document import Source
from lexrank.reading.entries import Entry
from lexrank.reading.progress import Progress, reporting, stage
from lexrank.reading.tables.columns import has_phrases, preview, text_columns
from lexrank.reading.tables.table import Table

_TAG = re.compile(r"<(?:br\s*/?|/p|/div|/li|/a|/span|/b|/i|/em|/strong)>", re.IGNORECASE)
#: Only with its semicolon, since a link may hold "&copy=1". Some tools escape a text twice.
_ENTITY = re.compile(r"&(?:amp;)?(#\d{1,7};|#x[\da-f]{1,6};|\w{2,8};)", re.IGNORECASE)


def entries_of(
    table: Table, source: Source, progress: Progress
) -> tuple[list[Entry], Source, list[str]]:
    """The rows, the source with the columns that it has and that were chosen, and notes."""
    notes = list(table.notes)
    if source.column:
        asked = [source.column] if isinstance(source.column, str) else source.column
        chosen = list(dict.fromkeys(map(table.position, asked)))
    else:
        best, *rivals = text_columns(table, stage(progress, 0, 0.2))
        chosen = [best]
        if len(table.columns) > 1:
            others = f" There is also text in {_quoted(table, rivals[:5])}." if rivals else ""
            if not has_phrases(table, best):
                others = " None of its columns seems to hold sentences."
            notes.append(f"the text is taken from the column {_quoted(table, chosen)}.{others}")
    kept = [(at, name) for at, name in enumerate(table.columns) if at not in chosen]
    entries = [
        Entry(
            f"row {number}",
            _content([cells[at] for at in chosen if cells[at]]),
            {name: cells[at] for at, name in kept},
            number,
        )
        for number, cells in reporting(table.rows, stage(progress, 0.2, 0.95))
    ]
    if len(table.columns) > 1:
        source = replace(
            source,
            columns=table.columns,
            column=tuple(table.columns[at] for at in chosen),
            previews=tuple(
                tuple(map(_unescaped, preview(table, at)))
                for at in reporting(range(len(table.columns)), stage(progress, 0.95, 1))
            ),
        )
    return entries, source, notes


def _quoted(table: Table, positions: Sequence[int]) -> str:
    names = (table.columns[at] for at in positions)
    return ", ".join(f"“{name:.120}{'…' * (len(name) > 120)}”" for name in names)


def _content(cells: list[str]) -> str | list[Block]:
    """The text of a row's cells, each a paragraph. Scraped cells hold HTML or its entities."""
    text = "\n\n".join(cells)
    if "<" in text and _TAG.search(text):
        from lexrank.reading.markup.html import html_blocks  # few tables need the HTML parser

        return [block for cell in cells for block in html_blocks(cell)]
    return _unescaped(text)


def _unescaped(text: str) -> str:
    return _ENTITY.sub(_character, text) if "&" in text else text


def _character(entity: re.Match[str]) -> str:
    name = entity[1]
    if name.startswith("#"):
        return html.unescape(f"&{name}")
    return html.entities.html5.get(name) or entity[0].replace("&amp;", "&")
