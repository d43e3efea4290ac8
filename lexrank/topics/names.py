"""A name for each topic."""

from collections.abc import Sequence

import numpy as np

from lexrank.ranking.corpus import Corpus
from lexrank.ranking.cosine import Indices
from lexrank.settings import Settings
from lexrank.text.vectors import analyzer_for
from lexrank.topics.keywords import Keywords


def name_topics(
    corpus: Corpus, settings: Settings, keywords: Keywords | None, topics: Sequence[Indices]
) -> list[str]:
    if not keywords or not corpus.language:
        return [corpus.sentences[members[0]].text[:30] for members in topics]
    analyzer, labels = analyzer_for(corpus.language, settings), list[str]()
    overall = keywords.held.mean(axis=0)
    for members in topics:
        share = keywords.held[members].mean(axis=0)
        score = share * np.log(1 + share / overall) * keywords.rarity
        written = {
            keywords.of_term[term]: word
            for index in members[:20][::-1]
            for word, term in analyzer.pieces(corpus.sentences[index].text)
            if term in keywords.of_term and word.isalpha()
        }
        best = sorted(written, key=lambda keyword: -score[keyword])[:3]
        labels.append(", ".join(map(written.__getitem__, best)) or f"Topic {len(labels) + 1}")
    return labels
