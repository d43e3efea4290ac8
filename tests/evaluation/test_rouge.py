import csv

import pytest

from lexrank.evaluation.datasets import dataset_at
from lexrank.evaluation.rouge import Limit, Rouge, bootstrap_interval
from tests.support import shared


def test_recall_by_hand():
    """Matches are clipped, then summed over the references: (4 + 2) / (6 + 3) for words."""
    rouge = Rouge(["the cat sat on the mat", "the cat ran"], "en", Limit())
    assert rouge.recall("The cat sat on a rug.") == pytest.approx((6 / 9, 4 / 7, 2 / 5, 1 / 3))


def test_stemming_is_optional():
    assert Rouge(["cats running"], "en", Limit()).recall("cat runs")[0] == 1
    assert Rouge(["cats running"], "en", Limit(), stem=False).recall("cat runs")[0] == 0


def test_limits_cut_summary_and_references():
    assert Rouge(["a b c d"], "en", Limit(words=2)).recall("a x b")[0] == 0.5
    assert Limit(max_bytes=4).cut("café") == "caf"
    assert Limit(words=2).cut("台风袭击沿海城市") == "台风袭击"


@pytest.mark.parametrize(
    ("language", "reference", "summary"),
    [
        ("hi", "नदी में बाढ़ आई", "नदी बाढ़"),
        ("he", "הסערה פגעה בנמל היום", "הסערה היום"),
        ("zh", "台风来了", "台风"),
    ],
)
def test_other_scripts(language, reference, summary):
    assert Rouge([reference], language, Limit(), stem=False).recall(summary)[0] == 0.5


def test_the_bootstrap_interval_is_near_the_normal_one():
    assert bootstrap_interval([0, 1] * 50) == pytest.approx((0.5 - 0.098, 0.5 + 0.098), abs=0.015)


def test_agrees_with_rouge_1_5_5_on_every_cluster():
    clusters = {cluster.name: cluster for cluster in dataset_at(shared("data/duc2003")).clusters}
    rows = list(csv.DictReader(shared("data/duc2003-rouge.csv").read_text().splitlines()))
    assert len(rows) == 30
    for row in rows:
        for name, limit in (("100_words", Limit(words=100)), ("665_bytes", Limit(max_bytes=665))):
            ours = Rouge(clusters[row["cluster"]].references, "en", limit).recall(row["summary"])
            assert ours[:2] == pytest.approx(
                [float(row[f"rouge{n}_{name}"]) for n in (1, 2)], abs=0.005
            )
