"""A table of similarities, with or without labels."""

import re

import numpy as np

from lexrank import limits
from lexrank.errors import InputError
from lexrank.progress import Progress, reporting, stage
from lexrank.reading.document import Matrix, similarity_values
from lexrank.reading.tables.header import without_title
from lexrank.reading.tables.table import Row

_NUMBER = re.compile(r"[-+−]?(?:\d++[.,]?\d*+|[.,]\d++)(?:[eE][-+]?\d+)?")
SENTENCE_ID = re.compile(r"d[1-9]\d{0,3}s[1-9]\d{0,3}")


def matrix_of(rows: list[Row], name: str, progress: Progress) -> Matrix | None:
    """The matrix in these rows; None if they are a table of something else."""
    rows = without_title(rows)
    if rows and not any(cells[0] for _, cells in rows):  # it starts at B2, or further in
        margin = min(cells.index(next(filter(None, cells))) for _, cells in rows)
        rows = [(n, cells[margin:]) for n, cells in reporting(rows, stage(progress, 0, 0.1))]
    if not rows or not _is_matrix([cells for _, cells in rows[:50]], len(rows)):
        return None
    try:
        return _matrix(rows, name, stage(progress, 0.1, 0.9))
    except InputError as error:
        if _has_comments(rows, stage(progress, 0.9, 1)):
            return None
        raise InputError(f"it has no column of text, and {error}") from None


def _has_comments(rows: list[Row], progress: Progress) -> bool:
    """Whether some column among the numbers is one of words, however seldom it is filled."""
    positions = reporting(range(1, max(len(cells) for _, cells in rows)), progress)
    columns = ([cells[at] for _, cells in rows[1:] if at < len(cells)] for at in positions)
    return any(
        2 * sum(map(bool, map(_NUMBER.fullmatch, column))) < sum(map(bool, column))
        and any(" " in cell or not cell.isascii() for cell in column)
        for column in columns
    )


def _matrix(rows: list[Row], name: str, progress: Progress) -> Matrix:
    if len(rows) > limits.MAX_MATRIX_ROWS + 1:
        raise InputError(f"the matrix has more than the limit of {limits.MAX_MATRIX_ROWS:,} rows.")
    grid = [cells for _, cells in rows]
    top, side = grid[0], [cells[0] for cells in grid[1:]]
    numbered = top[1:] == side and not _NUMBER.fullmatch(top[0])  # labelled 0, 1, 2 on both sides
    counted = top in ([str(i + first) for i in range(len(side))] for first in (0, 1))
    has_header = numbered or counted or not top[0] or not any(map(_NUMBER.fullmatch, top[1:]))
    body = grid[has_header:]
    has_side = numbered or not top[0] or not any(_NUMBER.fullmatch(cells[0]) for cells in body)

    width = max(len(cells) for cells in body) - has_side
    numbers = []
    for number, cells in reporting(rows[has_header:], progress):
        cells = cells[has_side:]
        if len(cells) != width:
            raise InputError(
                f"the matrix is not square: row {number} has {len(cells)} values, not {width}."
            )
        if (bad := next((c for c in cells if not _NUMBER.fullmatch(c)), None)) is not None:
            raise InputError(f"the matrix has {bad!r:.40} in row {number}, which is not a number.")
        numbers.append(np.array([float(c.replace(",", ".").replace("−", "-")) for c in cells]))
    values = similarity_values(numbers)

    labels = [f"Item {number}" for number in range(1, len(body) + 1)]
    if has_side:
        labels = [cells[0] or label for cells, label in zip(body, labels, strict=True)]
    elif has_header and len(top) == width:
        labels = top
    are_ids = all(map(SENTENCE_ID.fullmatch, labels)) and len(set(labels)) == len(labels)
    return Matrix(values, tuple(labels), name, tuple(labels) if are_ids else ())


def _is_matrix(sample: list[list[str]], height: int) -> bool:
    """Numbers everywhere but in the labels, and no column of prose unless it labels a matrix."""
    inner = [cell for cells in sample[1:] for cell in cells[1:] if cell]
    if not inner or sum(bool(_NUMBER.fullmatch(cell)) for cell in inner) < 0.75 * len(inner):
        return False
    side = [cells[0] for cells in sample[1:]]
    if not any(" " in cell or len(cell) > 30 or not cell.isascii() for cell in side):
        return len(sample[-1]) > 2 or all(map(_NUMBER.fullmatch, side))
    mirrored = side[0] in sample[0] and side[0] != sample[0][0]
    ones = all(
        re.fullmatch(r"1([.,]0*)?", cells[index]) if index < len(cells) else False
        for index, cells in enumerate(sample[len(sample[0]) == height :], start=1)
    )
    return mirrored or (ones and height > 2)
