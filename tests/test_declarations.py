"""The paper's path runs by itself, and what follows from a method's or a setting's declaration."""

import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexrank.errors import InputError
from lexrank.extensions import selector as extended
from lexrank.methods import METHODS
from lexrank.preparation import build_corpus
from lexrank.reading.document import Document
from lexrank.setting_rules import Affects
from lexrank.settings import RULES, Settings, settings_affecting
from lexrank.summary.reranker import RERANKERS
from tests.support import ROOT, analysis_of, full_matrix, sample_texts

LAKE = analysis_of(sample_texts())
#: For each setting that is not a switch or a number, a value other than its default.
OTHER_VALUES = {
    "model": "other",
    "query": "algae",
    "where": {"Part": "1"},
    "group_by": "Part",
    "topic_edits": "[]",
    "language": "fr",
    "extra_stop_words": "lake",
    **dict.fromkeys(("about", "keep", "drop"), "d1s1"),
}


def other_value(name):
    rule, default = RULES[name], getattr(Settings(), name)
    values = rule.choices or ((True, False) if rule.kind is bool else (1, 2))
    return OTHER_VALUES.get(name) or next(value for value in values if value != default)


def test_a_default_summary_loads_nothing_that_goes_beyond_the_paper():
    program = f"import sys, lexrank; lexrank.summarize({sample_texts()!r}); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, text=True).split()
    packages = {name.split(".")[1] for name in loaded if name.startswith("lexrank.")}
    assert {"ranking", "summary"} <= packages
    assert packages.isdisjoint({"extensions", "meaning", "topics", "baselines"})


@given(
    selector=st.sampled_from(RERANKERS),
    budget=st.sampled_from([{"sentences": 4}, {"sentences": 99}, {"words": 5}, {"words": 70}]),
    overflow=st.booleans(),
    redundancy=st.sampled_from([0.1, 0.3, 0.7]),
    length_cutoff=st.sampled_from([0, 9, 22]),
)
def test_with_nothing_asked_of_it_the_extended_selector_is_the_papers(budget, **options):
    analysis = LAKE.replace(**budget, **options)
    assert analysis.plan is None
    ours, theirs = (
        analysis.selection,
        extended.select(analysis.corpus, analysis.combined, analysis.settings),
    )
    assert (ours.picked, ours.shown, ours.notes) == (theirs.picked, theirs.shown, theirs.notes)
    assert ours.reasons.tolist() == theirs.reasons.tolist()


def test_an_unknown_method_is_refused():
    with pytest.raises(InputError, match="no method 'pagerank'"):
        LAKE.scores.of("pagerank")


@pytest.mark.parametrize("name", METHODS)
def test_a_methods_scores_move_with_the_parameters_that_it_declares_and_no_others(name):
    moves = {"threshold": 0.2, "damping": 0.5, "centroid_threshold": 20}
    moving = {
        setting
        for setting, value in moves.items()
        if not np.allclose(LAKE.replace(**{setting: value}).scores.of(name), LAKE.scores.of(name))
    }
    assert moving == set(METHODS[name].parameters)


@pytest.mark.parametrize("name", sorted(RULES.keys() - settings_affecting(Affects.CORPUS)))
def test_a_setting_outside_the_cache_key_leaves_the_corpus_as_it_is(name):
    settings = Settings(**{name: other_value(name)})
    assert settings.key(Affects.CORPUS) == Settings().key(Affects.CORPUS)
    corpus = build_corpus([Document(text) for text in sample_texts()], settings)
    assert corpus.sentences == LAKE.corpus.sentences
    assert (full_matrix(corpus) == full_matrix(LAKE.corpus)).all()


@pytest.mark.parametrize("name", settings_affecting(Affects.CORPUS))
def test_every_setting_of_the_corpus_changes_the_cache_key(name):
    changed = Settings(**{name: other_value(name)})
    assert changed.key(Affects.CORPUS) != Settings().key(Affects.CORPUS)
