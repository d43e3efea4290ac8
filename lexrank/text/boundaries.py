"""Where a paragraph's sentences end: sentencex, with guards against its known mistakes."""

import re
from collections.abc import Iterator

import regex
import sentencex

from lexrank import limits
from lexrank.reading.document import SplittingRules
from lexrank.text import everyday_ends
from lexrank.text.abbreviations import is_abbreviated

# sentencex never splits between quotation marks or brackets, so one that is left open can
# swallow the sentences after it. It is shown a copy of the same length with these hidden.
_PAIRED = "\"'`“”„‘’‚«»‹›()[]{}「」『』（）《》"
_BULLETS = "•◦▪▫‣●○■\uf0b7"
#: It also takes < and > for a tag and bullets for a list, which the first release left in view.
_HIDDEN = {True: _PAIRED, False: _PAIRED + "<>" + _BULLETS}
_ADDRESS = re.compile(r"(://|\bwww\.|@)(?:\S*[\w/]|\S*())")
_DANDA = re.compile(r"(?<=[\u0900-\u097f])( ?)\|")  # Hindi is often typed with | for ।
_CLOSERS = re.compile(r"""(?:["'”’“»«)\]}」』）》]+(?=[\s.,;]|$)|[”»)」』）]+| »(?!\w)|[.!?])*""")
_TITLE = re.compile(
    r"(?:Mr|Mrs|Ms|Dr|Prof|Gen|Gov|Sen|Rep|Rev|Lt|Col|Sgt|Capt|Adm|Maj|Mme|Mlle|Approx|vs)\.",
    re.IGNORECASE,
)
_LIST_NUMBER = re.compile(r"(?:\d{1,2}|[a-zA-Z]|[IVX]+)(?:\.\d+)*\.")
_WORDY = re.compile(r"[^\W_]")
#: "M. Blair" and "12. července", which sentencex knows of in some languages only.
_INITIAL_OR_ORDINAL = regex.compile(r"[\p{Lu}\p{Hebrew}\p{Arabic}]\. \p{L}|\d{1,2}\. \p{Ll}")
#: Stops that sentencex overlooks: "in 2004.Then", and those after everyday words that it takes
#: for abbreviations, as in "told me. Then" and "SAID NO. THE".
_OVERLOOKED = re.compile(
    r"""\.(?: (?<=\d\d\.) (?=[A-Z][a-z])
            | (?: (?<=\b(?:[Nn]o|me|ok|OK)\.) | (?<=\b(?:[Mm]ay|art|ore|con|[Ff]ed|ill)\.)
                | (?<=\bmiss\.) ) (?=[ ]+(?:[A-Z][a-z]|[AI][ ]))
            | (?: (?<=\bMAY\.) | (?<=\b(?:NO|ME)\.) ) (?=[ ]+[A-Z]) )""",
    re.VERBOSE,
)

#: [1], [2, 5–7], [a], [note 3], [citation needed], and raised digits.
_MARK = r"""\[(?:\d[\d,;–\- ]{0,40}|[a-z]{1,2}|[a-zA-Z]+[ ](?:\d{1,3}|needed))\](?::[ ]?\d[\d–]*)?
            |[⁰¹²³⁴-⁹][⁰¹²³⁴-⁹,˒⁻–]{0,20}|[†‡]"""
#: A stop and the citation marks after it, before a new sentence. Pasting lowers raised digits,
#: as in "why.12 We"; the long word tells that from "No.1 Seed".
_CITED = regex.compile(
    rf"""[.!?。！？]["'”’)]{{0,2}}
         (?P<marks> (?:[ ]?(?:{_MARK}),?){{1,20}}
                  | (?<=(?:\p{{Ll}}{{4}}|[)%])\.["”]?) \d{{1,3}} (?:[,–-]\d{{1,3}}){{0,9}} )
         (?=[ ]["“(]?[\p{{Lu}}\p{{Lo}}] | (?<=\S[\]⁰¹²³⁴-⁹])[ ]\d | \p{{Han}} | $)""",
    regex.VERBOSE,
)
#: A stop after a bracket, as in "rule 14(c). The", is never an abbreviation's.
_AFTER_BRACKET = re.compile(r"""\.(?<=[)\]]\.)(?= ["“]?[A-Z])""")
#: A quick test that rules both of those out.
_MAYBE_MISSED = re.compile(
    r"""[.!?。！？](?:(?<=[)\]]\.) |["'”’)]{0,2}(?: ?[\[⁰¹²³⁴-⁹†‡]|(?<!\d\.)\d))"""
)
_INLINE_BULLET = regex.compile(
    rf"""(?:^|(?<=[.!?:;。]["”)]?) ?)[{_BULLETS}] ?(?=[\w"“(])"""  # after a stop
    rf"| [{_BULLETS}] ?(?=\p{{Lu}}\p{{Ll}})"  # before a capital
)


