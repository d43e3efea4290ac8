"""What ``lexrank topics`` does."""

from argparse import Namespace
from dataclasses import asdict
from itertools import islice
from pathlib import Path

from lexrank.cli.common import material_of, print_json, tell, write
from lexrank.errors import InputError
from lexrank.export.topic_tables import rows_csv, topics_csv
from lexrank.notes import texts_of
from lexrank.preparation import build_corpus
from lexrank.reading.document import Collection
from lexrank.reading.fields import field_of
from lexrank.settings import Settings
from lexrank.topics.comparison import compare_groups
from lexrank.topics.counts import Counts, count_topics, many_short_documents
from lexrank.topics.find import fix_topics, topics_of
from lexrank.topics.fixed import all_sentences
from lexrank.topics.means import topic_means
from lexrank.topics.public import NO_EDGES, FoundTopic, with_ids
from lexrank.topics.version_3 import is_version_3


def topics(arguments: Namespace) -> None:
    for output in filter(None, (arguments.rows, arguments.csv)):
        if any(Path(output).resolve() == Path(path).resolve() for path in arguments.paths):
            raise InputError(f"{output} is one of the input files. Name another file to write.")
    collection, settings = material_of(arguments)
    # A wrong name is refused before the work, unless it was saved with a workspace.
    if settings.group_by and settings.group_by != (collection.settings or Settings()).group_by:
        field_of(collection.documents, settings.group_by)
    settings = _with_saved_topics_fixed(collection, settings)
    corpus = build_corpus(collection.material, settings, NO_EDGES)
    found, counts = with_ids(corpus, settings), count_topics(corpus, settings, exact=True)
    comparison = compare_groups(corpus, settings)
    labels, means = topics_of(corpus, settings).labels, topic_means(corpus.documents, counts)
    means_of = {
        label: {one.field: one.by_topic[at] for one in means} for at, label in enumerate(labels)
    }
    findings = comparison.findings if comparison else []
    notes = [
        *collection.problems,
        *texts_of(collection.notes),
        *texts_of(corpus.subset.notes if corpus.subset else ()),
    ]
    if settings.count and len(found) < settings.count:
        notes.append(f"The text is too small or too uniform for {settings.count} topics.")
    elif settings.count and len(found) > settings.count:
        notes.append(
            f"There are {len(found)} topics in place of {settings.count}, because topics that you "
            "have named are not merged with each other."
        )
    empty = [label for label, held in zip(labels, counts.documents, strict=True) if not held]
    notes += [f"No document here is in the topic “{label}”." for label in empty]
    if arguments.rows:
        write(arguments.rows, rows_csv(corpus, settings, sources=collection.sources))
    if arguments.csv:
        write(arguments.csv, topics_csv(corpus, settings))
    if arguments.json:
        print_json(
            topics=[asdict(topic) | {"means": means_of[topic.label]} for topic in found],
            language=corpus.language,
            notes=notes,
            documents=counts.total,
            non_answers=counts.non_answers,
            findings=findings,
        )
    else:
        texts = {sentence.id: sentence.text for sentence in all_sentences(corpus)}
        if short := many_short_documents(corpus):
            found.sort(key=lambda topic: -topic.documents)
        blocks = [_described(one, counts, means_of[one.label], texts, short) for one in found]
        blocks += ["\n".join(_counted_apart(counts)), "\n".join(findings)]
        print("\n\n".join(filter(None, blocks)))
    tell(collection.problems if arguments.json else notes)


def _with_saved_topics_fixed(collection: Collection, settings: Settings) -> Settings:
    """Edits of version 3 find their topics under the workspace's own settings, not the flags."""
    if not (collection.settings and is_version_3(settings.topic_edits)):
        return settings
    saved = collection.settings.replace(model=settings.model, sample=True)
    fixed = fix_topics(build_corpus(collection.material, saved, NO_EDGES), saved)
    count = None if settings.count == saved.count else settings.count
    return settings.replace(topic_edits=fixed.to_setting(), count=count)


def _described(
    topic: FoundTopic,
    counts: Counts,
    means: dict[str, float | None],
    texts: dict[str, str],
    short: bool,
) -> str:
    """Its name, size and first mean, above its quotes: several if the documents are short."""
    size = len(topic.sentences)
    facts = f"{size:,} sentence{'s' * (size > 1)}"
    if counts.total > 1:
        facts += f", {topic.documents:,} of {counts.total:,} documents"
    if short:
        facts += f", {topic.documents / counts.total:.0%}"
    for field, mean in islice(means.items(), 1):
        facts += "" if mean is None else f", mean {field} {mean:,.2f}"
    quotes = [f"  {name}: {texts[name]}" for name in topic.quotes[: None if short else 1]]
    return "\n".join([f"{topic.label} ({facts})", *quotes])


def _counted_apart(counts: Counts) -> list[str]:
    apart = {"No topic": counts.no_topic, "Non-answers": counts.non_answers}
    return [f"{name}: {n:,} of {counts.total:,} documents" for name, n in apart.items() if n]
