"""Report how far some work has come. The callback may raise an exception, which stops the work."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

Item = TypeVar("Item")

#: Is told the share of the work that is done, from 0 to 1.
Progress = Callable[[float], None]

#: The limits on input keep a loop to some seconds, so this gives it many reports a second.
REPORTS = 200


def unreported(share: float) -> None:
    """The progress of work that nobody watches."""


def stage(progress: Progress, start: float, end: float) -> Progress:
    """The progress of one stage, which takes the whole work from ``start`` to ``end``."""
    return lambda share: progress(start + share * (end - start))


def reporting(items: Sequence[Item], progress: Progress) -> Iterator[Item]:
    """The items, with a report after each small share of them has been used."""
    step = len(items) // REPORTS + 1
    for start in range(0, len(items), step):
        yield from items[start : start + step]
        progress(min(1, (start + step) / len(items)))
