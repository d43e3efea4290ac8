"""What a focus and a genre change: the jump, the features and the picking of sentences."""

from dataclasses import dataclass, field, replace

import numpy as np

from lexrank.arrays import Floats, Indices, Mask
from lexrank.extensions.coverage.stories import Stories, papers_of, stories_of
from lexrank.extensions.focus.focus import Focus, focus_for
from lexrank.extensions.genre.detection import detect_genre, genre_for
from lexrank.extensions.genre.genres import FITS, is_in_sequence
from lexrank.extensions.standalone.dependence import Dependence, dependence_of
from lexrank.extensions.standalone.discourse_cues import DISCOURSE_CUES
from lexrank.memoize import once_per_corpus
from lexrank.methods import METHODS
from lexrank.notes import Note, NoteKind
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.scores import relative
from lexrank.settings import Settings
from lexrank.summary.features import Feature
from lexrank.text.language import language_name

#: Twice a score's default weight, so that a favoured sentence comes before a central one.
_JUMP_WEIGHT = 2.0
#: The walk alone favours a well-linked sentence over the one that is closest to a question. These
#: weights let closeness lead. By meaning all close sentences are linked, so the walk says less.
_CLOSENESS_BY_WORDS, _CLOSENESS_BY_MEANING = 5.0, 10.0


@dataclass(frozen=True, eq=False)
class Plan:
    """The defaults change nothing."""

    genre: str | None = None
    focus: Focus = field(default_factory=Focus)

    #: Where the walker lands when it follows no link. None is the paper's 1/N.
    jump: Floats | None = None
    #: The features that join the paper's in the combiner, and whether Position stays among those.
    features: tuple[Feature, ...] = ()
    with_position: bool = True

    #: Whether coverage takes the place of the paper's reranker, CSIS.
    covers: bool = False
    #: If not, the order of the text decides nothing: not a tie, nor the order of the summary.
    in_sequence: bool = True
    #: For a fitted summary, which sentences cannot be read alone.
    dependence: Dependence | None = None
    #: The stories among which coverage shares the budget.
    stories: Stories | None = None
    #: Whether the candidates are close to a question in meaning, which alone makes them alike.
    expects_likeness: bool = False

    #: What fitting the summary to its genre does, as a clause; empty without a genre.
    fit_effects: str = ""
    notes: tuple[Note, ...] = ()

    @property
    def matching(self) -> Mask | None:
        """The sentences that match the focus. None if there is no focus."""
        return None if self.focus.weights is None else self.focus.weights > 0

    @property
    def fit(self) -> str:
        """The genre and what fitting to it does, in a sentence; empty without a genre."""
        return f"Fitted to {FITS[self.genre].title}: {self.fit_effects}." if self.genre else ""

    def fit_hint(self, corpus: Corpus) -> str:
        """Why to try the fit, if it is off and the paper's pipeline suits this text badly."""
        genre = None if self.genre or self.focus.matches else detect_genre(corpus)
        if not genre or FITS[genre].position_counts:
            return ""
        return f"This looks like {FITS[genre].title}, and the paper's method was made for news."

    def selector(self, settings: Settings) -> str:
        return "coverage" if self.covers else settings.selector

    def repeat_limit(self, settings: Settings) -> float:
        """The cosine at which a sentence is a repeat: the setting, or halfway from there to 1."""
        return (1 + settings.redundancy) / 2 if self.expects_likeness else settings.redundancy

    def tie_order(self, corpus: Corpus) -> Indices:
        """The sentences in the order that breaks ties."""
        return np.arange(len(corpus)) if self.in_sequence else _alphabetical(corpus)


PAPER = Plan()


def plan_for(corpus: Corpus, settings: Settings, focus: Focus | None = None) -> Plan:
    """If the ``focus`` of these settings is at hand, the question is not matched again."""
    genre = genre_for(corpus, settings)
    in_sequence = is_in_sequence(genre)
    focus = focus or focus_for(corpus, settings)
    jump = _jump(corpus, genre, focus)
    covers = bool(genre) and settings.selector in ("csis", "coverage")
    notes = list(focus.notes)
    if settings.genre and not genre:
        notes.insert(0, Note(NoteKind.SCORES, "A matrix has no text, so no genre is fitted."))
    plan = Plan(
        genre,
        focus,
        jump,
        features=_further_features(settings.method, jump, focus),
        with_position=not focus.matches and (not genre or FITS[genre].position_counts),
        covers=covers,
        in_sequence=in_sequence,
        dependence=dependence_of(corpus, in_sequence) if genre else None,
        # A focus says for itself what the summary is about, so the stories get no shares.
        stories=_stories(corpus, settings, genre) if covers and not focus.matches else None,
        # Between two languages the limit stays, as it is what keeps a translation out.
        expects_likeness=focus.by_meaning and not corpus.is_multilingual,
        notes=tuple(notes),
    )
    return replace(plan, fit_effects="; ".join(_fit_effects(corpus, plan)))


def _jump(corpus: Corpus, genre: str | None, focus: Focus) -> Floats | None:
    """A focus says where to jump. Without one the genre does, and without that the paper."""
    weights = focus.weights
    if weights is None and genre and (preference := FITS[genre].preference):
        weights = preference(corpus)
    return None if weights is None else weights / weights.sum()


def _further_features(method: str, jump: Floats | None, focus: Focus) -> tuple[Feature, ...]:
    """Degree and Centroid have no walker to steer, so for them the jump is a feature of its own.

    So is the closeness to a question, for every method.
    """
    if (closeness := focus.closeness) is not None:
        weight = _CLOSENESS_BY_MEANING if focus.by_meaning else _CLOSENESS_BY_WORDS
        return (Feature("Closeness", closeness, weight),)
    if not METHODS[method].uses_damping and jump is not None and np.ptp(jump):
        return (Feature("Focus" if focus.matches else "Fit", relative(jump), _JUMP_WEIGHT),)
    return ()


def _stories(corpus: Corpus, settings: Settings, genre: str | None) -> Stories | None:
    if genre == "report":
        return papers_of(corpus)
    return stories_of(corpus, settings) if genre == "cluster" else None


def _fit_effects(corpus: Corpus, plan: Plan) -> list[str]:
    if not plan.genre:
        return []
    effects = []
    if (favours := FITS[plan.genre].favours) and not plan.focus.matches:
        effects.append(favours)
    if not plan.in_sequence:
        effects.append("the order of the text does not count")
    if plan.covers:
        effects.append("the sentences are picked to cover the most content")
    if plan.stories:
        each = "document" if plan.stories.are_papers else "story"
        effects.append(f"each {each} gets a share of the summary")
    effects.append("sentences that can be read alone are preferred")
    if unchecked := sorted(set(corpus.languages) - DISCOURSE_CUES.keys()):
        names = " or ".join(map(language_name, unchecked))
        effects.append(f"but pronouns and connectives are not checked in {names}")
    return effects


@once_per_corpus
def _alphabetical(corpus: Corpus) -> Indices:
    return np.array(sorted(range(len(corpus)), key=lambda index: corpus.sentences[index].text))
