"""XLSX: the cells of the fullest worksheet."""

import io
from itertools import islice

from lexrank.reading.tables.table import (
    Row,
    filled_rows,
)

_MAX_SHEET_ROWS = 1_048_576


def sheet_rows(data: bytes) -> tuple[list[Row], list[str]]:
    """The rows of the visible worksheet with the most text, and a note if there are others."""
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    sheets = {}
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some writers record the size wrongly
        values = islice(sheet.iter_rows(values_only=True), _MAX_SHEET_ROWS)
        cells = (["" if cell is None else str(cell) for cell in row] for row in values)
        if sheet.sheet_state == "visible" and (rows := filled_rows(cells)):
            sheets[sheet.title] = rows
    if not sheets:
        return [], []
    title = max(sheets, key=lambda name: sum(len("".join(cells)) for _, cells in sheets[name]))
    notes = [f"only its fullest sheet, {title}, is read."] if len(sheets) > 1 else []
    return sheets[title], notes
