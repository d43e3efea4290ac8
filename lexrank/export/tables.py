"""CSV files that open correctly in Excel, and in which no cell can run as a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import fields

from lexrank.citations import source_of
from lexrank.pipeline import Analysis, ScoredSentence, result_of
from lexrank.ranking.corpus import Corpus

_FORMULA_SIGNS = tuple("=+-@＝＋－＠")
_NEGATIVE_NUMBER = re.compile(r"-[0-9]+([.,][0-9]+)?")


def scores_csv(analysis: Analysis) -> bytes:
    corpus, citation = analysis.corpus, ["source", "page", "time"]
    names = [field.name for field in fields(ScoredSentence) if field.name not in citation]
    rows = (
        [*(getattr(scored, name) for name in names), source_of(corpus, s.document), s.page, s.time]
        for scored, s in zip(result_of(analysis).sentences, corpus.sentences, strict=True)
    )
    return csv_bytes([names + citation, *rows])


def matrix_csv(corpus: Corpus) -> bytes:
    """The full matrix, in the layout that the reader takes back."""
    ids = [sentence.id for sentence in corpus.sentences]
    rows = ([name, *corpus.cosines(index).tolist()] for index, name in enumerate(ids))
    return csv_bytes([["id", *ids], *rows])


def csv_bytes(rows: Iterable[Sequence[object]]) -> bytes:
    """Text is always quoted, because some locales split unquoted text at semicolons."""
    file = io.StringIO()
    csv.writer(file, quoting=csv.QUOTE_NONNUMERIC).writerows(map(_inert, row) for row in rows)
    return file.getvalue().encode("utf-8-sig")  # without the mark Excel assumes a code page


def _inert(cell: object) -> object:
    if not isinstance(cell, str) or _NEGATIVE_NUMBER.fullmatch(cell):
        return cell
    could_run = cell.lstrip().startswith(_FORMULA_SIGNS) or cell[:1] in ("\t", "\r")
    return "'" + cell if could_run else cell
