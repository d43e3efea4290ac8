"""Choosing what to look at: a sample, pasted text or uploaded files."""

import re
from dataclasses import replace

import streamlit as st
from starlette.formparsers import MultiPartParser
from streamlit.runtime.scriptrunner import get_script_run_ctx
from streamlit.runtime.uploaded_file_manager import UploadedFile

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.containers.archives import natural_key
from lexrank.reading.document import Collection, Document
from lexrank.reading.files import File, merge, read_files, require_material, unique_name
from lexrank.text.language import language_name
from lexrank.ui.app.cache import Prepared, prepare
from lexrank.ui.app.plain import counted, guarded, progress_bar, say_all
from lexrank.ui.app.samples import FIGURE_1, OWN, SAMPLE_TITLES
from lexrank.ui.app.visit import Visit

# Streamlit's web server would pass any upload of over 1 MB through a temporary file.
MultiPartParser.spool_max_size = 2 * limits.MAX_FILE_BYTES

PRIVACY = (
    "Your text is kept in this browser tab until you close it, and in the server's memory for up "
    "to 15 minutes after you leave. “Forget my documents” clears both. It never enters a link."
)
_IDF_SOURCES = {
    "background": "background idf",
    "sentences": "idf from the sentences",
    "documents": "idf from the documents",
}


def source_menu(visit: Visit) -> None:
    titles = visit.titles()
    st.selectbox(
        "Documents",
        titles,
        format_func=titles.__getitem__,
        label_visibility="collapsed",
        width=215,
        **visit.bind("source", visit.source, visit.choose),
    )


def source_controls(visit: Visit) -> None:
    source_menu(visit)
    if st.button("Paste text", icon=":material/content_paste:"):
        _paste(visit)
    if st.button("Upload files", icon=":material/upload:"):
        _upload(visit)


def prepared_for(visit: Visit) -> Prepared:
    collection = visit.collection
    if not collection.material:
        raise InputError("There are no documents. Paste text, upload files or choose a sample.")
    if not collection.matrix and not any(document.included for document in collection.documents):
        raise InputError("No document is included. Include one on the Documents page, or add text.")
    with progress_bar("Comparing sentences…") as progress:
        return prepare(collection, visit.settings, progress)


def describe(visit: Visit, prepared: Prepared) -> str:
    """One line on what is being ranked, and how it was weighed."""
    corpus = prepared.corpus
    if not corpus.vectors or not corpus.language:
        published = " · as published, with our own labels" if visit.source == FIGURE_1 else ""
        return f"A matrix of {len(corpus):,} items{published}"
    count = len(set(corpus.document_of.tolist()))
    facts = [
        f"{counted(len(corpus), 'sentence')} in {counted(count, 'document')}",
        f"{language_name(corpus.language)}, {_IDF_SOURCES[corpus.vectors.idf_source]}",
    ]
    return " · ".join(facts + ["model-written fiction"] * (visit.source in SAMPLE_TITLES))


def show_problems(visit: Visit) -> None:
    if visit.collection.problems:
        say_all(visit.collection.problems, "problem")
        st.button("Dismiss", icon=":material/close:", on_click=lambda: visit.annotate(problems=()))


def split_pasted(text: str) -> list[str]:
    """A line of three or more dashes separates texts."""
    return [part.strip() for part in re.split(r"(?m)^[ \t]*-{3,}[ \t]*\r?$", text) if part.strip()]


def take_uploads(label: str, key: str, several: bool = True) -> list[File]:
    """An uploader that hands its files over once, and is replaced by an empty one."""
    turn = st.session_state.get(f"{key}-turn", 0)
    given = st.session_state.get(f"{key}-{turn}")
    listed = given if isinstance(given, list) else [given]
    uploads = [upload for upload in listed if isinstance(upload, UploadedFile)]
    if uploads and (context := get_script_run_ctx()):
        turn = st.session_state[f"{key}-turn"] = turn + 1
        for upload in uploads:
            context.uploaded_file_mgr.remove_file(context.session_id, upload.file_id)  # type: ignore[attr-defined]
    st.file_uploader(label, key=f"{key}-{turn}", accept_multiple_files=several)
    return [(up.name, up.getvalue) for up in sorted(uploads, key=lambda up: natural_key(up.name))]


def _kept(visit: Visit) -> Collection:
    """Ask whether new documents join the user's present ones, and return those that stay."""
    own = visit.collections.get(OWN)
    if (
        own
        and own.documents
        and st.toggle(f"Add to your {counted(len(own.documents), 'document')}")
    ):
        return replace(own, problems=())
    if own:
        st.caption("This replaces what you loaded before. The Documents page can undo it.")
    return Collection()


@st.dialog("Paste text", width="large")
def _paste(visit: Visit) -> None:
    visit.pasted = st.text_area(
        "Text",
        st.session_state.get("pasted", visit.pasted),
        key="pasted",
        height=300,
        placeholder="Paste one article, or several with a line of --- between them.",
    )
    st.caption(f"A line of `---` starts a new document. {PRIVACY}")
    kept = _kept(visit)
    if st.button("Use this text", type="primary"):
        with guarded(), progress_bar("Comparing sentences…") as progress:
            taken = {document.name for document in kept.documents}
            documents = tuple(
                Document(text, unique_name(f"Pasted text {number}", taken), format="Pasted text")
                for number, text in enumerate(split_pasted(visit.pasted), len(taken) + 1)
            )
            if not documents:
                raise InputError("There is no text yet. Paste some into the box.")
            visit.open(merge([kept, Collection(documents)]), progress)
            st.rerun()


@st.dialog("Upload files", width="medium")
def _upload(visit: Visit) -> None:
    kept = _kept(visit)
    files = take_uploads("Documents, a similarity matrix, or a saved workspace", "upload")
    st.caption(
        "Text, PDF, web pages, Word, RTF, ODT, EPUB, PowerPoint, Markdown, LaTeX, notebooks, "
        "e-mail, subtitles, CSV, Excel, JSON, DUC SGML, or a ZIP of these; "
        f"up to {limits.MAX_SENTENCES:,} sentences. {PRIVACY}"
    )
    if files:
        with guarded(), progress_bar("Reading…") as progress:
            taken = {document.source for document in kept.documents}
            files = [(unique_name(name, taken), load) for name, load in files]
            read = require_material(read_files(files, progress=lambda share: progress(share / 3)))
            visit.open(merge([kept, read]), lambda share: progress((1 + 2 * share) / 3))
            st.rerun()
