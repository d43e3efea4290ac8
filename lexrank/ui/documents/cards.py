"""One page of cards. A card is a document, a whole table, or a matrix's labels."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby
from typing import Literal, TypedDict, TypeVar

import numpy as np

from lexrank.citations import place_of
from lexrank.errors import InputError
from lexrank.phrases import counted
from lexrank.reading.document import Document
from lexrank.reading.fields import field_names
from lexrank.text.language import detect_language, language_name
from lexrank.text.lines import line_style
from lexrank.text.subset import in_parts, meeting
from lexrank.ui.app.cache import Prepared
from lexrank.ui.app.visit import Visit
from lexrank.ui.documents.markup import Marks, html_of, opening_html, rows_of
from lexrank.ui.documents.rereading import ENCODINGS
from lexrank.ui.live.view import DocumentsView, index_in

Item = TypeVar("Item")

_CARDS_A_PAGE, _ROWS_A_PAGE, _SENTENCES_A_PAGE = 10, 50, 1_000
_MOST_COLUMNS, _LONGEST_CELL = 100, 300
_CONVENTIONS = {
    "wrapped": "hard-wrapped lines",
    "paragraphs": "one paragraph per line",
    "sentences": "one sentence per line",
}


class Paged(TypedDict):
    page: int
    pages: int


class PagedText(Paged):
    #: The user's text in it is escaped.
    html: str


class CardEncoding(TypedDict):
    """The code pages that a file can be read in. The first is the one in use."""

    file: str
    names: list[str]


class CardHeading(TypedDict):
    key: str
    title: str
    #: The accessible name of its text.
    label: str
    facts: str
    encoding: CardEncoding | None


class MatrixCard(CardHeading, PagedText):
    kind: Literal["matrix"]


class DocumentCard(CardHeading, PagedText):
    kind: Literal["document"]
    included: bool
    fields: list[tuple[str, str]]


class Row(TypedDict):
    key: str
    id: str
    #: Its row in the file.
    number: int | None
    included: bool
    #: Why it is not ranked, if it is not.
    state: str
    cells: list[str]
    #: The user's text in it is escaped.
    html: str


class TableCard(CardHeading, Paged):
    kind: Literal["table"]
    textColumn: str
    columns: list[str]
    rows: list[Row]


Card = MatrixCard | DocumentCard | TableCard


class CardPage(Paged):
    cards: list[Card]


class Cards:
    """Without ``prepared`` nothing is ranked, and each document shows its opening."""

    def __init__(
        self, visit: Visit, prepared: Prepared | None, view: DocumentsView, selected: int | None
    ) -> None:
        self.collection, self.settings, self.view = visit.collection, visit.settings, view
        self.documents = visit.collection.documents
        self.corpus = corpus = prepared.corpus if prepared else None
        self.counted = set(corpus.subset.documents if corpus and corpus.subset else ())
        summary = prepared.analyze(self.settings).selection.picked if prepared else ()
        self.marks = Marks(frozenset(summary), self.settings.rank_everything, view.only_aside)
        self.selected = index_in(selected, len(corpus or ()))
        self.target = next((i for i, d in enumerate(self.documents) if d.key == view.target), None)
        if corpus and self.target is None and self.selected is not None:
            self.target = corpus.sentences[self.selected].document

    def page(self) -> CardPage:
        if matrix := self.collection.matrix:
            return {"page": 0, "pages": 1, "cards": [self._matrix(matrix.name)]}
        groups = self._groups()
        wanted = next((at for at, group in enumerate(groups) if self.target in group), 0)
        shown, pager = _page_of(groups, _CARDS_A_PAGE, self.view.page, wanted)
        cards: list[Card] = [
            self._table(group) if self.documents[group[0]].row else self._document(group[0])
            for group in shown
        ]
        return {**pager, "cards": cards}

    def _groups(self) -> list[list[int]]:
        """The documents of each card. What fails the filter is not listed, unless it is sought."""
        documents = self.documents
        try:
            listed = meeting(documents, self.settings.where)
        except InputError:  # the page says why
            listed = np.ones(len(documents), dtype=bool)
        if self.target is not None:
            listed[self.target] = True
        places = np.flatnonzero(listed).tolist()
        cards = groupby(places, lambda at: documents[at].source if documents[at].row else at)
        return [list(group) for _, group in cards]

    def _matrix(self, name: str) -> MatrixCard:
        return {
            "kind": "matrix",
            "key": "matrix",
            "title": name,
            "label": "Labels",
            "facts": "A similarity matrix. These are its labels.",
            "encoding": None,
            **self._text("matrix", range(len(self.corpus or ())), Document("")),
        }

    def _document(self, index: int) -> DocumentCard:
        document = in_parts(self.documents[index])
        return {
            "kind": "document",
            "key": document.key,
            "title": f"d{index + 1} · {document.name}",
            "label": f"Text of d{index + 1}",
            "facts": " · ".join(filter(None, self._facts(index, document))),
            "included": document.included,
            "fields": [(name, cell[:_LONGEST_CELL]) for name, cell in document.fields.items()],
            "encoding": self._encoding(document),
            **self._text(document.key, self._sentences(index), document),
        }

    def _table(self, indices: list[int]) -> TableCard:
        first = self.documents[indices[0]]
        wanted = indices.index(self.target) if self.target in indices else 0
        shown, pager = _page_of(indices, _ROWS_A_PAGE, self.view.within.get(first.source), wanted)
        names = field_names([self.documents[index] for index in shown])
        source = next((s for s in self.collection.sources if s.name == first.source), None)
        total = sum(document.source == first.source for document in self.documents)
        facts = [
            first.format,
            first.encoding,
            language_name(self.corpus.language) if self.corpus and self.corpus.language else "",
            f"{len(indices):,} of " * (len(indices) < total) + counted(total, "row"),
            f"the first {_MOST_COLUMNS} of " * (len(names) > _MOST_COLUMNS)
            + counted(len(names), "field") * bool(names),
        ]
        return {
            **pager,
            "kind": "table",
            "key": first.source,
            "title": first.source or "Table",
            "label": f"Rows of {first.source}",
            "facts": " · ".join(filter(None, facts)),
            "textColumn": " + ".join(source.column) if source and source.column else "Text",
            "columns": names[:_MOST_COLUMNS],
            "rows": [self._row(index, names[:_MOST_COLUMNS]) for index in shown],
            "encoding": self._encoding(first),
        }

    def _row(self, index: int, names: list[str]) -> Row:
        document = in_parts(self.documents[index])
        return {
            "key": document.key,
            "id": f"d{index + 1}",
            "number": document.row,
            "included": document.included,
            "state": self._left_out(index),
            "cells": [document.fields.get(name, "")[:_LONGEST_CELL] for name in names],
            "html": self._text(document.key, self._sentences(index), document)["html"],
        }

    def _sentences(self, index: int) -> range:
        if not self.corpus:
            return range(0)
        return range(*np.searchsorted(self.corpus.document_of, [index, index + 1]))

    def _text(self, key: str, inside: range, document: Document) -> PagedText:
        """One page of the sentences, with the parts that are set aside between them."""
        if not (self.corpus and (inside or self._has_only_parts_aside(document))):
            return {"page": 0, "pages": 1, "html": opening_html(document.text)}
        sentences, parts = self.corpus.sentences, document.parts
        rows = rows_of(sentences, inside, parts)
        if self.view.only_aside:
            rows = [row for row in rows if parts and parts[row.part].role != "prose"]
        places = (at for at, row in enumerate(rows) if row.sentence == self.selected)
        wanted = 0 if self.selected is None else next(places, 0)
        shown, pager = _page_of(rows, _SENTENCES_A_PAGE, self.view.within.get(key), wanted)
        indices = (row.sentence for row in shown if row.sentence is not None)
        runs = groupby(indices, partial(place_of, self.corpus))
        marks = replace(self.marks, places={next(run): place for place, run in runs})
        return {**pager, "html": html_of(shown, sentences, parts, marks)}

    def _has_only_parts_aside(self, document: Document) -> bool:
        return bool(document.parts) and not any(part.ranked for part in document.parts)

    def _left_out(self, index: int) -> str:
        """Why none of a document is ranked, if that is so."""
        if not self.documents[index].included:
            return "excluded"
        if not (self.corpus and self.corpus.subset) or self._sentences(index):
            return ""
        if index in self.counted:
            return "not in the sample" if self.corpus.subset.left_out else ""
        sought = index == self.target and not meeting(self.documents, self.settings.where)[index]
        return "filtered out" if sought else "repeated"

    def _facts(self, index: int, document: Document) -> list[str]:
        used = self.corpus.languages[index] if self.corpus and index in self.counted else None
        if used and not self.settings.language:
            language = language_name(used)
        else:
            language = language_name(detected := detect_language([document.text]))
            if used and used != detected:
                language = f"treated as {language_name(used)}, looks like {language}"
        facts = [document.format, document.encoding, language]
        if self.corpus and any(
            self.corpus.sentences[at].is_passage for at in self._sentences(index)
        ):
            facts.append("cut into passages")
        elif not document.parts or any("\n" in part.text for part in document.parts if part.ranked):
            facts.append(_CONVENTIONS[line_style(document, self.settings.lines).convention])
        if state := self._left_out(index):
            return [*facts, state]
        if self.corpus and self.corpus.subset:
            rest = sum(sentence.document == index for sentence in self.corpus.subset.left_out)
            ranked = len(self._sentences(index))
            size = counted(ranked + rest, "sentence")
            facts.append(f"a sample of {ranked:,} of {size}" if rest else size)
            if not self.marks.everything and (aside := sum(not p.ranked for p in document.parts)):
                facts.append(f"{counted(aside, 'part')} set aside")
        return facts

    def _encoding(self, document: Document) -> CardEncoding | None:
        """A code page that was guessed can be corrected, while the file's bytes are at hand."""
        for source in self.collection.sources:
            if source.name == document.source and source.encoding and source.data:
                names = list(dict.fromkeys([source.encoding, *ENCODINGS]))
                return {"file": source.name, "names": names}
        return None


def _page_of(
    items: Sequence[Item], size: int, page: int | None, wanted: int
) -> tuple[Sequence[Item], Paged]:
    """The given page, or else the one with the item at ``wanted``."""
    pages = max(1, -(-len(items) // size))
    page = wanted // size if page is None else min(max(page, 0), pages - 1)
    return items[page * size : (page + 1) * size], {"page": page, "pages": pages}
