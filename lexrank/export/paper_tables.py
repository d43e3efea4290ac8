"""Tables 1 and 2 as CSV and as LaTeX."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from lexrank.arrays import Floats, Indices
from lexrank.export import captions
from lexrank.export.tables import csv_bytes
from lexrank.inspection.paper_tables import PAPER_DAMPING, TableColumn
from lexrank.ranking.corpus import Corpus

#: A table with more rows than this may not fit on a page, so LaTeX is allowed to break it.
_ROWS_ON_A_PAGE = 40
#: The published columns by their threshold. It is empty unless the corpus is the paper's own.
Published = Mapping[float, TableColumn]


@dataclass(frozen=True, eq=False)
class Column:
    #: Its heading in the LaTeX table, and in the CSV file, which has no caption to give the rest.
    heading: str
    name: str
    values: Floats | Indices


@dataclass(frozen=True)
class Table:
    caption: str
    columns: list[Column]
    decimals: int


def table_1(columns: Sequence[TableColumn], published: Published) -> Table:
    shown = []
    for column in columns:
        at = f"{column.threshold:g}"
        shown.append(Column(f"Degree ({at})", f"degree_{at}", column.degree))
        if paper := published.get(column.threshold):
            shown.append(Column("Paper", f"paper_degree_{at}", paper.degree))
    return Table(f"Degree centrality at three thresholds. {captions.TABLE_1}", shown, 0)


def table_2(
    columns: Sequence[TableColumn], published: Published, damping: float, centroid: Floats | None
) -> Table:
    shown = []
    caption = f"LexRank at three thresholds, with a damping of {damping:g}. {captions.TABLE_2}"
    for column in columns:
        at = f"{column.threshold:g}"
        shown.append(Column(f"LR ({at})", f"lexrank_{at}_damping_{damping:g}", column.lexrank))
        if paper := published.get(column.threshold):
            name = f"paper_lexrank_{at}_damping_{PAPER_DAMPING}"
            shown.append(Column("Paper", name, paper.lexrank))
    if len(shown) > len(columns):
        caption += f" The paper’s values are for a damping of {PAPER_DAMPING}."
    if not all(column.converged for column in columns):
        caption += f" {captions.NOT_CONVERGED}"
    if centroid is not None:
        shown.append(Column("Centroid", "centroid", centroid))
    return Table(caption, shown, 4)


def table_csv(corpus: Corpus, table: Table) -> bytes:
    columns = [column.values.tolist() for column in table.columns]
    rows = (
        [sentence.id, *values, sentence.text]
        for sentence, *values in zip(corpus.sentences, *columns, strict=True)
    )
    return csv_bytes([["id", *(column.name for column in table.columns), "text"], *rows])


def table_latex(corpus: Corpus, table: Table) -> str:
    """As in the paper, a row gives the sentence's id. No words of the user's are written."""
    layout = "l" + "r" * len(table.columns)
    caption = "\\caption{" + table.caption.replace("’", "'") + "}"
    head = ["\\hline", _row(["ID", *(column.heading for column in table.columns)]), "\\hline"]
    rows = [
        _row([sentence.id, *(f"{each.values[at]:.{table.decimals}f}" for each in table.columns)])
        for at, sentence in enumerate(corpus.sentences)
    ]
    if len(rows) > _ROWS_ON_A_PAGE:
        opening = ["% This needs \\usepackage{longtable}.", f"\\begin{{longtable}}{{{layout}}}"]
        opening += [caption + " \\\\", *head, "\\endfirsthead", *head, "\\endhead"]
        closing = ["\\end{longtable}"]
    else:
        opening = ["\\begin{table}", "\\centering", f"\\begin{{tabular}}{{{layout}}}", *head]
        closing = ["\\end{tabular}", caption, "\\end{table}"]
    return "\n".join([*opening, *rows, "\\hline", *closing, ""])


def _row(cells: Sequence[str]) -> str:
    return " & ".join(cells) + " \\\\"
