"""Words to rows: the words on one baseline of one column, without the line's number."""

from collections import Counter, defaultdict
from itertools import groupby, pairwise

from lexrank.reading.pdf.model import Word

Row = list[Word]

_LINE_NUMBER_STEPS = {1, 2, 5, 10}
_MOST_DROP_CAPS = 10


def rows_of(words: list[Word], any_order: bool) -> list[Row]:
    """With ``any_order``, as among right-to-left letters, the baseline alone decides."""
    rows: list[Row] = []
    main = words[0]  # the row's largest word, which is neither raised nor lowered
    for word in words:
        if rows and _goes_on(main, rows[-1][-1], word, any_order):
            rows[-1].append(word)
            larger = word.style.size > main.style.size
            if main.style.maths or (larger and not word.style.maths):
                main = word
        else:
            rows.append([word])
            main = word
    return rows


def with_drop_caps_joined(words: list[Word]) -> list[Word]:
    """A large initial belongs to the highest of the lines that start beside it."""
    usual = words[len(words) // 2].style.size
    initials = [word for word in words if word.style.size > 1.8 * usual and len(word.text) == 1]
    for cap in initials[:_MOST_DROP_CAPS]:
        beside = [
            word
            for word in words
            if word.style.size < 0.55 * cap.style.size
            and abs(word.left - cap.right) < word.style.size
            and -1 < cap.baseline - word.baseline < cap.style.size
        ]
        first = min(beside, key=lambda word: word.baseline, default=None)
        if first and cap.text.isupper() and first.text[0].isalpha():
            first.text, first.left = cap.text + first.text, cap.left
            words = [word for word in words if word is not cap]
    return words


def _goes_on(main: Word, last: Word, word: Word, any_order: bool) -> bool:
    size = max(main.style.size, word.style.size)
    shift, gap = abs(word.baseline - main.baseline) / size, (word.left - last.right) / size
    if shift < 0.55:
        return any_order or gap > -3
    script = word.style.size < 0.8 * main.style.size  # of a script, or of a fraction
    return shift < 0.9 and -1.5 < gap < 1 and (script or word.style.maths or last.style.maths)


def without_line_numbers(rows: list[Row]) -> tuple[list[Row], list[str]]:
    """Line numbers count evenly down a strip of the page in which nothing else is written."""
    strips = defaultdict(list)
    for row in rows:
        for word, beside in ((row[0], row[1:2]), (row[-1], row[-2:-1])):
            apart = all(_gap(word, other) > 0.4 * word.style.size for other in beside)
            if apart and word.text.isdecimal() and len(word.text) < 6:
                strips["right", round(word.right / 4)].append(word)
                strips["left", round(word.left / 4)].append(word)
    numbers = {
        id(word): word
        for strip in sorted(strips.values(), key=len)[-8:]
        if _counts_evenly(strip) and _is_clear(strip, rows)
        for word in strip
    }
    if not numbers:
        return rows, []
    kept = [[word for word in row if id(word) not in numbers] for row in rows]
    return [row for row in kept if row], sorted((word.text for word in numbers.values()), key=int)


def _gap(one: Word, other: Word) -> float:
    return max(other.left - one.right, one.left - other.right)


def _counts_evenly(strip: list[Word]) -> bool:
    values = [int(text) for _, text in sorted({(word.baseline, word.text) for word in strip})]
    steps = Counter(after - before for before, after in pairwise(values))
    return any(steps[step] >= max(2, 0.7 * steps.total()) for step in _LINE_NUMBER_STEPS)


def _is_clear(strip: list[Word], rows: list[Row]) -> bool:
    left, right = min(word.left for word in strip), max(word.right for word in strip)
    crossing = sum(
        word.left < right and left < word.right and not word.text.isdecimal()
        for row in rows
        for word in row
    )
    return crossing <= len(strip) // 8


def cut_at_gutters(rows: list[Row]) -> list[Row]:
    """Some programs draw a line of each column in turn. Give such columns one after the other."""
    cut: list[Row] = []
    halves = [(row, _gutter(row)) for row in rows]
    for index in range(1, len(rows)):  # a paragraph's last line is short, but its gutter is known
        if (edge := halves[index - 1][1]) and not halves[index][1]:
            halves[index] = rows[index], edge if _respects(rows[index], edge) else 0
    for split, group in groupby(halves, key=lambda pair: bool(pair[1])):
        run = list(group)
        if split and sum(bool(_gutter(row)) for row, _ in run) >= max(4, len(run) / 2):
            edge = min(edge for _, edge in run) - 1
            left = [[word for word in row if word.left < edge] for row, _ in run]
            right = [[word for word in row if word.left >= edge] for row, _ in run]
            cut += filter(None, left + right)
        else:
            cut += (row for row, _ in run)
    return cut


def _gutter(row: Row) -> float:
    """Where a second column starts, after a wide gap between two like stretches of words; or 0."""
    wide = [i for i in range(1, len(row)) if row[i].left - row[i - 1].right > row[i].style.size]
    if not 1 <= len(wide) <= 2 or not 4 <= wide[0] <= len(row) - 4:
        return 0
    first, second = row[wide[0] - 1].right - row[0].left, row[-1].right - row[wide[0]].left
    return row[wide[0]].left if first > 0.35 * second > 0.2 * first else 0


def _respects(row: Row, edge: float) -> bool:
    return not any(word.left < edge - 1 < word.right + 0.6 * word.style.size for word in row)
