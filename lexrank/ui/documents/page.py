"""The Documents page: what was read, what was set aside, and how to correct either."""

from dataclasses import replace

import streamlit as st

from lexrank.reading.document import Document
from lexrank.ui.app.plain import guarded, say, say_all
from lexrank.ui.app.visit import Visit, current_visit
from lexrank.ui.controls import sources
from lexrank.ui.controls.settings_panel import reading_settings
from lexrank.ui.documents import changes
from lexrank.ui.documents.card import card
from lexrank.ui.documents.reading import Ranking, ranking_of, show_text
from lexrank.ui.live import bridge

_PAGE_SIZE = 10


def render() -> None:
    visit = current_visit()
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        sources.source_controls(visit)
        description = st.container(width="stretch")
        if visit.previous:
            st.button("Undo last change", icon=":material/undo:", on_click=visit.undo)
    side, main = st.columns([1, 2.6], gap="medium")
    ranking = None
    with main, st.container():  # always present, so that the cards keep their places
        sources.show_problems(visit)
        with guarded():
            prepared = sources.prepared_for(visit)
            ranking = ranking_of(prepared, visit.settings)
            with description:
                say(sources.describe(visit, prepared), "quiet")
    with side, st.container(key="documents-side"):
        only_aside = _side(visit, ranking)
    with main:
        if (matrix := visit.collection.matrix) and ranking:
            with st.container(border=True):
                say(matrix.name, "heading")
                say("A similarity matrix. These are its labels.", "quiet")
                show_text(ranking, None, ())
        _cards(visit, ranking, only_aside)
    # No view: this keeps the URL up to date.
    bridge.mount("documents", visit, visit.settings, {}, apply=visit.configure, query=visit.query())


def _side(visit: Visit, ranking: Ranking | None) -> bool:
    """The controls and the notes. Says whether to show only what is set aside."""
    collection = visit.collection
    if len(collection.documents) > 1:
        _go_to(collection.documents)
    reading_settings(visit)
    only_aside = not collection.matrix and st.toggle("Show only what is set aside")
    say("Each sentence starts at its id. The summary's sentences are highlighted.", "quiet")
    say_all([*(ranking.corpus.notes if ranking else ()), *collection.notes], "quiet")
    if any(document.first_release for document in collection.documents):
        say("Documents from a version 1 workspace are split and ranked as they were then.", "quiet")
        if st.button("Read them by today's rules"):
            with guarded():
                renewed = (replace(each, first_release=False) for each in collection.documents)
                changes.apply(visit, replace(collection, documents=tuple(renewed)))
    return only_aside


def _pages(documents: tuple[Document, ...]) -> int:
    return -(-len(documents) // _PAGE_SIZE)


def _go_to(documents: tuple[Document, ...]) -> None:
    def jump() -> None:
        if (index := st.session_state["go to"]) is not None:
            st.session_state[f"page-of-{_pages(documents)}"] = index // _PAGE_SIZE + 1
            st.session_state["go to"], st.session_state["gone to"] = None, index

    st.selectbox(
        "Go to a document",
        range(len(documents)),
        None,
        format_func=lambda index: f"d{index + 1} · {documents[index].name}",
        key="go to",
        on_change=jump,
        placeholder="Type or choose a name",
    )


def _cards(visit: Visit, ranking: Ranking | None, only_aside: bool) -> None:
    """One page of documents. It opens on the one with the selected sentence."""
    documents, first = visit.collection.documents, 0
    if (pages := _pages(documents)) > 1:
        selected = ranking.selected_document if ranking else 0
        page = st.pagination(pages, default=selected // _PAGE_SIZE + 1, key=f"page-of-{pages}")
        first = (page - 1) * _PAGE_SIZE
    target, offered = st.session_state.pop("gone to", None), set()
    for index, document in enumerate(documents[first : first + _PAGE_SIZE], first):
        with st.container(border=True, key=f"card-{index}"), guarded():
            card(visit, ranking, index, only_aside, target)
            if document.source not in offered:
                offered.add(document.source)
                for source in (s for s in visit.collection.sources if s.name == document.source):
                    changes.correct_guesses(visit, source)
