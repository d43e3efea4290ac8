"""Keeping and dropping sentences."""

import pytest

import lexrank
from lexrank.inspection.reasons import next_best, why
from tests.extensions.test_translations import ENGLISH, FRENCH
from tests.support import analysis_of, sample_texts

LAKE = analysis_of(sample_texts())
IDS = [sentence.id for sentence in LAKE.corpus.sentences]
WAYS = [{}, {"selector": "mmr"}, {"selector": "coverage"}, {"genre": "auto"}, {"query": "lake"}]


def chosen(analysis):
    return [IDS[index] for index in analysis.selection.picked]


@pytest.mark.parametrize("way", WAYS, ids=str)
@pytest.mark.parametrize("threshold", [0.05, 0.3])
def test_the_rest_refills_around_the_choices(way, threshold):
    before = LAKE.replace(threshold=threshold, **way)
    dropped, kept = chosen(before)[0], IDS[before.combined.argmin()]
    after = before.replace(keep=[kept], drop=[dropped])
    assert len(chosen(after)) == 3
    assert kept in chosen(after)
    assert dropped not in chosen(after)
    assert [after.reason(IDS.index(name)) for name in (kept, dropped)] == ["kept", "dropped"]


@pytest.mark.parametrize("selector", ["csis", "coverage"])
def test_a_kept_sentence_bars_its_repeats_and_a_dropped_one_its_copies(selector):
    same = "The lake turned green after a long and very hot summer."
    texts = [same, same, "Farmers say that the new rules will cost them dearly."]
    reasons = [
        s.reason for s in lexrank.summarize(texts, keep=["d2s1"], selector=selector).sentences
    ]
    assert reasons == ["repeats d2s1", "kept", "chosen"]
    assert lexrank.summarize(texts, drop=["d1s1"], selector=selector).text == texts[2]
    assert lexrank.summarize(texts, drop=["d1s1"], keep=["d2s1"]).sentences[1].selected


def test_kept_sentences_outlast_the_budget_and_the_cutoff():
    result = lexrank.summarize("One came. Two came. Three came.", keep=["d1s3", "d1s1"], words=1)
    assert result.text == "One came.\nThree came."
    assert any("longer than the budget" in note for note in result.notes)


def test_choices_that_cannot_be_met_are_told():
    assert "cannot be kept: d9s9." in LAKE.replace(keep=["d9s9"]).notes()[0].text
    empty = LAKE.replace(drop=IDS, genre="auto")
    assert empty.text == ""
    assert "summary is empty" in empty.notes()[1].text


@pytest.mark.parametrize("way", WAYS, ids=str)
def test_the_next_best_takes_just_one_place(way):
    analysis = LAKE.replace(**way)
    leaving = analysis.selection.picked[0]
    coming = next_best(analysis, leaving)
    assert coming not in analysis.selection.picked
    assert IDS[coming] in chosen(analysis.replace(keep=[IDS[coming]], drop=[IDS[leaving]]))
    if not way:
        assert coming == analysis.replace(sentences=4).selection.picked[-1]


@pytest.mark.parametrize("selector", ["csis", "mmr", "coverage"])
def test_no_sentence_comes_twice_in_two_languages(selector):
    texts = ["\n\n".join(text[:1] + text[2:]) for text in (ENGLISH, FRENCH)]
    analysis = analysis_of(texts, selector=selector, sentences=20, length_cutoff=0, keep=["d1s1"])
    places = analysis.corpus.number[list(analysis.selection.picked)]
    assert sorted(places) == list(range(len(analysis.corpus) // 2))
    assert "translation of d1s1" in why(analysis, len(places))


def test_a_non_answer_is_not_chosen_among_short_answers():
    assert (
        lexrank.summarize(["N/A", "Too dear.", "None", "Slow post."]).text
        == "Too dear.\nSlow post."
    )
