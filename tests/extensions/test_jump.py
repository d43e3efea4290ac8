"""The walk under a question, chosen sentences or a genre."""

import gc
import weakref

import networkx as nx
import numpy as np
import pytest

import lexrank
from lexrank.inspection.explain import explain_walk
from lexrank.inspection.walker import wander
from lexrank.pipeline import analyze
from lexrank.preparation import build_corpus
from lexrank.ranking import lexrank as walks
from lexrank.reading.document import Collection, Document, Matrix
from lexrank.reading.workspace import dump_workspace, load_workspace
from lexrank.settings import GENRES, RULES, Settings
from tests.support import analysis_of, full_matrix, sample_texts

LAKE = analysis_of(sample_texts())
STEERED = [
    {"query": "farmers and fertiliser"},
    {"about": ("d2s3", "d4s1")},
    {"genre": "article"},
    {"genre": "report"},
    {"genre": "reviews", "query": "lake"},
]
ZOO = [
    "The zoo bought a young giraffe from a park in Kenya last spring.",
    "A park in Kenya sent two keepers along on the long voyage.",
    "Parking fees downtown will double next year, officials announced on Monday.",
    "Parking fees downtown have angered shop owners since officials raised them.",
    "Shop owners say that parking fees downtown drive their customers away.",
]


@pytest.mark.parametrize("warm_start", [False, True])
@pytest.mark.parametrize("method", ["lexrank", "continuous"])
@pytest.mark.parametrize("asked", [{}, *STEERED], ids=str)
def test_scores_are_networkx_personalized_pagerank(asked, method, warm_start, monkeypatch):
    monkeypatch.setattr(walks, "WARM_START_ABOVE", 0 if warm_start else 10**6)
    scores = analyze(LAKE.corpus, Settings(threshold=0.15, damping=0.7, **asked)).scores
    cosines = full_matrix(LAKE.corpus)
    graph = nx.from_numpy_array(1.0 * (cosines > 0.15) if method == "lexrank" else cosines)
    jump = dict(enumerate(scores.jump))
    expected = nx.pagerank(graph, alpha=0.7, personalization=jump, tol=1e-13, max_iter=500)
    assert scores.of(method) == pytest.approx(list(expected.values()), abs=1e-9)


def test_a_warm_start_saves_most_steps(monkeypatch):
    plain = walks.lexrank(LAKE.scores.graph, 0.95)
    monkeypatch.setattr(walks, "WARM_START_ABOVE", 0)
    quick = walks.lexrank(LAKE.scores.graph, 0.95)
    assert quick.converged
    assert quick.iterations < plain.iterations / 2


@pytest.mark.parametrize("method", ["lexrank", "continuous"])
@pytest.mark.parametrize("asked", STEERED, ids=str)
def test_explanations_add_up(asked, method):
    analysis = LAKE.replace(**asked)
    for index in range(0, len(LAKE.corpus), 7):
        told = explain_walk(analysis, index, method, most=3)
        assert told.jump == pytest.approx(0.15 * told.jump_probability)
        total = told.jump + sum(vote.vote for vote in told.votes) + told.unlisted_sum
        assert total == pytest.approx(told.score, abs=1e-9)
        assert not told.uniform


@pytest.mark.parametrize("slider", [{"threshold": 0.25}, {"damping": 0.4}], ids=str)
@pytest.mark.parametrize("asked", STEERED + [{"genre": genre} for genre in GENRES], ids=str)
def test_sliders_keep_their_effect(asked, slider):
    before = LAKE.replace(**asked)
    assert np.abs(before.combined - before.replace(**slider).combined).max() > 0.05


def test_a_result_does_not_depend_on_the_one_before():
    analysis = LAKE
    for asked in [*STEERED, {"query": None, "about": (), "genre": None}]:
        analysis = analysis.replace(**asked)
        afresh = analyze(LAKE.corpus, analysis.settings)
        assert np.array_equal(analysis.scores.of("lexrank"), afresh.scores.of("lexrank"))
    assert analysis.text == LAKE.text


def test_the_walker_visits_in_proportion_to_the_steered_scores():
    scores = LAKE.replace(query="farmers").scores
    visits = np.bincount(wander(scores, 30_000), minlength=len(LAKE.corpus)) / 30_001
    assert visits == pytest.approx(scores.of("lexrank"), abs=0.015)


def test_a_related_sentence_without_the_word_rises_too():
    assert "Parking" in lexrank.summarize(ZOO, sentences=2, selector="coverage").text
    assert lexrank.summarize(ZOO, query="giraffes", sentences=2).text.splitlines() == ZOO[:2]


