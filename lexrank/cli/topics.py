"""What ``lexrank topics`` does."""

from argparse import Namespace
from dataclasses import asdict

from lexrank.cli.common import material_of, print_json, tell
from lexrank.ranking.corpus import Corpus, build_corpus
from lexrank.topics.find import Topic, topics_of
from lexrank.topics.public import NO_EDGES, with_ids


def topics(arguments: Namespace) -> None:
    collection, settings = material_of(arguments)
    corpus = build_corpus(collection.material, settings, NO_EDGES)
    found = topics_of(corpus, settings).topics
    notes = [*collection.problems, *collection.notes]
    if arguments.json:
        rows = [asdict(with_ids(topic, corpus)) for topic in found]
        print_json(topics=rows, language=corpus.language, notes=notes)
    else:
        print("\n\n".join(_described(topic, corpus) for topic in found))
    tell(collection.problems if arguments.json else notes)


def _described(topic: Topic, corpus: Corpus) -> str:
    """Its name, size and sources, above its most central sentence."""
    size, central = len(topic.members), corpus.sentences[topic.central]
    facts = f"{size:,} sentence{'s' * (size > 1)}"
    if (documents := len(set(corpus.document_of))) > 1:
        facts += f", {len(set(corpus.document_of[topic.members])):,} of {documents:,} documents"
    return f"{topic.label} ({facts})\n  {central.id}: {central.text}"
