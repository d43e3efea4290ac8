"""One document on the Documents page: its facts, its buttons and its text."""

from dataclasses import replace

import streamlit as st

from lexrank.reading.document import Document, with_restored
from lexrank.text.language import detect_language, language_name
from lexrank.text.lines import line_style
from lexrank.text.structure import structured
from lexrank.ui.app.plain import counted, say
from lexrank.ui.app.visit import Visit
from lexrank.ui.documents import changes
from lexrank.ui.documents.reading import Ranking, show_opening, show_text

_CONVENTIONS = {
    "wrapped": "hard-wrapped lines",
    "paragraphs": "a paragraph a line",
    "sentences": "a sentence a line",
}


def card(
    visit: Visit, ranking: Ranking | None, index: int, only_aside: bool, target: int | None
) -> None:
    """``target`` is the document that the user has just asked to go to."""
    document = visit.collection.documents[index]
    in_parts = structured(document)
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        with st.container(width="stretch", gap=None):
            say(f"d{index + 1} · {document.name}", "heading")
            say(_facts(visit, ranking, index, in_parts), "quiet")
        edit = st.button("Edit", key=f"edit-{index}", icon=":material/edit:")
        switch = st.button("Exclude" if document.included else "Include", key=f"include-{index}")
        remove = st.button("Remove", key=f"remove-{index}", icon=":material/delete:")

    if not (ranking and document.included):
        show_opening(index, document.text, target)
    elif choice := show_text(ranking, index, in_parts.parts, only_aside, target):
        changes.put(visit, index, with_restored(in_parts, *choice))
    if edit:
        changes.edit(visit, index)
    elif switch:
        changes.put(visit, index, replace(document, included=not document.included))
    elif remove:
        changes.put(visit, index, None)


def _facts(visit: Visit, ranking: Ranking | None, index: int, document: Document) -> str:
    language = language_name(detected := detect_language([document.text]))
    if ranking and (used := ranking.corpus.language or detected) != detected:
        language = f"treated as {language_name(used)}, looks like {language}"
    facts = [document.format, document.encoding, language]
    if not document.parts or any("\n" in part.text for part in document.parts if part.ranked):
        facts.append(_CONVENTIONS[line_style(document, visit.settings.lines).convention])
    if not document.included:
        facts.append("excluded")
    elif ranking:
        facts.append(counted(len(ranking.sentences_of(index)), "sentence"))
        if aside := sum(not ranking.ranks(part) for part in document.parts):
            facts.append(f"{counted(aside, 'part')} set aside")
    return " · ".join(filter(None, facts))
