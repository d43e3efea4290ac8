"""CSV files that open correctly in Excel, and in which no cell can run as a formula."""

import csv
import io
from collections.abc import Iterable, Sequence
from dataclasses import astuple, fields

from lexrank.evaluation.experiments import Report
from lexrank.evaluation.rouge import ORDERS
from lexrank.pipeline import Analysis, ScoredSentence, result_of
from lexrank.ranking.corpus import Corpus

_FORMULA_SIGNS = tuple("=+-@＝＋－＠")


def scores_csv(analysis: Analysis) -> bytes:
    header = [field.name for field in fields(ScoredSentence)]
    return _csv([header, *map(astuple, result_of(analysis).sentences)])


def matrix_csv(corpus: Corpus) -> bytes:
    """The full matrix, in the layout that the reader takes back."""
    ids = [sentence.id for sentence in corpus.sentences]
    rows = ([name, *corpus.cosines(index).tolist()] for index, name in enumerate(ids))
    return _csv([["id", *ids], *rows])


def report_rows(report: Report) -> list[dict[str, object]]:
    rows = []
    for line in report.lines:
        row: dict[str, object] = {
            "experiment": line.experiment,
            "system": line.system,
            "threshold": line.threshold,
            "rouge1_min": round(line.min, 5),
            "rouge1_max": round(line.max, 5),
        }
        for order, mean, (low, high) in zip(ORDERS, line.rouge, line.intervals, strict=True):
            parts = {"": mean, "_low": low, "_high": high}
            row |= {f"rouge{order}{part}": round(value, 5) for part, value in parts.items()}
        rows.append(row)
    return rows


def report_csv(report: Report) -> bytes:
    rows = report_rows(report)
    return _csv([list(rows[0]), *(list(row.values()) for row in rows)])


def _csv(rows: Iterable[Sequence[object]]) -> bytes:
    """Text is always quoted, because some locales split unquoted text at semicolons."""
    file = io.StringIO()
    csv.writer(file, quoting=csv.QUOTE_NONNUMERIC).writerows(map(_inert, row) for row in rows)
    return file.getvalue().encode("utf-8-sig")  # without the mark Excel assumes a code page


def _inert(cell: object) -> object:
    if isinstance(cell, str) and (
        cell.lstrip().startswith(_FORMULA_SIGNS) or cell[:1] in ("\t", "\r")
    ):
        return "'" + cell
    return cell
