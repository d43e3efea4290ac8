"""``lexrank.evaluate``: the paper's experiments on the caller's clusters, as a table."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from lexrank.errors import InputError, warn
from lexrank.evaluation import experiments
from lexrank.evaluation.datasets import with_references
from lexrank.export.evaluation import report_rows
from lexrank.library.arguments import settings_of
from lexrank.library.cluster_names import with_distinct_names
from lexrank.library.progress_bar import progress_bar
from lexrank.reading.clusters import Cluster, Dataset
from lexrank.settings import SENTENCE_CHOICES

if TYPE_CHECKING:
    import pandas as pd

_ON_IDS = "a sentence's id means another sentence in each cluster"
_ON_LENGTH = "ROUGE needs a length in words or max_bytes"


def evaluate(
    clusters: Cluster | Iterable[Cluster], *, rouge_stem: bool = True, **settings: Any
) -> "pd.DataFrame":
    """Run the paper's experiments (Section 5), and score the summaries with ROUGE.

    A cluster without reference summaries, or that cannot be ranked, is skipped with a warning.

    Args:
        clusters: One or more ``Cluster`` objects, such as ``read_clusters`` gives.
        rouge_stem: Whether ROUGE compares the stems of words.
        settings: Those of ``summarize``, for the rows of the system "Your settings". The other
            rows take only ``language``, ``lines`` and the length, which is in ``words`` or
            ``max_bytes`` and by default 665 bytes.

    Returns:
        The rows of ``lexrank evaluate``: one for each ``experiment`` and ``system``, with the
        recall ``rouge1`` to ``rouge4`` and the other columns that docs/reference.md lists.

    Raises:
        InputError: No cluster can be evaluated, or a setting is out of range.

    Example:
        >>> import lexrank
        >>> fog = lexrank.Cluster(["Fog holds the ferry.", "Gulls cry."], "Fog stops the ferry.")
        >>> fire = lexrank.Cluster(["The mill burns.", "Smoke rises."], "The mill burns down.")
        >>> table = lexrank.evaluate([fog, fire], words=4, threshold=0.2)
        >>> table.query("system == 'Your settings'")[["experiment", "rouge1"]].head(1)
          experiment  rouge1
        7    Table 3    0.75
    """
    import pandas as pd

    chosen = settings_of("evaluate", settings)
    used = experiments.as_at_duc(chosen)
    for name, value in chosen.changed().items():
        if getattr(used, name) != value:
            why = _ON_IDS if name in SENTENCE_CHOICES else _ON_LENGTH
            warn(f"evaluate() ignores {name}, because {why}.")
    dataset = Dataset("clusters", tuple(with_distinct_names(_checked(clusters))), ())
    with progress_bar("Evaluating") as progress:
        report = experiments.evaluate(with_references(dataset), chosen, bool(rouge_stem), progress)
    for problem in report.problems:
        warn(problem)
    return pd.DataFrame(report_rows(report))


def _checked(given: Any) -> list[Cluster]:
    is_many = isinstance(given, Iterable) and not isinstance(given, str)
    clusters = list(given) if is_many else [given]
    for one in clusters:
        if not isinstance(one, Cluster):
            raise InputError(
                f"evaluate() takes Cluster objects, not {type(one).__name__}. Make each with "
                "Cluster(documents, references), or read a folder with lexrank.read_clusters(path)."
            )
    if not any(one.references for one in clusters):
        raise InputError(
            "No cluster has reference summaries to score against. Give them as "
            "Cluster(documents, references), or in a folder references/ beside documents/."
        )
    return clusters
