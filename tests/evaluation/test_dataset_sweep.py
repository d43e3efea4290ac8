"""The fine sweep over a set, and what is said of a difference."""

from dataclasses import replace

import pytest
from scipy.stats import ttest_rel

import lexrank
from lexrank.errors import InputError
from lexrank.evaluation import experiments
from lexrank.evaluation.datasets import Cluster, Dataset, dataset_at
from lexrank.evaluation.noise import difference
from lexrank.evaluation.rouge import Limit, Rouge
from lexrank.inspection.dataset_sweep import sweep_dataset
from lexrank.paths import SAMPLES
from lexrank.settings import RULES, Settings
from lexrank.ui.evaluate.conclusions import on_difference
from lexrank.ui.evaluate.own_settings import spelled_out

SAMPLE = dataset_at(SAMPLES)
SET = replace(SAMPLE, clusters=tuple(c for c in SAMPLE.clusters if c.name in ("ferry", "violin")))


def scores(*values):
    return dict(zip("abcdef", values, strict=False))


def test_each_outcome_is_an_ordinary_summary_and_its_rouge():
    shares = []
    swept = sweep_dataset(SET, Settings(words=40), progress=shares.append)
    assert shares == sorted(shares)
    assert 0.9 < shares[-1] < 1
    for one in swept.each:
        rouge = Rouge(one.cluster.references, "en", Limit(words=40))
        for threshold in (0, 0.07, 0.29, 0.58, 1):
            options = {"threshold": threshold, "words": 40, "overflow": True}
            summary = lexrank.summarize(one.cluster.documents, **options).text
            assert "\n".join(one.at(threshold).sentences) == summary
            assert one.at(threshold).rouge == rouge.recall(summary)
    curve = swept.curve(0.1)
    assert [row["threshold"] for row in curve] == [step / 100 for step in range(101)]
    assert curve[10]["gain_low"] == curve[10]["gain_high"] == 0
    assert curve[round(swept.best * 100)]["rouge1"] == max(row["rouge1"] for row in curve)


def test_a_faulty_cluster_is_named_and_the_rest_is_tried():
    endless = Cluster("word " * 5000, "Words.", "endless")
    swept = sweep_dataset(Dataset("set", (endless, SET.clusters[0]), ()), Settings())
    assert list(swept.at(0.1)) == ["ferry"]
    assert swept.problems[0].startswith("endless is skipped")
    with pytest.raises(InputError, match="set: no cluster can be evaluated"):
        sweep_dataset(Dataset("set", (endless,), ()), Settings())


def test_a_focus_or_a_fit_changes_only_the_line_of_your_settings():
    plain, steered = (
        experiments.evaluate(SET, Settings(words=40, **focus)).lines
        for focus in ({}, {"query": "helicopter", "about": "d2s3", "genre": "reviews"})
    )
    changed = {a.system for a, b in zip(plain, steered, strict=True) if a != b}
    assert changed == {experiments.OWN}


def test_a_difference_has_the_interval_of_the_paired_t_test():
    ours, theirs = (0.41, 0.35, 0.52, 0.30), (0.40, 0.36, 0.47, 0.30)
    gain = difference(scores(*ours), scores(*theirs))
    assert (gain.low, gain.high) == pytest.approx(ttest_rel(ours, theirs).confidence_interval())
    assert (gain.won, gain.lost) == (2, 1)


@pytest.mark.parametrize(
    ("ours", "words"),
    [
        ((0.21, 0.45, 0.61), "within the noise"),  # three wins of three prove little
        ((0.25, 0.46, 0.65), "clearly better"),
        ((0.15, 0.34, 0.55), "clearly worse"),
        ((0.2, 0.4, 0.6), "the same score on every cluster"),
        ((0.9,), "one cluster cannot tell"),
    ],
)
def test_a_difference_in_plain_words(ours, words):
    assert words in on_difference(difference(scores(*ours), scores(0.2, 0.4, 0.6)))


def test_every_setting_without_a_control_is_spelled_out():
    controlled = {"threshold", "damping", "centroid_threshold", "sentences", "words", "max_bytes"}
    base = Settings(selector="mmr")
    others = {"query": "why", "about": "d1s1", "language": "fr", "extra_stop_words": "ferry"}
    others |= {"keep": "d1s1", "drop": "d1s1", "where": {"Rating": "1"}, "model": "other"}
    without_effect = {"overflow", "sample", "count", "group_by", "topic_edits"}
    for name in RULES.keys() - controlled - without_effect:
        rule, now = RULES[name], getattr(base, name)
        choices = rule.choices or ((True, False) if rule.kind is bool else (0, 1))
        value = others.get(name) or next(choice for choice in choices if choice != now)
        assert spelled_out(base.replace(**{name: value})) != spelled_out(base), name
