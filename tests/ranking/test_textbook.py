"""The plain algorithms give the paper's numbers, and the engine gives theirs."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexrank.extensions.focus.textbook import focused
from lexrank.ranking import textbook
from lexrank.ui.app.samples import FIGURE_1, load_sample, printed_rows
from tests.support import analysis_of, full_matrix, sample_texts

WORDS = ["storm", "ferry", "pier", "island", "harbour", "bread", "violin", "museum", "the", "of"]
# So few words give duplicates, isolated sentences and sentences without weight.
SENTENCES = st.lists(st.sampled_from(WORDS), min_size=1, max_size=5).map(" ".join)
TEXTS = st.lists(SENTENCES, min_size=1, max_size=14)
# No cosine of a few whole counts lands on these, so rounding cannot decide an edge.
THRESHOLDS = st.sampled_from([0.013, 0.107, 0.311, 0.709])
DAMPINGS = st.sampled_from([0, 0.15, 0.5, 0.85, 0.95])
quickly = settings(max_examples=60, derandomize=True, deadline=None)


def analysed(texts, **options):
    plain = {"language": "en", "idf": "sentences", "lines": "sentences", "rank_everything": True}
    return analysis_of(["\n".join(texts)], **plain, **options)


def close(expected):
    return pytest.approx(expected, abs=1e-6)


@quickly
@given(TEXTS, THRESHOLDS, DAMPINGS, st.sampled_from([0, 1.3, 4.1]))
def test_the_engine_agrees_from_the_words_to_the_four_scores(texts, t, damping, cut):
    analysis = analysed(texts, threshold=t, damping=damping, centroid_threshold=cut)
    scores, used = analysis.scores, sorted(set(" ".join(texts).split()))
    tf = np.array([[text.split().count(word) for word in used] for text in texts])
    x = textbook.weights(tf, len(texts), (tf > 0).sum(axis=0))
    cos = textbook.cosines(x)
    a, degrees = textbook.degree(cos, t)

    assert full_matrix(analysis.corpus) == close(cos)
    assert scores.of("degree").tolist() == degrees.tolist()
    assert scores.of("lexrank") == close(textbook.lexrank(a, 1 - damping))
    assert scores.of("continuous") == close(textbook.continuous(cos, 1 - damping))
    assert scores.of("centroid") == close(textbook.centroid(tf, x, cut))


@quickly
@given(TEXTS, THRESHOLDS, DAMPINGS)
def test_the_engine_agrees_on_a_question(texts, t, damping):
    analysis = analysed(["violin museum", *texts], threshold=t, damping=damping, query="violin")
    a, _ = textbook.degree(full_matrix(analysis.corpus), t)
    match = 3 * analysis.scores.jump
    assert analysis.scores.of("lexrank") == close(focused(a, 1 - damping, match))


@quickly
@given(TEXTS, st.sampled_from([0, 0.5, 3]))
def test_the_engine_agrees_on_the_combiner(texts, weight):
    analysis = analysed(["oak elm", "oak ash", "ash yew", *texts], weight=weight)
    position = np.linspace(1, 0, len(texts) + 3)
    assert analysis.combined == close(
        textbook.combined(analysis.scores.of("lexrank"), position, weight)
    )


@quickly
@given(TEXTS, st.sampled_from([1, 0.7, 0.3]), st.sampled_from([0.311, 0.709]), st.integers(1, 5))
def test_the_engine_agrees_on_csis_and_mmr(texts, lam, limit, k):
    options = {"selector": "csis"} if lam == 1 else {"selector": "mmr", "mmr_lambda": lam}
    analysis = analysed(texts, length_cutoff=0, redundancy=limit, sentences=k, **options)
    picked = textbook.rerank(analysis.combined, full_matrix(analysis.corpus), k, limit, lam)
    assert list(analysis.selection.picked) == picked


@pytest.mark.parametrize("sample", ["ferry", "lake", "blackout"])
def test_the_engine_agrees_on_the_default_summary(sample):
    analysis = analysis_of(sample_texts(sample), sentences=5)
    corpus = analysis.corpus
    position = np.concatenate([textbook.position(n) for n in np.bincount(corpus.document_of)])
    expected = textbook.summary(full_matrix(corpus), position, corpus.words, k=5)
    assert list(analysis.selection.shown) == expected


def test_they_give_the_papers_tables_1_and_2():
    cos = load_sample(FIGURE_1).matrix.values
    for column, t in enumerate([0.1, 0.2, 0.3]):
        table1, table2 = ([row[f"table{n}"][column] for row in printed_rows()] for n in (1, 2))
        assert textbook.degree(cos, t)[1].tolist() == table1
        assert textbook.table_2(cos, t, d=0.15) == pytest.approx(table2, abs=0.001)


def test_without_jumps_a_connected_graph_is_ranked_by_degree():
    chain = np.array([[1, 1, 0], [1, 1, 1], [0, 1, 1]], dtype=float)
    assert textbook.share_of_degree(chain) == close([2 / 7, 3 / 7, 2 / 7])
    assert textbook.lexrank(chain, d=0) == close([2 / 7, 3 / 7, 2 / 7])


def test_a_hub_loses_to_a_clique_on_degree_and_beats_it_on_lexrank():
    cos = np.eye(15)
    cos[:8, :8] = cos[8, 8:] = cos[8:, 8] = 1
    a, degrees = textbook.degree(cos, 0.1)
    assert degrees[[0, 8]].tolist() == [8, 7]
    # With the average at 1, hub = 0.15 + 0.85 × (hub / 7 + (7 − hub) / 2).
    hub = (0.15 + 0.85 * 3.5) / (1 - 0.85 / 7 + 0.85 / 2)
    assert 15 * textbook.lexrank(a, d=0.15)[[0, 8]] == close([1, hub])
