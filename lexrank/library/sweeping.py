"""``lexrank.sweep``: the summary at every setting of the two sliders, as a table."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING, Any

from lexrank.errors import InputError, warn
from lexrank.library.arguments import settings_of
from lexrank.library.cluster_names import with_distinct_names
from lexrank.library.progress_bar import progress_bar
from lexrank.reading.clusters import Cluster
from lexrank.reading.given import Documents
from lexrank.settings import RULES
from lexrank.tuning.set_sweep import MOST_SETTINGS, sweep_set
from lexrank.tuning.usual_grid import usual_grid

if TYPE_CHECKING:
    import pandas as pd


def sweep(
    documents_or_clusters: Documents | Cluster | Iterable[Cluster],
    thresholds: float | Iterable[float] | None = None,
    dampings: float | Iterable[float] | None = None,
    references: str | Iterable[str] | None = None,
    **settings: Any,
) -> "pd.DataFrame":
    """Summarize at every pair of a threshold and a damping.

    Each row has exactly the summary that ``summarize`` gives at its setting. A long sweep shows a
    progress bar, and Ctrl+C stops it. Of several clusters, one that cannot be ranked is skipped
    with a warning.

    Args:
        documents_or_clusters: Whatever ``summarize`` takes, or one or more ``Cluster`` objects.
        thresholds: By default every hundredth from 0 to 0.4, or by meaning from 0.2 to 0.7.
        dampings: By default 0.05 to 0.95, in steps of 0.05.
        references: Reference summaries of the documents. A cluster brings its own.
        settings: Any other settings of ``summarize``. A ``threshold`` or a ``damping`` holds
            that slider still.

    Returns:
        A row for each cluster and setting, with the columns ``cluster``, ``threshold``,
        ``damping``, ``summary``, ``ids`` (of its sentences), ``edges``, ``isolated`` and
        ``components``. With reference summaries there are also ``rouge1`` and ``rouge2``. These
        are recall, cut at the budget if that is in words or bytes.

    Raises:
        InputError: As for ``summarize``, or there are more than 20,000 settings, or more than a
            million rows.

    Example:
        >>> texts = ["Fog holds the ferry. The ferry waits in port.", "Fog covers the port."]
        >>> table = sweep(texts, thresholds=[0.1, 0.9], dampings=[0.85], sentences=1)
        >>> table[["threshold", "ids", "edges", "isolated"]]
           threshold      ids  edges  isolated
        0        0.1  (d1s1,)      3         0
        1        0.9  (d1s1,)      0         3
    """
    import pandas as pd

    chosen = settings_of("sweep", settings)
    usual_thresholds, usual_dampings = usual_grid(chosen)
    across = _values("threshold", thresholds, settings.get("threshold")) or usual_thresholds
    up = _values("damping", dampings, settings.get("damping")) or usual_dampings
    clusters = _clusters(documents_or_clusters, references)
    with progress_bar("Sweeping") as progress:
        swept = sweep_set(clusters, chosen, across, up, progress=progress)
    for note in swept.notes:
        warn(note)
    return pd.DataFrame(swept.rows())


def _values(slider: str, given: Any, held_at: Any) -> tuple[float, ...]:
    """The checked values of one slider. They are empty if the caller names none."""
    if given is not None and held_at is not None:
        raise InputError(f"Give either {slider} or {slider}s, not both.")
    given = held_at if given is None else given
    if given is None:
        return ()
    is_many = isinstance(given, Iterable) and not isinstance(given, str)
    values = list(islice(given, MOST_SETTINGS + 1)) if is_many else [given]
    if not 0 < len(values) <= MOST_SETTINGS:
        raise InputError(f"A sweep takes from 1 to {MOST_SETTINGS:,} {slider}s.")
    return tuple(RULES[slider].checked(slider, value) for value in values)


def _clusters(given: Any, references: str | Iterable[str] | None) -> list[Cluster]:
    """The clusters, with distinct names. Documents are one cluster."""
    if isinstance(given, Iterator):
        given = list(given)
    items = [given] if isinstance(given, Cluster) else given
    if not isinstance(items, list | tuple) or not any(isinstance(one, Cluster) for one in items):
        return [Cluster(given, () if references is None else references)]
    if not all(isinstance(one, Cluster) for one in items):
        raise InputError("Give either documents or clusters, not both in one list.")
    if references is not None:
        raise InputError("A cluster brings its own references: Cluster(documents, references).")
    return with_distinct_names(items)
