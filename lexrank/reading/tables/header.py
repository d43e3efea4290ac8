"""Rows of cells to a table: pass over its title, find its header rows and name its columns."""

import re
from collections.abc import Iterable, Sequence

from lexrank.errors import InputError
from lexrank.progress import Progress, reporting, stage, unreported
from lexrank.reading.tables.columns import TEXT_NAMES
from lexrank.reading.tables.table import (
    SAMPLE_ROWS,
    Row,
    Sheet,
    Table,
    check_cell_count,
    check_row_count,
)

Cells = Sequence[str]

#: A number, an amount, a date or a time: what data has, and a header has not.
_VALUE = re.compile(
    r"[-+−$€£]?[\d.,/: -]*\d[.% €]*"
    r"|(?:\w{3,9}\.?,? ){0,2}\d{1,4}[-/. ](?:\d\d?|\w{3,9})?[-/.,]? ?\d{2,4}(?:,?[ T].{1,30})?"
)
_MISSING = re.compile(r"|n/?a|nan|null|none|unknown|#\S+|\W+", re.IGNORECASE)
#: What Qualtrics and SurveyMonkey write under a question. It says nothing about the column.
_ANSWER_TYPE = re.compile(r"""(?i:Open-Ended Response)|Response|\{["']ImportId["'].*""")
_CODE = re.compile(r"[A-Za-z_]{1,4}\d[\w.#]*")
_MOST_TITLE_ROWS = 20
#: The header of a very wide table is judged on fewer rows, which hold about this many cells.
_SAMPLE_CELLS = 50_000


def table_of(sheet: Sheet, may_spill: bool = False, progress: Progress = unreported) -> Table:
    """Name the columns after the header, or number them if the first row is data.

    ``may_spill`` is for delimited text, where a cell without quotation marks may have been split.
    """
    rows = without_title(sheet.rows)
    width = max((len(cells) for _, cells in rows), default=0)
    check_cell_count(width * len(rows))
    progress(0)
    grid = _sample(rows, width)
    height = _header_height(grid)
    check_row_count(len(rows) - height)
    header = grid[:height]
    rows = _padded(reporting(rows[height:], stage(progress, 0, 0.3)), width)
    labels = _labels(header) if header else [""] * width
    if may_spill:
        _check_for_spilt_text(labels, rows)

    columns = reporting(range(width), stage(progress, 0.3, 0.6))
    used = [at for at in columns if labels[at] or any(cells[at] for _, cells in rows)]
    if len(used) < width:
        each_row = reporting(rows, stage(progress, 0.6, 1))
        rows = [(number, [cells[at] for at in used]) for number, cells in each_row]
    names: dict[str, int] = {}
    for at in used:
        name = labels[at] or f"column {at + 1}"
        while name in names:
            name = f"{name} {at + 1}"
        names[name] = at
    aliases = {
        alias: position
        for position, at in reversed(list(enumerate(used)))
        for alias in (f"column {at + 1}", *(cells[at] for cells in header if cells[at]))
    }
    notes = list(sheet.notes)
    if height > 1 and not any(map(_ANSWER_TYPE.fullmatch, header[-1])):
        notes.append(f"its first {height} rows are taken as the header.")
    elif height and len(used) == 1 and not is_name(labels[used[0]]):
        notes.append(f"its first row, “{labels[used[0]]:.80}”, is taken as the header.")
    positions = {at: position for position, at in enumerate(used)}
    merges = [m._replace(column=positions[m.column]) for m in sheet.merges if m.column in positions]
    return Table(tuple(names), rows, aliases, tuple(notes), merges)


def is_name(cell: str) -> bool:
    return len(cell) <= 30 and len(cell.split()) <= 3 and not cell.endswith((*".!。！",))


