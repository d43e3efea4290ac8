"""A table to documents: one for each row, whose other cells are its fields."""

import html.entities
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from lexrank.progress import Progress, reporting, stage
from lexrank.reading.blocks import Block
from lexrank.reading.document import Source
from lexrank.reading.entries import Entry
from lexrank.reading.tables.boilerplate import boilerplate_of
from lexrank.reading.tables.columns import has_phrases, preview, text_columns
from lexrank.reading.tables.table import Merge, Table
from lexrank.reading.wording import one_line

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
    fields = _fields(table, chosen, stage(progress, 0.2, 0.4))
    texts = [[cells[at] for _, cells in table.rows] for at in chosen]
    for done, (at, cells) in enumerate(zip(chosen, texts, strict=True)):
        of_column = stage(stage(progress, 0.4, 0.7), done / len(chosen), (done + 1) / len(chosen))
        notes += _move_boilerplate(table.columns[at], cells, fields, of_column)
    entries = [
        Entry(f"row {number}", _content(list(filter(None, cells))), its_fields, number)
        for (number, _), its_fields, *cells in zip(
            reporting(table.rows, stage(progress, 0.7, 0.95)), fields, *texts, strict=True
        )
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


def _fields(table: Table, chosen: list[int], progress: Progress) -> list[dict[str, str]]:
    """Each row's other cells. A merged cell gives its value to every row that it covers.

    A merged cell of text is not repeated in that way, since it was said only once.
    """
    kept = {at: name for at, name in enumerate(table.columns) if at not in chosen}
    starting = defaultdict[int, list[Merge]](list)
    for merge in table.merges:
        if merge.column in kept:
            starting[merge.first_row].append(merge)
    fields = []
    merged: dict[str, tuple[str, int]] = {}  # by column, the latest one's value and last row
    for number, cells in reporting(table.rows, progress):
        for column, _, last_row in starting.get(number, ()):
            merged[kept[column]] = cells[column], last_row
        row = {name: cells[at] for at, name in kept.items()}
        for name, (value, last_row) in merged.items():
            if number <= last_row and not row[name]:
                row[name] = value
        fields.append(row)
    return fields


def _move_boilerplate(
    column: str, cells: list[str], fields: list[dict[str, str]], progress: Progress
) -> list[str]:
    """Move what stands around the text of a column's cells into fields. Gives notes on that."""
    if not (boilerplate := boilerplate_of(cells)):
        return []
    cuts = [boilerplate.cut(cell) for cell in reporting(cells, progress)]
    cells[:] = (cut.text for cut in cuts)
    notes = []
    for side, pieces in ("before", [c.before for c in cuts]), ("after", [c.after for c in cuts]):
        if moved := list(filter(None, pieces)):
            name = f"{column} ({side} the text)"
            for row, piece in zip(fields, pieces, strict=True):
                row.setdefault(name, piece)
            example = _in_quotes(one_line(Counter(moved).most_common(1)[0][0]))
            notes.append(
                f"in {len(moved):,} rows, the extra words {side} the text, such as {example}, are "
                f"not ranked. They are kept in the field {_in_quotes(name)}."
            )
    return notes


def _quoted(table: Table, positions: Sequence[int]) -> str:
    return ", ".join(_in_quotes(table.columns[at]) for at in positions)


def _in_quotes(text: str) -> str:
    return f"“{text:.120}{'…' * (len(text) > 120)}”"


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
