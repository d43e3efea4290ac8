"""The two tables of topics: the original rows with their topics, and the topics by group.

A pivot of the first gives the counts and shares of the second.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import zip_longest

import numpy as np

from lexrank.export.tables import csv_bytes
from lexrank.progress import Progress
from lexrank.ranking.corpus import Corpus
from lexrank.reading.document import Source
from lexrank.reading.formats import table_in
from lexrank.settings import Settings
from lexrank.topics.comparison import compare_groups
from lexrank.topics.counts import APART, Counts, count_topics
from lexrank.topics.find import topics_of
from lexrank.topics.means import topic_means
from lexrank.topics.quotes import MOST_QUOTES

#: A row's cells by column, and its document if it has one.
_Row = tuple[dict[str, str], int | None]


def rows_csv(
    corpus: Corpus,
    settings: Settings,
    progress: Progress = lambda share: None,
    sources: Sequence[Source] = (),
) -> bytes:
    """Each counted document with its topics' names, and a column of 1 and 0 for each topic.

    With ``sources``, a table has the columns of its file. Rows without text are there too,
    with empty cells for the topics, unless a filter or ``distinct`` is in force.
    """
    counts = count_topics(corpus, settings, exact=True, progress=progress)
    comparison = compare_groups(corpus, settings)
    order = _as_on_the_screen(counts)
    names = np.array(_names(corpus, settings), dtype=object)[order]
    rows = list(_original_rows(corpus, counts, sources, not (settings.where or settings.distinct)))
    columns = list(dict.fromkeys(column for cells, _ in rows for column in cells))
    header = list(columns)
    for name in [*(["Group"] if comparison else []), "Topics", *(f"Topic: {n}" for n in names)]:
        header.append(_unused(name, header))

    def added(document: int | None) -> list[object]:
        if document is None:
            return [""] * (len(header) - len(columns))
        holds = counts.holds[document, order]
        group = [comparison.labels[comparison.group_of_document[document]]] if comparison else []
        return [*group, "; ".join(names[holds]), *holds.astype(int).tolist()]

    lines = ([*(cells.get(name, "") for name in columns), *added(at)] for cells, at in rows)
    return csv_bytes([header, *lines])


def topics_csv(corpus: Corpus, settings: Settings, progress: Progress = lambda _: None) -> bytes:
    """A row for each topic: its documents and share, overall and by group, its quotes and means."""
    counts = count_topics(corpus, settings, exact=True, progress=progress)
    comparison = compare_groups(corpus, settings)
    groups = {"": counts.counted}
    if comparison:
        for number, label in enumerate(comparison.labels):
            groups[f" ({comparison.field}: {label})"] = comparison.group_of_document == number
    columns: list[Sequence[object]] = [["Topic", *_names(corpus, settings), "All documents"]]
    for label, chosen in groups.items():
        held = np.append(counts.among(chosen), chosen.sum())
        columns.append([f"Documents{label}", *held.tolist()])
        columns.append([f"Share{label}", *(held / held[-1]).tolist()])
    quotes = [topic.quotes for topic in topics_of(corpus, settings).topics]
    for at in range(MOST_QUOTES):
        texts = (corpus.sentences[its[at]].text if at < len(its) else "" for its in quotes)
        columns.append([f"Quote {at + 1}", *texts])
    for means in topic_means(corpus.documents, counts):
        values = (*means.by_topic, means.overall)
        columns.append([f"Mean {means.field}", *("" if one is None else one for one in values)])
    header, *rows, overall = zip_longest(*columns, fillvalue="")
    return csv_bytes([header, *(rows[at] for at in _as_on_the_screen(counts)), overall])


def _as_on_the_screen(counts: Counts) -> list[int]:
    """The columns of the counts: the topics by most documents, and then those counted apart."""
    return [*np.argsort(-np.array(counts.documents), kind="stable").tolist(), -2, -1]


def _names(corpus: Corpus, settings: Settings) -> list[str]:
    return [*topics_of(corpus, settings).labels, *APART]


def _original_rows(
    corpus: Corpus, counts: Counts, sources: Sequence[Source], with_blanks: bool
) -> Iterator[_Row]:
    by_file = defaultdict[str, list[int]](list)
    for index in np.flatnonzero(counts.counted).tolist():
        by_file[corpus.documents[index].source if corpus.documents else ""].append(index)
    tables = {source.name: source for source in sources if source.columns}
    for name, indices in by_file.items():
        if name in tables and all(corpus.documents[index].row for index in indices):
            rows = _rows_of_file(corpus, indices, tables[name], with_blanks)
        else:
            rows = ((_cells_of(corpus, index), index) for index in indices)
        several = len(by_file) > 1 and name in tables
        yield from (({"File": name} | cells if several else cells, at) for cells, at in rows)


def _rows_of_file(
    corpus: Corpus, indices: list[int], source: Source, with_blanks: bool
) -> Iterator[_Row]:
    """The text is that which was analysed, after any edit. A workspace may lack the file."""
    texts = tuple(source.column or ())
    text = texts[0] if len(texts) == 1 else _unused("Text", list(source.columns))
    empty = {name: "" for name in source.columns if source.data or name not in {*texts} - {text}}
    in_file = {
        number: empty | dict(zip(source.columns, values, strict=False))
        for number, values in (table_in(source).rows if source.data else ())
    }
    rows: list[tuple[int, _Row]] = [
        (number, (cells, None))
        for number, cells in in_file.items()
        if with_blanks and not any(map(cells.get, texts))
    ]
    for index in indices:
        document = corpus.documents[index]
        cells = {**in_file.get(document.row, empty), **document.fields, text: document.text}
        rows.append((document.row, (cells, index)))
    return (row for _, row in sorted(rows, key=lambda pair: pair[0]))


def _cells_of(corpus: Corpus, index: int) -> dict[str, str]:
    if not corpus.documents:
        return {"Document": corpus.names[index]}
    document = corpus.documents[index]
    name, text = (_unused(column, list(document.fields)) for column in ("Document", "Text"))
    return {name: corpus.names[index], **document.fields, text: document.text}


def _unused(name: str, header: list[str]) -> str:
    return _unused(f"{name} (new)", header) if name in header else name
