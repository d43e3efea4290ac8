"""Changing a document: its text, its name, or what the reader guessed about its file."""

from dataclasses import replace

import streamlit as st

from lexrank.errors import InputError
from lexrank.reading.decoding import LATIN_ENCODINGS, OTHER_ENCODINGS, display_name
from lexrank.reading.document import Collection, Document, Source, with_text
from lexrank.reading.files import read_files, require_material, with_file_replaced
from lexrank.text.screening import screen
from lexrank.ui.app.plain import guarded, progress_bar, say
from lexrank.ui.app.visit import Visit

_ENCODINGS = {display_name(name): name for name in LATIN_ENCODINGS + OTHER_ENCODINGS}


def put(visit: Visit, index: int, document: Document | None) -> None:
    """Replace one document, or take it out."""
    documents = list(visit.collection.documents)
    documents[index : index + 1] = [document] if document else []
    apply(visit, replace(visit.collection, documents=tuple(documents)))


def apply(visit: Visit, collection: Collection) -> None:
    with progress_bar("Comparing sentences…") as progress:
        visit.edit(collection, progress)
    st.rerun()


@st.dialog("Edit document", width="large")
def edit(visit: Visit, index: int) -> None:
    document = visit.collection.documents[index]
    name = st.text_input("Name", document.name)
    text = st.text_area("Text", document.text, height=340)
    if not all(part.in_body for part in document.parts):
        say("The parts that are set aside are not shown here, and stay as they are.", "quiet")
    if st.button("Save", type="primary"):
        with guarded():
            name = name.strip() or document.name
            if not text.strip():
                raise InputError(f"{name}: it has no text. Use Remove to take it out.")
            edited = replace(with_text(document, text), name=name)
            require_material(screen(Collection((edited,)), visit.settings))
            put(visit, index, edited)


def correct_guesses(visit: Visit, source: Source) -> None:
    """Let the user correct the text column or the code page that the reader chose."""
    first = source.column[0] if source.column else None
    column, encoding = first, source.encoding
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
    if (column, encoding) != (first, source.encoding):
        codec = _ENCODINGS.get(encoding or "", encoding)
        read = read_files([(source.name, lambda: source.data)], column, codec)
        apply(visit, with_file_replaced(visit.collection, source.name, require_material(read)))
