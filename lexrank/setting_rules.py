"""What a setting declares about itself, and how its value is checked."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Flag, auto
from functools import cached_property
from hashlib import blake2b
from numbers import Integral, Real
from os import PathLike
from typing import Any

from lexrank.errors import InputError

LONGEST_QUERY = 1000
_SENTENCE_ID = re.compile(r"d([0-9]{1,9})s([0-9]{1,9})")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f\ud800-\udfff]")


class Affects(Flag):
    """The first step of the pipeline that must run again when a setting changes."""

    #: How the documents are split into sentences.
    SPLITTING = auto()
    #: Which of the documents are ranked.
    SUBSET = auto()
    #: The terms, their weights and the cosines.
    COSINES = auto()
    TOPICS = auto()
    #: The groups of documents whose topics are compared.
    GROUPS = auto()
    #: Where the random walk jumps to.
    JUMP = auto()
    SCORES = auto()
    #: The combiner, the budget and the selector.
    SUMMARY = auto()

    #: Everything that ``build_corpus`` does. Changing any other setting is cheap.
    CORPUS = SPLITTING | SUBSET | COSINES


@dataclass(frozen=True)
class Control:
    """How a setting appears under the app's Settings button."""

    label: str
    #: For a menu, the title of each value.
    options: Mapping[Any, str] = field(default_factory=dict)
    #: For a number, what the + and − buttons add or take away.
    step: float = 1
    caption: str = ""
    #: Given the present settings, whether this one has any effect. If not, it is hidden.
    applies: Callable[[Any], bool] = lambda settings: True


@dataclass(frozen=True)
class Rule:
    """What a setting accepts, what it affects and where it is offered."""

    kind: type
    affects: Affects
    help: str
    low: float = 0
    high: float = math.inf
    choices: tuple[str, ...] = ()
    #: Takes the place of the check that goes with ``kind``. It is given the name and the value.
    check: Callable[[str, Any], Any] | None = None
    #: What ``--help`` calls the value.
    metavar: str = "N"
    control: Control | None = None
    #: The pipeline calls on the extensions package when this setting is given.
    needs_extensions: bool = False
    #: It makes sense only for the documents on which it was chosen, so it stays with them.
    of_documents: bool = False
    #: If a change is a step that Undo can take back, the label of that step.
    undo: str = ""
    #: The value is the user's own text, or points into it, so it stays out of links. Only the ids
    #: of a sample's sentences enter one.
    private: bool = False
    #: False if a link may not set it for another reason.
    linked: bool = True
    #: Only the app sets it, so it is neither a flag nor an argument.
    internal: bool = False

    def checked(self, name: str, value: Any) -> Any:
        """Return the value in its plain Python type, or say what the setting accepts."""
        if self.check:
            return self.check(name, value)
        if self.kind in (int, float):
            return self._number(name, value)
        if self.kind is tuple:
            return _words(name, value)
        if self.kind is bool:
            if not isinstance(value, bool):
                raise _refusal(name, "true or false", value)
            return value
        if self.choices:
            if value not in self.choices:
                raise _refusal(name, "one of " + ", ".join(self.choices), value)
            return value
        if not isinstance(value, str | PathLike):
            raise _refusal(name, "text", value)
        return str(value)

    def _number(self, name: str, value: Any) -> float:
        numeric = isinstance(value, Integral if self.kind is int else Real)
        if numeric and not isinstance(value, bool) and self.low <= value <= min(self.high, 1e15):
            return self.kind(value)
        noun = "a whole number" if self.kind is int else "a number"
        upper = "up" if self.high == math.inf else f"to {self.high:g}"
        raise _refusal(name, f"{noun} from {self.low:g} {upper}", value)


class _SentenceIds(tuple[str, ...]):
    """Ids that are checked and sorted already, so that copying a ``Settings`` stays cheap."""


def sentence_ids(name: str, value: Any) -> tuple[str, ...]:
    """Ids such as d2s3, from a list or from one string, in reading order."""
    if isinstance(value, _SentenceIds):
        return value
    if value is None:
        return _SentenceIds()
    given = value.replace(",", " ").split() if isinstance(value, str) else value
    places = {}
    for item in given if isinstance(given, list | tuple | set) else [given]:
        if not (isinstance(item, str) and (place := _SENTENCE_ID.fullmatch(item))):
            raise _refusal(name, "sentence ids such as d2s3", item)
        places[item] = int(place[1]), int(place[2])
    return _SentenceIds(sorted(places, key=places.__getitem__))


class _LongText(str):
    """A value that may run to megabytes. Its ``repr`` is a digest, which is worked out once.

    Cache keys are made from the ``repr`` of the settings, on every move of a slider.
    """

    @cached_property
    def _digest(self) -> str:
        return blake2b(self.encode(errors="surrogatepass"), digest_size=16).hexdigest()

    def __repr__(self) -> str:
        return f"<text {self._digest}>"


def long_text(name: str, value: Any) -> str:
    if not isinstance(value, str):
        raise _refusal(name, "text", value)
    return _LongText(value) if value and not isinstance(value, _LongText) else value


def question(name: str, value: Any) -> str | None:
    """The text on one line, without what cannot be printed or saved. A blank one becomes None."""
    if not isinstance(value, str):
        raise _refusal(name, "text", value)
    text = " ".join(_UNPRINTABLE.sub(" ", value).split())
    if len(text) > LONGEST_QUERY:
        raise InputError(
            f"{name} must be at most {LONGEST_QUERY:,} characters long, not {len(text):,}."
        )
    return text or None


def language_code(name: str, value: Any) -> str:
    """The two-letter code, without a region: "pt-BR" becomes "pt"."""
    code = isinstance(value, str) and re.fullmatch(r"([a-z]{2})([-_]\w+)*", value.lower())
    if not code:
        raise _refusal(name, "a two-letter code such as en or fr", value)
    return code[1]


def _words(name: str, value: Any) -> tuple[str, ...]:
    words = value.replace(",", " ").split() if isinstance(value, str) else value
    if not isinstance(words, list | tuple | set) or not all(isinstance(w, str) for w in words):
        raise _refusal(name, "a list of words", value)
    return tuple(sorted(set(words)))


def _refusal(name: str, expected: str, value: Any) -> InputError:
    return InputError(f"{name} must be {expected}, not {value!r:.60}.")
