"""What the lesson shows for a link, without a browser."""

import json
import re
from pathlib import Path
from urllib.parse import parse_qsl, urlencode

import pytest

from lexrank import Document
from lexrank.extensions.focus import textbook as focus_textbook
from lexrank.ranking import textbook
from lexrank.reading.document import Collection
from lexrank.settings import Settings
from lexrank.ui.app.samples import load_sample
from lexrank.ui.app.visit import OWN
from lexrank.ui.learn.lesson import lesson_at
from lexrank.ui.learn.material import Material
from lexrank.ui.learn.steps import STEPS
from tests.support import ROOT, sample_texts

KEYS = [step.key for step in STEPS]
STEP_LINKS = re.findall(r"/learn\?([^)\s]+)", (ROOT / "docs" / "lesson.md").read_text("utf-8"))


def shown(query, typed=None, texts=None, **visit):
    link = dict(parse_qsl(query))
    source = link.get("sample", "ferry") if texts is None else OWN
    collection = load_sample(source) if texts is None else Collection(tuple(map(Document, texts)))
    return lesson_at(link, typed or {}, Material(source, collection, Settings(**visit)))


def block(lesson, panel, at=0):
    return lesson["panels"][panel]["blocks"][at]


def numbers(lesson, name):
    columns = [c for p in lesson["panels"] for b in p["blocks"] for c in b.get("columns", ())]
    return [float(text) for text in next(c for c in columns if c["name"] == name)["texts"]]


def worked(lesson):
    return "".join(text for text, _ in lesson["below"]["lines"][-1]["pieces"])


@pytest.mark.parametrize(
    ("texts", "query"),
    [
        (None, "sample=figure1"),
        (None, "sample=violin&threshold=0.95&damping=1"),
        ([], ""),
        (["Alone."], ""),
        (["...", "!!!"], "damping=0"),
        (["The same.", "The same."], "idf=documents"),
        (["猫が座った。犬が走った。", "猫が走った。"], ""),
        (sample_texts("lake") * 3, "method=centroid&words=40"),
        (None, "pick=99&pair=0-1&sum=x&sentence=-1&iteration=nan&steps=-4&adverts=1e9&ask=7"),
        (None, "nodes=zz&edges=AZ.%00&held=40&edits=remove-0.press-1-99.word-x.&follow=inf"),
    ],
)
def test_every_step_has_a_picture_and_an_answer_whatever_it_is_given(texts, query):
    for key in KEYS:
        lesson = shown(f"step={key}&answer=1&{query}", texts=texts)
        assert lesson["step"]["key"] == key
        assert lesson["answer"].endswith(".")
        json.dumps(lesson, allow_nan=False)


def test_the_numbers_of_the_first_release_land_on_the_same_subjects():
    subjects = ["words", "cosines", "threshold", "walk", "damping", "variants", "summary", "paper"]
    assert [shown(f"step={number}")["step"]["key"] for number in range(1, 9)] == subjects
    assert shown("step=99")["step"]["key"] == shown("")["step"]["key"] == "problem"


@pytest.mark.parametrize("key", KEYS)
def test_every_control_is_in_the_link(key):
    for control in shown(f"step={key}")["controls"]:
        name, value = control["name"], control["value"]
        match control["kind"]:
            case "slider":
                moved = control["max"] if value < control["max"] else control["min"]
            case "menu":
                moved = control["options"][1][0]
            case _:
                moved = 1 - bool(value)
        restored = shown(shown(f"step={key}&{name}={moved}")["link"])
        assert {c["name"]: c["value"] for c in restored["controls"]}[name] == moved != value


@pytest.mark.parametrize(
    "tried",
    [
        {"damping": 1},
        {"threshold": 0.9, "idf": "sentences", "centroid_threshold": 20},
        {"method": "degree", "position_weight": 0, "weight": 0, "sentences": 1},
    ],
)
def test_no_step_inherits_a_setting_that_ranks(tried):
    opened = shown(f"step=damping&{urlencode(tried)}", **tried)
    assert opened["base"] == "sample=ferry"
    assert "Each step starts from the default settings." in opened["notes"]
    for key in ("question", "centroid", "summary"):
        turned = shown(f"step={key}&{opened['base']}", **tried)
        assert turned["panels"] == shown(f"step={key}")["panels"]


