"""The texts whose vectors ship with the app. benchmarks/ship_vectors.py writes the vectors."""

from lexrank.meaning.embeddings import model_input
from lexrank.preparation import build_corpus
from lexrank.settings import Settings
from lexrank.ui.app.samples import sample_dataset
from lexrank.ui.learn.steps.meaning import SENTENCES


def shipped_texts() -> list[str]:
    """The sentences of the samples and of the lesson, as the model reads them."""
    corpora = (build_corpus(cluster.documents, Settings()) for cluster in sample_dataset().clusters)
    texts = [sentence.text for corpus in corpora for sentence in corpus.sentences]
    return sorted(set(map(model_input, [*texts, *SENTENCES])))
