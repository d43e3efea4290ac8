"""The baselines' ROUGE, and how often a reference's sentence is flagged as a pasted summary."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from lexrank.evaluation.datasets import Dataset, dataset_at
from lexrank.inspection.attribution import Attribution, attribute
from lexrank.ranking.corpus import build_corpus
from lexrank.settings import Settings


def run(data: Path) -> None:
    print("Share of the references' sentences that are flagged")
    print(f"{'':44}sentences  none close  figure    name     any")
    for folder in [data / "duc2003", *sorted(data.glob("multiling-*"))]:
        _flags(dataset_at(folder), "words")


def _flags(dataset: Dataset, similarity: str) -> None:
    """Against the references' own cluster, and against the next one in the set."""
    settings = Settings(similarity=similarity)
    corpora = [build_corpus(cluster.documents, settings, 1) for cluster in dataset.clusters]
    for against, sources in (("own cluster", corpora), ("another", corpora[1:] + corpora[:1])):
        found = [
            sentence
            for cluster, corpus in zip(dataset.clusters, sources, strict=True)
            for sentence in attribute("\n\n".join(cluster.references), corpus)
        ]
        print(f"{f'{dataset.name}, by {similarity}, {against}':44}{len(found):9}{_shares(found)}")


def _shares(found: Sequence[Attribution]) -> str:
    flags = [(not a.close, bool(a.figures), bool(a.names), a.flagged) for a in found]
    return "    " + "".join(f"{share:8.1%}" for share in np.mean(flags, axis=0))
