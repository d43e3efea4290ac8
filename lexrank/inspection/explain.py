"""The arithmetic behind a number, term by term, so that it can be checked by hand."""

from dataclasses import dataclass

import numpy as np

from lexrank.extensions.likeness import overlaps
from lexrank.extensions.plan import PAPER
from lexrank.pipeline import Analysis
from lexrank.ranking.centroid import centroid
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.lexrank import RandomWalk
from lexrank.ranking.scores import relative
from lexrank.selection import Reason
from lexrank.settings import Settings
from lexrank.summary.reranker import marginal_relevance
from lexrank.text.citations import citation_pieces
from lexrank.text.vectors import analyzer_for


@dataclass(frozen=True)
class Word:
    """One entry of a sentence's vector. ``written`` is its first spelling in the sentence."""

    column: int
    term: str
    written: str
    tf: int
    idf: float


@dataclass(frozen=True)
class SharedWord:
    word: str
    tf: tuple[int, int]
    idf: float
    #: tf · tf · idf², a term of Equation 2's numerator.
    product: float


@dataclass(frozen=True)
class CosineSum:
    """Equation 2: ``cosine`` is the sum of the products over the product of the lengths."""

    cosine: float
    shared: list[SharedWord]
    #: Each sentence's whole vector, and its length. Empty for a given matrix.
    words: tuple[list[Word], ...]
    lengths: tuple[float, ...]
    #: Each sentence as (piece of text, whether it is a shared word).
    marked: tuple[list[tuple[str, bool]], ...]


@dataclass(frozen=True)
class Vote:
    voter: int
    score: float
    #: The voter gives ``link / out_of`` of its score: 1 / degree, or cosine / sum of cosines.
    link: float
    out_of: float
    vote: float


@dataclass(frozen=True)
class WalkSum:
    """Equation 8 or 10: ``score`` is the jump share plus the votes."""

    score: float
    best: float
    #: The jump share: the chance of a jump times ``jump_probability``.
    jump: float
    votes: list[Vote]
    #: How many smaller votes are not listed, and their sum.
    unlisted: int
    unlisted_sum: float
    #: The chance that a jump lands on this sentence, and whether that is the paper's 1/N for all.
    jump_probability: float
    uniform: bool


@dataclass(frozen=True)
class CentroidTerm:
    word: str
    tf: int
    value: float


def words_of(corpus: Corpus, settings: Settings, index: int) -> list[Word]:
    """The sentence's tf and idf values, heaviest first."""
    vectors = corpus.vectors
    written = {term: piece for piece, term in reversed(_pieces(corpus, settings, index))}
    row = vectors.tf[[index]]
    words = [
        Word(int(column), term, written.get(term, term), int(tf), float(vectors.idf[column]))
        for column, tf in zip(row.indices, row.data, strict=True)
        for term in [vectors.terms[column]]
    ]
    return sorted(words, key=lambda word: -word.tf * word.idf)


def _pieces(corpus: Corpus, settings: Settings, index: int) -> list[tuple[str, str]]:
    analyzer, pieces = analyzer_for(corpus.language_of(index), settings), []
    for piece, is_mark in citation_pieces(corpus.sentences[index].text):
        pieces += [(piece, "")] if is_mark else list(analyzer.pieces(piece))
    return pieces


def explain_cosine(corpus: Corpus, settings: Settings, first: int, second: int) -> CosineSum:
    cosine = float(corpus.cosines(first)[second])
    if corpus.is_matrix:
        labels = tuple([(corpus.sentences[index].text, False)] for index in (first, second))
        return CosineSum(cosine, [], (), (), labels)
    x, y = ({w.term: w for w in words_of(corpus, settings, index)} for index in (first, second))
    shared = [
        SharedWord(
            word.written, (word.tf, y[term].tf), word.idf, word.tf * y[term].tf * word.idf**2
        )
        for term, word in x.items()
        if term in y
    ]
    return CosineSum(
        cosine,
        sorted(shared, key=lambda word: -word.product),
        words=(list(x.values()), list(y.values())),
        lengths=tuple(float(np.linalg.norm([w.tf * w.idf for w in v.values()])) for v in (x, y)),
        marked=tuple(
            [(piece, term in x and term in y) for piece, term in _pieces(corpus, settings, index)]
            for index in (first, second)
        ),
    )


