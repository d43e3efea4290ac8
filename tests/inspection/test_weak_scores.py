"""Scores that tie or come from a graph in pieces: the note on them, and the remedy on offer."""

import json

import numpy as np
import pytest

import lexrank
from lexrank.inspection.profile import profile_of
from lexrank.inspection.remedy import Remedy, remedy_for
from lexrank.notes import NoteKind
from lexrank.pipeline import analyze
from lexrank.preparation import build_corpus
from lexrank.reading.document import Matrix
from lexrank.settings import Settings
from tests.support import analysis_of, sample_texts, shared


def of_links(size, links, **options):
    """``links`` gives the cosine of some pairs. All others are 0."""
    values = np.eye(size)
    for (first, second), cosine in links.items():
        values[first, second] = values[second, first] = cosine
    settings = Settings(**options)
    return analyze(build_corpus(Matrix(values, tuple(map(str, range(size)))), settings), settings)


def note_of(analysis):
    return " ".join(note.text for note in analysis.notes() if note.kind is NoteKind.WEAK_SCORES)


def remedy_of(analysis):
    corpus = analysis.corpus
    return remedy_for(corpus, profile_of(corpus.pairs), analysis.settings.method)


def test_one_edge_leaves_all_scores_tied():
    assert note_of(of_links(8, {(0, 1): 0.3})) == (
        "All 8 LexRank scores tie, because at threshold 0.1 the graph has 1 edge, and no sentence "
        "has more than its neighbours have."
    )


def test_a_complete_graph_ties_and_a_higher_threshold_mends_it():
    analysis = of_links(3, {(0, 1): 0.5, (1, 2): 0.5, (0, 2): 0.2}, method="degree")
    assert note_of(analysis).endswith("every sentence is linked to every other.")
    assert remedy_of(analysis) == Remedy(threshold=0.49)


def test_a_graph_in_pieces_is_named_and_a_lower_threshold_joins_it():
    chain = {(at, at + 1): 0.3 if at < 2 else 0.07 for at in range(6)}
    analysis = of_links(7, chain)
    assert "fallen apart into 5 pieces, and 4 of 7 sentences have no edge" in note_of(analysis)
    assert remedy_of(analysis) == Remedy(threshold=0.06)
    assert note_of(analysis.replace(threshold=0.06)) == ""


def test_continuous_is_offered_where_only_chance_links_would_join_the_graph():
    links = {(0, 1): 0.3, (2, 3): 0.3, (1, 2): 0.04}
    assert remedy_of(of_links(6, links)) == Remedy(method="continuous")
    # It is no help where most sentences have nothing in common with any other.
    assert remedy_of(of_links(10, links)) == Remedy()


@pytest.mark.parametrize("links", [{}, {(0, 1): 0.02, (1, 2): 0.01}, {(0, 1): 0.5}])
def test_nothing_is_offered_where_nothing_helps(links):
    assert remedy_of(of_links(4, links)) == Remedy()


@pytest.mark.parametrize("sample", ["ferry", "lake", "blackout"])
def test_a_sound_graph_gets_no_note(sample):
    assert note_of(analysis_of(sample_texts(sample))) == ""


def test_the_note_is_among_a_results_notes():
    text = "Bees carry pollen between flowers. Snow closed the pass. Wasps carry no pollen."
    assert any("scores tie" in note for note in lexrank.summarize(text).notes)


def test_every_tie_in_short_news_is_told_and_every_remedy_breaks_it():
    ties = 0
    for line in shared("data/cnn.jsonl").read_text("utf-8").splitlines()[:40]:
        sentences = analysis_of(json.loads(line)["documents"]).corpus.sentences[:6]
        analysis = analysis_of([" ".join(sentence.text for sentence in sentences)])
        if np.ptp(analysis.scores.of("lexrank")) < 1e-9:
            ties += 1
            assert "tie" in note_of(analysis)
            if change := {name: new for name, new in vars(remedy_of(analysis)).items() if new}:
                mended = analysis.replace(**change)
                assert np.ptp(mended.scores.of(mended.settings.method)) > 1e-4
    assert ties > 5
