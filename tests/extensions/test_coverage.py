from math import sqrt

import numpy as np
import pytest

import lexrank
from lexrank.extensions.coverage.concepts import concepts_of
from tests.support import analysis_of, sample_texts


def test_support_by_hand():
    """The concept "fox" is in two sentences of one document, and in one of another."""
    corpus = analysis_of(["Fox runs. Fox sits.", "Fox."], language="en").corpus
    support = concepts_of(corpus).support(np.array([3.0, 4, 2]))
    assert sorted(support) == pytest.approx([3, 3, 4, 4, sqrt(3**2 + 4**2) + 2])


def test_it_covers_the_second_topic_rather_than_repeat_the_first():
    documents = [
        "Heavy floods closed the valley road on Sunday night.",
        "Heavy floods closed the valley road on Sunday evening.",
        "Heavy floods closed the valley road late on Sunday.",
        "Rescue boats carried forty stranded villagers to higher ground.",
        "Rescue boats carried forty stranded villagers to the school.",
    ]
    text = lexrank.summarize(documents, selector="coverage", words=18, weight=0).text
    assert (text.count("floods"), text.count("boats")) == (1, 1)


def test_it_responds_to_the_sliders():
    analysis = analysis_of(sample_texts(), selector="coverage", words=100, weight=5)
    summaries = {analysis.replace(**change).text for change in ({}, {"threshold": 0.3})}
    assert len(summaries) == 2
    assert analysis.replace(damping=0).text != analysis.text


def test_one_document_gets_a_summary_and_a_reason_for_each_sentence():
    result = lexrank.summarize(["\n\n".join(sample_texts())], selector="coverage", words=60)
    assert 45 <= len(result.text.split()) <= 60
    assert {row.reason for row in result.sentences} == {"chosen", "too short", "adds less"}
