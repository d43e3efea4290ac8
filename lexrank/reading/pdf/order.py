"""Reading order. The order of drawing is nearly always right, so it is only corrected."""

from itertools import pairwise

from lexrank.reading.pdf.model import Line, Paragraph, share_column

#: A page in more pieces than this is a diagram or a table, and is left as drawn.
_MOST_PIECES = 40
#: A run is moved ahead of fewer than this many others.
_FARTHEST_MOVE = 12


def runs_in_order(lines: list[Line]) -> list[list[Line]]:
    """Take the runs as drawn, but let each wait for those above it and in columns before it."""
    runs = _runs(lines)
    if len(runs) > _MOST_PIECES:
        return runs
    boxes = [Paragraph(run, 0) for run in runs]
    ordered: list[Paragraph] = []
    while boxes:
        ready = next(
            (
                box
                for box in boxes[:_FARTHEST_MOVE]
                if not any(_precedes(one, box) for one in boxes)
            ),
            boxes[0],
        )
        boxes.remove(ready)
        ordered.append(ready)
    return [box.lines for box in ordered]


def _runs(lines: list[Line]) -> list[list[Line]]:
    """Stretches of lines that follow each other down a column."""
    runs = [[line] for line in lines[:1]]
    for before, line in pairwise(lines):
        step = line.baseline - before.baseline
        aligned = abs(line.left - before.left) < 4 * line.size or share_column(before, line)
        if aligned and 0 < step < 3.2 * max(line.size, before.size):
            runs[-1].append(line)
        else:
            runs.append([line])
    return runs


def _precedes(one: Paragraph, other: Paragraph) -> bool:
    if share_column(one, other):
        return one.bottom < other.top
    side_by_side = one.top < other.bottom and other.top < one.bottom
    return side_by_side and one.left < other.left and min(len(one.lines), len(other.lines)) > 2
