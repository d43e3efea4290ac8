"""A topic is named in its own language. The texts are model-written."""

import pytest

import lexrank
from lexrank.text.language import built_in_stop_words

FRENCH = [
    f"{start} {end}"
    for start in (
        "Le conseil veut prolonger la piste cyclable",
        "Les habitants réclament une piste cyclable",
        "La mairie a promis une nouvelle piste cyclable",
        "Il manque encore une piste cyclable",
    )
    for end in ("le long de la rivière.", "près de la gare.", "pour les écoliers.", "au village.")
]
ENGLISH = [
    f"{start} {end}"
    for start in (
        "There needs to be a bus shelter",
        "It would be good to have a bus shelter",
        "We are told that there is going to be a bus shelter",
    )
    for end in ("at the school and at the park.", "by the shops and the bank.", "on this street.")
]


@pytest.mark.parametrize(
    "documents",
    [["\n\n".join(FRENCH + ENGLISH)], [" ".join(FRENCH), " ".join(ENGLISH)]],
    ids=["a passage of one document", "a document of its own"],
)
def test_english_among_french_is_named_by_english_phrases(documents):
    names = [topic.label for topic in lexrank.find_topics(documents, count=2)]
    assert ["piste cyclable" in names[0], "bus shelter" in names[1]] == [True, True]
    common = built_in_stop_words("en") | built_in_stop_words("fr")
    assert not common & {part for name in names for part in name.split(", ")}
