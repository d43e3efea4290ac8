"""The lesson's words agree with its pictures, on the samples and on seeded random texts."""

import random
import re

import numpy as np
import pytest

from lexrank.settings import Settings
from lexrank.summary.features import position
from lexrank.ui.app.samples import load_sample
from lexrank.ui.learn.lesson import lesson_at
from lexrank.ui.learn.material import Material
from tests.support import analysis_of, sample_texts
from tests.ui.test_lesson import block, numbers, shown

SAMPLES = ("ferry", "violin", "lake", "blackout")


def random_texts(seed):
    """One to five documents, of sentences from one to four samples, with repeats."""
    chance = random.Random(seed)
    pool = [
        sentence
        for name in chance.sample(SAMPLES, chance.randint(1, 4))
        for sentence in re.findall(r"[A-Z][^.\n]{30,}\.", " ".join(sample_texts(name)))
    ]
    sizes = [chance.randint(1, 6) for _ in range(chance.randint(1, 5))]
    return [" ".join(chance.choices(pool, k=size)) for size in sizes]


TEXTS = {name: sample_texts(name) for name in SAMPLES} | {n: random_texts(n) for n in range(12)}
on_many_texts = pytest.mark.parametrize("texts", TEXTS.values(), ids=TEXTS)


def test_a_pick_counts_only_on_the_text_that_it_was_made_on():
    link = shown("step=problem&pick=1", texts=TEXTS["ferry"])["link"].replace("problem", "recap")
    assert "agrees with you" in shown(link, texts=TEXTS["ferry"])["observation"]
    for step in ("recap", "words"):
        elsewhere = shown(link.replace("recap", step), texts=TEXTS["violin"])
        assert "Your pick" not in elsewhere["observation"]
        assert "pick" not in elsewhere["link"]


@on_many_texts
def test_lexrank_agrees_only_with_a_sole_winner(texts):
    for query in ("", "&threshold=0.99"):
        lesson = shown(f"step=recap&pick=1{query}", texts=texts)
        scores = dict(zip(block(lesson, 0)["heads"], numbers(lesson, "LexRank"), strict=True))
        if "agrees with you" in lesson["observation"]:
            assert scores[0] == max(scores.values())
            assert "tie" not in lesson["observation"]
            assert len(scores) == 1 or scores[0] > 1


@on_many_texts
def test_the_word_that_the_exercise_follows_stays_in_the_chart_and_does_lose_weight(texts):
    sources = ("background", "sentences", "documents")
    lessons = [shown(f"step=words&answer=1&idf={idf}", texts=texts) for idf in sources]
    told = re.match(r"“(.+?)”.* from ([\d.]+) to .* = ([\d.]+)\.", lessons[0]["answer"])
    charts = [block(lesson, 1) for lesson in lessons]
    bold = [[chart["heads"][row] for row in chart["strong"]] for chart in charts]
    assert bold == [[told[1]] if told else []] * 3
    if told:
        assert float(told[2]) > float(told[3])
        for chart, idf in zip(charts, told.groups()[1:], strict=False):
            charted = chart["columns"][0]["texts"][chart["strong"][0]].split()[2]
            assert float(charted) == pytest.approx(float(idf), abs=0.0051)


@on_many_texts
@pytest.mark.parametrize("budget", [{"sentences": 3}, {"words": 45}])
def test_summary_tells_of_a_tie_only_between_two_sentences_of_equal_position(texts, budget):
    [(unit, size)] = budget.items()
    answer = shown(f"step=summary&answer=1&{unit}={size}", texts=texts)["answer"]
    if not (
        told := re.match(r"At weight ([\d.]+), (d\d+s\d+).* enters and (d\d+s\d+) leaves", answer)
    ):
        assert "tie" not in answer
        return
    before, after = (analysis_of(texts, weight=w, **budget) for w in (0, float(told[1])))
    ids = [sentence.id for sentence in after.corpus.sentences]
    enters, leaves = ids.index(told[2]), ids.index(told[3])
    assert enters in set(after.selection.picked) - set(before.selection.picked)
    assert leaves in set(before.selection.picked) - set(after.selection.picked)
    places = position(after.corpus)
    assert ("tie" in answer) == (places[enters] == places[leaves])
    assert after.scores.of("lexrank")[enters] > after.scores.of("lexrank")[leaves]


def test_on_the_violin_being_central_makes_up_for_a_later_place():
    answer = shown("step=summary&sample=violin&answer=1")["answer"]
    assert "d4s1 leaves. Being central makes up for its later place" in answer


@on_many_texts
def test_variants_names_the_ties_that_its_columns_show(texts):
    lesson = shown("step=variants", texts=texts)
    told = re.findall(r"(\d+)( \(.*?\))? by (\w+)", lesson["observation"])
    assert len(told) == 4
    for rank, tie, method in told:
        scores = np.array(numbers(lesson, method))
        best = scores[[member["stray"] for member in lesson["sentences"]]].max()
        assert int(rank) == (scores > best).sum() + 1
        assert bool(tie) == ((scores == best).sum() > 1)
        assert ("for last" in tie) == (bool(tie) and best == scores.min() < scores.max())


@on_many_texts
def test_problem_speaks_of_reports_only_if_there_are_several(texts):
    lesson = shown("step=problem&answer=1", texts=texts)
    words = str([lesson["step"], lesson["answer"], lesson["panels"][0]["title"]]).lower()
    assert ("report" in words) == (len(texts) > 1)
    assert not re.search(r"between (\d+) and \1\b", lesson["answer"])


