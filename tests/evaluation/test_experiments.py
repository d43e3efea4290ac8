import json
import statistics

import pytest

import lexrank
from lexrank.evaluation import experiments
from lexrank.evaluation.datasets import dataset_at, with_references
from lexrank.evaluation.rouge import Limit, Rouge
from lexrank.export.evaluation import cluster_rows, report_rows
from lexrank.reading.clusters import dataset_in
from lexrank.settings import Settings
from lexrank.ui.app.samples import sample_dataset
from tests.packages import zipped
from tests.support import sample_texts, shared


def dataset_in_zip(name, data):
    return with_references(dataset_in([(name, lambda: data)]))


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
        lambda docs, *rest, **more: sizes.append(len(docs)) or build(docs, *rest, **more),
    )
    first = experiments.evaluate(sample_dataset(), Settings())
    assert sizes == [8, 10, 4, 6, 6, 8, 4, 6]
    assert experiments.evaluate(sample_dataset(), Settings()) == first


def test_noise_comes_from_other_clusters():
    cluster = sample_dataset().clusters[0]
    added = set(experiments.with_noise(cluster, sample_dataset(), 0)) - set(cluster.documents)
    assert len(added) == 2
    assert not {one.text for one in added} & {one.text for one in cluster.documents}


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


def clusters_in(paths):
    dataset = dataset_in_zip("set.zip", zipped({path: f"This is {path}." for path in paths}))
    sizes = {c.name: (len(c.documents), len(c.references)) for c in dataset.clusters}
    return sizes, " ".join(dataset.problems)


@pytest.mark.parametrize("top", ["", "set/"])
@pytest.mark.parametrize("reference", ["references/{}/a.txt", "References/{}.A.txt"])
def test_clusters_may_be_subfolders_of_documents_and_references(top, reference):
    paths = [f"documents/{name}/{n}.txt" for name in ("storm", "theft") for n in (1, 2)]
    paths += [reference.format(name) for name in ("storm", "theft")]
    expected = {f"{top}storm": (2, 1), f"{top}theft": (2, 1)}
    assert clusters_in([top + path for path in paths]) == (expected, "")


def test_subfolders_within_one_cluster_do_not_split_it():
    paths = ["c/documents/2003/1.txt", "c/documents/2004/1.txt", "c/references/human/a.txt"]
    assert clusters_in(paths) == ({"c": (2, 1)}, "")


def test_misnamed_folders_are_named_but_a_readme_is_not():
    good = ["set/README.txt", "set/good/documents/1.txt", "set/good/references/a.txt"]
    sizes, told = clusters_in([*good, "set/bad/docs/1.txt", "set/bad/refs/a.txt", "set/flat/1.txt"])
    assert sizes == {"set/good": (1, 1)}
    assert all(f"set/{folder}: " in told for folder in ("bad/docs", "bad/refs", "flat"))
    assert "set: " not in told
    sides = ["documents/a/1.txt", "references/a/1.txt", "documents/b/1.txt", "references/bb/1.txt"]
    assert "b: it has no references" in clusters_in(sides)[1]


def test_no_setting_of_the_users_moves_the_papers_rows_or_the_further_baselines():
    own = Settings(words=40, damping=0.2, threshold=0.03, idf="sentences", stem=True, order="rank")
    usual, changed = (experiments.evaluate(sample_dataset(), s) for s in (Settings(words=40), own))
    moved = {a.system for a, b in zip(usual.lines, changed.lines, strict=True) if a != b}
    assert moved == {experiments.OWN}
    assert list(table(usual, experiments.FURTHER)) == ["TextRank", "LSA"]


def test_downloads_record_the_set_the_settings_and_each_cluster():
    report = experiments.evaluate(sample_dataset(), Settings(words=40, damping=0.5), stem=False)
    rows = {row["system"]: row for row in report_rows(report) if row["experiment"] == "Table 3"}
    own = rows["Your settings"]
    assert (own["set"], own["limit"], own["rouge_stem"]) == ("samples", "40 words", False)
    assert json.loads(own["settings"])["damping"] == 0.5
    assert "damping" not in rows["LexRank"]["settings"]
    each = [
        r for r in cluster_rows(report) if (r["experiment"], r["system"]) == ("Table 3", "Lead")
    ]
    assert [row["cluster"] for row in each] == ["blackout", "ferry", "lake", "violin"]
    mean = statistics.mean(row["rouge2"] for row in each)
    assert mean == pytest.approx(rows["Lead"]["rouge2"], abs=1e-4)


def test_under_meaning_the_papers_rows_stay_by_words():
    words, meaning = (
        experiments.evaluate(sample_dataset(), Settings(words=40, similarity=similarity))
        for similarity in ("words", "meaning")
    )
    changed = {line.system for line in meaning.lines if line not in words.lines}
    assert changed == {"Your settings", "LexRank by meaning"}
    own = mean_recall(sample_dataset(), 40, similarity="meaning")
    assert table(meaning)["Your settings"].rouge == pytest.approx(own)
    assert table(meaning, experiments.FURTHER)["LexRank by meaning"].runs[1] == pytest.approx(
        own[0]
    )


def test_a_model_that_cannot_run_is_told_once_and_the_rest_completes(tmp_path):
    settings = Settings(words=40, model=tmp_path)
    report = experiments.evaluate(sample_dataset(), settings, by_meaning=True)
    [problem] = report.problems
    assert problem.startswith("Every cluster: left out of LexRank by meaning. ")
    assert str(tmp_path) in problem
    assert list(table(report, experiments.FURTHER)) == ["TextRank", "LSA"]
