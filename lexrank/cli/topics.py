"""What ``lexrank topics`` does."""

from argparse import Namespace
from dataclasses import asdict
from pathlib import Path

from lexrank.cli.common import material_of, print_json, tell, write
from lexrank.errors import InputError
from lexrank.export.topic_tables import rows_csv, topics_csv
from lexrank.notes import texts_of
from lexrank.preparation import build_corpus
from lexrank.reading.fields import field_of
from lexrank.topics.comparison import compare_groups
from lexrank.topics.counts import Counts, count_topics, many_short_documents
from lexrank.topics.public import NO_EDGES, FoundTopic, with_ids


def topics(arguments: Namespace) -> None:
    for output in filter(None, (arguments.rows, arguments.csv)):
        if any(Path(output).resolve() == Path(path).resolve() for path in arguments.paths):
            raise InputError(f"{output} is being read, so write to another file.")
    collection, settings = material_of(arguments)
    if settings.group_by:
        field_of(collection.documents, settings.group_by)  # refuse a wrong name before the work
    corpus = build_corpus(collection.material, settings, NO_EDGES)
    found, counts = with_ids(corpus, settings), count_topics(corpus, settings, exact=True)
    comparison = compare_groups(corpus, settings)
    findings = comparison.findings if comparison else []
    notes = [
        *collection.problems,
        *texts_of(collection.notes),
        *texts_of(corpus.subset.notes if corpus.subset else ()),
    ]
    if settings.count and len(found) < settings.count and not settings.topic_edits:
        notes.append(f"The text is too small or too uniform for {settings.count} topics.")
    if arguments.rows:
        write(arguments.rows, rows_csv(corpus, settings, sources=collection.sources))
    if arguments.csv:
        write(arguments.csv, topics_csv(corpus, settings))
    if arguments.json:
        print_json(
            topics=[asdict(topic) for topic in found],
            language=corpus.language,
            notes=notes,
            documents=counts.total,
            non_answers=counts.non_answers,
            findings=findings,
        )
    else:
        texts = {sentence.id: sentence.text for sentence in corpus.sentences}
        if short := many_short_documents(corpus):
            found.sort(key=lambda topic: -topic.documents)
        blocks = [_described(topic, counts, texts, short) for topic in found]
        blocks += ["\n".join(_counted_apart(counts)), "\n".join(findings)]
        print("\n\n".join(filter(None, blocks)))
    tell(collection.problems if arguments.json else notes)


def _described(topic: FoundTopic, counts: Counts, texts: dict[str, str], short: bool) -> str:
    """Its name, size and sources, above its quotes: several if the documents are short."""
    size = len(topic.sentences)
    facts = f"{size:,} sentence{'s' * (size > 1)}"
    if counts.total > 1:
        facts += f", {topic.documents:,} of {counts.total:,} documents"
    if short:
        facts += f", {topic.documents / counts.total:.0%}"
    quotes = [f"  {name}: {texts[name]}" for name in topic.quotes[: None if short else 1]]
    return "\n".join([f"{topic.label} ({facts})", *quotes])


def _counted_apart(counts: Counts) -> list[str]:
    apart = {"No topic": counts.no_topic, "Non-answers": counts.non_answers}
    return [f"{name}: {n:,} of {counts.total:,} documents" for name, n in apart.items() if n]
