"""The process that ``sheets`` starts. It imports nothing of ours, and so starts at once.

It takes a workbook on standard input and three limits as arguments. It writes JSON Lines: the
titles of the sheets, fullest first, then that sheet's merged cells, and then its rows; or else the
reason for a refusal.
"""

import datetime
import io
import json
import re
import sys
from contextlib import suppress

import python_calamine as calamine

_CONTROL = re.compile("\r\n|[\x00-\x08\x0b-\x1f]")
_HALF_A_SECOND = datetime.timedelta(seconds=0.5)


class _PassedLimitError(Exception):
    """Its message is the limit, such as "1,000 cells"."""


def fullest_sheet(data: bytes, most_cells: int, most_characters: int) -> list[str]:
    book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(data))
    sizes: dict[str, int] = {}
    fullest = ["[]"]
    cells_left, characters_left = most_cells, most_characters
    for about in book.sheets_metadata:
        visible = about.visible == calamine.SheetVisibleEnum.Visible
        if not visible or about.typ != calamine.SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_name(about.name)
        if sheet.start is None:
            continue
        rows, size = [], 0
        for number, values in enumerate(sheet.iter_rows(), start=1):
            if values.count("") == len(values):
                continue
            cells = [""] * sheet.start[1] + list(map(_text, values))
            rows.append(json.dumps([number, cells], ensure_ascii=False))
            size += sum(map(len, cells))
            if (cells_left := cells_left - len(cells)) < 0:
                raise _PassedLimitError(f"{most_cells:,} cells")
            if size > characters_left:
                raise _PassedLimitError(f"{most_characters:,} characters")
        characters_left -= size
        if size > max(sizes.values(), default=0):
            fullest = [json.dumps(_merges(sheet)), *rows]
        sizes[about.name] = size
    return [json.dumps(sorted(sizes, key=lambda title: -sizes[title])), *fullest]


def _merges(sheet: calamine.CalamineSheet) -> list[tuple[int, int, int]]:
    """The column, first row and last row of each cell that covers several rows.

    calamine counts rows from 0, and knows of merged cells only in XLSX and XLS.
    """
    ranges = sheet.merged_cell_ranges or ()
    return [(column, top + 1, end + 1) for (top, column), (end, _) in ranges if end > top]


def _text(value: object) -> str:
    """A number as Excel shows it without a format, and a date as in ISO 8601."""
    if isinstance(value, str):
        return _CONTROL.sub(lambda sign: "\n" if sign[0][0] in "\r\x0b\x0c" else " ", value)
    if isinstance(value, float):
        return f"{value:.15g}" if not value.is_integer() or abs(value) > 1e18 else str(int(value))
    if isinstance(value, datetime.datetime):
        # Databases write the last moment of the year 9999 for "never", which cannot be rounded up.
        rounded = min(value, datetime.datetime.max - _HALF_A_SECOND) + _HALF_A_SECOND
        return rounded.isoformat(" ", "seconds")
    return str(value)


def main() -> None:
    memory, most_cells, most_characters = map(int, sys.argv[1:])
    if sys.platform != "win32":
        import resource

        with suppress(ValueError):  # a lower limit is in force already
            resource.setrlimit(resource.RLIMIT_DATA, (memory, memory))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    try:
        lines = fullest_sheet(sys.stdin.buffer.read(), most_cells, most_characters)
    except _PassedLimitError as limit:
        lines = [json.dumps(f"it has more than the limit of {limit}.")]
    except calamine.PasswordError:
        lines = [json.dumps("it is password-protected.")]
    except calamine.CalamineError as error:
        # calamine has no class or code for this error, so only its message tells it apart.
        too_wide = f"it spans more than the limit of {most_cells:,} cells."
        lines = [json.dumps(too_wide if "limit" in str(error) else "it is damaged.")]
    sys.stdout.buffer.writelines(f"{line}\n".encode() for line in lines)


if __name__ == "__main__":
    main()
