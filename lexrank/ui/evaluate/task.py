"""What is to be evaluated. Its results stay with the visitor, and in no shared cache."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from lexrank.evaluation.datasets import Dataset
from lexrank.evaluation.experiments import Report, as_at_duc, evaluate
from lexrank.evaluation.rouge import Limit
from lexrank.export.evaluation import Row, conditions
from lexrank.inspection.dataset_sweep import DatasetSweep, sweep_dataset
from lexrank.settings import Settings
from lexrank.ui.app.cache import HOST_MODEL, downloaded_models
from lexrank.ui.app.plain import counted, progress_bar
from lexrank.ui.app.samples import sample_dataset
from lexrank.ui.app.visit import NO_CHOICES, Visit
from lexrank.ui.evaluate.controls import scoring_of
from lexrank.ui.live.component import current_visitor


@dataclass(frozen=True)
class Task:
    dataset: Dataset
    settings: Settings
    stem: bool
    by_meaning: bool

    @classmethod
    def of(cls, visit: Visit) -> "Task":
        """A question or a filter belongs to the documents on Explore, so it does not come along."""
        scoring = scoring_of(visit)
        settings = visit.settings.replace(**scoring.budget, **NO_CHOICES, model=HOST_MODEL)
        dataset = visit.dataset or sample_dataset()
        return cls(dataset, as_at_duc(settings), scoring.stem, scoring.by_meaning)

    @property
    def limit(self) -> Limit:
        return Limit(self.settings.words, self.settings.max_bytes)

    @property
    def conditions(self) -> Row:
        return conditions(self.dataset.name, self.settings, self.stem)

    def report(self) -> Report:
        doing = "Running the paper's experiments"
        return self._latest(evaluate, self.settings, doing, by_meaning=self.by_meaning)

    def sweep(self) -> DatasetSweep:
        """These cover every threshold, so they outlast a change of it."""
        return self._latest(
            sweep_dataset, self.settings.replace(threshold=0), "Trying every threshold"
        )

    def _latest(
        self, work: Callable[..., object], settings: Settings, doing: str, **more: bool
    ) -> Any:
        """Only the latest result of each kind of work is kept, with what it was given."""
        visitor = current_visitor()
        results = visitor.memory.setdefault("evaluations", {})
        given = self.dataset, settings, self.stem
        state = given, more, len(downloaded_models)
        label = f"{doing} on {counted(len(self.dataset.clusters), 'cluster')}…"
        with progress_bar(label) as progress:
            if doing not in results or results[doing][0] != state:
                results[doing] = state, work(*given, progress, vectors=visitor.vectors, **more)
        return results[doing][1]
