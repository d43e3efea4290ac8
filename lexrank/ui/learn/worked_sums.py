"""The sums that several steps work out. Each adds up as it is printed."""

from collections.abc import Sequence

from lexrank.ui.learn.digits import digits_to_add_up


def jump_chance(damping: float) -> str:
    """The paper's d, as "1 − 0.85 = 0.15"."""
    return f"1 − {damping:.2f} = {1 - damping:.2f}"


def tf_times_idf(tf: int, idf: float, digits: int = 2) -> str:
    """A word's weight, as "2 × 1.333 = 2.67"."""
    weight = f"{tf * idf:.{digits}f}"
    of_idf = digits_to_add_up(lambda printed: tf * printed(idf), weight, digits)
    return f"{tf} × {idf:.{of_idf}f} = {weight}"


def votes_of(
    jump: float, damping: float, voters: Sequence[tuple[float, int]], result: str, fewest: int
) -> list[str]:
    """The terms p(v)/deg(v) of Equation 8, from each voter's score and degree."""
    digits = digits_to_add_up(
        lambda printed: jump + damping * sum(printed(score) / degree for score, degree in voters),
        result,
        fewest,
    )
    return [f"{score:.{digits}f}/{degree}" for score, degree in voters]
