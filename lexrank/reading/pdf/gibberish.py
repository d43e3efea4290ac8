"""Notice a font whose table from glyphs to characters is wrong: it shows well and copies badly."""

import re
import unicodedata
from collections import Counter, defaultdict

from lexrank.reading.pdf.model import Page

_SAMPLE = 4_000
_LANGUAGES = ("en", "de", "fr", "es", "pt", "it", "nl", "pl", "cs", "sv")
_LATIN = re.compile("[A-Za-z]")
_SIGN = re.compile(r"[!-+/:-@\[-`{-\xff]")
_UNMAPPED = re.compile("[\ue000-\uf8ff\ufffd]")
#: No vowel, a run of consonants, q without u, or a sign or two changes of case inside a word.
_UNSPEAKABLE = re.compile(
    r"^[^aeiouyAEIOUY]+$|(?i:[b-df-hj-np-tv-xz]{6}|q[b-df-hj-np-tv-z])"
    r"|[A-Za-z][^\w\-.,'’/:()–—]+[A-Za-z]|[a-z][A-Z]+[a-z]+[A-Z]|[A-Z]{2}[a-z][A-Z]"
)


def unreadable_fonts(pages: list[Page]) -> set[str]:
    lines = defaultdict(list)
    for page in pages:
        for line in page.lines:
            lines[line.style.font].append(line)
    total = sum(map(len, lines.values()))
    fonts = set()
    for font, found in lines.items():
        main = 2 * len(found) > total
        if main or not (found[0].style.maths or found[0].style.monospaced):
            running = [line for line in found if main or (len(line.text) > 30 and not line.gaps)]
            text = " ".join(line.text for line in running[:: len(running) // 100 + 1])[:_SAMPLE]
            if _is_gibberish(text, main):
                fonts.add(font)
    return fonts


def _is_gibberish(text: str, main_font: bool) -> bool:
    """A minor font needs more evidence, since it may be used for codes and abbreviations."""
    fewest_words, most_odd = (12, 0.15) if main_font else (40, 0.2)
    if len(_UNMAPPED.findall(text)) > max(0.4 * len(text), 4 * fewest_words):
        return True
    if main_font and _has_symbols_for_letters(text):
        return not _has_words(set(text.split()))
    if len(_LATIN.findall(text)) < 0.4 * len(text):
        return False
    plain = unicodedata.normalize("NFD", text)
    tokens = "".join(sign for sign in plain if not unicodedata.combining(sign)).split()
    words = {token for token in tokens if len(_LATIN.findall(token)) > 3}
    odd = sum(bool(_UNSPEAKABLE.search(word[:40])) for word in words)
    return len(words) >= fewest_words and odd > most_odd * len(words) and not _has_words(words)


def _has_symbols_for_letters(text: str) -> bool:
    """Many different signs, each as frequent as a letter, unlike in a table of figures."""
    signs = Counter(_SIGN.findall(text))
    frequent = [count for count in signs.values() if count > max(2, 0.012 * len(text))]
    return len(frequent) > 6 and sum(frequent) > 0.3 * len(text)


def _has_words(tokens: set[str]) -> bool:
    """Whether a fair share are words of one language, as in a text that is full of formulas."""
    from wordfreq import get_frequency_dict

    words = [word for token in tokens for word in re.findall("[a-z]{4,}", token.lower())]
    lists = (get_frequency_dict(language, "small") for language in _LANGUAGES)
    return any(sum(word in known for word in words) > 0.15 * len(tokens) for known in lists)
