"""Thresholds by meaning: ROUGE-1 recall at 100 words, and the share of pairs that are edges."""

from pathlib import Path

import numpy as np

from lexrank.evaluation.datasets import dataset_at
from lexrank.evaluation.rouge import Limit, Rouge
from lexrank.pipeline import analyze
from lexrank.preparation import build_corpus
from lexrank.settings import SIMILARITIES, Settings

_THRESHOLDS = (0.2, 0.3, 0.37, 0.45, 0.5, 0.6)


def run(data: Path) -> None:
    for similarity, usual in SIMILARITIES.items():
        settings = Settings(similarity=similarity, words=100, overflow=True)
        rows: dict[float, list[tuple[float, float]]] = {}
        for case in dataset_at(data / "duc2003").clusters:
            corpus = build_corpus(case.documents, settings)
            rouge = Rouge(case.references, corpus.language or "en", Limit(words=100))
            for threshold in _THRESHOLDS if similarity == "meaning" else [usual]:
                analysis = analyze(corpus, settings.replace(threshold=threshold))
                density = 2 * analysis.scores.edges / len(corpus) / (len(corpus) - 1)
                rows.setdefault(threshold, []).append((rouge.recall(analysis.text)[0], density))
        for threshold, found in rows.items():
            recall, density = np.mean(found, axis=0)
            print(
                f"{similarity} at {threshold}: ROUGE-1 {recall:.4f}, {density:.1%} of pairs linked"
            )
