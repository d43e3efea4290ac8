"""The scales that scores are shown on. A score is never shown without the name of its scale."""

from dataclasses import dataclass

from lexrank.arrays import Floats


@dataclass(frozen=True)
class Scale:
    #: Its name under the heading of a column, and after a number in a sentence.
    heading: str
    phrase: str
    #: The decimals of a score, unless more are needed to tell two apart.
    digits: int


VOTES = Scale("votes", "votes", 0)
#: The p of the paper's equations, which adds up to 1 over all the sentences.
SHARE = Scale("of total", "of the total score", 4)
#: That share times the number of sentences. ``times_average`` puts scores on this scale.
AVERAGE = Scale("× average", "times the average", 2)
TF_IDF = Scale("Σ tf × idf", "in summed tf × idf", 2)


def times_average(scores: Floats) -> Floats:
    """1 for an average score, whatever the number of sentences."""
    return scores / (scores.mean() or 1)


def average_as_share(size: int) -> str:
    """The step from one scale to the other, for a panel's hint."""
    return f"the average is 1/{size} of the total"
