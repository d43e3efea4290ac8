"""Plain English is told without the language model, and nothing else is taken for it."""

import pytest

from lexrank.text import language
from lexrank.text.language import detect_language
from tests.support import sample_texts

ENGLISH = "The storm that hit the coast on Monday was the worst in years, and it has closed a port."
#: Model-written. Dutch and Afrikaans share "in", "is", "was", "we", "of" and "had" with English.
OTHERS = {
    "nl": "De storm was in de nacht zo hevig dat we niet wisten of de haven open is. Hij had de "
    "boot al in het water, want de wind was eerst zwak, en we zijn toen naar huis gegaan.",
    "af": "Die storm was in die nag so erg dat ons nie geweet het of die hawe oop is nie. My "
    "hand is in warm water, en die wind was baie sterk by die see.",
    "fr": "La tempête a détruit le port pendant la nuit, et on a dû fermer la route de la côte.",
    "zh": "台风昨天袭击了沿海城市，港口的渡轮全部停航。",
}


def test_english_news_does_not_load_the_model(monkeypatch):
    monkeypatch.delattr(language, "_identifier")
    assert detect_language(sample_texts("ferry")) == detect_language([ENGLISH]) == "en"


@pytest.mark.parametrize("code", OTHERS)
def test_an_english_quotation_does_not_make_a_text_english(code):
    assert detect_language([f"{OTHERS[code] * 3} “{ENGLISH}”"]) == code
