"""Each document is split, stemmed and weighed in its own language. The texts are model-written."""

import pytest

from lexrank.reading.document import Document
from lexrank.text import language
from lexrank.text.language import detect_language, own_language
from tests.support import analysis_of, sample_texts

TEXTS = {
    "en": "The storm hit Brest on Monday, and it has closed the port. Two boats were lost at sea.",
    "fr": "La tempête a frappé Brest dans la nuit et le port est fermé. Les bateaux ne sont pas "
    "sortis, mais il y a des dégâts sur la côte.",
    "de": "Der Sturm hat Brest am 3. Mai erreicht, und die Stadt ist ohne Strom. Die Boote sind "
    "nicht mehr im Hafen, auch das Dach wurde zerstört.",
    "es": "La tormenta llegó a Brest por la noche y el puerto fue cerrado. Los barcos no han "
    "salido del puerto, pero hay daños en las casas.",
    "zh": "台风昨天袭击了沿海城市。港口的渡轮全部停航。",
}
SERBIAN = ["Влада је јуче усвојила нови закон.", "Vlada je juče usvojila novi zakon."]


def weights(corpus, index):
    row = corpus.vectors.weighted()[[index]]
    return {
        corpus.vectors.terms[at]: value for at, value in zip(row.indices, row.data, strict=True)
    }


def test_a_document_among_others_is_read_as_it_is_alone():
    mixed = analysis_of(TEXTS.values()).corpus
    assert mixed.languages == tuple(TEXTS)
    assert "1 in German" in mixed.notes[0].text
    for document, text in enumerate(TEXTS.values()):
        alone, own = analysis_of([text]).corpus, (mixed.document_of == document).nonzero()[0]
        assert [mixed.sentences[at].text for at in own] == [s.text for s in alone.sentences]
        assert [mixed.vectors.sequences[at] for at in own] == list(alone.vectors.sequences)
        together, apart = weights(mixed, own[0]), weights(alone, 0)
        assert all(together[term] <= weight for term, weight in apart.items())
        assert together.items() & apart.items()


def test_a_chosen_language_or_an_old_workspace_has_one_for_all():
    assert set(analysis_of(TEXTS.values(), language="fr").corpus.languages) == {"fr"}
    old = [Document(text, first_release=True) for text in TEXTS.values()]
    assert len(set(analysis_of(old).corpus.languages)) == 1


@pytest.mark.parametrize(
    "text",
    [
        "Love it!",
        "Alexa, Spotify, Pandora, Sonos",
        "wifi dosnt conect evr",
        "SKU 4471-XQ/zz9",
        "😀" * 9,
    ],
)
def test_names_and_typing_errors_are_no_other_language(text):
    assert own_language(text, "en") == "en"


def test_a_short_row_in_another_language_is_found():
    corpus = analysis_of([*sample_texts("ferry"), "No funciona desde la semana pasada."]).corpus
    assert (corpus.language, corpus.language_of(len(corpus) - 1)) == ("en", "es")


@pytest.mark.parametrize("code", ["fr", "de", "es"])
def test_plain_text_does_not_load_the_model(code, monkeypatch):
    monkeypatch.delattr(language, "_identifier")
    assert detect_language([TEXTS[code]]) == own_language(TEXTS[code], "en") == code


@pytest.mark.parametrize("stem", [True, False])
def test_serbian_has_background_idf_in_both_alphabets(stem):
    cyrillic, latin = (analysis_of([t], language="sr", stem=stem).corpus.vectors for t in SERBIAN)
    assert cyrillic.idf_source == "background"
    assert sorted(cyrillic.idf) == sorted(latin.idf)
    assert latin.idf[latin.terms.index("je")] < 0.1 < latin.idf[latin.terms.index("zakon")]
    old = analysis_of([Document(SERBIAN[0], first_release=True)], language="sr").corpus
    assert old.vectors.idf_source == "sentences"
