"""The numbers that a text states, as values: "1,500", "1500" and "1.5 thousand" are one figure."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

_BELOW_TWENTY = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen"
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_WORDS = {word: value for value, word in enumerate(_BELOW_TWENTY.split())}
_WORDS |= {word: 10 * tens for tens, word in enumerate(_TENS.split(), start=2)}
_SCALES = {"dozen": 12, "hundred": 100, "thousand": 10**3, "million": 10**6, "billion": 10**9}
_SCALES |= {"trillion": 10**12}
_ABBREVIATED_SCALES = {"k": 10**3, "m": 10**6, "bn": 10**9, "b": 10**9}

_GROUPED = r"\d{1,3}(?:[.,'\u00a0\u202f]\d{3})+(?!\d)"
#: A web or mail address, or a wire slug such as BC-BRITAIN-PINOCHET-600. It states no figure.
_SLUG = r"(?<![\w.-])(?:https?://|www\.|[\w.-]+@(?=\w+\.)|(?-i:[A-Z]{2,}-[A-Za-z]+-[A-Z]))[!-~]+"
#: A time, a date in digits or a serial number such as 0600. It is equal only to its like.
_STAMP = r"\d\d?(?::\d\d){1,2}(?!\d)|\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{2,4}|(?!000)0\d{2,}"
_FIGURE = re.compile(
    rf"(?P<slug>{_SLUG})|(?P<stamp>{_STAMP})|"
    rf"(?:(?:(?P<grouped>(?!0){_GROUPED})|(?P<digits>\d+))(?:[.,](?P<decimals>\d+))?"
    rf"(?:(?P<abbreviation>{'|'.join(_ABBREVIATED_SCALES)})\b)?"
    rf"|\b(?P<words>(?:{'|'.join(_TENS.split())})[- ](?:{'|'.join(_BELOW_TWENTY.split()[1:10])})"
    rf"|{'|'.join(_WORDS)}|a(?= (?:{'|'.join(_SCALES)})\b))\b)"
    rf"(?P<scales>(?:[- ](?:{'|'.join(_SCALES)})\b){{0,3}})",
    re.IGNORECASE | re.UNICODE,
)


#: A number, or the text of a stamp.
Value = Decimal | str


@dataclass(frozen=True)
class Figure:
    start: int
    end: int
    #: What it can mean. "5m" has two values, as it may be five metres or five million.
    values: frozenset[Value]


def find_figures(text: str) -> Iterator[Figure]:
    """Digits of any script, and English numbers in words. "One" alone is mostly no figure."""
    for match in _FIGURE.finditer(text):
        if match["stamp"]:
            yield Figure(*match.span(), frozenset({match["stamp"].lstrip("0")}))
        elif not match["slug"] and match[0].lower() != "one":
            yield Figure(*match.span(), _values(match))


def _values(match: re.Match[str]) -> frozenset[Value]:
    if match["words"]:
        words = re.split("[- ]", match["words"].casefold())
        value = Decimal(sum(_WORDS.get(word, 1) for word in words))
    else:
        whole = re.sub(r"\D", "", match["grouped"] or match["digits"])
        value = Decimal(f"{whole}.{match['decimals'] or 0}")
    for scale in re.findall(r"\w+", match["scales"].casefold()):
        value *= _SCALES.get(scale, 1)
    factor = _ABBREVIATED_SCALES.get((match["abbreviation"] or "").casefold(), 1)
    return frozenset({value, value * factor})
