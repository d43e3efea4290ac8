"""Rows of reviews or answers, from CSV, TSV, a spreadsheet or JSON; or a similarity matrix."""

from lexrank.reading.tables.delimited import delimited_rows
from lexrank.reading.tables.documents import entries_of
from lexrank.reading.tables.header import table_of
from lexrank.reading.tables.json_text import parse_json
from lexrank.reading.tables.matrices import SENTENCE_ID, matrix_of
from lexrank.reading.tables.records import json_table
from lexrank.reading.tables.sheets import sheet_rows
from lexrank.reading.tables.table import Row, Table

__all__ = [
    "SENTENCE_ID",
    "Row",
    "Table",
    "delimited_rows",
    "entries_of",
    "json_table",
    "matrix_of",
    "parse_json",
    "sheet_rows",
    "table_of",
]
