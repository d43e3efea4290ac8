"""The whole pipeline: documents → sentences → cosines → scores → summary."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING, Any

from lexrank.arrays import Floats
from lexrank.dates import on_later_documents
from lexrank.methods import METHODS
from lexrank.notes import Note, NoteKind, notes_of
from lexrank.preparation import build_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.scores import Scores
from lexrank.reading.document import Document, Matrix
from lexrank.score_notes import score_notes
from lexrank.selection import Reason, Selection
from lexrank.setting_rules import Affects
from lexrank.settings import RULES, Settings
from lexrank.summary.budget import SEPARATOR
from lexrank.summary.features import Feature, combine, extract_features
from lexrank.summary.reranker import RERANKERS
from lexrank.summary.selector import Selector, long_enough, select

if TYPE_CHECKING:
    from lexrank.extensions.plan import Plan


@dataclass(frozen=True, eq=False)
class Analysis:
    """Everything that one setting of the sliders gives. Internal; ``Result`` is its public face."""

    corpus: Corpus
    settings: Settings
    scores: Scores
    features: tuple[Feature, ...]
    combined: Floats
    selection: Selection
    #: What the extensions changed. None if the paper's path ran by itself.
    plan: "Plan | None" = None

    @property
    def text(self) -> str:
        return summary_text(self.corpus, self.selection)

    @property
    def methods(self) -> list[str]:
        """The methods that this corpus can be scored by."""
        has_text = not self.corpus.is_matrix
        return [name for name, method in METHODS.items() if has_text or not method.needs_text]

    @property
    def genre(self) -> str | None:
        """The genre that the summary is fitted to; None as in the paper."""
        return self.plan.genre if self.plan else None

    @property
    def selector(self) -> str:
        """The selector in use, which a genre can change."""
        return self.plan.selector(self.settings) if self.plan else self.settings.selector

    @property
    def focus(self) -> str:
        """The question or the chosen sentences in a few words; empty unless one is in force."""
        return self.plan.focus.label() if self.plan else ""

    def replace(self, **changes: Any) -> "Analysis":
        """The same corpus under other settings, reusing the work that still holds."""
        return analyze(self.corpus, self.settings.replace(**changes), self)

    def reason(self, index: int) -> str:
        """Why a sentence is in or out, such as: chosen, kept, too short, repeats d2s1."""
        reason = Reason(self.selection.reasons[index])
        if index in self.selection.kept:
            return "kept"
        if reason is Reason.REPEATS:
            return f"repeats {self.corpus.sentences[self.selection.nearest[index]].id}"
        return reason.label

    def notes(self) -> list[Note]:
        """What the user should know about this outcome."""
        plan = self.plan
        return [
            *([Note(NoteKind.FIT, plan.fit)] if plan and plan.genre else ()),
            *notes_of(NoteKind.DATES, [on_later_documents(self.corpus, self.selection.shown)]),
            *self.corpus.notes,
            *(plan.notes if plan else ()),
            *self.selection.notes,
            *score_notes(self.scores, self.features, has_focus=bool(self.focus)),
        ]


def summary_text(corpus: Corpus, selection: Selection) -> str:
    return SEPARATOR.join(corpus.sentences[index].text for index in selection.shown)


def rank_and_select(
    corpus: Corpus,
    settings: Settings,
    earlier: Analysis | None = None,
    *,
    jump: Floats | None = None,
    further_features: Sequence[Feature] = (),
    with_position: bool = True,
    selector: Selector = select,
) -> Analysis:
    """The paper's path from cosines to a summary. An extension enters by a keyword argument."""
    scores = Scores(corpus, settings, jump, earlier.scores if earlier else None)
    features = extract_features(scores, settings, further_features, with_position)
    combined = combine(features)
    selection = selector(corpus, combined, settings)
    return Analysis(corpus, settings, scores, features, combined, selection)


def analyze(corpus: Corpus, settings: Settings, earlier: Analysis | None = None) -> Analysis:
    """The work that depends on the sliders. What still holds of an ``earlier`` one is reused."""
    if not _needs_extensions(corpus, settings):
        return rank_and_select(corpus, settings, earlier)

    from lexrank.extensions import selector
    from lexrank.extensions.plan import plan_for

    focus = None
    if earlier and earlier.plan and earlier.corpus is corpus:
        same_jump = earlier.settings.key(Affects.JUMP) == settings.key(Affects.JUMP)
        focus = earlier.plan.focus if same_jump else None
    plan = plan_for(corpus, settings, focus)
    analysis = rank_and_select(
        corpus,
        settings,
        earlier,
        jump=plan.jump,
        further_features=plan.features,
        with_position=plan.with_position,
        selector=partial(selector.select, plan=plan),
    )
    return replace(analysis, plan=plan)


def _needs_extensions(corpus: Corpus, settings: Settings) -> bool:
    """Whether the settings ask for an extension, or the text is of a kind that the paper lacks.

    In several languages, a translation must not be picked beside its original. If no sentence
    passes the length cutoff, as in a survey, answers such as "N/A" must not be picked.
    """
    return (
        any(getattr(settings, name) for name, rule in RULES.items() if rule.needs_extensions)
        or settings.selector not in RERANKERS
        or corpus.is_multilingual
        or not long_enough(corpus, settings).any()
    )


def analysis_of(material: Sequence[Document] | Matrix, settings: Settings) -> Analysis:
    """Everything, for one setting of the sliders only."""
    return analyze(build_corpus(material, settings, settings.threshold), settings)


def __getattr__(name: str) -> Any:
    """Pickles from earlier releases look for a result's two classes in this module."""
    if name in ("Result", "ScoredSentence"):
        return getattr(import_module("lexrank.library.result"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
