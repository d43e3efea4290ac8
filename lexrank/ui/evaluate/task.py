"""What is to be evaluated. Its results stay with the visitor, and in no shared cache."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from lexrank.evaluation.datasets import with_references
from lexrank.evaluation.experiments import Report, as_at_duc, evaluate
from lexrank.evaluation.rouge import Limit
from lexrank.export.evaluation import Row, conditions
from lexrank.phrases import counted
from lexrank.reading.clusters import Dataset
from lexrank.reading.workspace import NO_CHOICES
from lexrank.settings import Settings
from lexrank.tuning.findings import Findings
from lexrank.tuning.set_sweep import sweep_set
from lexrank.tuning.usual_grid import nearby_grid, usual_grid
from lexrank.ui.app.cache import HOST_MODEL, downloaded_models
from lexrank.ui.app.plain import progress_bar
from lexrank.ui.app.samples import sample_dataset
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.watching import watched
from lexrank.ui.evaluate.controls import has_references, scoring_of
from lexrank.ui.live.component import current_visitor


class WasCancelled(Exception):
    """The visitor has cancelled this very work. It runs again when they ask, or change it."""


def allow_cancelled_work() -> None:
    current_visitor().memory.pop("cancelled", None)


@dataclass(frozen=True)
class Task:
    dataset: Dataset
    settings: Settings
    stem: bool
    by_meaning: bool

    @classmethod
    def of(cls, visit: Visit) -> "Task":
        """A question or a filter belongs to the documents on Explore, so it does not come along.

        Without reference summaries nothing is scored, so the length is Explore's too.
        """
        scoring = scoring_of(visit)
        settings = visit.settings.replace(**NO_CHOICES, model=HOST_MODEL)
        if has_references(visit):
            settings = as_at_duc(settings.replace(**scoring.budget))
        return cls(visit.dataset or sample_dataset(), settings, scoring.stem, scoring.by_meaning)

    @property
    def limit(self) -> Limit:
        return Limit(self.settings.words, self.settings.max_bytes)

    @property
    def conditions(self) -> Row:
        return conditions(self.dataset.name, self.settings, self.stem)

    def report(self) -> Report:
        dataset = with_references(self.dataset)
        work = partial(evaluate, dataset, self.settings, self.stem, by_meaning=self.by_meaning)
        return self._latest("Running the paper's experiments", self, work)

    def findings(self) -> Findings:
        """The sweep of the whole grid outlasts a change of the threshold or the damping."""
        sweep = partial(sweep_set, self.dataset.clusters, self.settings, stem=self.stem)
        grid = usual_grid(self.settings)
        but_sliders = replace(self, settings=self.settings.replace(threshold=0, damping=0))
        swept = self._latest("Trying both sliders", (but_sliders, grid), partial(sweep, *grid))
        nearby = partial(sweep, *nearby_grid(self.settings))
        return Findings.of(self.settings, swept, self._latest("Trying your setting", self, nearby))

    def _latest(self, doing: str, depends_on: object, work: Callable[..., object]) -> Any:
        """Only the latest result of each kind of work is kept, with what it depends on."""
        visitor = current_visitor()
        results = visitor.memory.setdefault("evaluations", {})
        state = doing, depends_on, len(downloaded_models)
        if doing in results and results[doing][0] == state:
            return results[doing][1]
        if visitor.memory.get("cancelled") == state:
            raise WasCancelled
        label = f"{doing} on {counted(len(self.dataset.clusters), 'cluster')}…"
        # Streamlit's session keeps the button's callback, so that must not hold the documents.
        visitor.memory["running"] = state
        with progress_bar(label, on_cancel=_note_cancellation) as progress:
            found = watched(lambda told: work(progress=told, vectors=visitor.vectors), progress)
        results[doing] = state, found
        return results[doing][1]


def _note_cancellation() -> None:
    memory = current_visitor().memory
    memory["cancelled"] = memory.get("running")