def without_title(rows: list[Row]) -> list[Row]:
    """Drop the lines that stand above a table and fill fewer cells than its rows do."""
    grid = _sample(rows, max((len(cells) for _, cells in rows[:SAMPLE_ROWS]), default=0))
    filled = [sum(map(bool, cells)) for cells in grid]
    usual = sorted(filled)[len(filled) // 2] if filled else 0

    def after_gap(at: int) -> bool:
        return rows[at][0] > rows[at - 1][0] + 1

    if usual == 1 and filled[0] == 1 and len(rows) > 2 and after_gap(1):
        return rows[1:] if is_name(rows[1][1][-1]) else rows
    start = next((at for at, count in enumerate(filled) if count >= max(2, usual / 2)), 0)
    if usual == 1 and (start > _MOST_TITLE_ROWS or not _is_header(grid[start], grid[start + 1 :])):
        return rows
    # A title can hold a separator, or counts such as "Skipped, 12". The header is wider.
    for at in range(start + 1, min(len(grid) - 1, _MOST_TITLE_ROWS)):
        if filled[at] < usual or len(rows[at][1]) <= max(len(cells) for _, cells in rows[:at]):
            continue
        named = after_gap(at) or all(map(is_name, grid[at])) or _value_columns(grid[at + 1 :])
        if named and _is_header(grid[at], grid[at + 1 :]):
            start = at
            break
    # Questions that each span many columns fill fewer cells than the row of choices under them.
    above = grid[start - 1] if start and not after_gap(start) and filled[start - 1] > 1 else []
    return rows[start - bool(above and above[0] and not grid[start][0]) :]


def _sample(rows: list[Row], width: int) -> list[Cells]:
    """The cells of the first rows, which are enough to tell a header from data."""
    count = min(SAMPLE_ROWS, _MOST_TITLE_ROWS + _SAMPLE_CELLS // max(width, 1))
    return [cells for _, cells in _padded(rows[:count], width)]


def _padded(rows: Iterable[Row], width: int) -> list[Row]:
    return [
        row if len(row[1]) == width else (row[0], row[1] + [""] * (width - len(row[1])))
        for row in rows
    ]


def _header_height(grid: Sequence[Cells]) -> int:
    if not grid:
        return 0
    for height in (3, 2):
        if len(grid) >= height and _continues_header(grid[:height], grid[height:]):
            return height
    return int(_is_header(grid[0], grid[1:]))


def _is_header(first: Cells, below: Sequence[Cells]) -> bool:
    """Whether a row differs from those below it as names differ from data."""
    over_values = [first[at] for at in _value_columns(below)]
    if sum(map(_is_label, over_values)) > sum(map(_is_value, over_values)):
        return True
    if any(map(_is_value, first)):
        return False
    if any(TEXT_NAMES.fullmatch(cell) and is_name(cell) for cell in first):
        return True
    if all(map(is_name, first)) and not all(is_name(cell) for row in below for cell in row):
        return True
    columns = [(name, [row[at] for row in below if row[at]]) for at, name in enumerate(first)]
    over_choices = [name not in cells for name, cells in columns if len(cells) > 3 * len({*cells})]
    if len(first) == 1 and not first[0].endswith(("?", "？", "؟", ":")):
        return False  # a review may well have a question in it
    return (bool(over_choices) and all(over_choices)) or any(_asks(*pair) for pair in columns)


def _continues_header(header: Sequence[Cells], below: Sequence[Cells]) -> bool:
    """Whether a second or third row holds questions, choices or types, and is no answer."""
    first, row = header[0], header[-1]
    always = [at for at in _value_columns(below) if all(cells[at] for cells in below)]
    if any(_is_value(cells[at]) for cells in header for at in always):
        return False
    types = [at for at, cell in enumerate(row) if _ANSWER_TYPE.fullmatch(cell)]
    if any(all(cells[at] != row[at] for cells in below) for at in types):
        return True
    labelled = sum(_is_label(row[at]) for at in always)
    names_gaps = any(cell and not name for name, cell in zip(first, row, strict=True))
    return (labelled > 1 or bool(always and names_gaps)) or any(
        _CODE.fullmatch(name) and _asks(row[at], [cells[at] for cells in below])
        for at, name in enumerate(first)
    )


def _value_columns(grid: Sequence[Cells]) -> list[int]:
    """The positions of the columns in which most cells are numbers or dates."""
    columns = (list(filter(None, column)) for column in zip(*grid, strict=True))
    return [at for at, cells in enumerate(columns) if sum(map(_is_value, cells)) > len(cells) / 2]


def _is_value(cell: str) -> bool:
    return len(cell) < 60 and bool(_VALUE.fullmatch(cell))


def _is_label(cell: str) -> bool:
    return not _is_value(cell) and not _MISSING.fullmatch(cell)


def _asks(cell: str, below: Cells) -> bool:
    """Whether a cell is a question, and those below it are answers."""
    questions = [bool(re.search(r"[?？؟]|:$", text)) for text in (cell, *below)]
    return questions[0] and sum(questions[1:]) < len(below) / 5


def _labels(header: Sequence[Cells]) -> list[str]:
    """Each column's question, followed by its choice where a question spans several columns."""
    top, *lower = header
    rows = [["" if _ANSWER_TYPE.fullmatch(cell) else cell for cell in row] for row in lower]
    rows = [list(top), *filter(any, rows)]
    if all(row.count("") <= len(row) / 10 for row in rows):  # codes and questions
        wordier = max(rows, key=lambda row: sum(cell.count(" ") for cell in row))
        rows = [[name or code for name, code in zip(wordier, top, strict=True)]]
    labels, question = [], ""
    for name, *choices in zip(*rows, strict=True):
        question = name or (question if any(choices) else "")
        parts = dict.fromkeys(filter(None, (question, *choices)))
        labels.append(" ".join(" - ".join(parts).split()))
    return labels


def _check_for_spilt_text(labels: Cells, rows: list[Row]) -> None:
    named = max((at + 1 for at, label in enumerate(labels) if label), default=len(labels))
    spilt = [number for number, cells in rows if any(cells[named:])]
    if spilt and len(spilt) < len(rows) / 2:
        raise InputError(
            f"row {spilt[0]} has more cells than the header. "
            "Put quotation marks around text that holds the separator."
        )
