"""What ``lexrank page`` does."""

from argparse import Namespace

from lexrank.cli.common import material_of, tell, write
from lexrank.ui.app.cache import prepare
from lexrank.ui.live.answers import Answers
from lexrank.ui.live.live_page import live_page


def page(arguments: Namespace) -> None:
    collection, settings = material_of(arguments)
    answers = Answers(collection, prepare(collection, settings), settings.on_sliders())
    write(arguments.output, live_page(answers, {}).encode())
    tell([*collection.problems, *collection.notes])
    print(f"Wrote {arguments.output}. It contains the documents' text.")