def test_every_step_inherits_how_the_text_is_read():
    base = shown("step=words", stem=True, lines="paragraphs", damping=1)["base"]
    assert dict(parse_qsl(base)) == {"sample": "ferry", "stem": "true", "lines": "paragraphs"}


def test_a_setting_from_the_link_is_named_if_no_control_shows_it():
    assert shown("step=walk&damping=0.5")["unusual"] == "damping 0.5"
    assert shown("step=damping&damping=0.5")["unusual"] == ""
    assert shown("step=jump&damping=0.5")["unusual"] == ""  # it has a damping of its own


def test_wherever_a_formula_has_d_it_is_given_in_terms_of_the_damping():
    legends = {key: shown(f"step={key}&damping=0.3&follow=0.3")["legend"] for key in KEYS}
    with_d = [key for key in KEYS if legends[key]]
    assert with_d == ["walk", "jump", "damping", "variants", "question", "paper"]
    assert all(legends[key].endswith("1 − damping, now 1 − 0.30 = 0.70") for key in with_d)
    assert shown("step=jump")["legend"].endswith("1 − 1.00 = 0.00")


def test_the_code_on_show_is_the_textbooks_own():
    source = "".join(Path(page.__file__).read_text("utf-8") for page in (textbook, focus_textbook))
    for step in STEPS:
        assert bool(step.code) == bool(step.formula)
        if code := shown(f"step={step.key}")["step"]["code"]:
            assert all(f"    {line}\n" in source for line in code["lines"].splitlines())


def test_the_recap_comes_back_to_the_pick_and_the_five_questions():
    recap = shown("step=recap&pick=5")
    assert recap["observation"] == "Your pick, d2s2, ranks 2 of 12: d1s1 leads."
    steps = [key for key, *_ in block(recap, 1)["questions"]]
    assert steps == ["problem", "clique", "walk", "jump", "question"]


def test_topic_words_lose_weight_when_idf_comes_from_the_sentences():
    assert "ln(12/6) = 0.69" in shown("step=words&answer=1")["answer"]
    assert block(shown("step=words"), 1)["heads"].index("ferry") < 5
    assert block(shown("step=words&idf=sentences"), 1)["heads"].index("ferry") > 5


@pytest.mark.parametrize("sample", ["ferry", "figure1"])
def test_equal_cosines_have_equal_shades(sample):
    matrix = block(shown(f"step=cosines&sample={sample}"), 0)
    rows = zip(matrix["texts"], matrix["shades"], strict=True)
    cells = {cell for texts, shades in rows for cell in zip(texts, shades, strict=True)}
    assert len(cells) == len(dict(cells)) > 10


def test_a_clique_wins_on_degree_and_lexrank_undoes_it():
    lesson = shown("step=clique&answer=1")
    assert lesson["observation"].endswith("degree picks 3 adverts and LexRank no advert.")
    assert lesson["answer"].startswith("6 adverts win outright")
    assert block(lesson, 0)["values"] == ["7"] * 7 + ["5"] * 3 + ["2"] * 6
    assert block(lesson, 1)["values"] == ["1.0"] * 7 + ["1.6"] * 3 + ["0.7"] * 6
    assert "degree picks no advert" in shown("step=clique&adverts=2")["observation"]


def test_an_iteration_is_the_worked_sum_and_the_last_is_lexrank():
    start, next_one = shown("step=walk&sum=8"), shown("step=walk&iteration=1")
    expected = 0.15 / 12 + 0.85 * (1 / 12 / 7 + 1 / 12 / 2)
    assert worked(start) == (
        f"next = 0.15/12 + 0.85 × (0.0833/7 + 0.0833/2) = {expected:.4f} of the total score"
    )
    assert numbers(start, "next") == numbers(next_one, "now")
    end = shown("step=walk&iteration=999")
    assert end["observation"].endswith("these scores are LexRank.")
    assert numbers(end, "now") == numbers(shown("step=damping"), "LexRank")


