"""A document as HTML: its sentences, and between them the parts that are set aside.

All of the user's text is escaped here.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from html import escape
from itertools import groupby, takewhile
from typing import NamedTuple

from lexrank.reading.blocks import Block
from lexrank.text.sentences import Sentence
from lexrank.text.words import is_right_to_left

#: This many neighbours with one role are folded together, and so is a part with more lines.
_FOLDED_FROM = 4
#: This many set-aside rows in a row are folded together, whatever their roles.
_ROWS_FOLDED_FROM = 3
#: Characters: the most that is shown unfolded, what stands for the rest, and the most in all.
_UNFOLDED, _PREVIEW, _LONGEST = 600, 110, 100_000


@dataclass(frozen=True)
class Marks:
    """The indices of the summary's sentences, and whether all is ranked."""

    summary: frozenset[int] = frozenset()
    everything: bool = False
    #: The reader has asked for the parts that are set aside, so their rows are not folded away.
    only_aside: bool = False
    #: The page, slide or time, by the index of the first sentence that is shown of it.
    places: Mapping[int, str] = field(default_factory=dict)


class Row(NamedTuple):
    """A sentence in its part, or with None a whole part that has no ranked sentence."""

    part: int
    sentence: int | None


def rows_of(
    sentences: Sequence[Sentence], inside: Iterable[int], parts: Sequence[Block]
) -> list[Row]:
    """One document's sentences and other parts, in reading order."""
    rows = [Row(sentences[index].part, index) for index in inside]
    ranked = {row.part for row in rows}
    rows += [Row(at, None) for at, p in enumerate(parts) if at not in ranked and p.role != "prose"]
    return sorted(rows, key=lambda row: row.part)


def html_of(
    rows: Sequence[Row], sentences: Sequence[Sentence], parts: Sequence[Block], marks: Marks
) -> str:
    if not rows:
        return '<p class="none">Nothing is set aside.</p>'

    html: list[str] = []
    for ranked, group in groupby(rows, lambda row: row.sentence is not None):
        stretch = list(group)
        if ranked:
            html += _ranked(stretch, sentences, parts, marks)
        elif marks.only_aside:
            html += _rows_set_aside(stretch, parts)
        else:
            html += _folded_away(stretch, parts)
    return "".join(html)


def opening_html(text: str) -> str:
    return f'<p class="excluded" dir="auto">{_shortened(text, _UNFOLDED)}</p>'


def _ranked(
    rows: list[Row], sentences: Sequence[Sentence], parts: Sequence[Block], marks: Marks
) -> Iterator[str]:
    for role, group in groupby(rows, lambda row: parts[row.part].role if parts else "prose"):
        run = list(group)
        if role == "prose":
            yield _paragraphs(run, sentences, marks)
        else:
            button = "" if marks.everything else _button("Set aside", role, run, ranked=False)
            yield _box(role, _paragraphs(run, sentences, marks), button, "restored")


def _paragraphs(rows: list[Row], sentences: Sequence[Sentence], marks: Marks) -> str:
    html = []
    indices = (row.sentence for row in rows if row.sentence is not None)
    for _, group in groupby(indices, lambda i: (sentences[i].document, sentences[i].paragraph)):
        paragraph = list(group)
        direction = "rtl" if is_right_to_left(sentences[paragraph[0]].text) else "ltr"
        html.append(f'<p dir="{direction}">')
        for index in paragraph:
            if place := marks.places.get(index):
                html.append(f'<bdi class="page-mark">{escape(place)}</bdi>')
            tag = "mark" if index in marks.summary else "span"
            html.append(f'<bdi class="id">{sentences[index].id}</bdi>')
            html.append(f'<{tag} data-sentence="{index}">')
            html.append(f"{escape(sentences[index].text)}</{tag}> ")
        html.append("</p>")
    return "".join(html)


def _folded_away(rows: list[Row], parts: Sequence[Block]) -> list[str]:
    """All that stands between two sentences. The headings of the text that follows stay in view."""
    titles = len(list(takewhile(lambda row: parts[row.part].role == "heading", reversed(rows))))
    aside, headings = rows[: len(rows) - titles], rows[len(rows) - titles :]
    boxes = _rows_set_aside(aside, parts)
    if len(boxes) >= _ROWS_FOLDED_FROM:
        roles = ", ".join(dict.fromkeys(parts[row.part].role for row in aside))
        fold = _fold(f"<b>{len(aside):,} parts</b> {roles}", "".join(boxes))
        boxes = [_box("set aside", fold, "", "aside")]
    return boxes + _rows_set_aside(headings, parts)


def _rows_set_aside(rows: list[Row], parts: Sequence[Block]) -> list[str]:
    runs = groupby(rows, lambda row: parts[row.part].role)
    return [box for _, run in runs for box in _set_aside(list(run), parts)]


def _set_aside(run: list[Row], parts: Sequence[Block]) -> Iterator[str]:
    """Neighbours with one role. Each has its button, and a fold of many has one for all."""
    first = parts[run[0].part]
    folded = len(run) >= _FOLDED_FROM and first.role != "heading"
    boxes = []
    for row in run:
        part = parts[row.part]
        text = f'<div class="text" dir="auto">{_shortened(part.text, _LONGEST)}</div>'
        if len(part.text) > _UNFOLDED or part.text.count("\n") >= _FOLDED_FROM:
            text = _fold(_shortened(part.text, _PREVIEW), text)
        button = _button("Rank it", part.role, [row], ranked=True)
        boxes.append(_box("" if folded else part.role, text, button, _style(part)))
    if folded:
        preview = f"<b>{len(run):,} parts</b> {_shortened(first.text, _PREVIEW)}"
        button = _button("Rank all", first.role, run, ranked=True)
        yield _box(first.role, _fold(preview, "".join(boxes)), button, "aside")
    else:
        yield from boxes


def _style(part: Block) -> str:
    return f"title level-{min(part.level, 2)}" if part.role == "heading" else "aside"


def _box(role: str, content: str, button: str, style: str) -> str:
    label = role and f'<span class="role">{role}</span>'
    return f'<div class="part {style}">{label}<div class="content">{content}</div>{button}</div>'


def _fold(preview: str, content: str) -> str:
    return f"<details><summary><bdi>{preview}</bdi></summary>{content}</details>"


def _button(label: str, role: str, rows: list[Row], ranked: bool) -> str:
    return (
        f'<button type="button" aria-label="{label}: {role}" data-first="{rows[0].part}" '
        f'data-last="{rows[-1].part}" value="{"rank" if ranked else "set aside"}">{label}</button>'
    )


def _shortened(text: str, most: int) -> str:
    return escape(text[:most]) + "…" * (len(text) > most)
