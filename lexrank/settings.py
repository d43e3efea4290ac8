"""Every setting, in the one object that the app, the command line and the evaluation share.

Each field declares its type, its range and what it affects (see setting_rules.py). The flags, the
links, the saved workspaces, the cache keys and the app's Settings panel all follow from that.
"""

from dataclasses import dataclass, field, fields, replace
from functools import cache
from typing import Any

from lexrank.errors import InputError
from lexrank.methods import METHODS
from lexrank.setting_rules import (
    Affects,
    Control,
    Rule,
    language_code,
    long_text,
    question,
    sentence_ids,
)
from lexrank.where import Where, checked_where

#: Each similarity, with its default threshold. Words is the paper's.
SIMILARITIES = {"words": 0.1, "meaning": 0.37}
MOST_TOPICS = 60
GENRES = ("article", "report", "cluster", "reviews")
BUDGET_UNITS = ("sentences", "words", "max_bytes")
DEFAULT_SENTENCES = 3

_ORDERS = {"reading": "As in the documents", "rank": "Best first"}
_SELECTORS = {
    "csis": "CSIS: skip repeats (the paper's)",
    "mmr": "MMR: favour what is new",
    "coverage": "Coverage: the most content for the room",
    "none": "None: the top scores",
}
_ABOUT_SELECTORS = (
    "“Fitted to this text” uses Coverage in place of CSIS. Position does not count under a focus, "
    "or in a summary fitted to a report or to reviews. One fitted to reviews comes best first."
)
_LINES = {
    "auto": "Detect",
    "wrapped": "Lines are hard-wrapped",
    "paragraphs": "Each line is a paragraph",
    "sentences": "Each line is a sentence",
}
_IDF_SOURCES = {
    "background": "Background (general language)",
    "sentences": "These sentences",
    "documents": "These documents",
}
_STEMMING = {None: "On, except for English", True: "On", False: "Off"}


def _setting(default: Any, kind: type, affects: Affects, help: str, **more: Any) -> Any:
    return field(default=default, metadata={"rule": Rule(kind, affects, help, **more)})


def _sentence_choice(affects: Affects, help: str, undo: str) -> Any:
    """A setting that holds the ids of some sentences."""
    return _setting(
        (),
        tuple,
        affects,
        help,
        check=sentence_ids,
        metavar="IDS",
        needs_extensions=True,
        of_documents=True,
        undo=undo,
        private=True,
    )


