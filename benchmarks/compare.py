"""The baselines' ROUGE, and how often a reference's sentence is flagged as a pasted summary.

A sentence is pasted as it was written, and also with one of its numbers changed.
"""

import random
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path

import numpy as np

from lexrank.baselines.summaries import BASELINES, BY_MEANING, baseline_summary
from lexrank.evaluation.datasets import dataset_at
from lexrank.evaluation.experiments import as_at_duc
from lexrank.evaluation.rouge import Limit, Rouge
from lexrank.inspection.attribution import Attribution, attribute
from lexrank.inspection.figures import find_figures
from lexrank.pipeline import analyze, summary_text
from lexrank.preparation import build_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.reading.clusters import Dataset
from lexrank.settings import SIMILARITIES, Settings

#: What counts as a source was chosen on this many clusters of DUC 2003.
_TUNED_ON = 15
#: Each figure is changed this many times in each of the two ways.
_CHANGES = 5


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
    print(f"\n{'Figures in the references':56}figures   source elsewhere  nowhere   marked")
    for similarity, sources in zip(SIMILARITIES, corpora, strict=True):
        _figures(duc, sources, similarity)
        _figures(duc, sources, similarity, _TUNED_ON)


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
    flags = [(not a.close, bool(a.marked_figures), bool(a.names), a.flagged) for a in found]
    return "   " + "".join(f"{share:8.1%}" for share in np.mean(flags, axis=0))


def _figures(dataset: Dataset, corpora: list[Corpus], similarity: str, skipped: int = 0) -> None:
    """Where each figure is said to stand: as written, and after each kind of change."""
    tallies: dict[str, Counter[str]] = {}
    for cluster, corpus in zip(dataset.clusters[skipped:], corpora[skipped:], strict=True):
        chance = random.Random(0)
        stated = [number for s in corpus.sentences for _, number in _numbers(s.text)]
        for sentence in attribute("\n\n".join(cluster.references), corpus, similarity):
            tallies.setdefault("as written", Counter()).update(f.stands for f in sentence.figures)
            for (start, end), number in _numbers(sentence.text):
                others = [each for each in stated if each != number]
                changes = [("a near number", _near(number, chance)) for _ in range(_CHANGES)]
                changes += [("another of the cluster", n) for n in chance.sample(others, _CHANGES)]
                lines = [f"{sentence.text[:start]}{n:f}{sentence.text[end:]}" for _, n in changes]
                found = attribute("\n\n".join(lines), corpus, similarity)
                for (kind, _), changed in zip(changes, found, strict=True):
                    stands = [f.stands for f in changed.figures if f.start == start]
                    tallies.setdefault(kind, Counter()).update(stands)
    for kind, tally in tallies.items():
        shares = [tally[stands] / tally.total() for stands in ("source", "elsewhere", "nowhere")]
        name = f"By {similarity}{' (held out)' * bool(skipped)}, {kind}"
        row = "".join(f"{share:9.1%}" for share in (*shares, 1 - shares[0]))
        print(f"{name:56}{tally.total():7}{row}")


def _numbers(text: str) -> list[tuple[tuple[int, int], Decimal]]:
    """The place and the value of each figure that is a number, and no time or date."""
    return [
        ((figure.start, figure.end), value.normalize())
        for figure in find_figures(text)
        if isinstance(value := max(figure.values), Decimal)
    ]


def _near(number: Decimal, chance: random.Random) -> Decimal:
    """Move the last significant digit by up to four: 200 may become 600, and 17 may become 14."""
    step = Decimal(10) ** int(number.as_tuple().exponent)
    moved = [number + by * step for by in range(-4, 5) if by]
    return chance.choice([each for each in moved if each > 0])
