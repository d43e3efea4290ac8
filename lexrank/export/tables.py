"""CSV files that open correctly in Excel, and in which no cell can run as a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import asdict

from lexrank.citations import source_of
from lexrank.export.scored_sentences import scored_sentences
from lexrank.pipeline import Analysis
from lexrank.ranking.corpus import Corpus

#: Programs rely on this order, so a new column goes last.
_SCORE_COLUMNS = (
    *("id", "document", "text", "degree", "lexrank", "continuous", "centroid", "selected"),
    *("reason", "citation", "source", "page", "time", "combined", "position"),
)
_FORMULA_SIGNS = tuple("=+-@＝＋－＠")
_NEGATIVE_NUMBER = re.compile(r"-[0-9]+([.,][0-9]+)?")


def scores_csv(analysis: Analysis) -> bytes:
    corpus, rows = analysis.corpus, []
    for scored, sentence in zip(scored_sentences(analysis), corpus.sentences, strict=True):
        values = asdict(scored) | {"source": source_of(corpus, sentence.document)}
        rows.append([values[name] for name in _SCORE_COLUMNS])
    return csv_bytes([_SCORE_COLUMNS, *rows])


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
