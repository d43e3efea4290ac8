"""Some programs draw all the bullets of a list after its text, or before it."""

import re
from bisect import bisect_left

from lexrank.reading.pdf.model import CONTROL, Word
from lexrank.reading.pdf.rows import Row
from lexrank.reading.wording import BULLET, word_count

_PICTURE_FONT = re.compile("dings|dingbat", re.IGNORECASE)
_DASH_OR_NUMBER = re.compile(r"[-–—o]|(?:\d{1,2}|[a-z])[.)]")
#: An item's text starts within this many times its size of its bullet.
_FARTHEST = 4
#: A bullet is compared with at most this many rows at its height.
_MOST_COLUMNS = 20


def is_picture(word: Word) -> bool:
    """A picture font's bullet may be stored as any letter, or as none."""
    picture = CONTROL.match(word.text) or _PICTURE_FONT.search(word.style.font)
    return len(word.text) == 1 and bool(picture)


def with_bullets_in_place(rows: list[Row]) -> list[Row]:
    """Put each bullet that was drawn apart before the text that starts just to its right."""
    loose = {at: bullets for at, row in enumerate(rows) if (bullets := _bullets_in(row))}
    if not loose:
        return rows
    rows = [[] if at in loose else row for at, row in enumerate(rows)]
    items = sorted(filter(_could_be_an_item, rows), key=lambda row: row[0].baseline)
    baselines = [item[0].baseline for item in items]
    for at, bullets in loose.items():
        for bullet in bullets:
            first = bisect_left(baselines, bullet[0].baseline - 0.5 * bullet[0].style.size)
            beside = (i for i in items[first : first + _MOST_COLUMNS] if _leads_to(bullet, i[0]))
            if item := min(beside, key=lambda item: item[0].left, default=None):
                item[:0] = bullet
            else:
                rows[at] += bullet
    return [row for row in rows if row]


def _bullets_in(row: Row) -> list[Row]:
    """The bullets of a row that has nothing else. A number and its stop are two words."""
    if len(row) <= 2 and _DASH_OR_NUMBER.fullmatch("".join(word.text for word in row)):
        return [] if row[0].style.maths else [row]
    return [[word] for word in row] if all(map(_is_bullet, row)) else []


def _is_bullet(word: Word) -> bool:
    return bool(BULLET.fullmatch(f"{word.text} ")) or (is_picture(word) and not word.style.maths)


def _could_be_an_item(row: Row) -> bool:
    """It has a word and no bullet yet. The scattered pieces of a formula have no word."""
    has_word = any(word_count(word.text) and not word.style.maths for word in row)
    return has_word and not _is_bullet(row[0])


def _leads_to(bullet: Row, word: Word) -> bool:
    size = word.style.size
    level = abs(word.baseline - bullet[0].baseline) < 0.5 * size
    return level and 0 < word.left - bullet[-1].right < _FARTHEST * size
