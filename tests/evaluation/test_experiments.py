import statistics

import pytest

import lexrank
from benchmarks.packages import zipped
from lexrank.evaluation import experiments
from lexrank.evaluation.datasets import dataset_at, dataset_in_zip
from lexrank.evaluation.rouge import Limit, Rouge
from lexrank.settings import Settings
from lexrank.ui.app.samples import sample_dataset
from tests.support import sample_texts, shared


def table(report, experiment=experiments.CLEAN):
    return {line.system: line for line in report.lines if line.experiment == experiment}


def mean_recall(dataset, words, **options):
    scores = [
        Rouge(cluster.references, "en", Limit(words=words)).recall(
            lexrank.summarize(cluster.documents, words=words, overflow=True, **options).text
        )
        for cluster in dataset.clusters
    ]
    return [statistics.mean(column) for column in zip(*scores, strict=True)]


def test_the_table_is_made_of_ordinary_summaries():
    lines = table(experiments.evaluate(sample_dataset(), Settings(words=40)))
    runs = [
        mean_recall(sample_dataset(), 40, method="degree", weight=w)[0] for w in experiments.WEIGHTS
    ]
    degree = lines["Degree"]
    assert (degree.min, degree.max, degree.rouge[0]) == pytest.approx(
        (min(runs), max(runs), statistics.mean(runs))
    )
    assert lines["Lead"].rouge == pytest.approx(mean_recall(sample_dataset(), 40, weight=0))
    assert len(set(lines["Random"].runs)) == 5
    assert lines["Random"].rouge[0] == pytest.approx(statistics.median(lines["Random"].runs))


def test_cosines_are_computed_once_for_each_cluster_and_its_noisy_copy(monkeypatch):
    sizes, build = [], experiments.build_corpus
    monkeypatch.setattr(
        experiments,
        "build_corpus",
        lambda docs, *rest: sizes.append(len(docs)) or build(docs, *rest),
    )
    first = experiments.evaluate(sample_dataset(), Settings())
    assert sizes == [8, 10, 4, 6, 6, 8, 4, 6]
    assert experiments.evaluate(sample_dataset(), Settings()) == first


def test_noise_comes_from_other_clusters():
    cluster = sample_dataset().clusters[0]
    added = set(experiments.with_noise(cluster, sample_dataset(), 0)) - set(cluster.documents)
    assert len(added) == 2
    assert not any(document.name.startswith(cluster.name) for document in added)


def test_faulty_clusters_and_files_are_named_and_the_rest_completes():
    text = sample_texts()[0]
    files = {
        "set/good/documents/1.txt": text,
        "set/good/documents/2.pdf": "broken",
        "set/good/references/a.txt": text[:200],
        "set/unjudged/documents/1.txt": text,
        "set/endless/documents/1.txt": "word " * 5000,
        "set/endless/references/a.txt": "Words.",
    }
    report = experiments.evaluate(dataset_in_zip("set.zip", zipped(files)), Settings())
    assert report.clusters == ("set/good",)
    problems = " ".join(report.problems)
    assert all(
        part in problems
        for part in ("2.pdf", "unjudged: it has no references", "endless is skipped")
    )


def test_duc_2003_reaches_the_papers_table_3():
    lines = table(experiments.evaluate(dataset_at(shared("data/duc2003")), Settings()))
    printed = {"Centroid": 0.3624, "Degree": 0.3595, "LexRank": 0.3666, "Continuous": 0.3646}
    for system, average in printed.items():
        assert lines[system].rouge[0] >= average - 0.005


def test_coverage_reaches_its_target_on_duc_2003():
    rouge1, rouge2, *_ = mean_recall(dataset_at(shared("data/duc2003")), 100, selector="coverage")
    assert rouge1 >= 0.405
    assert rouge2 >= 0.105
