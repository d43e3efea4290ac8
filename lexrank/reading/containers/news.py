"""A news database's export (Nexis, Factiva, ProQuest) to its articles, whatever the format."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from lexrank.reading.blocks import Block
from lexrank.reading.entries import Entry
from lexrank.reading.markup import bounds
from lexrank.reading.stated import stated_fields
from lexrank.reading.wording import ends_sentence, one_line

#: The line before or after each article.
_SEPARATOR = re.compile(
    r"^[ \t\f]*+(?:\d+ of \d+ DOCUMENTS?|Do[ck]ument \d+ (?:of|von|de) \d+|End of Document|_{60}"
    r"|(?:AN\s+)?Do[ck]ument [A-Za-z\d]{6}\d{8}[a-z\d]{8,11})[ \t]*$",
    re.MULTILINE,
)
_LABEL = re.compile(r"([A-ZÄÜ][\w /-]{1,30}):\s*+(.*)", re.DOTALL)
_LENGTH = re.compile(r"(?:(?:length|länge|longueur):|WC)?\s*[\d,.]+ (?:words|wörter|mots)", re.I)
_BODY = re.compile(r"Body\Z|Full text:\s*|LP\s+")
_HEADER = re.compile(
    r"(?:byline|section|dateline|highlight|source|rubrik|autor):|copyright|©|\(c\)", re.IGNORECASE
)
_TRAILER = re.compile(
    r"(?:LOAD-DATE|Load-Date|UPDATE|LANGUAGE|SPRACHE|PUBLICATION-TYPE|GRAPHIC|GRAFIK|SUBJECT|URL"
    r"|Subject|Credit|Title|Publication title):|(?:Classification|Graphic)\Z|Copyright \d{4} "
)
_DATE = re.compile(r"(?:\w{3,9}\.? \d\d?,|\d\d?\.? \w{3,9}) \d{4}")
_FIELD_OF_LABEL = {
    "title": "Title",
    "publication date": "Date",
    "publication title": "Publication",
    "byline": "Author",
    "author": "Author",
    "section": "Section",
}
#: An article's header has no more paragraphs than this.
_HEADER_PARAGRAPHS = 16


def articles_in_text(text: str) -> list[Entry]:
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if not _SEPARATOR.search(text):
        return []
    bounds.check_text(text)
    paragraphs = re.split(r"\n\s*\n", _SEPARATOR.sub("\n\\g<0>\n", text))
    return articles_in([Block(line) for part in paragraphs for line in _unwrapped(part.strip())])


def _unwrapped(paragraph: str) -> list[str]:
    """A header has an item on each line. Prose may be wrapped."""
    lines = list(filter(None, map(str.strip, paragraph.split("\n"))))
    if any(_LENGTH.fullmatch(line) or _BODY.fullmatch(line) for line in lines):
        return lines
    return [one_line("\n".join(lines))] if lines else []


def articles_in(blocks: Sequence[Block]) -> list[Entry]:
    """An entry for each article; none if these blocks are not such an export."""
    pieces = list(_pieces(blocks))
    if len(pieces) < 2:
        return []
    starts = list(map(_start_of_body, pieces))
    # Before the first article there may be a cover sheet, and after the last a search summary.
    found = [(piece, start) for piece, start in zip(pieces, starts, strict=True) if start]
    if not found or len(found) < (len(pieces) - 2) / 2:
        return []
    entries: list[Entry] = []
    for piece, start in zip(pieces, starts, strict=True):
        if piece and (start or sum(len(b.text) for b in piece if ends_sentence(b.text)) > 500):
            entries.append(_article(piece, start, len(entries) + 1))
    return entries


def notes_on_unsplit_export(blocks: Sequence[Block]) -> list[str]:
    """A note for blocks that look like an export, although no articles were found in them.

    That happens in a PDF, where the separators between articles may pass for page headers.
    """
    marks = [mark for block in blocks for mark in _SEPARATOR.findall(block.text[:200])]
    if len(marks) < 2 or not any(
        _LENGTH.search(b.text[:200]) or _BODY.match(b.text) for b in blocks
    ):
        return []
    return [
        "it looks like a news database's export, but its articles could not be told apart, so "
        "their headers may be ranked. Export it as text, RTF or Word."
    ]


def _pieces(blocks: Sequence[Block]) -> Iterator[list[Block]]:
    piece: list[Block] = []
    for block in blocks:
        if len(block.text) < 80 and _SEPARATOR.fullmatch(block.text):
            yield piece
            piece = []
        elif block.role == "table" and any(map(_LENGTH.fullmatch, block.text.split("\n"))):
            piece += [replace(block, text=line, breaks=()) for line in block.text.split("\n")]
        elif block.role != "page furniture":
            piece.append(block)
    yield piece


def _start_of_body(piece: list[Block]) -> int:
    """The body follows its marker, or the header that gives its length. 0 if there is neither."""
    texts = [block.text for block in piece]
    if marked := next((at for at, text in enumerate(texts) if _BODY.match(text)), 0):
        return marked
    length = next((at for at, text in enumerate(texts) if _LENGTH.fullmatch(text)), None)
    if length is None:
        return 0
    last = length
    for at in range(length + 1, min(len(texts), length + _HEADER_PARAGRAPHS)):
        if _HEADER.match(texts[at]):
            last = at
        elif ends_sentence(texts[at]) and texts[at].count(" ") > 5:
            break
    return last + 1


def _article(piece: list[Block], start: int, number: int) -> Entry:
    end = next((i for i in range(start, len(piece)) if _TRAILER.match(piece[i].text)), len(piece))
    body = piece[start:end]
    if body and (marker := _BODY.match(body[0].text)):
        body[0] = replace(body[0], text=body[0].text[marker.end() :], breaks=())
    header, trailer = (
        [block.as_role("front matter") for block in part] for part in (piece[:start], piece[end:])
    )
    fields = _unlabelled_fields([block.text for block in header[-_HEADER_PARAGRAPHS:]])
    for block in header + trailer:
        label = _LABEL.match(block.text)
        if label and (name := _FIELD_OF_LABEL.get(label[1].lower())):
            fields[name] = one_line(label[2])
    fields |= stated_fields(day=fields.get("Date", ""))  # as 2024-03-04, if it is in English
    return Entry(f"article {number}", header + body + trailer, fields)


def _unlabelled_fields(lines: list[str]) -> dict[str, str]:
    """The title, date and publication, by where they stand around the date and the length."""
    date = next((at for at in reversed(range(len(lines))) if _DATE.match(lines[at])), None)
    if date is None:
        return {}
    length = next((at for at, line in enumerate(lines) if _LENGTH.fullmatch(line)), len(lines))
    before, after = lines[:date], lines[date + 1 :]
    if length < date:  # Factiva: title, author, length, date, perhaps a time, publication
        titles = sorted((line for line in lines[:length] if line[:3] != "By "), key=len)[-1:]
        publications = [line for line in after if not line[0].isdigit()]
    else:  # Nexis: publication and date; the title is before them, or else before the labels
        plain = [line for line in after if not _HEADER.match(line) and not _LENGTH.match(line)]
        titles, publications = plain[-1:] or before[-2:-1], before[-1:]
    found = {"Title": titles, "Date": [lines[date]], "Publication": publications}
    return {name: one_line(values[0]) for name, values in found.items() if values}
