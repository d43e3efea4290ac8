"""Sentiment words: everyday praise and blame. Reviews have many, and other prose has few."""

import numpy as np

from lexrank.ranking.corpus import Corpus
from lexrank.text.terms import Analyzer

_SENTIMENT_WORDS = {
    "en": """amazing awesome awful bad beautiful best cheap clean comfortable decent delicious dirty
        disappointed disappointing easy excellent expensive fantastic fine friendly good great happy
        hate helpful horrible love loved lovely nice noisy perfect pleasant pleased poor pretty
        really recommend rude slow superb terrible too uncomfortable useless very wonderful worst
        worth""",
    "de": """bequem empfehlen enttäuscht freundlich gut leider perfekt prima sauber schlecht schön
        sehr super toll zufrieden""",
    "es": """amable bien buena bueno cómodo demasiado encanta excelente fácil genial limpio mala
        malo muy perfecto recomiendo""",
    "fr": """agréable bien bon bonne confortable déçu excellent facile mauvais parfait propre
        recommande super très trop""",
    "it": """bello buona buono comodo consiglio deluso eccellente gentile molto ottima ottimo
        perfetto pessimo pulito troppo""",
    "nl": "aanrader erg fijn goed heerlijk helaas mooi prima schoon slecht tevreden vriendelijk",
    "pt": "adorei boa bom confortável excelente limpo muito ótima ótimo péssimo recomendo ruim",
    "ru": "доволен отлично отличный очень плохо понравилось рекомендую удобный хороший хорошо",
    "ja": "とても 便利 最高 残念 満足 良い 良かっ 悪い おすすめ 快適",
    "zh": "不错 喜欢 失望 太 干净 很 很好 推荐 方便 满意 舒服 非常",
}


def share_with_sentiment(corpus: Corpus) -> float:
    """The share of the sentences with such a word; 0 in a language that has no list here."""
    assert corpus.language
    words = _SENTIMENT_WORDS.get(corpus.language, "").split()
    terms = {
        term for stem in (False, True) for term in map(Analyzer(corpus.language, stem).term, words)
    }
    return float(np.mean([not terms.isdisjoint(used) for used in corpus.vectors.sequences]))
