import math
import unicodedata

import pytest
import wordfreq

import lexrank
from lexrank.text.idf import background_idf
from lexrank.text.language import LANGUAGES, detect_language
from lexrank.text.terms import Analyzer
from lexrank.text.words import count_words, is_right_to_left
from tests.support import analysis_of, full_matrix

#: Model-written. In each, the first two sentences are about a storm and the third is not.
STORMS = {
    "zh": "台风昨天袭击了沿海城市，港口的渡轮全部停航。"
    "由于台风的影响，港口渡轮今天仍然停航，很多乘客只能等待。"
    "我的奶奶喜欢在周末的早上给孩子们做饺子和面条。",
    "ja": "台風が昨日沿岸の町を直撃し、港のフェリーはすべて欠航した。"
    "台風の影響で、港のフェリーは今日も欠航となり、多くの乗客が待っている。"
    "祖母は週末の朝に子どもたちのために料理を作るのが好きだ。",
}


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("Cats purr. Dogs bark.", "en"),
        ("Hello world", "en"),
        ("12345 !!!", "en"),
        ("THE STORM HIT THE COAST", "en"),
        ("La tempête a détruit le port pendant la nuit.", "fr"),
        ("Der Sturm hat den Hafen zerstört.", "de"),
        ("Шторм разрушил причал прошлой ночью.", "ru"),
        *((text, language) for language, text in STORMS.items()),
    ],
)
def test_detection(text, language):
    assert detect_language([text]) == language


@pytest.mark.parametrize("language", STORMS)
def test_chinese_and_japanese_give_a_useful_graph_and_sensible_lengths(language):
    analysis = analysis_of([STORMS[language]], words=30)
    cosines = full_matrix(analysis.corpus)
    assert cosines[0, 1] > 0.25
    assert cosines[2, :2].max() < 0.1
    assert all(9 <= words <= 20 for words in analysis.corpus.words)
    assert 15 <= count_words(analysis.text) <= 30
    covered = analysis.replace(selector="coverage", words=99).selection.picked
    assert 2 in covered
    assert {0, 1} & set(covered)


def test_traditional_and_simplified_chinese_are_the_same_terms():
    assert Analyzer("zh").terms("經濟發展") == Analyzer("zh").terms("经济发展") != []


@pytest.mark.parametrize(
    ("language", "text", "terms"),
    [
        ("hi", "किताबें पढ़ी", ["किताबें", "पढ़ी"]),
        ("fr", unicodedata.normalize("NFD", "L’été Été"), ["l", "été", "été"]),
        ("en", "The U.S. town’s 3.5 don't", ["the", "u.s", "town", "3.5", "don't"]),
        ("he", 'שָׁלוֹם ארה"ב', ["שלום", 'ארה"ב']),
        ("de", "STRASSE Straße", ["strasse", "strasse"]),
    ],
)
def test_terms(language, text, terms):
    analyzer = Analyzer(language, stem=False)
    assert analyzer.terms(text) == terms
    assert "".join(piece for piece, _ in analyzer.pieces(text)) == text


def test_stemming_and_stop_words():
    analyzer = Analyzer("en", stem=True, stop_words=True, extra_stop_words=["Ferries"])
    assert analyzer.terms("The ferry was running, and runs.") == ["run", "run"]


def test_background_idf_follows_its_formula():
    frequency = wordfreq.get_frequency_dict("en", "small")["storm"]
    the, storm, unlisted = background_idf(["the", "storm", "skerry"], "en", stem=False)
    assert storm == pytest.approx(-math.log(1 - math.exp(-400 * frequency)))
    assert the < 0.001 < storm < unlisted


def test_idf_over_documents_is_equation_1():
    vectors = analysis_of(
        ["Red fox. Red hen.", "Red owl.", "Blue owl."], idf="documents", language="en"
    ).corpus.vectors
    idf = dict(zip(vectors.terms, vectors.idf, strict=True))
    assert [idf["red"], idf["fox"]] == pytest.approx([math.log(3 / 2), math.log(3)])


def test_each_missing_resource_is_named():
    result = lexrank.summarize(
        ["Mae hi'n bwrw glaw. Mae'r afon yn codi."], language="cy", stop_words=True
    )
    notes = " ".join(result.notes)
    assert all(part in notes for part in ("stemmer", "stop-word", "background idf", "splitting"))
    assert result.idf == "sentences"


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_offered_language_runs(language):
    result = lexrank.summarize(
        ["Alpha 12 beta.", "Beta gamma."], language=language, stop_words=True
    )
    assert (result.language, len(result.sentences)) == (language, 2)


def test_direction_goes_by_the_majority_of_letters():
    assert is_right_to_left("BBC وصل القطار اليوم")
    assert not is_right_to_left("שלום means peace in Hebrew")
