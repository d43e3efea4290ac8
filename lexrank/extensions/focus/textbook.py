"""LexRank with a focus, in the plain style and the notation of ranking/textbook.py."""

from lexrank.arrays import Floats
from lexrank.ranking.textbook import power_method, shares


def focused(a: Floats, d: float, closeness: Floats) -> Floats:
    """The walker jumps to each sentence in proportion to its ``closeness``."""
    jump = closeness / closeness.sum()
    return power_method(d * jump + (1 - d) * shares(a))
