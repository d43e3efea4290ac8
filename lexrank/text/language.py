"""Which language a text is in, and what exists for that language."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import regex
import Stemmer

from lexrank.errors import InputError
from lexrank.reading.surrogates import encodable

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
#: A text is plainly in one of these languages if it has several of its words, and often, ...
_MARKERS = {
    "en": "the of and to in is that for on with as was it by at this from an are have has had "
    "been were will would not but he his she we you they their its who which when there after "
    "said very",
    "fr": "le les des du et est une dans pour qui sur au aux avec par pas ont été sont ce cette "
    "il elle nous vous ses leur plus mais à être où après",
    "de": "der die das und ist den dem ein eine einen nicht mit von zu auf für sich auch im wird "
    "wurde sind nach bei aus dass sie ich wir hat",
    "es": "el los las y del en una con por para su sus al es fue han más pero como lo se sin "
    "muy hay sobre cuando según",
    "it": "il di che è gli della delle dei nel nella alla per con non una sono ha hanno più "
    "anche da dal sul stato questo ma",
    "pt": "o os do da dos das em no na um uma não com ao à é foi são mais pelo pela seu sua "
    "também já mas",
    "nl": "de het een van zijn niet voor op dat te aan ook wordt werd bij naar heeft hebben "
    "zij hij ik uit deze",
    "ru": "и в что с как это по он она они был была были из к для от его но также только уже",
}
_MARKER_SETS = {code: frozenset(words.split()) for code, words in _MARKERS.items()}
_FEWEST_MARKERS = 6
_WORDS_PER_MARKER = 8
#: ... and if this share of its letters stands in words of the language's frequency list.
_LISTED_SHARE = 0.8
_WORD = regex.compile(r"[\p{L}\p{M}]+")

#: To differ from the texts around it, a text needs this many bytes, and its language this lead
#: in log-likelihood. Names and code also have a lead, so its words must be listed too.
_FEWEST_BYTES = 20
_USUAL_HEAD_START = 10.0
_LEAST_LISTED = 0.4
#: From this many bytes on, fewer listed words will do, as will a language without a list.
_LONG_BYTES = 200


def detect_language(texts: Sequence[str]) -> str:
    """The likeliest language of the texts, judged on passages spread over them."""
    sample = _sample_of(texts)
    return _plain_language(_WORD.findall(sample)) or _likeliest(sample, "en", _ENGLISH_HEAD_START)


def own_language(text: str, usual: str) -> str:
    """The language of one text among others: the ``usual`` one, unless another is evident."""
    sample = _sample_of([text])
    words = _WORD.findall(sample)
    size = len(" ".join(words).encode())
    if size < _FEWEST_BYTES:
        return usual
    if plain := _plain_language(words):
        return plain
    if (listed := _listed_share(words, usual)) >= _LISTED_SHARE:
        return usual
    found = _likeliest(sample, usual, _USUAL_HEAD_START)
    if found == usual:
        return usual
    if found in ("zh", "ja", "ko") or not word_frequencies(found):  # its words cannot be looked up
        other_script = sum(map(str.isascii, words)) < len(words) / 2 and listed < _LEAST_LISTED / 2
        return found if other_script or size >= _LONG_BYTES else usual
    enough = listed if size >= _LONG_BYTES else max(listed, _LEAST_LISTED)
    return found if _listed_share(words, found) > enough else usual


def _sample_of(texts: Sequence[str]) -> str:
    chosen = texts[:: max(1, len(texts) // _SAMPLE_DOCUMENTS)]
    width = _SAMPLE_CHARACTERS // max(1, 2 * len(chosen))
    sample = " ".join(
        text if len(text) <= 2 * width else f"{text[:width]} {text[len(text) // 2 :][:width]}"
        for text in chosen
    )
    return encodable(sample.lower())


def _plain_language(words: Sequence[str]) -> str | None:
    """A short cut past the model, which takes most of a second to load. In doubt it says None."""
    distinct = set(words)
    language = max(_MARKER_SETS, key=lambda code: len(_MARKER_SETS[code] & distinct))
    markers = [word for word in words if word in _MARKER_SETS[language]]
    if len(set(markers)) < _FEWEST_MARKERS or len(markers) < len(words) / _WORDS_PER_MARKER:
        return None
    return language if _listed_share(words, language) >= _LISTED_SHARE else None


def _listed_share(words: Sequence[str], language: str) -> float:
    """The share of the words' bytes that stand in words of the language's frequency list."""
    frequencies = word_frequencies(language)
    listed = "".join(word for word in words if as_listed(word.casefold(), language) in frequencies)
    return len(listed.encode()) / len("".join(words).encode())


def _likeliest(sample: str, usual: str, head_start: float) -> str:
    scores = dict(_identifier().rank(sample))
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] - scores[usual] > head_start else usual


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


def as_listed(word: str, code: str) -> str:
    """Serbian is written in two alphabets, and its frequency list is in the Latin one."""
    if code != "sr":
        return word
    from wordfreq.preprocess import preprocess_text

    return preprocess_text(word, code)  # type: ignore[arg-type]  # it takes a code too
