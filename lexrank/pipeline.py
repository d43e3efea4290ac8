"""The whole pipeline: documents → sentences → cosines → scores → summary."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Any

from lexrank.arrays import Floats
from lexrank.citations import cite
from lexrank.methods import METHODS
from lexrank.notes import Note, NoteKind, texts_of
from lexrank.preparation import build_corpus
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.scores import Scores, relative
from lexrank.reading.document import Document, Matrix
from lexrank.reading.given import material_of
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


@dataclass(frozen=True, slots=True)
class ScoredSentence:
    """One row of a result. All scores but ``degree`` are divided by their largest (Table 2)."""

    id: str
    document: str
    text: str
    degree: int
    lexrank: float
    continuous: float
    centroid: float | None
    selected: bool
    reason: str
    #: Its page or slide, from 1, and its time in a transcript. None where there is none.
    page: int | None = None
    time: str | None = None
    #: Its document's title or name, with that page or time.
    citation: str = ""


@dataclass(frozen=True)
class Result:
    """A summary, one sentence a line, and every sentence with its scores and reason."""

    text: str
    sentences: tuple[ScoredSentence, ...]
    #: The language and idf source in use; None for a matrix.
    language: str | None
    idf: str | None
    notes: tuple[str, ...]
    #: The genre that the summary was fitted to; None as in the paper.
    genre: str | None = None


def result_of(analysis: Analysis) -> Result:
    corpus, scores = analysis.corpus, analysis.scores
    columns = zip(
        corpus.sentences,
        scores.of("degree").astype(int).tolist(),
        relative(scores.of("lexrank")).tolist(),
        relative(scores.of("continuous")).tolist(),
        [None] * len(corpus) if corpus.is_matrix else relative(scores.of("centroid")).tolist(),
        (analysis.selection.reasons == Reason.CHOSEN).tolist(),
        map(analysis.reason, range(len(corpus))),
        [sentence.page for sentence in corpus.sentences],
        [sentence.time or None for sentence in corpus.sentences],
        [cite(corpus, index) for index in range(len(corpus))],
        strict=True,
    )
    rows = (ScoredSentence(s.id, corpus.names[s.document], s.text, *rest) for s, *rest in columns)
    idf = None if corpus.is_matrix else corpus.vectors.idf_source
    notes = tuple(texts_of(analysis.notes()))
    return Result(analysis.text, tuple(rows), corpus.language, idf, notes, analysis.genre)


def summarize(
    documents: Iterable[str | Document] | Matrix,
    *,
    method: str = "lexrank",
    similarity: str = "words",
    model: str | None = None,
    threshold: float | None = None,
    damping: float = 0.85,
    sentences: int | None = None,
    words: int | None = None,
    max_bytes: int | None = None,
    overflow: bool = False,
    selector: str = "csis",
    language: str | None = None,
    query: str | None = None,
    genre: str | None = None,
    where: Mapping[str, Any] | None = None,
    keep: Sequence[str] = (),
    drop: Sequence[str] = (),
    sample: bool = False,
    **options: Any,
) -> Result:
    """Summarize a cluster of documents by extracting its most central sentences.

    Args:
        documents: Strings or ``Document`` objects, or what ``lexrank.read`` returns.
        method: "lexrank", "continuous", "degree" or "centroid".
        similarity: "words", the paper's idf-modified cosine, or "meaning", the cosine of a
            sentence encoder's vectors.
        model: That encoder, as a hub name or a folder. None picks one for the language.
        threshold: Sentences are linked where their cosine is strictly above this. None is the
            default of the similarity: 0.1 by words.
        damping: The chance that the random walk follows a link rather than jumps.
        sentences, words, max_bytes: The budget; give one at most. The default is 3 sentences.
        overflow: Let the last sentence cross the budget.
        selector: "csis", "mmr", "none" or "coverage".
        language: A code such as "fr". Detected if None.
        query: A question, or some words, to summarize about. This goes beyond the paper.
        genre: Fit the summary to an "article", "report", "cluster" or "reviews"; "auto" tells
            them apart. None is the paper's pipeline.
        where: Use only the documents with these fields, such as ``{"Rating": ["1", "2"]}``.
            Sentence ids stay those of the whole collection.
        keep, drop: Ids of sentences, such as "d1s4", to put in the summary or to leave out.
        sample: Rank a sample of a text that is past the limit, in place of refusing it.
        options: The rarer settings, listed in docs/reference.md.

    Raises:
        InputError: There is no text, a setting is out of range, or a limit is passed.
    """
    if unknown := sorted(options.keys() - RULES.keys()):
        raise TypeError(f"summarize() got an unexpected keyword argument {unknown[0]!r}")
    settings = Settings().replace(
        method=method,
        similarity=similarity,
        model=model,
        threshold=threshold,
        damping=damping,
        sentences=sentences,
        words=words,
        max_bytes=max_bytes,
        overflow=overflow,
        selector=selector,
        language=language,
        query=query,
        genre=genre,
        where=where or (),
        keep=keep,
        drop=drop,
        sample=sample,
        **options,
    )
    return result_of(analysis_of(material_of(documents), settings))
