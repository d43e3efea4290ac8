"""One Markdown report to send on: the summary, the topics, the groups and the settings."""

from collections.abc import Callable, Sequence

from lexrank import __version__
from lexrank.citations import cite, date_of, name_of, place_of, source_of
from lexrank.export.text import escape_markdown
from lexrank.extensions.genre.detection import detect_genre
from lexrank.extensions.plan import PAPER
from lexrank.extensions.standalone.dependence import dependence_of
from lexrank.inspection.focus_name import name_of_chosen
from lexrank.meaning.cosines import embeddings_of
from lexrank.meaning.models import short_name
from lexrank.methods import METHODS
from lexrank.notes import NoteKind, texts_of
from lexrank.phrases import counted
from lexrank.pipeline import Analysis
from lexrank.ranking.corpus import Corpus
from lexrank.settings import RULES
from lexrank.topics.comparison import Comparison, compare_groups
from lexrank.topics.counts import count_topics
from lexrank.topics.find import topics_of
from lexrank.topics.means import topic_means

_ROLES = {
    "kept": "kept by choice",
    "context": "context for what follows",
    "related": "outside the focus, but goes with a sentence in it",
}
_MOST_IDS = 20


def report_markdown(
    analysis: Analysis, progress: Callable[[float], None] = lambda share: None, focus_name: str = ""
) -> str:
    """``progress`` follows the counting of topics outside a sample.

    ``focus_name`` is what the app calls the sentences that the summary is focused on.
    """
    blocks = ["# Summary", *_summary(analysis, _focus(analysis, focus_name))]
    if not analysis.corpus.is_matrix:
        blocks += ["## Topics", *_topics(analysis, progress)]
        if comparison := compare_groups(analysis.corpus, analysis.settings):
            blocks += [f"## Topics by {_text(comparison.field)}", *_groups(analysis, comparison)]
        elif field := analysis.settings.group_by:
            blocks += [f"No groups are compared, since no document has the field {_text(field)}."]
    if sources := _sources(analysis):
        blocks += ["## Sources of the summary", sources]
    blocks += ["## Settings", *_settings(analysis)]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _focus(analysis: Analysis, name: str) -> str:
    """The focus in a few words. A whole topic, group or document goes by its name."""
    corpus, settings, focus = analysis.corpus, analysis.settings, (analysis.plan or PAPER).focus
    if focus.within is not None and not name:
        topics, groups = topics_of(corpus, settings), compare_groups(corpus, settings)
        name = name_of_chosen(focus.within, corpus, topics, groups)
    return focus.label(name)


def _summary(analysis: Analysis, focus: str) -> list[str]:
    corpus, selection = analysis.corpus, analysis.selection
    count, documents = len(selection.shown), len(set(corpus.document_of.tolist()))
    scope = f"{count:,} of {counted(len(corpus), 'sentence')} in {counted(documents, 'document')}"
    on_question = [note.text for note in analysis.notes() if note.kind is NoteKind.QUESTION]
    about = " ".join([f"{focus}.", *on_question] if focus else on_question)
    where = " and ".join(map(str, analysis.settings.where))
    scope += f" where {_text(where)}" if where else ""
    opening = f"{scope}, word for word. {_text(about)}".strip()
    if documents > 1 and _are_papers(analysis):
        return [opening, *_under_titles(analysis)]
    items = [_quote(corpus, index) + _role(analysis, index) for index in selection.shown]
    return [opening, _list(items)]


def _are_papers(analysis: Analysis) -> bool:
    """Whether the documents are papers or reports, by their genre or by having pages."""
    corpus = analysis.corpus
    have_pages = all(sentence.page is not None for sentence in corpus.sentences)
    return have_pages or (analysis.genre or detect_genre(corpus)) == "report"


def _under_titles(analysis: Analysis) -> list[str]:
    """A heading for each paper, then its sentences. "We" means someone else in each paper."""
    corpus = analysis.corpus
    items: dict[int, list[str]] = {}
    for index in analysis.selection.shown:
        sentence, place = corpus.sentences[index], place_of(corpus, index)
        quote = _text(sentence.text) + (f" ({_text(place)})" if place else "")
        items.setdefault(sentence.document, []).append(quote + _role(analysis, index))
    blocks = []
    for document, quotes in items.items():
        title = _dated(corpus, document, source_of(corpus, document))
        blocks += [f"### {_text(title)}", _list(quotes)]
    return blocks


def _role(analysis: Analysis, index: int) -> str:
    role = analysis.selection.roles.get(index)
    return f" *({_ROLES[role]})*" if role else ""


