"""A focus and repeats under similarity by meaning."""

import pytest

from lexrank.inspection.reasons import why
from tests.support import analysis_of, sample_texts


@pytest.fixture(scope="module")
def blackout():
    return analysis_of(sample_texts("blackout"), similarity="meaning")


@pytest.mark.parametrize("method", ["lexrank", "continuous", "degree", "centroid"])
@pytest.mark.parametrize(
    ("question", "answer"),
    [("What was the reason for the outage?", "transformer"), ("6.32", "6.32 metro train")],
)
def test_other_wordings_and_figures_are_both_found(
    model_folder, blackout, method, question, answer
):
    assert answer in blackout.replace(query=question, method=method, sentences=2).text


def test_a_mix_of_stories_can_be_fitted():
    texts = sample_texts("lake") + sample_texts("blackout")
    fitted = analysis_of(texts, similarity="meaning", genre="auto", sentences=4)
    assert {fitted.corpus.document_of[at] < 6 for at in fitted.selection.shown} == {True, False}


def test_it_says_when_nothing_is_close(model_folder, blackout):
    hurt = blackout.replace(query="Was anyone hurt?")
    assert "broke an ankle" in hurt.text
    assert hurt.notes()[0].text.startswith("Nothing is close in meaning")
    assert blackout.replace(query="Who won the football match?").text == blackout.text


def test_one_shared_word_does_not_make_a_far_sentence_close(model_folder, blackout):
    asked = blackout.replace(query="Which spring flowers do rabbits eat?")
    assert asked.plan.focus.question.best_cosine < 0.25
    assert (asked.focus, asked.text) == ("", blackout.text)


def test_words_that_all_occur_somewhere_do_not_hide_a_low_cosine(model_folder, blackout):
    asked = blackout.replace(query="spring")
    assert asked.notes()[0].text.startswith("Nothing is close in meaning")


def test_without_the_model_a_sample_is_asked_by_words(no_models, blackout):
    asked = blackout.replace(query="ice cream cones")
    assert "ice cream" in asked.text
    assert "only the words were compared" in asked.notes()[0].text


@pytest.mark.parametrize("selector", ["csis", "mmr", "coverage"])
def test_a_paraphrase_is_a_repeat(model_folder, selector):
    texts = [
        "The storm has killed at least 231 people along the coast, officials said.",
        "Officials said on Friday that the storm had killed 9,000 people on the coast.",
        "Coffee growers expect to lose a fifth of this year's harvest to a fungus.",
    ]
    analysis = analysis_of(texts, similarity="meaning", selector=selector, keep=["d1s1"])
    assert why(analysis, 1).startswith("Out: it repeats d1s1")
