"""How often a threshold is suggested, and what taking the suggestion does to ROUGE-1."""

from pathlib import Path

import numpy as np

from benchmarks.focus import Item, items_of
from lexrank.evaluation.rouge import Limit, Rouge, bootstrap_interval
from lexrank.inspection.profile import profile_of
from lexrank.inspection.suggestion import suggestion_at
from lexrank.pipeline import analyze
from lexrank.preparation import build_corpus
from lexrank.settings import Settings
from lexrank.ui.app.samples import sample_dataset

#: The default, and the highest threshold of the paper's experiments.
_THRESHOLDS = (0.1, 0.3)
_SAMPLE_WORDS = 60


def run(data: Path) -> None:
    sets = {name: items_of(data, name) for name in ("duc2003", "cnn", "opinosis")}
    samples = sample_dataset().clusters
    sets["samples"] = [Item(each.documents, each.references, _SAMPLE_WORDS) for each in samples]
    print("The change in ROUGE-1 recall where there is a suggestion, with a 95% bootstrap interval")
    for name, items in sets.items():
        outcomes = [_outcomes(item) for item in items]
        for threshold in _THRESHOLDS:
            print(f"{name} at {threshold}, {len(items)} texts")
            for fault in ("fallen apart", "most pairs linked"):
                gains = [each[threshold, fault] for each in outcomes if (threshold, fault) in each]
                print(f"  {fault:18}{len(gains):4}  {_change(gains)}")


def _outcomes(item: Item) -> dict[tuple[float, str], float]:
    """The gain from each suggestion, by the threshold at which it is made and its reason."""
    settings = Settings(words=item.words, overflow=True)
    corpus = build_corpus(item.documents, settings)
    profile, analysis = profile_of(corpus.pairs), analyze(corpus, settings)
    rouge = Rouge(item.references, corpus.language or "en", Limit(words=item.words))

    def recall(threshold: float) -> float:
        return rouge.recall(analysis.replace(threshold=threshold).text)[0]

    gains = {}
    for threshold in _THRESHOLDS:
        if suggestion := suggestion_at(profile, threshold):
            fault = "fallen apart" if suggestion.threshold < threshold else "most pairs linked"
            gains[threshold, fault] = recall(suggestion.threshold) - recall(threshold)
    return gains


def _change(gains: list[float]) -> str:
    if len(gains) < 2:
        return "".join(f"{gain:+.3f}" for gain in gains)
    low, high = bootstrap_interval(gains)
    return f"{np.mean(gains):+.3f} ({low:+.3f} to {high:+.3f})"
