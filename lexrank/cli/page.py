"""What ``lexrank page`` does."""

from argparse import Namespace

from lexrank.cli.common import material_of, tell, write
from lexrank.notes import texts_of
from lexrank.ui.app.cache import prepare
from lexrank.ui.live.live_page import live_page, refuse_if_too_large
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import read_view


def page(arguments: Namespace) -> None:
    collection, settings = material_of(arguments)
    refuse_if_too_large(collection, settings)
    results = Results(collection, prepare(collection, settings), settings.on_sliders())
    write(
        arguments.output, live_page(results, read_view(collection.saved.get("view", {}))).encode()
    )
    tell([*collection.problems, *texts_of(collection.notes)])
    print(f"Wrote {arguments.output}. It contains the documents' text.")
