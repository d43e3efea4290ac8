"""Every setting, in the one object that the app, the command line and the evaluation share.

Each field declares its own type, range and help, so the command-line flags, the links and
the saved workspaces all follow from this file.
"""

import math
import re
from dataclasses import dataclass, field, fields, replace
from numbers import Integral, Real
from os import PathLike
from typing import Any

from lexrank.errors import InputError
from lexrank.where import Where, checked_where

METHODS = {
    "lexrank": "LexRank",
    "continuous": "Continuous",
    "degree": "Degree",
    "centroid": "Centroid",
}
#: The methods that have a walker, and so a damping and a jump.
WALKS = ("lexrank", "continuous")
#: Each similarity, with its default threshold. Words is the paper's.
SIMILARITIES = {"words": 0.1, "meaning": 0.37}
MOST_TOPICS = 60
GENRES = ("article", "report", "cluster", "reviews")
LONGEST_QUERY = 1000
BUDGET_UNITS = ("sentences", "words", "max_bytes")
DEFAULT_SENTENCES = 3
#: The settings that hold sentence ids.
SENTENCE_CHOICES = ("about", "keep", "drop")
_SENTENCE_ID = re.compile(r"d([0-9]{1,9})s([0-9]{1,9})")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f\ud800-\udfff]")


@dataclass(frozen=True)
class Rule:
    """What a setting accepts."""

    kind: type
    help: str
    low: float = 0
    high: float = math.inf
    choices: tuple[str, ...] = ()
    #: The value is the user's own text, or points into it, so it never enters a link.
    private: bool = False
    #: False if a link may not set it for another reason.
    linked: bool = True
    #: Only the app sets it, so it is neither a flag nor an argument.
    internal: bool = False


def _setting(default: Any, kind: type, help: str, **bounds: Any) -> Any:
    return field(default=default, metadata={"rule": Rule(kind, help, **bounds)})


@dataclass(frozen=True, kw_only=True)
class Settings:
    """How to split, weigh, rank and select. The defaults are the paper's pipeline."""

    method: str = _setting("lexrank", str, "the centrality score", choices=tuple(METHODS))
    similarity: str = _setting(
        "words", str, "what makes sentences alike", choices=tuple(SIMILARITIES)
    )
    model: str | None = _setting(
        None, str, "the sentence encoder: a hub name or a folder", linked=False
    )
    #: If not given, it is the default of the similarity.
    threshold: float = _setting(
        None, float, "link sentences whose cosine is above this (0.1 by words)", high=1
    )
    damping: float = _setting(0.85, float, "chance that the walk follows a link", high=1)
    centroid_threshold: float = _setting(0.0, float, "tf×idf above which a word is in the centroid")

    query: str | None = _setting(None, str, "summarize about this question", private=True)
    about: tuple[str, ...] = _setting(
        (), tuple, "summarize about these sentences, such as d1s2,d3s4", private=True
    )
    genre: str | None = _setting(
        None, str, "fit the summary to this kind of text", choices=("auto", *GENRES)
    )

    keep: tuple[str, ...] = _setting((), tuple, "put these sentences in the summary", private=True)
    drop: tuple[str, ...] = _setting((), tuple, "leave these sentences out of it", private=True)

    where: Where = _setting((), tuple, "use only documents with these fields", private=True)
    distinct: bool = _setting(False, bool, "count repeated documents once")
    sample: bool = _setting(False, bool, "rank a sample of a text that is too long", linked=False)

    count: int | None = _setting(None, int, "the number of topics", low=1, high=MOST_TOPICS)
    group_by: str | None = _setting(None, str, "compare the groups of this field", private=True)
    topic_edits: str = _setting("", str, "renamed and merged topics", private=True, internal=True)

    sentences: int | None = _setting(None, int, "budget in sentences (3 if none is set)", low=1)
    words: int | None = _setting(None, int, "budget in words", low=1)
    max_bytes: int | None = _setting(None, int, "budget in UTF-8 bytes", low=1)
    overflow: bool = _setting(False, bool, "let the last sentence cross the budget")
    order: str = _setting("reading", str, "order of the summary", choices=("reading", "rank"))

    selector: str = _setting(
        "csis", str, "how sentences are picked", choices=("csis", "mmr", "none", "coverage")
    )
    weight: float = _setting(1.0, float, "weight of the centrality score", high=100)
    position_weight: float = _setting(1.0, float, "weight of the Position feature", high=100)
    centroid_weight: float = _setting(0.0, float, "weight of Centroid as a second score", high=100)
    length_cutoff: int = _setting(9, int, "leave out sentences of fewer words", high=1000)
    redundancy: float = _setting(0.7, float, "cosine at which a sentence is a repeat", high=1)
    mmr_lambda: float = _setting(0.5, float, "MMR's balance: 1 is score, 0 is novelty", high=1)

    language: str | None = _setting(None, str, "language code such as fr (detected if not set)")
    lines: str = _setting(
        "auto",
        str,
        "what a line break means",
        choices=("auto", "wrapped", "paragraphs", "sentences"),
    )
    rank_everything: bool = _setting(False, bool, "also rank what is not prose, such as captions")
    idf: str = _setting(
        "background", str, "where idf comes from", choices=("background", "sentences", "documents")
    )
    stem: bool | None = _setting(None, bool, "reduce words to stems (if not set: all but English)")
    stop_words: bool = _setting(False, bool, "ignore the language's built-in stop words")
    extra_stop_words: tuple[str, ...] = _setting(
        (), tuple, "more words to ignore, with commas", private=True
    )

    def __post_init__(self) -> None:
        for name, rule in RULES.items():
            value = getattr(self, name)
            if value is not None or _DEFAULTS[name] is not None:
                object.__setattr__(self, name, _checked(name, rule, value))
        if self.threshold is None:
            object.__setattr__(self, "threshold", SIMILARITIES[self.similarity])
        if both := [name for name in self.keep if name in self.drop]:
            raise InputError(f"{both[0]} cannot be both kept and dropped.")
        if sum(getattr(self, unit) is not None for unit in BUDGET_UNITS) > 1:
            raise InputError("Give one budget only: sentences, words or max_bytes.")

    @property
    def budget(self) -> tuple[str, int]:
        """The budget's unit, one of ``BUDGET_UNITS``, and its size."""
        for unit in BUDGET_UNITS:
            if (size := getattr(self, unit)) is not None:
                return unit, size
        return "sentences", DEFAULT_SENTENCES

    @property
    def text_options(self) -> tuple[Any, ...]:
        """The settings that shape the corpus. Changing any other is cheap."""
        return (
            self.similarity,
            self.model,
            self.where,
            self.distinct,
            self.language,
            self.lines,
            self.rank_everything,
            self.idf,
            self.stem,
            self.stop_words,
            self.extra_stop_words,
        )

    def stems(self, language: str) -> bool:
        """The paper does not stem its English. Languages with more inflection need it."""
        return language != "en" if self.stem is None else self.stem

    def but(self, **changes: Any) -> "Settings":
        """Return a changed copy.

        A new budget replaces the old one, whatever its unit. Another similarity brings its own
        default threshold, unless one is given with it.
        """
        if changes.get("similarity", self.similarity) != self.similarity:
            changes = {"threshold": None} | changes
        if changes.keys() & BUDGET_UNITS:
            changes = dict.fromkeys(BUDGET_UNITS) | changes
        return replace(self, **changes)

    def on_sliders(self) -> "Settings":
        """The threshold and the damping at the nearest stops of the app's sliders."""
        return self.but(threshold=round(self.threshold, 2), damping=round(self.damping, 2))

    def changed(self) -> dict[str, Any]:
        """The settings that differ from their defaults."""
        usual = _DEFAULTS | {"threshold": SIMILARITIES[self.similarity]}
        return {name: value for name in RULES if (value := getattr(self, name)) != usual[name]}


