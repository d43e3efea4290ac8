"""Write the vectors that ship with the app: ``python -m benchmarks.ship_vectors``.

Run it when a sample, a sentence of the lesson or the default model changes.
"""

import numpy as np

from lexrank.meaning.embeddings import SHIPPED, key_of, model_input
from lexrank.meaning.encoders import load_encoder
from lexrank.meaning.models import ENGLISH
from lexrank.ranking.corpus import build_corpus
from lexrank.settings import Settings
from lexrank.ui.app.samples import sample_dataset
from lexrank.ui.learn.steps.meaning import SENTENCES


def shipped_texts() -> list[str]:
    """The sentences of the samples and of the lesson, as the model reads them."""
    corpora = (build_corpus(cluster.documents, Settings()) for cluster in sample_dataset().clusters)
    texts = [sentence.text for corpus in corpora for sentence in corpus.sentences]
    return sorted(set(map(model_input, [*texts, *SENTENCES])))


if __name__ == "__main__":
    texts = shipped_texts()
    batches = list(load_encoder(ENGLISH).batches(texts))
    keys = [key_of(texts[index]) for indices, _, _ in batches for index in indices]
    np.savez(SHIPPED, keys=keys, vectors=np.concatenate([vectors for _, vectors, _ in batches]))
