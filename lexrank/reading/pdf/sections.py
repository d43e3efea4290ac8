"""The stretches of a document that are not prose: front matter, contents and references."""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise, takewhile

from lexrank.reading.blocks import Role
from lexrank.reading.pdf import wording
from lexrank.reading.pdf.model import Paragraph, Style
from lexrank.reading.pdf.roles import is_running_text, is_small

_ENTRY = re.compile(r"\[\w{1,8}\] ?\S|\d{1,3}\.? ?(?:[A-Z]\.|[A-Z][\w-]+,? [A-Z]{1,3}\b)")
_AFFILIATION = re.compile(r"@|Universit|Institut|Department|Laborator|College|School of")
_KEYWORD_SEPARATOR = re.compile(r"\w [|·•] \w")
_PAGE_REFERENCE = re.compile(r" (?:\d{1,4}|[ivx]{1,5})$")


def mark_front_matter(paragraphs: list[Paragraph], body: Style) -> None:
    """From a large title to the abstract or, without one, to the first running text."""
    opening = [one for one in paragraphs[:300] if one.page <= paragraphs[0].page + 1]
    abstract = next((i for i, one in enumerate(opening) if _is_heading(one, wording.ABSTRACT)), 0)
    end = abstract or next((i for i, one in enumerate(opening) if _is_text(one)), 0)
    if not end:
        return
    title = max(opening[:end], key=lambda one: one.size)
    if not abstract:
        if title.size < 1.15 * body.size or _is_heading(title, wording.CONTENTS):
            return
        while opening[end - 1] is not title and _opens_section(opening[end - 1], opening[end:]):
            end -= 1
    for paragraph in opening[:end]:
        text = wording.BULLET.match(paragraph.text) or _is_sentence(paragraph)
        if paragraph.role != "contents" and not (text and paragraph.role == "prose"):
            paragraph.role = "front matter"
    _mark([one for one in opening if one.page == title.page and _is_byline(one)], "front matter")


def _is_byline(paragraph: Paragraph) -> bool:
    """An address, or keywords without a label, which may follow the abstract."""
    text = paragraph.text
    if paragraph.role != "prose" or wording.BULLET.match(text):
        return False
    keywords = len(_KEYWORD_SEPARATOR.findall(text)) > 1 and not wording.is_stopped(text)
    address = _AFFILIATION.search(text) and text.count(",") > 1 and not wording.is_wordy(text, 3)
    return keywords or bool(address and not _is_sentence(paragraph) and len(paragraph.lines) < 5)


def _is_text(paragraph: Paragraph) -> bool:
    if paragraph.role != "prose" or not wording.is_wordy(paragraph.text, 12):
        return False
    has_stop = wording.is_stopped(paragraph.text) or len(paragraph.lines) > 4  # unlike a title
    return (
        (has_stop or ". " in paragraph.text)
        and is_running_text(paragraph)
        and len(_AFFILIATION.findall(paragraph.text)) < 2
    )


def _is_sentence(paragraph: Paragraph) -> bool:
    text = paragraph.text
    return wording.is_stopped(text) and wording.is_wordy(text, 2) and not _AFFILIATION.search(text)


def _opens_section(paragraph: Paragraph, later: list[Paragraph]) -> bool:
    """An author's name can look like a heading, but like no other heading."""
    return paragraph.role == "heading" and bool(
        wording.SECTION_NUMBER.match(paragraph.text)
        or paragraph.style.bold
        or any(one.role == "heading" and one.style == paragraph.style for one in later)
    )


def _is_heading(paragraph: Paragraph, names: re.Pattern[str]) -> bool:
    return paragraph.role == "heading" and bool(names.fullmatch(wording.bare_title(paragraph.text)))


def mark_named_sections(paragraphs: list[Paragraph], body: Style) -> None:
    """Each lasts to the next heading, so an appendix after the references is prose."""
    in_references = False
    for heading, section in _sections(paragraphs):
        if _is_heading(heading, wording.REFERENCES) or (
            in_references and _are_entries(heading, section)
        ):
            in_references = _mark_references(heading, section, body)
            continue
        in_references = False
        if _is_heading(heading, wording.CONTENTS):
            entries = [one for one in section if _is_paged(one)]
            _mark([heading, *entries] if entries else [], "contents")
        elif _is_heading(heading, wording.DECLARATION) and section:
            _mark([heading, section[0], *_rest_of_declaration(section, body)], "front matter")


def _sections(paragraphs: list[Paragraph]) -> Iterator[tuple[Paragraph, list[Paragraph]]]:
    starts = [index for index, one in enumerate(paragraphs) if one.role == "heading"]
    for start, end in pairwise([*starts, len(paragraphs)]):
        yield paragraphs[start], paragraphs[start + 1 : end]


def _rest_of_declaration(section: list[Paragraph], body: Style) -> Iterator[Paragraph]:
    """The body's text may resume without a heading, as it does after keywords."""
    return takewhile(lambda one: is_small(one, body) or not _is_text(one), section[1:10])


def _are_entries(heading: Paragraph, section: list[Paragraph]) -> bool:
    """Whether the list goes on, after a subheading or bold words that were taken for one."""
    if heading.is_run_in and section and not _is_discussion(section[0]):
        return True
    text = " ".join(one.text for one in (heading, *section[:6]))
    dates, initials = len(wording.YEAR_OR_LINK.findall(text)), len(wording.INITIALS.findall(text))
    return dates > len(text) / 400 and (initials > len(text) / 150 or not wording.is_wordy(text))


def _mark_references(heading: Paragraph, section: list[Paragraph], body: Style) -> bool:
    """Returns whether the list has begun. Its heading may be followed by a subheading."""
    listed = takewhile(lambda one: is_small(one, body) or not _is_discussion(one), section)
    entries = [one for one in listed if one.role != "caption"]
    found = any(wording.YEAR_OR_LINK.search(one.text) or _ENTRY.match(one.text) for one in entries)
    if found or not section:
        _mark([heading, *entries], "references")
    return found or not section


def _is_discussion(paragraph: Paragraph) -> bool:
    text = paragraph.text
    cites = wording.YEAR_OR_LINK.search(text) or wording.INITIALS.search(text) or _ENTRY.match(text)
    return (
        paragraph.role == "prose" and not cites and text[0].isupper() and wording.is_wordy(text, 30)
    )


def mark_unheaded_references(paragraphs: list[Paragraph]) -> None:
    """Physics journals print no heading: the list is three or more numbered, dated entries."""
    texts = [one for one in paragraphs if one.role in ("prose", "table", "footnote")]
    entries = [
        index
        for index, one in enumerate(texts)
        if _ENTRY.match(one.text)
        and wording.INITIALS.search(one.text[:60])
        and wording.YEAR_OR_LINK.search(one.text)
    ]
    lists: list[list[int]] = []
    for index in entries:
        if not lists or index - lists[-1][-1] > 3:
            lists.append([])
        lists[-1].append(index)
    for found in lists:
        if len(found) >= 3:
            _mark(texts[found[0] : found[-1] + 1], "references")


def mark_contents(paragraphs: list[Paragraph]) -> None:
    """Beside entries with dotted leaders, whatever ends in a page number is an entry too."""
    for _, group in groupby(paragraphs, key=_is_paged):
        run = list(group)
        if any(one.role == "contents" for one in run):
            _mark(run, "contents")


def _is_paged(paragraph: Paragraph) -> bool:
    return paragraph.role == "contents" or bool(_PAGE_REFERENCE.search(paragraph.text[-7:]))


def _mark(paragraphs: list[Paragraph], role: Role) -> None:
    for paragraph in paragraphs:
        paragraph.role = role
