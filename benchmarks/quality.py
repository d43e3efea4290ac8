"""ROUGE for the coverage selector, on each set in the data folder."""

from dataclasses import dataclass
from itertools import product
from pathlib import Path

import numpy as np

from lexrank.errors import InputError
from lexrank.evaluation.datasets import dataset_at
from lexrank.evaluation.rouge import Limit, Rouge, bootstrap_interval
from lexrank.extensions.coverage.search import Tuning, cover
from lexrank.pipeline import Analysis, analyze
from lexrank.preparation import build_corpus
from lexrank.settings import Settings
from lexrank.summary.budget import budget_for

#: Words in a summary, by the start of the set's name: about the length of its references.
_WORDS = {"opinosis": 25, "multiling": 250}
_GRID = [Tuning(*values) for values in product((1, 1.5, 2), (0.5, 1, 2, 3), (0.25, 0.5, 1))]
_FOLDS = 5


@dataclass(frozen=True)
class Case:
    analysis: Analysis
    rouge: Rouge

    def recall(self, **changes: object) -> tuple[float, ...]:
        return self.rouge.recall(self.analysis.replace(**changes).text)[:2]

    def recall_with(self, tuning: Tuning) -> tuple[float, ...]:
        corpus, settings = self.analysis.corpus, self.analysis.settings
        usable, budget = corpus.words >= settings.length_cutoff, budget_for(corpus, settings)
        picked, _ = cover(
            corpus, self.analysis.combined, usable, budget, settings.redundancy, tuning
        )
        order = sorted(picked[:-1]) + picked[-1:]
        return self.rouge.recall("\n".join(corpus.sentences[index].text for index in order))[:2]


def run(data: Path) -> None:
    families: dict[str, list[Case]] = {}
    print("ROUGE-1 / ROUGE-2 with overflow and otherwise default settings")
    for folder in sorted({path.parent.parent for path in data.glob("*/*/references")}):
        family = folder.name.partition("-")[0]
        try:
            cases = _cases(folder, _WORDS.get(family, 100))
        except InputError as error:
            print(error)
            continue
        families.setdefault(family, []).extend(cases)
        _compare_selectors(folder.name, cases)
    for family, cases in families.items():
        print(f"\n{family}, {len(cases)} clusters")
        _cross_validate(cases)


def _cases(folder: Path, words: int) -> list[Case]:
    settings, cases = Settings(words=words, overflow=True), []
    for cluster in dataset_at(folder).clusters:
        corpus = build_corpus(cluster.documents, settings)
        rouge = Rouge(cluster.references, corpus.language or "en", Limit(words=words))
        cases.append(Case(analyze(corpus, settings), rouge))
    return cases


def _compare_selectors(name: str, cases: list[Case]) -> None:
    csis, coverage = (np.array([c.recall(selector=s) for c in cases]) for s in ("csis", "coverage"))
    gains = (coverage - csis)[:, 0]
    print(
        f"{name:18} CSIS {_pair(csis)}  coverage {_pair(coverage)}  {_change(gains.tolist())}, "
        f"won {(gains > 0).sum()}, lost {(gains < 0).sum()}"
    )


def _cross_validate(cases: list[Case]) -> None:
    """Score each fold with the tuning that is best on the other folds."""
    if len(cases) < _FOLDS:
        return
    scores = np.array([[case.recall_with(tuning) for tuning in _GRID] for case in cases])
    fold_of = np.arange(len(cases)) % _FOLDS
    best = [scores[fold_of != fold].mean(axis=0).sum(axis=1).argmax() for fold in range(_FOLDS)]
    held_out = scores[np.arange(len(cases)), np.array(best)[fold_of]]
    means = scores.mean(axis=0)[:, 0]
    print(
        f"  coverage, {_FOLDS}-fold cross-validated: {_pair(held_out)}; "
        f"ROUGE-1 over all {len(_GRID)} tunings: {means.min():.4f} to {means.max():.4f}"
    )


def _pair(scores: np.ndarray) -> str:
    return "{:.4f} / {:.4f}".format(*scores.mean(axis=0))


def _change(gains: list[float]) -> str:
    low, high = bootstrap_interval(gains)
    return f"{np.mean(gains):+.3f} (95%: {low:+.3f} to {high:+.3f})"
