"""Rows of reviews or answers, from CSV, TSV, a spreadsheet or JSON; or a similarity matrix."""

from lexrank.reading.tables.delimited import delimited_sheet, has_delimiter
from lexrank.reading.tables.documents import entries_of
from lexrank.reading.tables.header import table_of
from lexrank.reading.tables.json_text import parse_json
from lexrank.reading.tables.matrices import SENTENCE_ID, matrix_of
from lexrank.reading.tables.records import json_table
from lexrank.reading.tables.sheets import fullest_sheet
from lexrank.reading.tables.table import Sheet, Table

__all__ = [
    "SENTENCE_ID",
    "Sheet",
    "Table",
    "delimited_sheet",
    "entries_of",
    "fullest_sheet",
    "has_delimiter",
    "json_table",
    "matrix_of",
    "parse_json",
    "table_of",
]