def test_the_walker_is_trapped_until_it_may_jump():
    assert "never left the adverts" in shown("step=jump&steps=20000")["observation"]
    assert "escaped at step" in shown("step=jump&follow=0.9")["observation"]


def test_damping_0_ties_and_damping_1_is_degree():
    assert "all tie" in shown("step=damping&damping=0")["observation"]
    degrees = numbers(shown("step=threshold"), "Degree")
    shares = [degree / sum(degrees) for degree in degrees]
    assert numbers(shown("step=damping&damping=1"), "LexRank") == pytest.approx(shares, abs=1e-4)
    assert "components" in shown("step=damping&threshold=0.4&answer=1")["answer"]


def test_an_isolated_sentence_keeps_the_average_score_and_the_lowest_degree():
    lesson = shown("step=variants")
    assert [member["stray"] for member in lesson["sentences"]] == [False] * 12 + [True] * 3
    assert numbers(lesson, "LexRank")[12:] == numbers(lesson, "Degree")[12:] == [1, 1, 1]
    assert "Degree alone keeps it out" in shown("step=summary&sample=violin")["observation"]


#: With idf from these sentences, "red" weighs 2 ln(3/2) = 0.81 and every other word ln 3 = 1.10.
COLOURS = ["Red fox. Red hen. Blue jay sings."]


def centroid(query):
    return shown(f"step=centroid&idf=sentences&language=en&{query}", texts=COLOURS)


def test_the_centroid_is_built_word_by_word_and_cut_at_its_threshold():
    assert numbers(centroid("read=0"), "Centroid") == [0, 0, 0]
    assert worked(centroid("read=3")) == (
        "“Red” has been read 2 times: 2 × 0.405 = 0.81, which is over t = 0."
    )
    assert numbers(centroid("read=3"), "Centroid") == [1.91, 0.81, 0]
    assert numbers(centroid(""), "Centroid") == [1.91, 1.91, 3.30]
    assert worked(centroid("sentence=1")) == "Centroid score = “fox” 1.10 + “Red” 0.81 = 1.91"
    cut = centroid("centroid_threshold=1")
    assert numbers(cut, "Centroid") == [1.10, 1.10, 3.30]
    assert cut["observation"].startswith("The centroid has 5 of the 6 different words.")


def test_a_word_that_weighs_next_to_nothing_is_not_said_to_be_0_and_over_0():
    lesson = shown("step=centroid&read=1")
    assert worked(lesson).endswith("1 × 0.00 = 0.00, which is over t = 0 before it is rounded.")
    assert set(block(lesson, 1)["columns"][0]["texts"]) == {"0.00"}


def test_rare_words_inflate_centroid_but_not_lexrank_and_the_threshold_stops_them():
    answer = shown("step=centroid&answer=1")["answer"]
    rare, threshold = re.search(
        r"it takes (\d+) rare words:.* From t\s=\s([\d.]+) up", answer
    ).groups()
    fewer, enough = (shown(f"step=centroid&rare={count}") for count in (int(rare) - 1, rare))
    assert "rank 1 of 13" not in fewer["observation"]
    assert "rank 1 of 13" in enough["observation"]
    assert numbers(enough, "LexRank")[-1] == 1
    for cut, stopped in ((threshold, True), (float(threshold) - 0.1, False)):
        scores = numbers(shown(f"step=centroid&rare={rare}&centroid_threshold={cut}"), "Centroid")
        assert (scores[-1] == 0) == stopped


def test_a_question_without_jumps_is_said_to_have_no_pull_only_if_no_score_moves():
    assert "no pull" in shown("step=question&damping=1")["observation"]
    assert "component" in shown("step=question&damping=1&threshold=0.3")["observation"]


