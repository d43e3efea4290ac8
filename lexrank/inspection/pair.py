"""A cosine by meaning, explained. It is no sum over words, so each word is left out in turn."""

from dataclasses import dataclass

from lexrank.meaning.cosines import embeddings_of
from lexrank.meaning.embeddings import Embeddings
from lexrank.meaning.models import ModelUnavailable, short_name
from lexrank.ranking.corpus import Corpus
from lexrank.text.citations import citation_pieces
from lexrank.text.idf import background_idf
from lexrank.text.terms import Analyzer

#: Each word that is left out means encoding the sentence again, so only this many
#: of its rarest words are tried.
_MOST_TRIED = 16
_MOST_SHOWN = 3
_LEAST_DROP = 0.03

#: A sentence as (piece of text, its word in lower case); the word is empty between words.
_Pieces = list[tuple[str, str]]


@dataclass(frozen=True)
class KeyWord:
    word: str
    #: The pair's cosine once this word is left out of its sentence.
    without: float


@dataclass(frozen=True)
class MeaningCosine:
    model: str
    #: The cosine that ranks, which is 0 where the ``signed`` one is negative.
    cosine: float
    signed: float
    by_words: float
    #: For each sentence, the words whose absence lowers the cosine most (occlusion).
    #: None if the model is not at hand, as on a sample before the download.
    key_words: tuple[list[KeyWord], list[KeyWord]] | None
    #: Each sentence as (piece of text, whether it is one of those words).
    marked: tuple[list[tuple[str, bool]], ...]
    truncated: bool


def explain_meaning(corpus: Corpus, first: int, second: int) -> MeaningCosine:
    embeddings = embeddings_of(corpus)
    pieces = _pieces(corpus, first), _pieces(corpus, second)
    found: tuple[dict[str, KeyWord], ...] = {}, {}
    key_words = None
    try:
        found = (
            _key_words(embeddings, pieces[0], corpus.language_of(first), first, second),
            _key_words(embeddings, pieces[1], corpus.language_of(second), second, first),
        )
        key_words = list(found[0].values()), list(found[1].values())
    except ModelUnavailable:
        pass
    return MeaningCosine(
        short_name(embeddings.model),
        cosine=float(corpus.cosines(first)[second]),
        signed=float(embeddings.unit[first] @ embeddings.unit[second]),
        by_words=float(corpus.word_cosines.row(first)[second]),
        key_words=key_words,
        marked=tuple(
            [(piece, word in words) for piece, word in side]
            for side, words in zip(pieces, found, strict=True)
        ),
        truncated=bool(embeddings.truncated[[first, second]].any()),
    )


def _pieces(corpus: Corpus, index: int) -> _Pieces:
    analyzer, pieces = Analyzer(corpus.language_of(index), stem=False), []
    for piece, is_mark in citation_pieces(corpus.sentences[index].text):
        pieces += [(piece, "")] if is_mark else list(analyzer.pieces(piece))
    return pieces


def _key_words(
    embeddings: Embeddings, pieces: _Pieces, language: str, own: int, other: int
) -> dict[str, KeyWord]:
    written = {word: piece for piece, word in reversed(pieces) if word}
    rarity = dict(zip(written, background_idf(list(written), language, stem=False), strict=True))
    tried = sorted(written, key=lambda word: -rarity[word])[:_MOST_TRIED]
    shorter = ["".join(piece for piece, word in pieces if word != left_out) for left_out in tried]
    cosines = embeddings.encode(shorter) @ embeddings.unit[other]
    whole = embeddings.unit[own] @ embeddings.unit[other]
    return {
        tried[at]: KeyWord(written[tried[at]], float(cosines[at]))
        for at in cosines.argsort(kind="stable")[:_MOST_SHOWN]
        if cosines[at] <= whole - _LEAST_DROP
    }
