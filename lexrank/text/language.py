"""Which language a text is in, and what exists for that language."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import Stemmer

from lexrank.errors import InputError

# fmt: off
LANGUAGES = {
    "af": "Afrikaans", "am": "Amharic", "ar": "Arabic", "hy": "Armenian", "eu": "Basque",
    "bn": "Bengali", "bg": "Bulgarian", "my": "Burmese", "ca": "Catalan", "zh": "Chinese",
    "hr": "Croatian", "cs": "Czech", "da": "Danish", "nl": "Dutch", "en": "English",
    "et": "Estonian", "fi": "Finnish", "fr": "French", "ka": "Georgian", "de": "German",
    "el": "Greek", "gu": "Gujarati", "he": "Hebrew", "hi": "Hindi", "hu": "Hungarian",
    "is": "Icelandic", "id": "Indonesian", "ga": "Irish", "it": "Italian", "ja": "Japanese",
    "kn": "Kannada", "kk": "Kazakh", "km": "Khmer", "ko": "Korean", "la": "Latin",
    "lv": "Latvian", "lt": "Lithuanian", "mk": "Macedonian", "ms": "Malay", "ml": "Malayalam",
    "mr": "Marathi", "ne": "Nepali", "no": "Norwegian", "fa": "Persian", "pl": "Polish",
    "pt": "Portuguese", "pa": "Punjabi", "ro": "Romanian", "ru": "Russian", "sr": "Serbian",
    "sk": "Slovak", "sl": "Slovenian", "es": "Spanish", "sw": "Swahili", "sv": "Swedish",
    "tl": "Tagalog", "ta": "Tamil", "te": "Telugu", "th": "Thai", "tr": "Turkish",
    "uk": "Ukrainian", "ur": "Urdu", "vi": "Vietnamese", "cy": "Welsh",
}
#: The languages that sentencex has rules of their own for.
SPLITTER_LANGUAGES = frozenset({
    "am", "ar", "bg", "bn", "ca", "da", "de", "el", "en", "es", "fi", "fr", "gu", "hi", "hy",
    "it", "ja", "kk", "kn", "ml", "mr", "my", "nl", "pa", "pl", "pt", "ru", "sk", "ta", "te",
    "uk",
})
# fmt: on

_SAMPLE_CHARACTERS = 800
_SAMPLE_DOCUMENTS = 8
#: A few words fit many languages. Another must beat English by this log-likelihood.
_ENGLISH_HEAD_START = 4.0
#: A text is plainly English if it has several of these words, and often, ...
_ENGLISH_MARKER = re.compile(
    "the|of|and|to|in|is|that|for|on|with|as|was|it|by|at|this|from|an|are|have|has|had|been|were|"
    "will|would|not|but|he|his|she|we|you|they|their|its|who|which|when|there|after|said|very"
)
_FEWEST_MARKERS = 6
_WORDS_PER_MARKER = 8
#: ... and if this share of its letters stands in words of the English frequency list.
_LISTED_SHARE = 0.8
_FEWEST_BYTES, _LONG_BYTES, _USUAL_HEAD_START = 20, 200, 15
_LETTERS = re.compile(r"[^\W\d_]+")


def detect_language(texts: Sequence[str]) -> str:
    """The likeliest language of the texts, judged on passages spread over them."""
    sample = _sample_of(texts)
    return "en" if _is_plainly_english(sample) else _likeliest(sample)


def own_language(text: str, usual: str) -> str:
    """The language of one text among others: the ``usual`` one, unless another is evident."""
    sample = _sample_of([text])
    size, words = len(sample.encode()), _LETTERS.findall(sample)
    if size < _FEWEST_BYTES:
        return usual
    if usual != "en" and _is_plainly_english(sample):
        return "en"
    if (known := _listed_share(words, usual)) >= _LISTED_SHARE:
        return usual
    scores = dict(_identifier().rank(sample))
    best = max(scores, key=scores.__getitem__)
    if scores[best] - scores[usual] < _USUAL_HEAD_START:
        return usual
    other_script = sum(map(str.isascii, sample)) < len(sample) / 2 and known < 0.2
    if other_script or not word_frequencies(best):
        return best if other_script or size >= _LONG_BYTES else usual
    return best if _listed_share(words, best) >= max(known + 0.1, 0.6) else usual


def _listed_share(words: Sequence[str], language: str) -> float:
    """The share of the letters that stand in words of the language's frequency list."""
    listed = word_frequencies(language)
    letters = sum(map(len, words))
    return sum(len(word) for word in words if word in listed) / letters if letters else 1


def _sample_of(texts: Sequence[str]) -> str:
    chosen = texts[:: max(1, len(texts) // _SAMPLE_DOCUMENTS)]
    width = _SAMPLE_CHARACTERS // max(1, 2 * len(chosen))
    sample = " ".join(
        text if len(text) <= 2 * width else f"{text[:width]} {text[len(text) // 2 :][:width]}"
        for text in chosen
    )
    return sample.lower().encode(errors="ignore").decode()


def _is_plainly_english(sample: str) -> bool:
    """A short cut past the model, which takes most of a second to load. In doubt it says no."""
    words = _LETTERS.findall(sample)
    markers = list(filter(_ENGLISH_MARKER.fullmatch, words))
    if len(set(markers)) < _FEWEST_MARKERS or len(markers) < len(words) / _WORDS_PER_MARKER:
        return False
    english = word_frequencies("en")
    listed = sum(len(word) for word in words if word.isascii() and word in english)
    return listed >= _LISTED_SHARE * len("".join(words).encode())


def _likeliest(sample: str) -> str:
    scores = dict(_identifier().rank(sample))
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] - scores["en"] > _ENGLISH_HEAD_START else "en"


@cache
def _identifier() -> Any:
    from py3langid.langid import MODEL_FILE, LanguageIdentifier

    identifier = LanguageIdentifier.from_model_file(MODEL_FILE)
    identifier.set_languages(list(LANGUAGES))
    return identifier


def language_name(code: str) -> str:
    if code not in LANGUAGES:
        known = ", ".join(sorted(LANGUAGES))
        raise InputError(f"language {code!r} is not known. Choose from {known}.")
    return LANGUAGES[code]


def new_stemmer(code: str) -> Any | None:
    """A Snowball stemmer, if there is one. Stemmers are not thread-safe, so none is shared."""
    algorithm = "serbian" if code == "hr" else LANGUAGES[code].lower()
    return Stemmer.Stemmer(algorithm, 0) if algorithm in Stemmer.algorithms() else None


@cache
def built_in_stop_words(code: str) -> frozenset[str]:
    if code == "en":  # stopwords-iso's English list has 1,300 words, many of them topical
        lines = Path(__file__).with_name("stop_words_en.txt").read_text().splitlines()
        return frozenset(word for line in lines if line[:1] != "#" for word in line.split())
    import stopwordsiso

    return frozenset(stopwordsiso.stopwords(code))


@cache
def word_frequencies(code: str) -> dict[str, float]:
    """Each word's share of general running text, down to one in a million. Empty if unknown."""
    import wordfreq

    name = {"no": "nb", "tl": "fil", "hr": "sh", "sr": "sh"}.get(code, code)
    if name not in wordfreq.available_languages("small"):
        return {}
    return wordfreq.get_frequency_dict(name, "small")
