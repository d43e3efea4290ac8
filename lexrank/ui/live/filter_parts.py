"""The parts behind Filter."""

from lexrank.ui.live.answers import Answers
from lexrank.ui.live.wire import Json, Parts


def filter_parts(answers: Answers, view: Json) -> Parts:
    return {}
