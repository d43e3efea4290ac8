"""The whole pipeline: documents → sentences → cosines → scores → summary."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from lexrank.ranking.corpus import Corpus, build_corpus
from lexrank.ranking.cosine import Floats
from lexrank.ranking.focus.detection import detect_genre
from lexrank.ranking.focus.genres import FITS
from lexrank.ranking.scores import Scores, relative
from lexrank.reading.document import Document, Matrix
from lexrank.reading.given import material_of
from lexrank.settings import METHODS, RULES, WALKS, Settings
from lexrank.summary.budget import SEPARATOR
from lexrank.summary.features import Feature, combine, extract_features
from lexrank.summary.openers import OPENERS
from lexrank.summary.plan import Plan, plan_for
from lexrank.summary.selection import Reason, Selection, select
from lexrank.summary.sources import cite
from lexrank.text.language import language_name


@dataclass(frozen=True, eq=False)
class Analysis:
    """Everything that one setting of the sliders gives. Internal; ``Result`` is its public face."""

    corpus: Corpus
    settings: Settings
    scores: Scores
    features: tuple[Feature, ...]
    combined: Floats
    selection: Selection
    plan: Plan

    @property
    def text(self) -> str:
        return summary_text(self.corpus, self.selection)

    @property
    def methods(self) -> list[str]:
        """The methods that this corpus can be scored by."""
        return [method for method in METHODS if self.corpus.vectors or method != "centroid"]

    @property
    def genre(self) -> str | None:
        """The genre that was taken; None as in the paper."""
        return self.scores.jump.genre

    @property
    def selector(self) -> str:
        """The selector in use, which a genre can change."""
        return self.plan.selector(self.settings)

    @property
    def focus(self) -> str:
        """The question or the chosen sentences in a few words; empty unless one is in force."""
        return self.scores.jump.focus

    @property
    def fit(self) -> str:
        """What the genre does, in a sentence; empty as in the paper."""
        if not self.genre:
            return ""
        genre, jump = FITS[self.genre], self.scores.jump
        effects = []
        if genre.habit and not jump.matches:
            effects.append(genre.habit)
        if not self.plan.in_sequence:
            effects.append("the order of the text does not count")
        if self.selector == "coverage":
            effects.append("the picks cover the most together")
        if self.plan.stories:
            kind = "document" if self.plan.stories.are_papers else "story"
            effects.append(f"each {kind} gets its share")
        effects.append("sentences that stand alone are preferred")
        if unchecked := sorted({*filter(None, self.corpus.languages)} - OPENERS.keys()):
            names = " or ".join(map(language_name, unchecked))
            effects.append(f"but pronouns and connectives are not checked in {names}")
        return f"Fitted to {genre.title}: {', '.join(effects)}."

    @property
    def fit_hint(self) -> str:
        """Why to try the fit, if it is off and the paper's pipeline suits this text badly."""
        genre = None if self.settings.genre or self.focus else detect_genre(self.corpus)
        if not genre or FITS[genre].position_counts:
            return ""
        return f"This looks like {FITS[genre].title}, and the paper's method was made for news."

    def but(self, **changes: Any) -> "Analysis":
        """The same corpus under other settings, reusing the scores that still hold."""
        return analyze(self.corpus, self.settings.but(**changes), self.scores)

    def reason(self, index: int) -> str:
        """Why a sentence is in or out, such as: chosen, kept, too short, repeats d2s1."""
        reason = Reason(self.selection.reasons[index])
        if index in self.selection.kept:
            return "kept"
        if reason is Reason.REPEATS:
            return f"repeats {self.corpus.sentences[self.selection.nearest[index]].id}"
        return reason.label

    def notes(self) -> list[str]:
        """What the user should know about this outcome, in plain words."""
        jump = self.scores.jump
        notes = [*self.corpus.notes, *jump.notes, *self.selection.notes]
        method, several = self.settings.method, len(self.corpus) > 1
        steered = method in WALKS and not jump.is_uniform
        outcome = "the scores are the jump's alone" if steered else "all sentences tie"
        if method not in WALKS and not jump.is_uniform:
            feature = "focus" if jump.matches else "fit"
            notes.append(
                f"{METHODS[method]} has no walker, so its scores stay as they are. The {feature} "
                "is added to them to pick the summary, and does not spread to related sentences."
            )
        if several and method in ("lexrank", "degree") and not self.scores.edges:
            notes.append(
                f"No cosine is above the threshold {self.scores.threshold:g}, "
                f"so the graph has no edges and {outcome}."
            )
        if method == "centroid" and not self.scores.of(method).any():
            notes.append("No word is above the centroid threshold, so all sentences tie.")
        if method in WALKS:
            if several and self.settings.damping == 0:
                notes.append(f"At damping 0 the walk only jumps, so {outcome}.")
            if steered and self.settings.damping == 1:
                notes.append("At damping 1 the walker never jumps, so only its start is steered.")
            if not (walk := self.scores.walk(method)).converged:
                notes.append(
                    f"The power method stopped at its cap of {walk.iterations:,} iterations with "
                    f"a residual of {walk.residual:.1e}. A lower damping converges sooner."
                )
        return notes


def summary_text(corpus: Corpus, selection: Selection) -> str:
    return SEPARATOR.join(corpus.sentences[index].text for index in selection.shown)


def analyze(corpus: Corpus, settings: Settings, earlier: Scores | None = None) -> Analysis:
    """The work that depends on the sliders."""
    scores = Scores(corpus, settings, earlier)
    features = extract_features(scores, settings)
    combined = combine(features)
    plan = plan_for(corpus, settings, scores.jump)
    selection = select(corpus, combined, settings, plan)
    return Analysis(corpus, settings, scores, features, combined, selection, plan)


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
        relative(scores.of("centroid")).tolist() if corpus.vectors else [None] * len(corpus),
        (analysis.selection.reasons == Reason.CHOSEN).tolist(),
        map(analysis.reason, range(len(corpus))),
        [sentence.page for sentence in corpus.sentences],
        [sentence.time or None for sentence in corpus.sentences],
        [cite(corpus, index) for index in range(len(corpus))],
        strict=True,
    )
    rows = (ScoredSentence(s.id, corpus.names[s.document], s.text, *rest) for s, *rest in columns)
    idf = corpus.vectors.idf_source if corpus.vectors else None
    notes = tuple(filter(None, [analysis.fit, *analysis.notes()]))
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
    settings = Settings().but(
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