def test_a_question_pulls_the_scores_and_a_typed_one_stays_out_of_the_link():
    lesson = shown("step=question&ask=own", {"question": "seals"})
    assert "d4s3 leads. With no question, d1s1 leads." in lesson["observation"]
    assert lesson["link"] == "step=question&sample=ferry&ask=own&without=typed"
    assert "No sentence" in shown("step=question&ask=own", {"question": "zebra"})["observation"]


def test_the_tables_match_under_one_reading_of_damping_only():
    agreeing = "33 of 33 values are equal. Table 2: the largest difference is 0.000"
    assert agreeing in shown("step=paper")["observation"]
    assert "difference is 0.5" in shown("step=paper&damping=0.15")["observation"]


def test_sandbox_edits_give_a_link_that_restores_the_graph():
    edited = shown("step=sandbox&nodes=_._._&edits=press-1.press-2.add.press-2-4.remove-3")
    assert edited["link"] == "step=sandbox&sample=ferry&nodes=_._._&edges=AB.BC"
    assert numbers(shown(edited["link"]), "Degree") == [2, 3, 2]


def test_typed_words_make_edges_that_a_link_shares_without_them():
    edited = shown("step=sandbox&edits=add.word-9-1", {"1": "Secret sourdough"})
    shared = shown(edited["link"])
    assert "ecret" not in edited["link"]
    assert (edited["sentences"][8]["text"], shared["sentences"][8]["text"]) == (
        "Secret sourdough",
        "",
    )
    assert numbers(shared, "Degree")[6:] == [3, 3, 3]
    assert numbers(shared, "LexRank") == numbers(edited, "LexRank")


@pytest.mark.parametrize(
    ("query", "met"),
    [
        ("", []),
        ("nodes=_._._._._._._&edges=AB.AC.AD.BC.BD.CD.EF.FG", [0]),
        ("edits=press-7-8", [1]),
        ("nodes=_._._._&edges=AB.CD", [2]),
        ("edits=add.word-9-1", [3]),
    ],
)
def test_each_challenge_can_be_met_and_none_is_at_the_start(query, met):
    typed = {"1": "Storm, waves, ferry, tourists, helicopter, night, church, sourdough"}
    outcomes = shown(f"step=sandbox&{query}", typed)["challenges"].values()
    assert [number for number, outcome in enumerate(outcomes) if outcome] == met


def test_touching_up_the_leader_is_not_writing_a_winner():
    leader = shown("step=sandbox")["sentences"][1]["text"]
    lesson = shown("step=sandbox&edits=word-2-1", {"1": f"Indeed, {leader}!"})
    assert "By LexRank, B leads" in lesson["observation"]
    assert not any(lesson["challenges"].values())


@pytest.mark.parametrize(
    ("query", "part", "words"),
    [
        ("step=clique&adverts=5", "observation", "the adverts tie"),
        ("step=question&damping=1", "observation", "never jumps"),
        ("step=question&damping=1&answer=1", "answer", "never jumps"),
        ("step=summary&answer=1", "answer", "breaks the tie"),
        ("step=summary&sentences=4&answer=1", "answer", "makes up for its later place"),
    ],
)
def test_ties_and_a_walk_without_jumps_are_told_as_such(query, part, words):
    assert words in shown(query)[part]


def test_the_sandboxs_hint_meets_the_first_challenge():
    almost = "step=sandbox&nodes=_._._._._._._&edges=AB.AC.AD.BC.BD.CD.EF"
    first, second = re.search("between (.) and (.)", shown(f"{almost}&answer=1")["answer"]).groups()
    presses = "-".join(str("ABCDEFG".index(name) + 1) for name in (first, second))
    assert next(iter(shown(f"{almost}&edits=press-{presses}")["challenges"].values()))


def test_the_guides_links_are_understood_whole():
    assert len(STEP_LINKS) >= 10
    for link in STEP_LINKS:
        assert set(parse_qsl(link)) <= set(parse_qsl(shown(link)["link"]))
