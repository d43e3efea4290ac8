"""The lesson as it is printed: sums add up, scales are named, and users' words keep their place."""

import re
from fractions import Fraction

import numpy as np
import pytest

from lexrank.ui.learn.digits import apart, digits_to_rank
from tests.ui.test_lesson import KEYS, block, shown, worked
from tests.ui.test_lesson_truth import TEXTS

on_some_texts = pytest.mark.parametrize("name", ["ferry", "blackout", 1, 2])
#: Model-written: three sentences about a ferry and a storm, in Hebrew and in Arabic.
RIGHT_TO_LEFT = {
    "he": "הסערה הרסה את המזח של המעבורת. המעבורת לא תפליג בגלל הסערה. המזח יתוקן בחודש מרץ.",
    "ar": "دمرت العاصفة رصيف العبارة. توقفت العبارة بسبب العاصفة. يبدأ إصلاح رصيف الميناء قريبا.",
}


def assert_adds_up(line):
    """Work out "a + b × (word c/d) = e" in exact fractions, from the printed numbers alone."""
    *_, work, result = re.sub("“.*?”", "", line).split(" = ")
    result = result.split()[0]
    tokens = re.findall(r"[+×/()]|\d+\.\d+|(?<=/)\d+|\d+(?= ×)", work)
    written = " ".join(f"F('{t}')" if t[0].isdigit() else t.replace("×", "*") for t in tokens)
    found = eval(written, {"F": Fraction})
    assert abs(found - Fraction(result)) <= Fraction(1, 2 * 10 ** len(result.split(".")[1])), line


@on_some_texts
def test_every_worked_sum_adds_up_as_printed(name):
    for number in range(1, 7):
        words, cosines, walk, centroid = (
            shown(f"step={query}", texts=TEXTS[name])
            for query in (
                f"words&sentence={number}",
                f"cosines&pair={number}",
                f"walk&sum={number}&iteration={number - 1}",
                f"centroid&sentence={number}&centroid_threshold={number}",
            )
        )
        charts = (block(words, 1), block(centroid, 0))
        lines = [text for chart in charts for text in chart["columns"][0]["texts"]]
        for line in (*lines, *map(worked, (cosines, walk, centroid))):
            if " = " in line:
                assert_adds_up(line)


def test_every_reason_in_the_sandbox_adds_up_as_printed():
    chance, checked = np.random.default_rng(0), 0
    for _ in range(25):
        edges = ".".join("".join(chance.choice(list("ABCDEFGH"), 2)) for _ in range(8))
        lesson = shown(f"step=sandbox&nodes=_._._._._._._._&edges={edges}")
        for reason in lesson["challenges"].values():
            sums = re.findall(r"gets (.+? = ([\d.]+)) times the average", reason)
            for line, _ in sums:
                assert_adds_up(line)
            assert len({result for _, result in sums}) == len(sums)
            checked += len(sums)
    assert checked >= 20


def test_numbers_look_equal_only_if_they_tie():
    assert apart(0.994, 0.987, 2) == ("0.994", "0.987")
    assert apart(0.82, 0.94, 2) == ("0.82", "0.94")
    assert apart(0.1 + 0.2, 0.3, 2) == ("0.30", "0.30")
    scores = np.array([1.5, 1.001, 1.002, 1.5])
    assert (digits_to_rank(scores, 2), digits_to_rank(scores, 2, compared=[1])) == (2, 3)


def test_a_later_place_in_a_long_text_is_not_printed_as_the_same_place():
    # Of 301 sentences, the third has Position 298/300 and the fourth 297/300. The fourth is the
    # only one that shares words with others.
    texts = [" ".join(f"w{line}x{word}" for word in range(9)) for line in range(301)]
    texts[3] = texts[100][:20] + " " + texts[200]
    answer = shown("step=summary&answer=1&lines=sentences&language=en", texts=["\n".join(texts)])
    assert answer["answer"].endswith("Position gives it 0.990 against 0.993.")


@pytest.mark.parametrize("query", ["walk&damping=0.01", "question&damping=0.99"])
def test_a_small_gain_is_printed_as_a_gain(query):
    before, after = re.search(
        r"from ([\d.]+) to ([\d.]+)", shown(f"step={query}&answer=1")["answer"]
    ).groups()
    assert float(before) < float(after)


def test_every_column_of_scores_names_its_scale():
    scales = {}
    for key in KEYS:
        blocks = [each for panel in shown(f"step={key}")["panels"] for each in panel["blocks"]]
        for column in (column for each in blocks for column in each.get("columns", ())):
            assert column["scale"] or column["name"] in ("tf × idf", "In or out"), key
            scales[key, column["name"]] = column["scale"], column["texts"]
    (share, shares), (average, averages) = scales["damping", "LexRank"], scales["recap", "LexRank"]
    assert (share, average) == ("of total", "× average")
    assert 12 * float(shares[0]) == pytest.approx(float(averages[0]), abs=0.006)


@pytest.mark.parametrize(
    ("key", "scale"),
    [
        ("clique", "1.6 times the average"),
        ("walk", "of the total score"),
        ("jump", "% of the total score"),
        ("damping", "1/12 of the total score"),
        ("centroid", "in summed tf × idf"),
        ("variants", "1.00 times the average"),
        ("question", "times the average"),
    ],
)
def test_a_quoted_score_names_its_scale(key, scale):
    assert scale in shown(f"step={key}&answer=1")["answer"]


@pytest.mark.parametrize("idf", ["background", "sentences"])
def test_words_names_only_words_that_its_chart_has(idf):
    rare = " ".join(f"zq{letter}x" for letter in "abcdefghijkl")
    text = f"{rare} the of and to in is. The of and to in is here. Nothing else."
    lesson = shown(f"step=words&answer=1&idf={idf}&language=en", texts=[text])
    named = re.findall("“(.+?)”", lesson["observation"] + lesson["answer"])
    assert named
    assert set(named) <= set(block(lesson, 1)["heads"])


@pytest.mark.parametrize("language", RIGHT_TO_LEFT)
def test_right_to_left_words_are_isolated_wherever_they_stand_in_our_sentences(language):
    isolated = 0
    for query in (*KEYS, "centroid&read=2", "relatives&summary=own"):
        lesson = shown(
            f"step={query}&answer=1&language={language}&length_cutoff=0&sentences=1",
            {"sentence": "המזח 99 رصيف"},
            [RIGHT_TO_LEFT[language]],
        )
        ours = [lesson["observation"], lesson["answer"]]
        if lesson["below"] and not lesson["below"].get("title"):
            ours.append(worked(lesson))
        rest, count = re.subn("\u2068[^\u2069]*\u2069", "", " ".join(ours))
        assert not re.search("[\u0590-\u06ff]", rest), query
        isolated += count
    assert isolated > 10
