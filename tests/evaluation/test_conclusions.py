"""What Evaluate says of a difference, and of the visitor's settings."""

from dataclasses import replace

import pytest
from scipy.stats import ttest_rel

from lexrank.evaluation import experiments
from lexrank.evaluation.datasets import dataset_at
from lexrank.evaluation.noise import difference, on_difference
from lexrank.paths import SAMPLES
from lexrank.settings import RULES, Settings
from lexrank.ui.evaluate.own_settings import spelled_out

SAMPLE = dataset_at(SAMPLES)
SET = replace(SAMPLE, clusters=tuple(c for c in SAMPLE.clusters if c.name in ("ferry", "violin")))


def scores(*values):
    return dict(zip("abcdef", values, strict=False))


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
