"""Write the vectors that ship with the app: ``python -m benchmarks.ship_vectors``.

Run it when a sample, a sentence of the lesson or the default model changes.
"""

import numpy as np

from lexrank.meaning.embeddings import SHIPPED, key_of
from lexrank.meaning.encoders import load_encoder
from lexrank.meaning.models import ENGLISH
from tests.shipped import shipped_texts

if __name__ == "__main__":
    texts = shipped_texts()
    batches = list(load_encoder(ENGLISH).batches(texts))
    keys = [key_of(texts[index]) for indices, _, _ in batches for index in indices]
    np.savez(SHIPPED, keys=keys, vectors=np.concatenate([vectors for _, vectors, _ in batches]))
