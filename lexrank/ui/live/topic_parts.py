"""The parts behind the Topics panel."""

from lexrank.ui.live.answers import Answers
from lexrank.ui.live.wire import Json, Parts


def topic_parts(answers: Answers, view: Json) -> Parts:
    return {}
