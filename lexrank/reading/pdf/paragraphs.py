"""A page's lines to paragraphs."""

from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

from lexrank.reading import wording
from lexrank.reading.pdf.model import Line, Page, Paragraph, same_size
from lexrank.reading.pdf.order import runs_in_order
from lexrank.reading.pdf.roles import SMALL_PRINT
from lexrank.reading.section_names import ABSTRACT

#: A column's edge is judged from this many lines before and after.
_NEARBY = 4


def usual_spacing(pages: list[Page]) -> dict[float, float]:
    """For each size of type, the distance between baselines inside a sentence."""
    steps = defaultdict(list)
    for page in pages:
        for line, after in pairwise(page.lines):
            step = after.baseline - line.baseline
            wraps = line.width > 12 * line.size and not wording.ends_sentence(line.text)
            if wraps and line.size == after.size and line.size * 0.9 < step < 3 * line.size:
                steps[line.size].append(step)
    return {size: sorted(found)[len(found) // 2] for size, found in steps.items() if len(found) > 1}


def paragraphs_of(page: Page, spacing: dict[float, float]) -> list[Paragraph]:
    widest: dict[int, float] = {}  # by where lines start, for runs too short to show their column
    for line in page.lines:
        place = round(line.left / 30)
        widest[place] = max(widest.get(place, line.right), line.right)
    paragraphs = []
    for run in runs_in_order(page.lines):
        start = 0
        for index, line in enumerate(run):
            room = (_edge(run, index) or widest[round(line.left / 30)]) - line.right
            if index + 1 == len(run) or _ends_paragraph(run, start, index, room, spacing):
                full = room < 6 * line.size and line.width > 10 * line.size
                paragraphs += _without_lead_in(Paragraph(run[start : index + 1], page.number, full))
                start = index + 1
    return paragraphs


def _edge(run: list[Line], index: int) -> float | None:
    """The column's right edge. Lines that end alike show it, as in a narrow quotation."""
    line = run[index]
    neighbours = run[max(index - 1, 0) : index] + run[index + 1 : index + 2]
    if line.width > 10 * line.size and any(abs(o.right - line.right) < 1 for o in neighbours):
        return line.right
    nearby = run[max(index - _NEARBY, 0) : index + _NEARBY + 1]
    alike = [other for other in nearby if same_size(other.size, line.size)]
    edge = max(other.right for other in alike if other.left > line.left - 3 * line.size)
    inset = line.left - min(other.left for other in alike)
    if inset > 1.5 * line.size and any(abs(o.left - line.left) < 1 for o in neighbours):
        column = max(other.right for other in alike)
        if abs(column - line.right - inset) < 1:  # set in from both sides, as a caption may be
            return line.right
    return edge if len(alike) > 1 else None


def _ends_paragraph(
    run: list[Line], start: int, index: int, room: float, spacing: dict[float, float]
) -> bool:
    line, after = run[index], run[index + 1]
    size, stopped = line.size, wording.ends_sentence(line.text)
    # A line ends early on purpose if the next word would have fitted on it.
    early = room > min(after.first_word_width, 8 * size) + (1 if stopped else 3) * size
    wraps = not stopped and not early
    mid_sentence = wraps and after.text[0].islower()
    # A superscript or a formula may push the lines of one sentence apart.
    stretch = 1.5 if mid_sentence or (wraps and line.style == after.style) else 1.22
    if after.baseline - line.baseline > stretch * spacing.get(size, 1.3 * size):
        return True
    if wording.BULLET.match(after.text):
        return True
    if mid_sentence:
        return not same_size(size, after.size) and min(line.uniformity, after.uniformity) > 0.9
    if not same_size(size, after.size) or (line.gaps > 1) != (after.gaps > 1):
        return True
    if wording.role_by_label(line.text) == "contents":
        return True
    if _changes_face(line, after) and (not wraps or index == start):
        return True
    footnote = bool(after.marks) and after.text.startswith(after.marks[0])
    imprint = wording.role_by_label(after.text) == "front matter"
    if (footnote or imprint) and (not wraps or after.lead_in):
        return True
    if stopped or line.text.endswith((":", ";")):
        indented = index > start and abs(after.left - line.left) > 0.5 * size
        item = stopped and wording.ITEM.match(after.text)
        return early or indented or bool(after.lead_in or item)
    return early and not _is_wrapped_title(line, after) and not _goes_on(line, after)


def _changes_face(line: Line, after: Line) -> bool:
    return line.style.font != after.style.font and (
        min(line.uniformity, after.uniformity) > 0.9
        or any(one.style.bold and one.uniformity > 0.9 for one in (line, after))
    )


def _is_wrapped_title(line: Line, after: Line) -> bool:
    """Centred lines, and the lines of a bold heading, end early without ending anything."""
    if line.style != after.style or wording.SECTION_NUMBER.match(after.text):
        return False
    centred = abs(line.left + line.right - after.left - after.right) < 2
    return centred or (line.style.bold and line.width > after.width)


def _goes_on(line: Line, after: Line) -> bool:
    """Text that is wrapped by hand, or round a picture, ends early in mid-sentence."""
    in_line = abs(after.left - line.left) < 2 * line.size and not wording.ITEM.match(after.text)
    return in_line and after.text[0].islower() and wording.is_wordy(line.text, 3)


def _without_lead_in(paragraph: Paragraph) -> list[Paragraph]:
    """Make a run-in heading, such as "Abstract—" or a bold "Methods.", a paragraph of its own."""
    first = paragraph.lines[0]
    label = ABSTRACT.match(first.text)
    lead_in = label[0] if label and label[0][0].isupper() else first.lead_in
    rest = first.text.removeprefix(lead_in).lstrip(" .:：—–-")
    if label and not (first.lead_in or first.text[label.end() :][:1] in ".:：—–-"):
        return [paragraph]
    if (
        not lead_in
        or not rest
        or rest[0].islower()
        or not lead_in[0].isalnum()
        or lead_in[0].islower()
    ):
        return [paragraph]
    labelled = wording.role_by_label(first.text) or SMALL_PRINT.match(first.text)
    authors = wording.INITIALS.search(lead_in, 3)
    if (
        labelled
        or authors
        or first.gaps > 1
        or not wording.is_wordy(paragraph.text[len(lead_in) :])
    ):
        return [paragraph]
    heading = Paragraph([replace(first, text=lead_in)], paragraph.page, role="heading")
    lines = [replace(first, text=rest, lead_in="", gaps=0), *paragraph.lines[1:]]
    return [heading, replace(paragraph, lines=lines)]