RULES: dict[str, Rule] = {item.name: item.metadata["rule"] for item in fields(Settings)}
_DEFAULTS = {item.name: item.default for item in fields(Settings)}


class _SentenceIds(tuple[str, ...]):
    """Ids that are checked and sorted already, so that copying a ``Settings`` stays cheap."""


def _sentence_ids(setting: str, value: Any) -> _SentenceIds:
    if isinstance(value, _SentenceIds):
        return value
    names = value.replace(",", " ").split() if isinstance(value, str) else value
    places = {}
    for name in names if isinstance(names, list | tuple | set) else [names]:
        if not (isinstance(name, str) and (place := _SENTENCE_ID.fullmatch(name))):
            raise InputError(f"{setting} must be sentence ids such as d2s3, not {name!r:.60}.")
        places[name] = int(place[1]), int(place[2])
    return _SentenceIds(sorted(places, key=places.__getitem__))


def _question(value: Any) -> str | None:
    """On one line, without what cannot be printed or saved. A blank question is none."""
    if not isinstance(value, str):
        raise InputError(f"query must be text, not {value!r:.60}.")
    question = " ".join(_UNPRINTABLE.sub(" ", value).split())
    if len(question) > LONGEST_QUERY:
        raise InputError(
            f"query must be at most {LONGEST_QUERY:,} characters long, not {len(question):,}."
        )
    return question or None


def _checked(name: str, rule: Rule, value: Any) -> Any:
    """Return the value in its plain Python type, or say what the setting accepts."""
    if name == "query":
        return _question(value)
    if name in SENTENCE_CHOICES:
        return _sentence_ids(name, () if value is None else value)
    if name == "where":
        return checked_where(value)
    if rule.kind in (int, float):
        numeric = isinstance(value, Integral if rule.kind is int else Real)
        if numeric and not isinstance(value, bool) and rule.low <= value <= min(rule.high, 1e15):
            return rule.kind(value)
        noun = "a whole number" if rule.kind is int else "a number"
        upper = "up" if rule.high == math.inf else f"to {rule.high:g}"
        expected = f"{noun} from {rule.low:g} {upper}"
    elif rule.kind is bool:
        if isinstance(value, bool):
            return value
        expected = "true or false"
    elif rule.kind is tuple:
        words = value.replace(",", " ").split() if isinstance(value, str) else value
        if isinstance(words, list | tuple | set) and all(isinstance(w, str) for w in words):
            return tuple(sorted(set(words)))
        expected = "a list of words"
    elif rule.choices:
        if value in rule.choices:
            return value
        expected = "one of " + ", ".join(rule.choices)
    elif name != "language":
        if isinstance(value, str | PathLike):
            return str(value)
        expected = "text"
    else:
        code = isinstance(value, str) and re.fullmatch(r"([a-z]{2})([-_]\w+)*", value.lower())
        if code:
            return code[1]
        expected = "a two-letter code such as en or fr"
    raise InputError(f"{name} must be {expected}, not {value!r:.60}.")
