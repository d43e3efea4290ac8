"""The box that shows a document's text (the browser's end is assets/web/documents/reading.js)."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
import streamlit as st

from lexrank.paths import ASSETS
from lexrank.ranking.corpus import Corpus
from lexrank.reading.blocks import Block
from lexrank.settings import Settings
from lexrank.ui.app.cache import Prepared
from lexrank.ui.documents.markup import Marks, Row, html_of, opening_html, rows_of

#: Shared with Explore: a prepared corpus's key, and the index of a sentence in it or None.
_SELECTED = "selected sentence"
_ROWS_AT_ONCE = 1_000


@dataclass(frozen=True)
class Ranking:
    """What the page shows of the present analysis."""

    key: str
    corpus: Corpus
    marks: Marks

    @property
    def selected_document(self) -> int:
        selected = self.marks.selected
        return 0 if selected is None else self.corpus.sentences[selected].document

    def sentences_of(self, document: int) -> list[int]:
        return np.flatnonzero(self.corpus.document_of == document).tolist()

    def ranks(self, part: Block) -> bool:
        return part.ranked or self.marks.everything


def ranking_of(prepared: Prepared, settings: Settings) -> Ranking:
    key, selected = st.session_state.get(_SELECTED, (None, None))
    marks = Marks(
        summary=frozenset(prepared.analyze(settings).selection.picked),
        selected=selected if key == prepared.key else None,
        everything=settings.rank_everything,
    )
    return Ranking(prepared.key, prepared.corpus, marks)


def show_text(
    ranking: Ranking,
    document: int | None,
    parts: Sequence[Block],
    only_aside: bool = False,
    target: int | None = None,
) -> tuple[range, bool] | None:
    """Show a document, or with None a matrix's labels.

    Returns the parts whose button was just clicked, and whether they are now to be ranked.
    """
    corpus, marks = ranking.corpus, ranking.marks
    inside = range(len(corpus)) if document is None else ranking.sentences_of(document)
    rows = rows_of(corpus.sentences, inside, parts)
    if only_aside:
        rows = [row for row in rows if parts and parts[row.part].role != "prose"]
    html = html_of(_page_of(rows, document, marks.selected), corpus.sentences, parts, marks)

    def select() -> None:
        index = st.session_state[f"text-{document}"].get("select")
        if isinstance(index, int) and index in inside:
            st.session_state[_SELECTED] = ranking.key, None if index == marks.selected else index

    match _mount(document, html, target, select).get("choose"):
        case {"first": int(first), "last": int(last), "ranked": bool(ranked)}:
            return range(first, last + 1), ranked
    return None


def show_opening(document: int, text: str, target: int | None) -> None:
    """For a document that is not ranked."""
    _mount(document, opening_html(text), target, lambda: None)


def _page_of(rows: list[Row], document: int | None, selected: int | None) -> list[Row]:
    """A long document is shown in pages. It opens on the one with the selected sentence."""
    if (pages := -(-len(rows) // _ROWS_AT_ONCE)) <= 1:
        return rows
    places = (at for at, row in enumerate(rows) if row.sentence == selected and selected)
    default = next(places, 0) // _ROWS_AT_ONCE + 1
    page = st.pagination(pages, default=default, key=f"part-{document}-of-{pages}")
    return rows[(page - 1) * _ROWS_AT_ONCE : page * _ROWS_AT_ONCE]


def _mount(document: int | None, html: str, target: int | None, select: Callable[[], None]) -> Any:
    data = {
        "html": html,
        "name": "Labels" if document is None else f"Text of d{document + 1}",
        "scrollTo": "selection" if target is None else "card" if target == document else None,
    }
    return _component()(
        key=f"text-{document}", data=data, on_select_change=select, on_choose_change=lambda: None
    )


@cache
def _component() -> Callable[..., Any]:
    folder = ASSETS / "web" / "documents"
    js, css = ((folder / name).read_text("utf-8") for name in ("reading.js", "reading.css"))
    return st.components.v2.component("reading", js=js, css=css, isolate_styles=False)
