"""The Documents page: what was read, where the sentences fall, and how to correct it."""

from dataclasses import replace
from html import escape
from itertools import groupby

import numpy as np
import streamlit as st

from lexrank.errors import InputError
from lexrank.pipeline import Analysis
from lexrank.reading.decoding import LATIN_ENCODINGS, OTHER_ENCODINGS, display_name
from lexrank.reading.document import Collection, Document, Source
from lexrank.reading.files import read_files, require_material, with_file_replaced
from lexrank.text.language import detect_language, language_name
from lexrank.text.lines import clean_lines, detect_convention
from lexrank.text.screening import screen
from lexrank.text.words import is_right_to_left
from lexrank.ui.app.plain import counted, guarded, progress_bar, say, say_all
from lexrank.ui.app.visit import Visit, current_visit
from lexrank.ui.controls import sources
from lexrank.ui.controls.settings_panel import reading_settings
from lexrank.ui.live import bridge

_PAGE_SIZE = 10
_SENTENCES_AT_ONCE = 1_000
_ENCODINGS = {display_name(name): name for name in LATIN_ENCODINGS + OTHER_ENCODINGS}
_CONVENTIONS = {
    "wrapped": "hard-wrapped lines",
    "paragraphs": "a paragraph a line",
    "sentences": "a sentence a line",
}


def render() -> None:
    visit = current_visit()
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        sources.source_controls(visit)
        description = st.container(width="stretch")
        if visit.previous:
            st.button("Undo last change", icon=":material/undo:", on_click=visit.undo)
    side, main = st.columns([1, 2.2], gap="medium")
    analysis = None
    with main:
        sources.show_problems(visit)
        with guarded():
            prepared = sources.prepared_for(visit)
            analysis = prepared.analyze(visit.settings)
            with description:
                say(sources.describe(visit, prepared), "quiet")
        _documents(visit, analysis)
    with side:
        reading_settings(visit)
        st.caption("Each sentence starts at its id. The summary's sentences are highlighted.")
        say_all([*(analysis.corpus.notes if analysis else ()), *visit.collection.notes], "quiet")
    bridge.mount("documents", visit, visit.settings, {})  # keeps the URL up to date


def _documents(visit: Visit, analysis: Analysis | None) -> None:
    collection = visit.collection
    if collection.matrix and analysis:
        with st.container(border=True):
            say(collection.matrix.name, "heading")
            say("A similarity matrix. These are its labels.", "quiet")
            st.html(_marked(analysis, list(range(len(analysis.corpus)))))
    pages = -(-len(collection.documents) // _PAGE_SIZE)
    first = (st.pagination(pages, key=f"page-of-{pages}") - 1) * _PAGE_SIZE if pages > 1 else 0
    offered = set()
    for index, document in list(enumerate(collection.documents))[first : first + _PAGE_SIZE]:
        with st.container(border=True), guarded():
            _card(visit, analysis, index, document)
            if document.source not in offered:
                offered.add(document.source)
                for source in (s for s in collection.sources if s.name == document.source):
                    _guesses(visit, source)


def _card(visit: Visit, analysis: Analysis | None, index: int, document: Document) -> None:
    inside = np.flatnonzero(analysis.corpus.document_of == index).tolist() if analysis else []
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        with st.container(width="stretch", gap=None):
            say(f"d{index + 1} · {document.name}", "heading")
            say(_facts(visit, analysis, document, len(inside)), "quiet")
        edit = st.button("Edit", key=f"edit-{index}", icon=":material/edit:")
        switch = st.button("Exclude" if document.included else "Include", key=f"include-{index}")
        remove = st.button("Remove", key=f"remove-{index}", icon=":material/delete:")
    if edit:
        _edit(visit, index)
    elif switch:
        _put(visit, index, replace(document, included=not document.included))
    elif remove:
        _put(visit, index, None)

    if analysis and inside:
        parts = -(-len(inside) // _SENTENCES_AT_ONCE)
        part = st.pagination(parts, key=f"part-{index}-of-{parts}") - 1 if parts > 1 else 0
        st.html(_marked(analysis, inside[part * _SENTENCES_AT_ONCE :][:_SENTENCES_AT_ONCE]))
    else:
        start = document.text[:600] + "…" * (len(document.text) > 600)
        st.html(f'<div class="reading excluded" dir="auto">{escape(start)}</div>')


def _facts(visit: Visit, analysis: Analysis | None, document: Document, sentences: int) -> str:
    language = language_name(detected := detect_language([document.text]))
    if analysis and (used := analysis.corpus.language or detected) != detected:
        language = f"treated as {language_name(used)}, looks like {language}"
    lines = visit.settings.lines
    convention = detect_convention(clean_lines(document.text)) if lines == "auto" else lines
    count = counted(sentences, "sentence") if document.included else "excluded"
    facts = [document.format, document.encoding, language, _CONVENTIONS[convention], count]
    return " · ".join(filter(None, facts))


def _marked(analysis: Analysis, indices: list[int]) -> str:
    """The sentences in their paragraphs, as HTML in which all of the user's text is escaped."""
    sentences, chosen = analysis.corpus.sentences, set(analysis.selection.picked)
    html = []
    for _, group in groupby(indices, lambda i: (sentences[i].document, sentences[i].paragraph)):
        paragraph = list(group)
        direction = "rtl" if is_right_to_left(sentences[paragraph[0]].text) else "ltr"
        html.append(f'<p dir="{direction}">')
        for index in paragraph:
            tag = "mark" if index in chosen else "span"
            html.append(f'<bdi class="id">{sentences[index].id}</bdi>')
            html.append(f"<{tag}>{escape(sentences[index].text)}</{tag}> ")
        html.append("</p>")
    return f'<div class="reading" tabindex="0">{"".join(html)}</div>'


def _put(visit: Visit, index: int, document: Document | None) -> None:
    documents = list(visit.collection.documents)
    documents[index : index + 1] = [document] if document else []
    _apply(visit, replace(visit.collection, documents=tuple(documents)))


def _apply(visit: Visit, collection: Collection) -> None:
    with progress_bar("Comparing sentences…") as progress:
        visit.edit(collection, progress)
    st.rerun()


@st.dialog("Edit document", width="large")
def _edit(visit: Visit, index: int) -> None:
    document = visit.collection.documents[index]
    name = st.text_input("Name", document.name)
    text = st.text_area("Text", document.text, height=340)
    if st.button("Save", type="primary"):
        with guarded():
            edited = replace(document, name=name.strip() or document.name, text=text)
            if not text.strip():
                raise InputError(f"{edited.name}: it has no text. Use Remove to take it out.")
            require_material(screen(Collection((edited,)), visit.settings))
            _put(visit, index, edited)


def _guesses(visit: Visit, source: Source) -> None:
    """Let the user correct the text column or the code page that the reader chose."""
    column, encoding = source.column, source.encoding
    warning = "The file is read again, which replaces any edits to it."
    with st.container(horizontal=True):
        key = f"{source.name}-{column}-{encoding}-{visit.collection.digest}"
        if column:
            at = source.columns.index(column)
            column = st.selectbox(
                "Text column", source.columns, at, key=f"c{key}", help=warning, width=260
            )
        if encoding:
            names = list(dict.fromkeys([encoding, *_ENCODINGS]))
            encoding = st.selectbox("Encoding", names, key=f"e{key}", help=warning, width=260)
    if (column, encoding) != (source.column, source.encoding):
        codec = _ENCODINGS.get(encoding or "", encoding)
        read = read_files([(source.name, lambda: source.data)], column, codec)
        _apply(visit, with_file_replaced(visit.collection, source.name, require_material(read)))
