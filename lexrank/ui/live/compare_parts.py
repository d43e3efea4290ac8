"""The parts behind the Compare tab (typed in assets/web/compare/types.js)."""

from collections.abc import Callable
from dataclasses import asdict
from functools import partial

from lexrank.baselines.summaries import BASELINES, LEAD, LSA, TEXTRANK, baseline_summary
from lexrank.errors import InputError
from lexrank.evaluation.rouge import Rouge
from lexrank.inspection.attribution import Attribution, attribute, topics_left_out
from lexrank.inspection.sweep import rouge_for
from lexrank.pipeline import Analysis, summary_text
from lexrank.ranking.corpus import Corpus
from lexrank.settings import METHODS
from lexrank.summary.selection import Selection
from lexrank.text.words import count_words
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.live.answers import Answers
from lexrank.ui.live.wire import Json, Parts

_PAPER = "One of the paper's four methods, with your settings."
_ABOUT = {
    LEAD: "The opening sentences: Position alone.",
    TEXTRANK: "Mihalcea and Tarau (2004): PageRank on counts of shared words, without Position.",
    LSA: "Steinberger and Ježek (2004): the strongest patterns of words, without Position.",
}


def compare_parts(answers: Answers, view: Json) -> Parts:
    if view.get("tab") != "methods":
        return {}
    pasted = view["pasted"] if isinstance(view.get("pasted"), str) else ""
    return {
        "compared": (fingerprint(answers.key, answers.here), lambda: _compared(answers)),
        "attributed": (fingerprint(answers.key, pasted), lambda: _pasted(answers, pasted)),
    }


def _compared(answers: Answers) -> Json:
    analysis = answers.analysis
    corpus, settings = analysis.corpus, analysis.settings
    column = partial(_column, corpus, rouge_for(analysis, answers.collection.references))
    columns = [
        column(METHODS[method], _PAPER, partial(_by_method, analysis, method))
        for method in analysis.methods
    ]
    if not corpus.vectors:
        return {"columns": columns, "note": "The other methods need words, and a matrix has none."}
    columns += [
        column(name, _ABOUT[name], partial(baseline_summary, name, corpus, settings))
        for name in BASELINES
    ]
    steered = analysis.focus or analysis.genre or settings.keep or settings.drop
    note = "Lead, TextRank and LSA ignore your question, fit and choice of sentences."
    return {"columns": columns, "note": note if steered else ""}


def _by_method(analysis: Analysis, method: str) -> Selection:
    return analysis.but(method=method).selection


def _column(
    corpus: Corpus, rouge: Rouge | None, name: str, about: str, select: Callable[[], Selection]
) -> Json:
    try:
        selection = select()
    except InputError as error:
        return {"name": name, "about": about, "sentences": [], "problem": str(error)}
    sentences = [int(index) for index in selection.shown]
    measures = _measures(summary_text(corpus, selection), rouge)
    return {"name": name, "about": about, "sentences": sentences, **measures}


def _measures(text: str, rouge: Rouge | None) -> Json:
    return {"words": count_words(text), "rouge": rouge.recall(text) if rouge else None}


def _pasted(answers: Answers, text: str) -> Json | None:
    try:
        found = attribute(text, answers.prepared.corpus) if text.strip() else []
    except InputError as error:
        return {"sentences": [], "leftOut": [], "problem": str(error)}
    if not found:
        return None
    rouge = rouge_for(answers.analysis, answers.collection.references)
    return {
        "sentences": list(map(_attribution, found)),
        "leftOut": topics_left_out(found, answers.prepared.atlas.topics.topic_of),
        **_measures("\n".join(each.text for each in found), rouge),
    }


def _attribution(found: Attribution) -> Json:
    return {
        "pieces": found.pieces(),
        "sources": list(map(asdict, found.sources)),
        "close": found.close,
        "flagged": found.flagged,
    }
