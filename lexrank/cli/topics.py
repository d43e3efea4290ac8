"""What ``lexrank topics`` does."""

from argparse import Namespace
from dataclasses import asdict

from lexrank.cli.commands import _print_json, _settings, _tell
from lexrank.ranking.corpus import Corpus, build_corpus
from lexrank.reading.files import files_at, read_files, require_material
from lexrank.settings import Settings
from lexrank.text.screening import screen
from lexrank.topics.find import Topic, topics_of
from lexrank.topics.public import NO_EDGES, with_ids


def topics(arguments: Namespace) -> None:
    _settings(arguments, Settings())  # refuse a bad flag before any reading
    collection = read_files(files_at(arguments.paths), arguments.column, arguments.encoding)
    settings = _settings(arguments, collection.settings or Settings())
    collection = require_material(screen(collection, settings))
    corpus = build_corpus(collection.material, settings, NO_EDGES)
    found = topics_of(corpus, settings).topics
    notes = [*collection.problems, *collection.notes]
    if arguments.json:
        rows = [asdict(with_ids(topic, corpus)) for topic in found]
        _print_json(topics=rows, language=corpus.language, notes=notes)
    else:
        print("\n\n".join(_described(topic, corpus) for topic in found))
    _tell(collection.problems if arguments.json else notes)


def _described(topic: Topic, corpus: Corpus) -> str:
    """Its name, size and sources, above its most central sentence."""
    size, central = len(topic.members), corpus.sentences[topic.central]
    facts = f"{size:,} sentence{'s' * (size > 1)}"
    if (documents := len(set(corpus.document_of))) > 1:
        facts += f", {len(set(corpus.document_of[topic.members])):,} of {documents:,} documents"
    return f"{topic.label} ({facts})\n  {central.id}: {central.text}"
