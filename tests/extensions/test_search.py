"""Finding the sentences that hold some typed words."""

import pytest

from lexrank.extensions.focus.search import find, index_of
from tests.support import analysis_of

ENGLISH = [
    "The café's owner was running late.",
    "Art students run the cafe in Łódź.",
    "An article on COVID-19 appeared.",
]


@pytest.mark.parametrize("options", [{}, {"stem": True, "stop_words": True}], ids=str)
@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("CAFE", [0, 1]),
        ("owner café", [0]),
        ("cafe\u0301, owner!", [0]),
        ("runs", [0, 1]),
        ("cafe runni", [0]),
        ("art", [1]),
        ("arti", [2]),
        ("lodz", [1]),
        ("covid-19", [2]),
        ("the", [0, 1]),
        ("cafe article", []),
        (".*", []),
        ("", []),
    ],
)
def test_english(typed, expected, options):
    assert find(analysis_of(ENGLISH, language="en", **options).corpus, typed).tolist() == expected


@pytest.mark.parametrize(
    ("language", "text", "typed"),
    [
        ("fr", "Le niveau de l'eau est élevé.", "élevées eau"),
        ("fr", "Le niveau de l'eau est élevé.", "ELEVE"),
        ("de", "Die Straßen sind überflutet.", "strasse uberflutet"),
        ("el", "Ο σεισμός έγινε χθες.", "ΣΕΙΣΜΟΣ"),
        ("ru", "Зелёные деревья растут.", "зеленые дерево"),
        ("tr", "İstanbul'da ışık söndü.", "ISIK istanbul"),
        ("ar", "وصل أحمد إلى المدرسة.", "احمد مدرسة"),
        ("he", "הילד הלך לבית הספר.", "בית"),
        ("hi", "भारत में बारिश हुई।", "बारिश"),
        ("zh", "北京大学今天开学。", "大學"),
        ("ja", "東京でコンピューターを買った。", "コンピュ 東京"),
        ("ko", "학교에서 공부했다.", "학교"),
        ("th", "วันนี้ฝนตกหนักมาก", "ฝนตก"),
    ],
)
def test_any_script(language, text, typed):
    assert find(analysis_of(["1 2 3.", text], language=language).corpus, typed).tolist() == [1]


@pytest.mark.parametrize(
    ("language", "text", "typed", "marked"),
    [
        ("en", "The café's owner was running late.", "cafe runs", ["café's", "running"]),
        ("en", "A hospital <b>warned</b> us.", "hosp war", ["hospital"]),
        ("zh", "北京大学今天开学。", "今天", ["今天"]),
        ("th", "วันนี้ฝนตกหนักมาก", "ฝนตก", ["ฝนตก"]),
    ],
)
def test_the_typed_words_are_marked_in_the_sentence_as_it_stands(language, text, typed, marked):
    index = index_of(analysis_of(["1 2 3.", text], language=language).corpus)
    pieces = index.marked(text, index.words(typed))
    assert "".join(piece for piece, _ in pieces) == text
    assert [piece for piece, is_marked in pieces if is_marked] == marked
