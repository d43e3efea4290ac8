"""The parts behind the Compare tab."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import NotRequired, TypedDict
from weakref import WeakKeyDictionary

from lexrank.baselines.summaries import BASELINES, BY_MEANING, LEAD, LSA, TEXTRANK, baseline_summary
from lexrank.errors import InputError
from lexrank.evaluation.rouge import Rouge
from lexrank.evaluation.summary_rouge import rouge_for
from lexrank.inspection import attribution
from lexrank.inspection.evidence import Mention
from lexrank.meaning.cosines import embeddings_of
from lexrank.meaning.models import ModelUnavailable, unavailable
from lexrank.methods import METHODS
from lexrank.pipeline import Analysis, analyze, summary_text
from lexrank.preparation import with_similarity
from lexrank.progress import Progress
from lexrank.ranking.corpus import Corpus
from lexrank.selection import Selection
from lexrank.settings import Settings
from lexrank.text.words import count_words
from lexrank.ui.app.actions import action
from lexrank.ui.app.cache import add_to_size, current_user, downloaded_models, fingerprint
from lexrank.ui.app.capacity import similarity_bytes
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import Visitor, prepared_for
from lexrank.ui.live.results import Results
from lexrank.ui.live.view import VisitView
from lexrank.ui.live.wire import Part

_DRAFT = "pasted summary"
#: Up to this many sentences are encoded without asking the user, which takes a few seconds.
_ENCODED_UNASKED = 400
#: A passage is shown up to this many characters on each side of a figure, as a table can be long.
_AROUND_A_FIGURE = 250
_PAPER = "One of the paper's four methods, with your settings. Its similarity is always Words."
_ABOUT = {
    LEAD: "The opening sentences of the documents, ranked by Position alone.",
    TEXTRANK: "Mihalcea and Tarau (2004): PageRank on counts of shared words, without Position.",
    LSA: "Steinberger and Ježek (2004): the strongest patterns of words, without Position.",
    BY_MEANING: "LexRank with your settings, on the cosines of a sentence encoder.",
}

#: For a corpus, the same sentences under the other similarity. An entry goes with its corpus.
_counterparts = WeakKeyDictionary[Corpus, Corpus]()


class Measures(TypedDict, total=False):
    words: int
    #: ROUGE-1 to ROUGE-4, if there are references.
    rouge: Sequence[float] | None
    #: Why there is no summary to measure.
    problem: str


class ComparedSummary(Measures):
    name: str
    about: str
    sentences: list[int]
    #: Whether to offer a button that runs it, because it needs a download or takes long.
    offer: NotRequired[bool]


class Compared(TypedDict):
    columns: list[ComparedSummary]
    note: str


class CloseSource(TypedDict):
    index: int
    #: How much of the pasted sentence it holds, and their cosine if they are matched by meaning.
    share: float
    cosine: float | None


class FigureMention(TypedDict):
    """The passage in which the documents have a figure."""

    #: The sentence, if it is a ranked one. Otherwise ``where`` names the document and the part.
    index: int | None
    where: str
    #: The text before the figure, the figure, and the text after it.
    pieces: tuple[str, str, str]


class FigureStanding(TypedDict):
    text: str
    stands: attribution.Standing
    mention: FigureMention | None


class Attribution(TypedDict):
    """One sentence of the pasted summary."""

    #: Its text. Every second piece is a marked figure or name.
    pieces: list[str]
    #: The best first. If none is ``close``, this holds at most the nearest one.
    sources: list[CloseSource]
    close: bool
    figures: list[FigureStanding]
    #: The names that no document has.
    names: list[str]
    flagged: bool


class Pasted(Measures):
    sentences: list[Attribution]
    #: The topics that hold none of their close sources.
    leftOut: list[int]
    similarity: NotRequired[str]
    #: Whether only a sample of the documents was searched, or only those that pass a filter.
    sampled: NotRequired[bool]
    filtered: NotRequired[bool]


class CompareParts(TypedDict, total=False):
    compared: Part[Compared]
    attributed: Part[Pasted | None]


def compare_parts(results: Results, view: VisitView) -> CompareParts:
    if view.tab != "methods":
        return {}
    pasted, thresholds = view.drafts.get(_DRAFT, ""), view.thresholds
    corpus = results.prepared.corpus
    waits = len(corpus) > _ENCODED_UNASKED and not corpus.by_meaning and corpus not in _counterparts
    return {
        "compared": (
            fingerprint(results.key, results.position, thresholds, waits, downloaded_models),
            lambda: _compared(results, thresholds, waits),
        ),
        "attributed": (
            fingerprint(results.key, pasted, results.prepared.topics_status),
            lambda: _pasted(results, pasted),
        ),
    }


@action()
def compare_by_meaning(visit: Visit, progress: Progress) -> Visit:
    """Encode the sentences for the last column, or else offer to download the model."""
    prepared, visitor = prepared_for(visit, progress), current_user.get()
    assert isinstance(visitor, Visitor)
    settings = prepared.allowed(visit.settings).replace(similarity="meaning")
    try:
        _counterpart(prepared.corpus, settings, progress)
    except ModelUnavailable as missing:
        visitor.offer_model(missing)
    return visit


def _compared(results: Results, thresholds: Mapping[str, float], waits: bool) -> Compared:
    analysis = results.analysis

    def under(similarity: str) -> Analysis:
        if similarity == analysis.settings.similarity or analysis.corpus.is_matrix:
            return analysis
        other = analysis.settings.replace(
            similarity=similarity, threshold=thresholds.get(similarity)
        )
        return analyze(_counterpart(analysis.corpus, other), other)

    try:
        by_words = under("words")
    except InputError as error:  # The server has no room for the second corpus.
        return {"columns": [], "note": str(error)}
    corpus, settings = by_words.corpus, by_words.settings
    column = partial(_column, corpus, rouge_for(analysis, results.collection.references))
    columns = [column(METHODS[m].title, partial(_by_method, by_words, m)) for m in analysis.methods]
    if corpus.is_matrix:
        return {"columns": columns, "note": "The other methods need words, and a matrix has none."}
    columns += [
        column(name, partial(baseline_summary, name, corpus, settings)) for name in BASELINES
    ]
    if waits:
        problem = f"The sentence encoder must first read {len(corpus):,} sentences."
        columns.append(_empty_column(BY_MEANING, problem, offer=True))
    else:
        columns.append(column(BY_MEANING, lambda: _by_method(under("meaning"), "lexrank")))

    notes = []
    if by_words is not analysis:
        notes.append(f"The paper's four methods use Words, at threshold {settings.threshold:g}.")
    if analysis.focus or analysis.genre or settings.keep or settings.drop:
        notes.append("Lead, TextRank and LSA ignore the focus, the fit, Keep and Drop.")
    return {"columns": columns, "note": " ".join(notes)}


def _counterpart(corpus: Corpus, settings: Settings, progress: Progress = lambda _: None) -> Corpus:
    if corpus not in _counterparts:
        vectors = user.vectors if (user := current_user.get()) else None
        counterpart = with_similarity(corpus, settings, 0, progress, vectors)
        add_to_size(corpus, similarity_bytes(counterpart))
        _counterparts[corpus] = counterpart
    return _counterparts[corpus]


def _by_method(analysis: Analysis, method: str) -> Selection:
    return analysis.replace(method=method).selection


def _column(
    corpus: Corpus, rouge: Rouge | None, name: str, select: Callable[[], Selection]
) -> ComparedSummary:
    try:
        selection = select()
    except InputError as error:
        offer = isinstance(error, ModelUnavailable) and error.downloadable
        return _empty_column(name, str(error), offer)
    return {
        "name": name,
        "about": _ABOUT.get(name, _PAPER),
        "sentences": [int(index) for index in selection.shown],
        **_measures(summary_text(corpus, selection), rouge),
    }


def _empty_column(name: str, problem: str, offer: bool) -> ComparedSummary:
    about = _ABOUT.get(name, _PAPER)
    return {"name": name, "about": about, "sentences": [], "problem": problem, "offer": offer}


def _measures(text: str, rouge: Rouge | None) -> Measures:
    return {"words": count_words(text), "rouge": rouge.recall(text) if rouge else None}


def _pasted(results: Results, text: str) -> Pasted | None:
    corpus = results.prepared.corpus
    by_meaning = corpus.by_meaning and not unavailable(embeddings_of(corpus).model)
    similarity = "meaning" if by_meaning else "words"
    try:
        found = attribution.attribute(text, corpus, similarity) if text.strip() else []
    except InputError as error:
        return {"sentences": [], "leftOut": [], "problem": str(error)}
    if not found:
        return None
    rouge = rouge_for(results.analysis, results.collection.references)
    return {
        "sentences": list(map(_attribution, found)),
        "similarity": similarity,
        "sampled": bool(corpus.subset and corpus.subset.left_out),
        "filtered": bool(results.settings.where),
        "leftOut": attribution.topics_left_out(found, results.prepared.view_data.topics.topic_of),
        **_measures("\n".join(each.text for each in found), rouge),
    }


def _attribution(found: attribution.Attribution) -> Attribution:
    return {
        "pieces": found.pieces(),
        "sources": [
            {"index": each.index, "share": each.share, "cosine": each.cosine}
            for each in found.sources
        ],
        "close": found.close,
        "figures": [
            {
                "text": found.text[figure.start : figure.end],
                "stands": figure.stands,
                "mention": _mention(figure.mention) if figure.mention else None,
            }
            for figure in found.figures
        ],
        "names": list(dict.fromkeys(found.text[start:end] for start, end in found.names)),
        "flagged": found.flagged,
    }


def _mention(mention: Mention) -> FigureMention:
    passage, start, end = mention
    before, after = passage.text[:start], passage.text[end:]
    if len(before) > _AROUND_A_FIGURE:
        before = f"…{before[-_AROUND_A_FIGURE:]}"
    if len(after) > _AROUND_A_FIGURE:
        after = f"{after[:_AROUND_A_FIGURE]}…"
    return {
        "index": passage.index,
        "where": f"d{passage.document + 1}, {passage.kind}" if passage.kind else "",
        "pieces": (before, passage.text[start:end], after),
    }