def split_paragraph(
    paragraph: str, language: str, rules: SplittingRules = SplittingRules.CURRENT
) -> Iterator[str]:
    """Only spacing and bullets are left out."""
    first_release = rules is SplittingRules.FIRST_RELEASE
    if paragraph.isascii() or first_release or not any(map(paragraph.__contains__, _BULLETS)):
        return _split(paragraph, language, rules)
    items = filter(None, _INLINE_BULLET.split(paragraph))
    return (text for item in items for text in _split(item, language, rules))


def _split(block: str, language: str, rules: SplittingRules) -> Iterator[str]:
    first_release, current = rules is SplittingRules.FIRST_RELEASE, rules is SplittingRules.CURRENT
    emoji = everyday_ends.closing_emoji(block, language) if current else {}
    if language == "en" and block.isascii() and not emoji and not _has_inner_stop(block):
        yield block.strip()
        return
    shown, stops, marks = block, [], {}
    for sign in filter(block.__contains__, _HIDDEN[first_release]):
        shown = shown.replace(sign, " ")
    if not first_release and _MAYBE_MISSED.search(block):
        marks = dict(found.span("marks") for found in _CITED.finditer(block))
        stops = [*marks, *(stop.end() for stop in _AFTER_BRACKET.finditer(block))]
    if current:
        stops += [*emoji, *everyday_ends.repeated_stops(block)]
    start = done = 0
    for stop in sorted(stops + _candidate_ends(shown, language)):
        if stop <= done or stop == len(block):
            continue
        if stop - start > 2 * limits.MAX_SENTENCE_CHARACTERS:
            break  # it will be refused, wherever it ends
        stop = _CLOSERS.match(block, stop).end()  # type: ignore[union-attr]
        done = end = marks.get(stop) or emoji.get(stop, stop)
        text, after = block[start:stop].strip(), block[end : end + 24]
        if not text or not after or not _is_boundary(text, after, language):
            continue
        following = block[stop : stop + everyday_ends.LOOKAHEAD].lstrip()
        if current and everyday_ends.goes_on(text, following, language):
            continue
        if first_release or not is_abbreviated(
            text, block[stop : stop + 24], stop in marks, language
        ):
            yield block[start:end].strip()
            start = end
    if rest := block[start:].strip():
        yield rest


def _has_inner_stop(block: str) -> bool:
    inner = block.rstrip(".!?\"') ")
    return "." in inner or "?" in inner or "!" in inner


def _candidate_ends(shown: str, language: str) -> list[int]:
    if "@" in shown or "://" in shown or "www." in shown:
        shown = _ADDRESS.sub(_hide_address, shown)
    if "|" in shown:
        shown = _DANDA.sub(r"\1।", shown)
    ends = [stop.end() for stop in _OVERLOOKED.finditer(shown)]
    at = 0
    for piece in sentencex.segment(language, shown):
        piece = piece.strip()
        if piece and (found := shown.find(piece, at)) >= 0:
            at = found + len(piece)
            ends.append(at)
    return ends


def _hide_address(found: re.Match[str]) -> str:
    """A run of signs such as @@@ is no address. It is matched only so as to be passed once."""
    return "x" * len(found[0]) if found[2] is None else found[0]


def _last_word(text: str) -> str:
    return text[text.rfind(" ") + 1 :].lstrip("\"'`“‘(")


def _is_boundary(text: str, after: str, language: str) -> bool:
    """Whether a sentence ends after ``text``, given the few characters that follow it."""
    last_word = _last_word(text)
    following = after.lstrip()
    if not _WORDY.search(text) or not _WORDY.search(after):
        return False  # stray punctuation stays with its sentence
    if language != "en" and _INITIAL_OR_ORDINAL.fullmatch(f"{last_word} {following[0]}"):
        return False
    if language == "de" and re.fullmatch(r"\d{1,2}\.", last_word):
        return False  # an ordinal, before a noun with its capital
    if _TITLE.fullmatch(last_word) and last_word != "ms.":
        return False
    if _LIST_NUMBER.fullmatch(text) or following[0] in ",;:":
        return False
    if not after[0].isspace() and text[-1] == "." and after[0].isascii():
        # A missing space (done.Next) rather than a name (ASP.NET, report.PDF, a.B@example.org).
        return bool(re.match(r"""["“(]?(?:[A-Z][a-z]|[AI] )[^@]*$""", after))
    if following[0].islower():  # "R-Miss. on Friday" and '"Why?" he asked' go on
        return last_word == last_word.lower() and text[-1] in ".!?" and "." not in last_word[:-1]
    return True
