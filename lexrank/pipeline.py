"""The whole pipeline: documents → sentences → cosines → scores → summary."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from lexrank.errors import InputError
from lexrank.ranking.corpus import Corpus, build_corpus
from lexrank.ranking.cosine import Floats
from lexrank.ranking.scores import Scores, relative
from lexrank.reading.document import Document, Matrix
from lexrank.settings import METHODS, RULES, Settings
from lexrank.summary.budget import SEPARATOR
from lexrank.summary.features import Feature, combine, extract_features
from lexrank.summary.selection import Reason, Selection, select


@dataclass(frozen=True, eq=False)
class Analysis:
    """Everything that one setting of the sliders gives. Internal; ``Result`` is its public face."""

    corpus: Corpus
    settings: Settings
    scores: Scores
    features: tuple[Feature, ...]
    combined: Floats
    selection: Selection

    @property
    def text(self) -> str:
        return summary_text(self.corpus, self.selection)

    @property
    def methods(self) -> list[str]:
        """The methods that this corpus can be scored by."""
        return [method for method in METHODS if self.corpus.vectors or method != "centroid"]

    def but(self, **changes: Any) -> "Analysis":
        """The same corpus under other settings, reusing the scores that still hold."""
        return analyze(self.corpus, self.settings.but(**changes), self.scores)

    def reason(self, index: int) -> str:
        """Why a sentence is in or out: chosen, too short, repeats d2s1, over budget, adds less."""
        reason = Reason(self.selection.reasons[index])
        if reason is Reason.REPEATS:
            return f"repeats {self.corpus.sentences[self.selection.nearest[index]].id}"
        return reason.label

    def notes(self) -> list[str]:
        """What the user should know about this outcome, in plain words."""
        notes = [*self.corpus.notes, *self.selection.notes]
        method, several = self.settings.method, len(self.corpus) > 1
        if several and method in ("lexrank", "degree") and not self.scores.edges:
            notes.append(
                f"No cosine is above the threshold {self.scores.threshold:g}, "
                "so the graph has no edges and all sentences tie."
            )
        if method == "centroid" and not self.scores.of(method).any():
            notes.append("No word is above the centroid threshold, so all sentences tie.")
        if method in ("lexrank", "continuous"):
            if several and self.settings.damping == 0:
                notes.append("At damping 0 the walk only jumps, so all sentences tie.")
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
    selection = select(corpus, combined, settings)
    return Analysis(corpus, settings, scores, features, combined, selection)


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


@dataclass(frozen=True)
class Result:
    """A summary, one sentence a line, and every sentence with its scores and reason."""

    text: str
    sentences: tuple[ScoredSentence, ...]
    #: The language and idf source in use; None for a matrix.
    language: str | None
    idf: str | None
    notes: tuple[str, ...]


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
        strict=True,
    )
    rows = (ScoredSentence(s.id, corpus.names[s.document], s.text, *rest) for s, *rest in columns)
    idf = corpus.vectors.idf_source if corpus.vectors else None
    return Result(analysis.text, tuple(rows), corpus.language, idf, tuple(analysis.notes()))


def summarize(
    documents: Iterable[str | Document] | Matrix,
    *,
    method: str = "lexrank",
    threshold: float = 0.1,
    damping: float = 0.85,
    sentences: int | None = None,
    words: int | None = None,
    max_bytes: int | None = None,
    overflow: bool = False,
    selector: str = "csis",
    language: str | None = None,
    **options: Any,
) -> Result:
    """Summarize a cluster of documents by extracting its most central sentences.

    Args:
        documents: Strings or ``Document`` objects, or what ``lexrank.read`` returns.
        method: "lexrank", "continuous", "degree" or "centroid".
        threshold: Sentences are linked where their cosine is strictly above this.
        damping: The chance that the random walk follows a link rather than jumps.
        sentences, words, max_bytes: The budget; give one at most. The default is 3 sentences.
        overflow: Let the last sentence cross the budget.
        selector: "csis", "mmr", "none" or "coverage".
        language: A code such as "fr". Detected if None.
        options: The rarer settings, listed in docs/reference.md.

    Raises:
        InputError: There is no text, a setting is out of range, or a limit is passed.
    """
    if unknown := sorted(options.keys() - RULES.keys()):
        raise TypeError(f"summarize() got an unexpected keyword argument {unknown[0]!r}")
    settings = Settings(
        method=method,
        threshold=threshold,
        damping=damping,
        sentences=sentences,
        words=words,
        max_bytes=max_bytes,
        overflow=overflow,
        selector=selector,
        language=language,
        **options,
    )
    corpus = build_corpus(_material(documents), settings, lowest_threshold=settings.threshold)
    return result_of(analyze(corpus, settings))


def _material(documents: Iterable[str | Document] | Matrix) -> list[Document] | Matrix:
    if isinstance(documents, Matrix):
        return documents
    items = [documents] if isinstance(documents, str | Document) else list(documents)
    for item in items:
        if not isinstance(item, str | Document):
            raise InputError(f"A document must be a str or a Document, not {type(item).__name__}.")
    return [Document(item) if isinstance(item, str) else item for item in items]
