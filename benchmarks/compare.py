"""The baselines' ROUGE, and how often a reference's sentence is flagged as a pasted summary."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from lexrank.baselines.summaries import BASELINES, BY_MEANING, baseline_summary
from lexrank.evaluation.datasets import Dataset, dataset_at
from lexrank.evaluation.experiments import as_at_duc
from lexrank.evaluation.rouge import Limit, Rouge
from lexrank.inspection.attribution import Attribution, attribute
from lexrank.pipeline import analyze, summary_text
from lexrank.preparation import build_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.settings import SIMILARITIES, Settings

#: The cosines that count as close were chosen on this many clusters of DUC 2003.
_TUNED_ON = 15


def run(data: Path) -> None:
    duc = dataset_at(data / "duc2003")
    corpora = _corpora(duc, "words"), _corpora(duc, "meaning")
    _rouge(duc, *corpora)
    print(
        f"\n{'Flagged sentences of the references':50}sentences none close  figure    name     any"
    )
    for similarity, sources in zip(SIMILARITIES, corpora, strict=True):
        _flags(duc, sources, similarity)
        _flags(duc, sources, similarity, _TUNED_ON)
    for folder in sorted(data.glob("multiling-*")):
        dataset = dataset_at(folder)
        _flags(dataset, _corpora(dataset, "words"), "words")


def _corpora(dataset: Dataset, similarity: str) -> list[Corpus]:
    settings = Settings(similarity=similarity)
    return [build_corpus(each.documents, settings, settings.threshold) for each in dataset.clusters]


def _rouge(dataset: Dataset, by_words: list[Corpus], by_meaning: list[Corpus]) -> None:
    settings = as_at_duc(Settings())
    summaries = {
        name: [summary_text(c, baseline_summary(name, c, settings)) for c in by_words]
        for name in BASELINES
    }
    for told, weight in (("", 1), (", without Position", 0)):
        words = settings.replace(position_weight=weight)
        summaries[f"LexRank{told}"] = [analyze(corpus, words).text for corpus in by_words]
        meaning = words.replace(similarity="meaning")
        summaries[f"{BY_MEANING}{told}"] = [analyze(corpus, meaning).text for corpus in by_meaning]
    limit = Limit(max_bytes=settings.max_bytes)
    scorers = [Rouge(cluster.references, "en", limit) for cluster in dataset.clusters]
    print(f"{dataset.name}: ROUGE-1 and ROUGE-2 recall at {limit}")
    for name, texts in summaries.items():
        one, two, *_ = np.mean(list(map(Rouge.recall, scorers, texts)), axis=0)
        print(f"{name:40}{one:.3f}  {two:.3f}")


def _flags(dataset: Dataset, corpora: list[Corpus], similarity: str, skipped: int = 0) -> None:
    """Against the references' own cluster, and against the next one in the set."""
    clusters, corpora = dataset.clusters[skipped:], corpora[skipped:]
    for against, sources in (("own", corpora), ("another", corpora[1:] + corpora[:1])):
        found = [
            sentence
            for cluster, corpus in zip(clusters, sources, strict=True)
            for sentence in attribute("\n\n".join(cluster.references), corpus, similarity)
        ]
        name = f"{dataset.name}{' (held out)' * bool(skipped)}, by {similarity}, {against}"
        print(f"{name:50}{len(found):9}{_shares(found)}")


def _shares(found: Sequence[Attribution]) -> str:
    flags = [(not a.close, bool(a.figures), bool(a.names), a.flagged) for a in found]
    return "   " + "".join(f"{share:8.1%}" for share in np.mean(flags, axis=0))
