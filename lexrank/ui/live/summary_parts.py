"""The parts behind the summary and its explanations."""

from lexrank.ui.live.answers import Answers
from lexrank.ui.live.wire import Json, Parts


def summary_parts(answers: Answers, view: Json) -> Parts:
    return {}