def explain_walk(analysis: Analysis, index: int, method: str, most: int) -> WalkSum:
    """The votes for a sentence under "lexrank" or "continuous", largest first."""
    walk = RandomWalk(
        analysis.scores.weights(method), analysis.scores.damping, analysis.scores.jump
    )
    scores, links = analysis.scores.of(method), analysis.scores.links(method, index)
    given = links * scores * walk.passed_on
    voters = np.flatnonzero(links)
    voters = voters[np.argsort(-given[voters], kind="stable")]
    voters, rest = voters[:most], voters[most:]
    columns = (values[voters].tolist() for values in (scores, links, walk.totals, given))
    votes = list(map(Vote, voters.tolist(), *columns))
    return WalkSum(
        score=scores[index],
        best=scores.max(),
        jump=walk.jump_shares[index],
        votes=votes,
        unlisted=len(rest),
        unlisted_sum=given[rest].sum(),
        jump_probability=walk.jump[index],
        uniform=analysis.scores.jumps_uniformly,
    )


def explain_centroid(analysis: Analysis, index: int) -> list[CentroidTerm]:
    """Algorithm 1 for one sentence: its score is the sum of tf × value."""
    values = centroid(analysis.corpus.vectors, analysis.settings.centroid_threshold)
    words = words_of(analysis.corpus, analysis.settings, index)
    terms = [CentroidTerm(word.written, word.tf, float(values[word.column])) for word in words]
    return sorted(terms, key=lambda term: -term.tf * term.value)


def explain_choice(analysis: Analysis, index: int) -> str:
    """The figures behind the selector's choice that ``why`` leaves out; empty if there are none."""
    corpus, settings, selection = analysis.corpus, analysis.settings, analysis.selection
    reason = Reason(selection.reasons[index])
    if reason > Reason.ADDS_LESS or index in selection.roles:
        return "The combined score did not decide it."
    if reason is Reason.TOO_SHORT:
        words = corpus.words[index]
        return f"Its length, {words}, is under the cutoff of {settings.length_cutoff} words."
    if reason is Reason.REPEATS:
        nearest, overlap = corpus.sentences[selection.nearest[index]].id, selection.overlap[index]
        return (
            f"Its overlap with {nearest}, which is in the summary, is {overlap:.2f}: at or over "
            f"the repeat limit of {(analysis.plan or PAPER).repeat_limit(settings):g}."
        )
    if selection.covering:
        # The gains are those of the last search, so they hold only if that made the last pick.
        if selection.gains is None or selection.picked[-1] not in selection.covering:
            return ""
        verb = "alone covers" if reason is Reason.CHOSEN else "would add"
        return f"It {verb} {selection.gains[index]:.2%} of the weight of all words."
    told = [_mmr_sum(analysis, index)] if analysis.selector == "mmr" else []
    if reason is Reason.CHOSEN:
        told.append(f"It was pick {selection.picked.index(index) + 1} of {len(selection.picked)}.")
    return " ".join(told)


def _mmr_sum(analysis: Analysis, index: int) -> str:
    picked, balance = analysis.selection.picked, analysis.settings.mmr_lambda
    # A sentence that is out had its last chance at the last pick.
    earlier = list(picked[: picked.index(index) if index in picked else -1])
    overlap = overlaps(analysis.corpus, index)[earlier].max(initial=0)
    relevance = relative(analysis.combined)[index]
    return (
        f"MMR gives it {balance:g} × {relevance:.2f} (its share of the best score) − "
        f"{1 - balance:g} × {overlap:.2f} (its highest cosine with an earlier pick) = "
        f"{marginal_relevance(relevance, overlap, balance):.2f}."
    )
