"""What is to be evaluated. Its results stay with the visitor, and in no shared cache."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from lexrank.evaluation.datasets import Dataset
from lexrank.evaluation.experiments import Report, as_at_duc, evaluate
from lexrank.evaluation.rouge import Limit
from lexrank.inspection.trials import Trials, run_trials
from lexrank.settings import Settings
from lexrank.ui.app.plain import counted, progress_bar
from lexrank.ui.app.samples import sample_dataset
from lexrank.ui.app.visit import Visit
from lexrank.ui.live.component import current_visitor


@dataclass(frozen=True)
class Task:
    dataset: Dataset
    settings: Settings
    stem: bool
    #: The latest result of each kind of work, with what it was given.
    results: dict[str, Any]

    @classmethod
    def of(cls, visit: Visit, limit: dict[str, int], stem: bool) -> "Task":
        """A question belongs to the documents that it was asked of, so it does not come along."""
        settings = as_at_duc(visit.settings.but(**limit, query=None, where=()))
        results = current_visitor().memory.setdefault("evaluations", {})
        return cls(visit.dataset or sample_dataset(), settings, stem, results)

    @property
    def limit(self) -> Limit:
        return Limit(self.settings.words, self.settings.max_bytes)

    def report(self) -> Report:
        return self._latest(evaluate, self.settings, "Running the paper's experiments")

    def trials(self) -> Trials:
        """These cover every threshold, so they outlast a change of it."""
        return self._latest(run_trials, self.settings.but(threshold=0), "Trying every threshold")

    def _latest(self, work: Callable[..., object], settings: Settings, doing: str) -> Any:
        results, given = self.results, (self.dataset, settings, self.stem)
        label = f"{doing} on {counted(len(self.dataset.clusters), 'cluster')}…"
        with progress_bar(label) as progress:
            if doing not in results or results[doing][0] != given:
                results[doing] = given, work(*given, progress)
        return results[doing][1]
