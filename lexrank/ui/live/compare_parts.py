"""The parts behind the Compare tab."""

from lexrank.ui.live.answers import Answers
from lexrank.ui.live.wire import Json, Parts


def compare_parts(answers: Answers, view: Json) -> Parts:
    return {}
