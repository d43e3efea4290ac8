"""A set of clusters: opening one, and switching between its clusters.

The browser's end is assets/web/toolbar/clusters.js.
"""

from collections.abc import Sequence
from dataclasses import replace

from lexrank.errors import InputError
from lexrank.meaning.models import ModelUnavailable
from lexrank.progress import Progress
from lexrank.reading.clusters import Dataset, dataset_in
from lexrank.reading.files import File, in_upload_order
from lexrank.reading.workspace import choices_in
from lexrank.text.screening import screen
from lexrank.ui.app.actions import action
from lexrank.ui.app.reference_limit import with_references_in_limit
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import prepared_for


def with_uploaded_set(visit: Visit, progress: Progress, files: Sequence[File]) -> Visit:
    """The visit with these files as its set. What cannot be read is among the set's problems."""
    read = dataset_in(in_upload_order(files), progress)
    collections, choices, problems = {}, {}, list(read.problems)
    for name, collection in read.collections.items():
        limited = with_references_in_limit(replace(collection, problems=()))
        screened = screen(limited, collection.settings or visit.settings, lambda _: progress(1))
        if screened.material:
            collections[name] = screened
            choices[name] = choices_in(collection.settings) if collection.settings else {}
            problems += [f"{name}: {problem}" for problem in screened.problems]
        else:
            problems.append(" ".join([f"{name} is skipped.", *screened.problems[:3]]))
    if not collections:
        raise InputError(" ".join([f"{read.name}: no cluster can be read.", *problems[:3]]))
    return visit.with_set(Dataset.of(read.name, collections, problems), choices)


@action("Upload a set")
def open_clusters(visit: Visit, progress: Progress, *, files: Sequence[File]) -> Visit:
    """Show the first cluster that can be ranked."""
    visit = with_uploaded_set(visit, lambda share: progress(share * 0.8), files)
    assert visit.dataset
    problems = list(visit.dataset.problems)
    for name in visit.dataset.collections:
        try:
            return replace(
                _ranked(visit, name, lambda share: progress(0.8 + share / 5)),
                problems=tuple(problems),
            )
        except InputError as error:
            problems.append(str(error))
    raise InputError(" ".join(problems[-3:]))


@action()
def choose_cluster(visit: Visit, progress: Progress, *, cluster: str) -> Visit:
    return _ranked(visit, cluster, progress)


def _ranked(visit: Visit, name: str, progress: Progress) -> Visit:
    """The visit with a cluster on show, or a refusal that names the cluster."""
    visit = visit.show_cluster(name)
    try:
        if visit.has_material:
            prepared_for(visit, progress)
    except ModelUnavailable:  # the visitor then goes on by words
        pass
    except InputError as error:
        raise InputError(f"{name} cannot be shown. {error}") from None
    return visit
