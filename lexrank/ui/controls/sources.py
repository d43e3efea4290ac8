"""Choosing what to look at: a sample, pasted text or uploaded files; and reference summaries."""

import re
from collections.abc import Sequence
from dataclasses import replace

import streamlit as st

from lexrank.errors import InputError, LimitError
from lexrank.meaning.models import ModelUnavailable
from lexrank.progress import Progress
from lexrank.reading.document import Collection, Document
from lexrank.reading.files import (
    File,
    in_upload_order,
    merge,
    read_files,
    require_material,
    unique_name,
)
from lexrank.text.screening import screen
from lexrank.text.subset import check_size
from lexrank.ui.app.actions import action
from lexrank.ui.app.reference_limit import too_many, with_references_in_limit
from lexrank.ui.app.samples import OWN
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import prepared_for
from lexrank.ui.controls import sets  # noqa: F401 (importing it registers the toolbar's actions)
from lexrank.ui.controls.settings_panel import settings_button
from lexrank.ui.controls.widgets import bind
from lexrank.ui.live.component import toolbar

_BETWEEN = "\n---\n"
#: Fewer documents are opened so quickly that a check beforehand would not shorten a refusal.
_CHECKED_FROM = 10_000


def source_bar(visit: Visit, with_results: bool) -> None:
    """The row at the top of Explore and Documents."""
    titles = visit.titles
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="sources"):
        st.selectbox(
            "Documents",
            titles,
            format_func=titles.__getitem__,
            label_visibility="collapsed",
            width=225 if visit.cluster is None else 135,  # to leave room for the switcher
            **bind("source", visit.source, Visit.choose),
        )
        settings_button(visit)
        toolbar(with_results)


def split_pasted(text: str) -> list[str]:
    """A line of three or more dashes separates texts."""
    return [part.strip() for part in re.split(r"(?m)^[ \t]*-{3,}[ \t]*\r?$", text) if part.strip()]


@action()
def choose_source(visit: Visit, progress: Progress, *, source: str) -> Visit:
    return visit.choose(source)


@action()
def set_stop_words(visit: Visit, progress: Progress, *, words: str) -> Visit:
    return visit.configure(extra_stop_words=words)


@action("Paste text")
def paste_text(visit: Visit, progress: Progress, *, text: str, add: bool) -> Visit:
    taken = {document.name for document in _kept(visit, add).documents}
    documents = tuple(
        Document(part, unique_name(f"Pasted text {number}", taken), format="Pasted text")
        for number, part in enumerate(split_pasted(text), len(taken) + 1)
    )
    if not documents:
        raise InputError("There is no text yet. Paste some into the box.")
    return _with_new(visit, Collection(documents), add).with_draft("paste", "")


@action("Upload files")
def open_files(visit: Visit, progress: Progress, *, files: Sequence[File], add: bool) -> Visit:
    """A file that cannot be read or ranked is named, and the others are opened."""
    taken = {document.source for document in _kept(visit, add).documents}
    read = read_files(in_upload_order(files, taken), progress=lambda share: progress(share / 3))
    if read.saved.get("set") and not read.material:  # its cluster on show had been emptied
        return visit.open(read)
    read = with_references_in_limit(require_material(read))
    read = screen(read, read.settings or visit.settings, lambda _: progress(1 / 3))
    while True:
        try:
            _check_size_first(visit, read, add)
            opened = _with_new(visit, require_material(read), add)
            if opened.has_material:
                prepared_for(opened, lambda share: progress((1 + 2 * share) / 3))
            return opened
        except ModelUnavailable:  # the visitor then goes on by words
            return opened
        except LimitError as error:
            read = _without_longest_file(read, error)


def _check_size_first(visit: Visit, new: Collection, add: bool) -> None:
    """Refuse a large table before each of its rows is copied, given a key and hashed."""
    if sum(document.included for document in new.documents) >= _CHECKED_FROM:
        # The settings under which documents open do not depend on how many there are.
        settings = _with_new(visit, replace(new, documents=new.documents[:1]), add).settings
        check_size((*_kept(visit, add).documents, *new.documents), settings)


def _without_longest_file(read: Collection, error: LimitError) -> Collection:
    lengths: dict[str, int] = {}
    for document in read.documents:
        lengths[document.source] = lengths.get(document.source, 0) + len(document.text)
    if len(lengths) < 2:
        raise error
    longest = max(lengths, key=lengths.__getitem__)
    return replace(
        read,
        documents=tuple(each for each in read.documents if each.source != longest),
        sources=tuple(each for each in read.sources if each.name != longest),
        problems=(*read.problems, f"{longest} was left out, as the longest file. {error}"),
    )


def _kept(visit: Visit, add: bool) -> Collection:
    return visit.collections.get(OWN, Collection()) if add else Collection()


def _with_new(visit: Visit, new: Collection, add: bool) -> Visit:
    kept = _kept(visit, add)
    if not kept.documents:
        return visit.open(new)
    joined = merge([kept, new])
    return visit.open(joined) if new.settings else visit.choose(OWN).with_collection(joined)


@action()
def draft_references(
    visit: Visit, progress: Progress, *, files: Sequence[File], text: str
) -> Visit:
    """Add files to the text in the box."""
    read = read_files(files, progress=progress)
    if read.problems:
        raise InputError(" ".join(read.problems))
    texts = [*split_pasted(text), *(document.text for document in read.documents)]
    if problem := too_many(texts):
        raise InputError(problem)
    return visit.with_draft("references", _BETWEEN.join(texts))


@action("Change the reference summaries")
def set_references(visit: Visit, progress: Progress, *, text: str) -> Visit:
    references, visit = tuple(split_pasted(text)), visit.with_draft("references", "")
    if references == visit.collection.references:
        return visit
    if problem := too_many(references):
        raise InputError(problem)
    return visit.with_collection(replace(visit.collection, references=references))
