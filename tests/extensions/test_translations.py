"""The texts are model-written."""

from dataclasses import replace

import numpy as np

from lexrank.extensions.translations import translations_of
from lexrank.meaning.cosines import EmbeddingCosines
from lexrank.meaning.embeddings import Embeddings
from tests.support import analysis_of

ENGLISH = [
    "The port is closed.",
    "A storm hit the coast in the night, and it tore the roofs from more than twenty of its homes.",
    "Nobody was hurt.",
    "The mayor said that the repairs will take at least three months.",
    "The ferry will not sail.",
    "Engineers from the capital are expected on Monday, when they will inspect the pier and the "
    "old bridge that leads to the island.",
]
FRENCH = [
    "Le port est fermé.",
    "Une tempête a frappé la côte dans la nuit. Elle a arraché les toits de plus de vingt maisons.",
    "Personne n'est blessé.",
    "Le maire a dit que les réparations prendront au moins trois mois.",
    "Le bac ne partira pas.",
    "Des ingénieurs de la capitale sont attendus lundi, et ils vont inspecter la jetée et le "
    "vieux pont qui mène à l'île voisine.",
]


def corpus_of(*documents):
    return analysis_of(["\n\n".join(paragraphs) for paragraphs in documents]).corpus


def translations(corpus, index):
    return [corpus.sentences[at].id for at in np.flatnonzero(translations_of(corpus, index))]


def test_parallel_documents_are_aligned_by_the_lengths_of_their_paragraphs():
    corpus = corpus_of(ENGLISH, FRENCH, ENGLISH)
    assert translations(corpus, 1) == ["d2s2", "d2s3"]
    assert translations(corpus, 3) == ["d2s5"]
    assert translations(corpus, 8) == ["d1s2", "d3s2"]


def test_without_that_only_meaning_tells_a_translation():
    corpus = corpus_of(ENGLISH, sorted(FRENCH))
    assert not any(translations(corpus, index) for index in range(len(corpus)))
    unit = np.eye(len(corpus))
    for index, cosine in (1, 0.9), (7, 0.6), (8, 0.65):
        unit[index, [0, index]] = cosine, np.sqrt(1 - cosine**2)
    embeddings = Embeddings("given", unit, np.zeros(len(corpus), bool))
    by_meaning = replace(corpus, similarities=EmbeddingCosines(embeddings))
    assert translations(by_meaning, 0) == ["d2s3"]