@dataclass(frozen=True, kw_only=True)
class Settings:
    """How to split, weigh, rank and select. The defaults are the paper's pipeline."""

    method: str = _setting(
        "lexrank",
        str,
        Affects.SCORES,
        "the score by which sentences are ranked",
        choices=tuple(METHODS),
    )
    similarity: str = _setting(
        "words",
        str,
        Affects.COSINES,
        "compare sentences by their words, as the paper does, or by their meaning",
        choices=tuple(SIMILARITIES),
    )
    model: str | None = _setting(
        None,
        str,
        Affects.COSINES,
        "the model for --similarity meaning: a name on Hugging Face, or a folder",
        metavar="NAME",
        linked=False,
    )
    #: If not given, it is the default of the similarity.
    threshold: float = _setting(
        None,
        float,
        Affects.SCORES,
        "link sentences whose cosine is above this (default: 0.1 by words, 0.37 by meaning)",
        high=1,
    )
    damping: float = _setting(
        0.85,
        float,
        Affects.SCORES,
        "the chance, from 0 to 1, that the random walk follows a link and does not jump",
        high=1,
    )
    centroid_threshold: float = _setting(
        0.0, float, Affects.SCORES, "the tf×idf above which a word counts in the Centroid score"
    )

    query: str | None = _setting(
        None,
        str,
        Affects.JUMP,
        "focus the summary on these words or this question",
        check=question,
        metavar="TEXT",
        needs_extensions=True,
        of_documents=True,
        undo="Change the focus",
        private=True,
    )
    about: tuple[str, ...] = _sentence_choice(
        Affects.JUMP, "focus the summary on these sentences, such as d1s2,d3s4", "Change the focus"
    )
    genre: str | None = _setting(
        None,
        str,
        Affects.JUMP,
        "fit the summary to this kind of text; auto detects the kind",
        choices=("auto", *GENRES),
        needs_extensions=True,
    )

    keep: tuple[str, ...] = _sentence_choice(
        Affects.SUMMARY,
        "put these sentences in the summary, such as d1s2,d3s4",
        "Keep or drop a sentence",
    )
    drop: tuple[str, ...] = _sentence_choice(
        Affects.SUMMARY, "leave these sentences out of the summary", "Keep or drop a sentence"
    )

    where: Where = _setting(
        (),
        tuple,
        Affects.SUBSET,
        "use only the documents whose field has these values, such as Rating=1,2 or Rating=1..3",
        check=lambda name, value: checked_where(value),
        metavar="FIELD=VALUES",
        of_documents=True,
        undo="Change the filter",
        private=True,
    )
    distinct: bool = _setting(
        False,
        bool,
        Affects.SUBSET,
        "count repeated documents, or repeated rows of a table, once",
        of_documents=True,
        undo="Change how repeated rows count",
    )
    sample: bool = _setting(
        False,
        bool,
        Affects.SUBSET,
        "if the text is too long to rank, rank a random sample of it in place of refusing",
        linked=False,
    )

    count: int | None = _setting(
        None,
        int,
        Affects.TOPICS,
        "the number of topics (default: as many as are found)",
        low=1,
        high=MOST_TOPICS,
        of_documents=True,
        undo="Change the topics",
    )
    group_by: str | None = _setting(
        None,
        str,
        Affects.GROUPS,
        "group the documents by this field, such as Rating, and compare the groups' topics",
        metavar="FIELD",
        of_documents=True,
        undo="Change the groups",
        private=True,
    )
    topic_edits: str = _setting(
        "",
        str,
        Affects.TOPICS,
        "the edited topics, and each sentence's topic",
        check=long_text,
        of_documents=True,
        undo="Change the topics",
        private=True,
        internal=True,
    )

    sentences: int | None = _setting(
        None,
        int,
        Affects.SUMMARY,
        "the budget, or length of the summary, in sentences (default: 3)",
        low=1,
    )
    words: int | None = _setting(
        None, int, Affects.SUMMARY, "the budget, or length of the summary, in words", low=1
    )
    max_bytes: int | None = _setting(
        None, int, Affects.SUMMARY, "the budget, or length of the summary, in UTF-8 bytes", low=1
    )
    overflow: bool = _setting(
        False,
        bool,
        Affects.SUMMARY,
        "let the last sentence cross the budget",
        control=Control("Let the last sentence cross the budget"),
    )
    order: str = _setting(
        "reading",
        str,
        Affects.SUMMARY,
        "put the summary in the order of the documents, or the best sentence first",
        choices=tuple(_ORDERS),
        control=Control("Order", _ORDERS),
    )

    selector: str = _setting(
        "csis",
        str,
        Affects.SUMMARY,
        "csis skips repeats, mmr also favours what is new, coverage seeks the most content, and "
        "none takes the top scores",
        choices=tuple(_SELECTORS),
        control=Control("Selector", _SELECTORS, caption=_ABOUT_SELECTORS),
    )
    weight: float = _setting(
        1.0,
        float,
        Affects.SUMMARY,
        "the weight of the method's score in the combined score",
        high=100,
        control=Control("Centrality weight", step=0.5),
    )
    position_weight: float = _setting(
        1.0,
        float,
        Affects.SUMMARY,
        "the weight of Position, which favours the start of a document",
        high=100,
        control=Control("Position weight", step=0.5),
    )
    centroid_weight: float = _setting(
        0.0,
        float,
        Affects.SUMMARY,
        "the weight of Centroid, added as a second score",
        high=100,
        control=Control("Extra Centroid weight", step=0.5),
    )
    length_cutoff: int = _setting(
        9,
        int,
        Affects.SUMMARY,
        "leave sentences with fewer words than this out of the summary",
        high=1000,
        control=Control("Length cutoff (words)"),
    )
    redundancy: float = _setting(
        0.7,
        float,
        Affects.SUMMARY,
        "skip a sentence whose cosine with a chosen one is at least this",
        high=1,
        control=Control("Repeat limit (cosine)", step=0.05, applies=lambda s: s.selector != "none"),
    )
    mmr_lambda: float = _setting(
        0.5,
        float,
        Affects.SUMMARY,
        "for --selector mmr: 1 picks by score alone, and 0 by what is new alone",
        high=1,
        control=Control("MMR balance λ", step=0.05, applies=lambda s: s.selector == "mmr"),
    )

    language: str | None = _setting(
        None,
        str,
        Affects.SPLITTING,
        "the language of the text, as a code such as fr (default: detected)",
        check=language_code,
        metavar="CODE",
        control=Control("Language", {None: "Detect"}),  # text/language.py lists the others.
    )
    lines: str = _setting(
        "auto",
        str,
        Affects.SPLITTING,
        "whether lines are wrapped within a paragraph, or each is a paragraph or a sentence",
        choices=tuple(_LINES),
        control=Control("Line breaks", _LINES),
    )
    rank_everything: bool = _setting(
        False,
        bool,
        Affects.SPLITTING,
        "also rank what is not prose, such as headings and captions",
        control=Control("Rank everything, not only prose"),
    )
    idf: str = _setting(
        "background",
        str,
        Affects.COSINES,
        "judge how rare a word is in general language, in these sentences or in these documents",
        choices=tuple(_IDF_SOURCES),
        control=Control("idf from", _IDF_SOURCES),
    )
    stem: bool | None = _setting(
        None,
        bool,
        Affects.COSINES,
        "reduce words to their stems (default: in every language but English)",
        control=Control("Stemming", _STEMMING),
    )
    stop_words: bool = _setting(
        False,
        bool,
        Affects.COSINES,
        "ignore the language's stop words, such as 'the' and 'of'",
        control=Control("Ignore built-in stop words"),
    )
    extra_stop_words: tuple[str, ...] = _setting(
        (),
        tuple,
        Affects.COSINES,
        "more words to ignore, separated by commas",
        metavar="WORDS",
        private=True,
    )

    def __post_init__(self) -> None:
        for name, rule in RULES.items():
            value = getattr(self, name)
            if value is not None or _DEFAULTS[name] is not None:
                object.__setattr__(self, name, rule.checked(name, value))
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

    def key(self, steps: Affects) -> tuple[Any, ...]:
        """The values of the settings that affect these steps, to compare or to cache by."""
        return tuple(getattr(self, name) for name in settings_affecting(steps))

    def stems(self, language: str) -> bool:
        """The paper does not stem its English. Languages with more inflection need it."""
        return language != "en" if self.stem is None else self.stem

    def replace(self, **changes: Any) -> "Settings":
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
        """The threshold and the damping at the nearest positions of the app's sliders."""
        return self.replace(threshold=round(self.threshold, 2), damping=round(self.damping, 2))

    def changed(self) -> dict[str, Any]:
        """The settings that differ from their defaults."""
        usual = _DEFAULTS | {"threshold": SIMILARITIES[self.similarity]}
        return {name: value for name in RULES if (value := getattr(self, name)) != usual[name]}


RULES: dict[str, Rule] = {item.name: item.metadata["rule"] for item in fields(Settings)}
_DEFAULTS = {item.name: item.default for item in fields(Settings)}
#: The settings that hold sentence ids.
SENTENCE_CHOICES = tuple(name for name, rule in RULES.items() if rule.check is sentence_ids)


@cache
def settings_affecting(steps: Affects) -> tuple[str, ...]:
    return tuple(name for name, rule in RULES.items() if rule.affects in steps)