@pytest.mark.parametrize("genre", [None, "auto"])
@pytest.mark.parametrize("method", ["lexrank", "continuous", "degree", "centroid"])
@pytest.mark.parametrize("focus", [{"query": "giraffe"}, {"about": "d1s1"}], ids=str)
def test_every_method_follows_a_focus(focus, method, genre):
    result = lexrank.summarize(ZOO, method=method, genre=genre, sentences=1, **focus)
    assert result.text == ZOO[0]
    stated = any("does not use a random walk" in note for note in result.notes)
    assert stated == (method in ("degree", "centroid"))


def test_a_focus_leaves_degree_and_centroid_scores_alone():
    for method in ("degree", "centroid"):
        assert np.array_equal(
            LAKE.replace(query="farmers").scores.of(method), LAKE.scores.of(method)
        )


@pytest.mark.parametrize("genre", [None, "article"])
@pytest.mark.parametrize(
    "focus", [{"query": "xylophone"}, {"query": "What is it?"}, {"query": "?!"}, {"about": "d99s1"}]
)
def test_if_nothing_matches_the_ordinary_summary_stays(focus, genre):
    ordinary, asked = LAKE.replace(genre=genre), LAKE.replace(genre=genre, **focus)
    assert (asked.text, asked.focus) == (ordinary.text, "")
    assert len(asked.notes()) == len(ordinary.notes()) + 1


def test_an_outlier_among_the_chosen_sentences_does_not_win():
    values = np.eye(6)
    values[0, 1:] = values[1:, 0] = [0.4, 0, 0.2, 0.2, 0.2]  # the third is like no other
    settings = Settings(about="d1s1,d1s2,d1s3", sentences=1)
    analysis = analyze(build_corpus(Matrix(values, tuple("abcdef")), settings), settings)
    assert analysis.scores.jump == pytest.approx(np.array([5, 5, 1, 0, 0, 0]) / 11)
    assert analysis.selection.picked == (0,)


def test_a_question_narrows_the_chosen_sentences():
    analysis = analysis_of(ZOO, about="d2s1,d3s1", query="Kenya")
    assert analysis.scores.jump.tolist() == [0, 1, 0, 0, 0]
    assert analysis.focus == "Focused on “Kenya” within 2 chosen sentences"


def test_a_stop_word_with_a_meaning_can_be_asked_about():
    analysis = analysis_of([*ZOO, "A fire broke out."], query="What did they say about the fire?")
    assert analysis.scores.jump.tolist() == [0, 0, 0, 0, 0, 1]


def test_a_match_counts_for_more_in_a_passage_on_the_question():
    filler = " ".join(f"Item {number} was noted." for number in range(12))
    text = f"{filler} The price went up. {filler} The price went down. Batteries are scarce."
    jump = analysis_of([text], query="battery price").scores.jump
    assert jump[-2] > 1.5 * jump[12] > 0


def test_a_matrix_takes_a_focus_but_no_genre():
    matrix = Matrix(np.eye(2), ("red fox", "blue jay"))
    result = lexrank.summarize(matrix, query="jay", genre="auto", sentences=1)
    assert (result.text, result.genre) == ("blue jay", None)


def test_settings_are_tidied_and_saved():
    settings = Settings(query="  Why\n\x00so? ", about="d10s1, d2s3 d2s3", genre="auto")
    assert (settings.query, settings.about) == ("Why so?", ("d2s3", "d10s1"))
    assert Settings(query=" ", about=None) == Settings()
    saved = load_workspace(dump_workspace(Collection((Document("Text."),)), settings))
    assert saved.settings == settings.replace(sentences=3)
    assert RULES["query"].private
    assert RULES["about"].private


@pytest.mark.parametrize(
    "bad", [{"query": 3}, {"query": "x" * 1001}, {"about": "s1"}, {"about": [3]}, {"genre": "poem"}]
)
def test_a_bad_focus_is_refused_by_name(bad):
    with pytest.raises(lexrank.InputError, match=f"^{next(iter(bad))} must be"):
        Settings(**bad)


def test_no_cache_outlives_the_corpus():
    analysis = analysis_of(ZOO, query="zoo", about="d1s1", genre="auto")
    for genre in GENRES:
        analysis.replace(genre=genre, query=None, about=())
    corpus = weakref.ref(analysis.corpus)
    del analysis
    gc.collect()
    assert corpus() is None
