"""Each explanation sums to the number that it explains."""

import math
from itertools import combinations

import pytest

from lexrank.inspection import explain
from tests.support import analysis_of, sample_texts

ANALYSES = [
    analysis_of([*sample_texts("ferry"), "...", sample_texts("ferry")[0]], **options)
    for options in (
        {},
        {
            "stem": True,
            "stop_words": True,
            "threshold": 0.25,
            "damping": 0.4,
            "centroid_threshold": 9,
        },
        {"threshold": 1, "idf": "sentences"},
    )
]
each_analysis = pytest.mark.parametrize("analysis", ANALYSES)


@each_analysis
def test_cosines(analysis):
    corpus = analysis.corpus
    for first, second in combinations(range(len(corpus)), 2):
        told = explain.explain_cosine(corpus, analysis.settings, first, second)
        products = sum(word.tf[0] * word.tf[1] * word.idf**2 for word in told.shared)
        assert products / (math.prod(told.lengths) or 1) == pytest.approx(
            corpus.cosines(first)[second], abs=1e-9
        )
        assert "".join(piece for piece, _ in told.marked[0]) == corpus.sentences[first].text
        assert sum(shared for _, shared in told.marked[1]) == sum(
            word.tf[1] for word in told.shared
        )


@each_analysis
@pytest.mark.parametrize("method", ["lexrank", "continuous"])
def test_votes(analysis, method):
    for index, score in enumerate(analysis.scores.of(method)):
        told = explain.explain_walk(analysis, index, method, most=4)
        votes = sum(analysis.settings.damping * v.score * v.link / v.out_of for v in told.votes)
        assert told.jump + votes + told.unlisted_sum == pytest.approx(score, abs=1e-9)


@each_analysis
def test_centroid_words(analysis):
    for index, score in enumerate(analysis.scores.of("centroid")):
        assert sum(
            t.tf * t.value for t in explain.explain_centroid(analysis, index)
        ) == pytest.approx(score)


@pytest.mark.parametrize("selector", ["csis", "mmr", "coverage"])
def test_the_choice_is_told_in_terms_of_its_reason(selector):
    analysis = ANALYSES[0].replace(selector=selector, centroid_weight=2)
    phrases = {
        "chosen": "alone covers" if selector == "coverage" else "It was pick",
        "too": "cutoff",
        "repeats": "repeat limit",
        "adds": "would add",
    }
    for index, combined in enumerate(analysis.combined):
        assert sum(f.weight * f.values[index] for f in analysis.features) == pytest.approx(
            combined, abs=1e-7
        )
        told, reason = explain.explain_choice(analysis, index), analysis.reason(index).split()[0]
        if reason == "over":
            assert told.startswith("MMR gives it") if selector == "mmr" else told == ""
        else:
            assert phrases[reason] in told