def _topics(analysis: Analysis, progress: Callable[[float], None]) -> list[str]:
    corpus, settings = analysis.corpus, analysis.settings
    counts, blocks = count_topics(corpus, settings, exact=True, progress=progress), []
    alone = dependence_of(corpus, (analysis.plan or PAPER).in_sequence).stands_alone
    if counts.total > 1:
        blocks.append("A document counts for each topic that it has a sentence in.")
    found, means = topics_of(corpus, settings), topic_means(corpus.documents, counts)
    for at, (label, documents) in enumerate(zip(found.labels, counts.documents, strict=True)):
        size = counted(int((found.topic_of == at).sum()), "ranked sentence")
        if counts.total > 1:
            size = f"In {documents:,} of {counts.total:,} documents; {size}"
        if means and (mean := means[0].by_topic[at]) is not None:
            size += f"; mean {_text(means[0].field)} {mean:,.2f}"
        typical = found.topics[at].quotes if at < len(found.topics) else ()
        whole = [index for index in typical if alone[index]] or typical
        quotes = _list([_quote(corpus, index) for index in whole])
        blocks += [f"### {_text(label)}", f"{size}.", quotes]
    apart = {"Documents in no topic": counts.no_topic, "Non-answers": counts.non_answers}
    return [*blocks, " ".join(f"{name}: {count:,}." for name, count in apart.items() if count)]


def _groups(analysis: Analysis, comparison: Comparison) -> list[str]:
    labels = topics_of(analysis.corpus, analysis.settings).labels
    rows = [
        ["Topic", *map(_text, comparison.labels)],
        ["---", *["---:"] * len(comparison.labels)],
        ["All documents", *(f"{size:,}" for size in comparison.sizes)],
    ]
    for label, counts in zip(labels, comparison.counts, strict=True):
        cells = zip(counts, comparison.sizes, strict=True)
        rows.append([_text(label), *(f"{n:,} ({n / max(size, 1):.0%})" for n, size in cells)])
    table = "\n".join(f"| {' | '.join(row)} |" for row in rows)
    return [table, _list([_text(finding) for finding in comparison.findings])]


def _sources(analysis: Analysis) -> str:
    """The file behind each title that the summary cites without its file."""
    corpus = analysis.corpus
    documents = sorted({corpus.sentences[index].document for index in analysis.selection.shown})
    named = [(source_of(corpus, document), name_of(corpus, document)) for document in documents]
    return _list([_text(f"{title} · {name}") for title, name in named if not title.endswith(name)])


def _settings(analysis: Analysis) -> list[str]:
    corpus, settings = analysis.corpus, analysis.settings
    unit, size = settings.budget
    told = {
        "method": METHODS[settings.method].title,
        "similarity": "as given" if corpus.is_matrix else settings.similarity,
        "model": short_name(embeddings_of(corpus).model) if corpus.by_meaning else None,
        "threshold": analysis.scores.threshold,
        "damping": settings.damping,
        "selector": analysis.selector,
        unit: size,
    }
    told |= {
        name: value
        for name, value in settings.changed().items()
        if name not in told and not RULES[name].internal and name != "sample"
    }
    items = [
        f"{name.replace('_', ' ').capitalize()}: {_value(value)}"
        for name, value in told.items()
        if value is not None
    ]
    notes = map(_text, texts_of(analysis.notes(), without=[NoteKind.QUESTION]))
    made = f"Made with LexRank Explorer {__version__}, after Erkan and Radev (2004)."
    dropped = [_quote(corpus, index) for index in corpus.indices_of(settings.drop[:_MOST_IDS])]
    left_out = ["Dropped by choice:", _list(dropped)] if dropped else []
    return [_list(items), *left_out, *notes, made]


def _value(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        more = f" and {len(value) - _MOST_IDS:,} more" if len(value) > _MOST_IDS else ""
        value = ", ".join(map(str, value[:_MOST_IDS])) + more
    return _text(value) if isinstance(value, str) else str(value)


def _quote(corpus: Corpus, index: int) -> str:
    sentence = corpus.sentences[index]
    source = _dated(corpus, sentence.document, cite(corpus, index))
    return f"{_text(sentence.text)} ({_text(source)})"


def _dated(corpus: Corpus, document: int, source: str) -> str:
    return "; ".join(filter(None, [source, date_of(corpus, document)]))


def _list(items: Sequence[str]) -> str:
    return "\n".join(f"- {item}" for item in items)


def _text(text: str) -> str:
    return escape_markdown(" ".join(text.split()))
