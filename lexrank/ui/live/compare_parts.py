"""The parts behind the Compare tab (typed in assets/web/compare/types.js)."""

from collections.abc import Callable
from dataclasses import asdict
from functools import partial

from lexrank.baselines.summaries import BASELINES, BY_MEANING, LEAD, LSA, TEXTRANK, baseline_summary
from lexrank.errors import InputError
from lexrank.evaluation.rouge import Rouge
from lexrank.inspection.attribution import Attribution, attribute, topics_left_out
from lexrank.inspection.sweep import rouge_for
from lexrank.meaning.choice import model_for
from lexrank.meaning.embeddings import cannot_embed
from lexrank.meaning.models import unavailable
from lexrank.pipeline import Analysis, analyze, summary_text
from lexrank.ranking.corpus import Corpus, with_similarity
from lexrank.ranking.once import once_per_corpus
from lexrank.settings import METHODS, Settings
from lexrank.summary.selection import Selection
from lexrank.text.words import count_words
from lexrank.ui.app.cache import fingerprint
from lexrank.ui.live.answers import Answers
from lexrank.ui.live.wire import Json, Parts

#: Up to this many sentences are encoded unasked, which takes a few seconds.
_ENCODED_UNASKED = 400
_PAPER = "One of the paper's four methods, by words, with your settings."
_ABOUT = {
    LEAD: "The opening sentences: Position alone.",
    TEXTRANK: "Mihalcea and Tarau (2004): PageRank on counts of shared words, without Position.",
    LSA: "Steinberger and Ježek (2004): the strongest patterns of words, without Position.",
    BY_MEANING: "LexRank with your settings, on the cosines of a sentence encoder.",
}


def compare_parts(answers: Answers, view: Json) -> Parts:
    if view.get("tab") != "methods":
        return {}
    pasted = view["pasted"] if isinstance(view.get("pasted"), str) else ""
    encode = view.get("encode") == answers.collection.digest
    return {
        "compared": (
            fingerprint(answers.key, answers.here, encode),
            lambda: _compared(answers, encode),
        ),
        "attributed": (fingerprint(answers.key, pasted), lambda: _pasted(answers, pasted)),
    }


def _compared(answers: Answers, encode: bool) -> Json:
    analysis = answers.analysis
    by_words = _under("words", analysis)
    corpus, settings = by_words.corpus, by_words.settings
    column = partial(_column, corpus, rouge_for(analysis, answers.collection.references))
    columns = [column(METHODS[m], partial(_by_method, by_words, m)) for m in analysis.methods]
    if not corpus.vectors:
        return {"columns": columns, "note": "The other methods need words, and a matrix has none."}
    columns += [
        column(name, partial(baseline_summary, name, corpus, settings)) for name in BASELINES
    ]
    if not analysis.corpus.embeddings and (obstacle := _obstacle(corpus, settings, encode)):
        columns.append(
            {"name": BY_MEANING, "about": _ABOUT[BY_MEANING], "sentences": [], **obstacle}
        )
    else:
        columns.append(
            column(BY_MEANING, lambda: _by_method(_under("meaning", analysis), "lexrank"))
        )

    notes = []
    if by_words is not analysis:
        notes.append(f"The paper's four stay by words, at threshold {settings.threshold:g}.")
    if analysis.focus or analysis.genre or settings.keep or settings.drop:
        notes.append("Lead, TextRank and LSA ignore your question, fit and choice of sentences.")
    return {"columns": columns, "note": " ".join(notes)}


def _under(similarity: str, analysis: Analysis) -> Analysis:
    """The similarity that is not on the screen has its default threshold."""
    if similarity == analysis.settings.similarity or not analysis.corpus.vectors:
        return analysis
    settings = analysis.settings.but(similarity=similarity)
    return analyze(_with_other_similarity(analysis.corpus, settings), settings)


@once_per_corpus
def _with_other_similarity(corpus: Corpus, settings: Settings) -> Corpus:
    return with_similarity(corpus, settings, settings.threshold)


@once_per_corpus
def _model_of(corpus: Corpus, settings: Settings) -> str:
    return model_for(corpus.sentences, corpus.languages, settings)


def _obstacle(corpus: Corpus, settings: Settings, encode: bool) -> Json | None:
    """Opening the tab starts no download, and no long encoding."""
    if problem := cannot_embed(
        (each.text for each in corpus.sentences), _model_of(corpus, settings)
    ):
        advice = " Choose Meaning under Similarity to download it." * problem.downloadable
        return {"problem": f"{problem}{advice}"}
    if len(corpus) > _ENCODED_UNASKED and not encode:
        return {"problem": f"It must first encode {len(corpus):,} sentences.", "offer": True}
    return None


def _by_method(analysis: Analysis, method: str) -> Selection:
    return analysis.but(method=method).selection


def _column(
    corpus: Corpus, rouge: Rouge | None, name: str, select: Callable[[], Selection]
) -> Json:
    about = _ABOUT.get(name, _PAPER)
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
    corpus = answers.prepared.corpus
    by_meaning = corpus.embeddings and not unavailable(corpus.embeddings.model)
    similarity = "meaning" if by_meaning else "words"
    try:
        found = attribute(text, corpus, similarity) if text.strip() else []
    except InputError as error:
        return {"sentences": [], "leftOut": [], "problem": str(error)}
    if not found:
        return None
    rouge = rouge_for(answers.analysis, answers.collection.references)
    return {
        "sentences": list(map(_attribution, found)),
        "similarity": similarity,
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
