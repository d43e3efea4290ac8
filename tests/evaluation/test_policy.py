import pytest

from lexrank import InputError
from lexrank.evaluation.policy import dump_policy, load_policy
from lexrank.settings import Settings


def load(text):
    return load_policy("my.policy", text.encode(), Settings())


def test_a_policy_like_figure_4():
    policy = "feature LexRank bin/lr.pl 0.2\r\nPosition 1 Centroid 1 LexRank 2 LengthCutoff 8\r\n"
    policy += "mmr-reranker-word.pl 0.5 MEAD-cosine enidf"
    assert load(policy) == Settings(
        threshold=0.2, weight=2, centroid_weight=1, length_cutoff=8, selector="mmr", redundancy=0.5
    )


@pytest.mark.parametrize(
    "settings",
    [
        Settings(),
        Settings(method="continuous", damping=0.6, centroid_weight=0.5, centroid_threshold=4),
        Settings(method="degree", threshold=0.3, selector="none", position_weight=0),
        Settings(method="centroid", weight=3, selector="coverage"),
        Settings(selector="mmr", mmr_lambda=0.8, length_cutoff=0),
    ],
)
def test_saving_and_loading_gives_the_same_settings(settings):
    assert load(dump_policy(settings)) == settings


def test_a_program_is_never_run(tmp_path):
    program, trace = tmp_path / "feature.sh", tmp_path / "ran"
    program.write_text(f"#!/bin/sh\ntouch {trace}\n")
    program.chmod(0o755)
    assert load(f"feature LexRank {program} 0.3\nLexRank 1").threshold == 0.3
    assert not trace.exists()


@pytest.mark.parametrize(
    ("policy", "cause"),
    [
        ("", "no line of weights"),
        ("LexRank lots", "line 1: 'lots' is not a number"),
        ("\nQuery 1", "line 2: the feature 'query'"),
        ("LexRank 1 Degree 1", "cannot be combined"),
        ("LexRank 1\nodd-reranker.pl", "line 2: the reranker"),
        ("LexRank -1", "weight must be"),
    ],
)
def test_a_bad_policy_is_explained(policy, cause):
    with pytest.raises(InputError, match=rf"my\.policy: .*{cause}"):
        load(policy)
