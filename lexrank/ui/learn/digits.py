"""How many decimals to print, so that a reader who checks the printed numbers finds them right."""

from collections.abc import Callable, Iterable

import numpy as np

from lexrank.arrays import Floats
from lexrank.ranking.scores import TIE_DECIMALS, ranks

#: Rounds a number as it will be printed.
Rounding = Callable[[float], float]

_MOST_DIGITS = TIE_DECIMALS + 2
#: Differences under this come from floating-point arithmetic, and not from rounding for print.
_NOISE = 1e-12


def digits_to_rank(scores: Floats, fewest: int, compared: Iterable[int] = ()) -> int:
    """Enough that the best score, and each ``compared`` one, looks equal only to its ties."""
    rank = ranks(scores)
    rivals = [
        (scores[index], other)
        for index in (int(rank.argmin()), *compared)
        for other in scores[rank != rank[index]]
    ]
    for digits in range(fewest, _MOST_DIGITS):
        if all(f"{own:.{digits}f}" != f"{other:.{digits}f}" for own, other in rivals):
            return digits
    return _MOST_DIGITS


def apart(first: float, second: float, fewest: int) -> tuple[str, str]:
    """Two numbers that are compared, printed so that they look equal only if they tie."""
    digits = digits_to_rank(np.array([first, second]), fewest)
    return f"{first:.{digits}f}", f"{second:.{digits}f}"


def digits_to_add_up(work: Callable[[Rounding], float], result: str, fewest: int) -> int:
    """Enough for the terms of a worked sum, so that as printed they give the printed ``result``.

    ``work`` does the sum, and passes each term that is printed with decimals through its argument.
    """
    half = 0.5 * 10 ** -len(result.partition(".")[2])
    exact = work(float)

    def adds_up(digits: int) -> bool:
        found = work(lambda term: round(float(term), digits))
        return abs(found - exact) < _NOISE or -half <= found - float(result) + _NOISE < half

    return next(filter(adds_up, range(fewest, _MOST_DIGITS)), _MOST_DIGITS)