@on_many_texts
def test_the_questions_on_offer_are_words_that_few_sentences_have(texts):
    lesson = shown("step=question", texts=texts)
    *offered, _, _ = (word for _, word in lesson["controls"][0]["options"])
    for word in offered:
        assert not word[0].isdigit()
        assert sum(word in re.findall(r"\w+", each["text"]) for each in lesson["sentences"]) <= 3


def test_walk_writes_small_numbers_without_an_exponent():
    told = [shown(f"step=walk&iteration={time}")["observation"] for time in range(0, 40, 3)]
    assert not re.search(r"\de-\d", " ".join(told))
    assert any("less than 0.0001" in observation for observation in told)


def test_a_met_challenge_is_explained_by_its_own_nodes_and_shares():
    lesson = shown(
        "step=sandbox&nodes=_._._._._._._&edges=AB.AC.BC.DE.DF.DG.EF.EG.FG&edits=press-1-3"
    )
    # By Equation 8, b = 0.15 + 0.85 (b/3 + a) with 2a + b = 3, so b = 1.425 / 1.1417.
    assert next(iter(lesson["challenges"].values())).replace("\u00a0", " ") == (
        "D has more edges than B. "
        "B gets 0.15 from the jump + 0.85 × (A 0.88/2 + B 1.25/3 + C 0.88/2) = 1.25 times the "
        "average. D gets 0.15 from the jump + 0.85 × (D 1.00/4 + E 1.00/4 + F 1.00/4 + G 1.00/4) "
        "= 1.00 times the average."
    )


@pytest.mark.parametrize("sample", ["ferry", "violin"])
def test_relatives_catches_a_wrong_figure_but_not_the_opposite(sample):
    told = {
        kind: shown(f"step=relatives&sample={sample}&summary={kind}")["observation"]
        for kind in ("extract", "true", "figure", "false")
    }
    assert "word for word" in told["extract"]
    assert told["true"].startswith("Its words point to d")
    assert "Only a reader" in told["true"]
    assert re.search("No sentence here has “f..ty”", told["figure"])
    assert "Nothing is flagged, yet it is false" in told["false"]


def test_relatives_checks_every_sentence_that_is_typed():
    typed = {"sentence": "Storms cancelled the ferry. Volcanoes erupted 99 times."}
    first, second = shown("step=relatives&summary=own", typed)["observation"].split(" (2) ")
    assert first.startswith("(1) Its words point to d")
    assert second == "None of these sentences is close to it. No sentence here has “99”."


@on_many_texts
def test_relatives_names_the_sentences_that_its_table_ranks_first(texts):
    lesson = shown("step=relatives&answer=1", texts=texts)
    assert "word for word" in lesson["observation"]
    for name in ("LexRank", "Lead", "TextRank", "LSA"):
        ranked = zip(lesson["sentences"], numbers(lesson, name), strict=True)
        first = [member["id"] for member, rank in ranked if rank == 1]
        told = re.search(f"by {name}, ([^;.]+)", lesson["answer"])[1]
        assert re.findall(r"d\d+s\d+", told) == first or told.endswith(("all tie", "for first"))


@pytest.fixture
def no_model(monkeypatch):
    monkeypatch.setattr("lexrank.meaning.models._downloaded", lambda model: None)
    monkeypatch.setattr("lexrank.meaning.embeddings.load_encoder", pytest.fail)


def edges(lesson, panel):
    return {(first, second) for first, second, _ in block(lesson, panel)["edges"]}


@pytest.mark.usefixtures("no_model")
def test_a_paraphrase_gains_its_edge_and_a_negation_keeps_one_without_the_model():
    lesson = shown("step=meaning&answer=1")
    assert edges(lesson, 0) == {(4, 5), (6, 7)}
    assert edges(lesson, 1) == {(0, 1), (2, 3), (4, 5), (6, 7)}
    assert lesson["observation"] == "Meaning adds 2 edges and drops 0."
    assert lesson["pressed"] == [0, 1]
    assert "from 0.00 to 0.49. But “safe” and “not safe” get 0.87" in lesson["answer"]


@pytest.mark.usefixtures("no_model")
@pytest.mark.parametrize("sample", SAMPLES)
def test_meaning_counts_the_edges_that_it_draws_on_a_sample_without_the_model(sample):
    lesson = shown(f"step=meaning&text=documents&sample={sample}")
    words, meaning = edges(lesson, 0), edges(lesson, 1)
    assert len(lesson["sentences"]) == 12
    assert f"adds {len(meaning - words)} edge" in lesson["observation"]
    assert f"drops {len(words - meaning)}." in lesson["observation"]


@pytest.mark.usefixtures("no_model")
def test_own_documents_without_the_model_get_the_pairs_and_the_reason():
    lesson = shown("step=meaning&text=documents", texts=["Nobody has encoded this sentence."])
    assert len(lesson["sentences"]) == 8
    assert "which is not downloaded" in " ".join(lesson["notes"])


def test_the_papers_steps_stay_by_words_when_the_similarity_is_meaning():
    material = Material(
        "ferry", load_sample("ferry"), Settings(similarity="meaning", threshold=0.5)
    )
    for step in ("cosines", "threshold", "summary"):
        link = {"step": step, "similarity": "meaning", "threshold": "0.5"}
        lesson = lesson_at(link, {}, material)
        assert lesson["panels"] == shown(f"step={step}")["panels"]
        assert "compares by words" in lesson["notes"][0]
