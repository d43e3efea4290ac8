"""What Evaluate's upload buttons do."""

from collections.abc import Sequence

from lexrank.errors import InputError
from lexrank.evaluation.policy import load_policy
from lexrank.progress import Progress
from lexrank.reading.files import File, problem_with
from lexrank.ui.app.actions import action
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.sets import with_uploaded_set


@action("Upload a set")
def open_set(visit: Visit, progress: Progress, *, files: Sequence[File]) -> Visit:
    return with_uploaded_set(visit, progress, files)


@action("Load a policy")
def open_policy(visit: Visit, progress: Progress, *, files: Sequence[File]) -> Visit:
    return visit.with_settings(load_policy(*_loaded(files), visit.settings))


def _loaded(files: Sequence[File]) -> tuple[str, bytes]:
    name, load = files[0]
    try:
        return name, load()
    except InputError as error:
        raise InputError(problem_with(name, error)) from None
