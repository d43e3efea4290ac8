"""Centroid scores (Algorithm 1), and how rare words inflate them (Section 3.4)."""

import math
from bisect import bisect_left
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from lexrank.arrays import Floats
from lexrank.inspection.explain import explain_centroid, words_of
from lexrank.phrases import counted
from lexrank.pipeline import Analysis, analyze
from lexrank.ranking import textbook
from lexrank.ranking.centroid import cluster_weights
from lexrank.reading.document import Document
from lexrank.text.vectors import analyzer_for
from lexrank.ui.learn import blocks
from lexrank.ui.learn.digits import apart, digits_to_add_up, digits_to_rank
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.scales import AVERAGE, TF_IDF, times_average
from lexrank.ui.learn.shapes import Line, Lines, Panel
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import in_quotes, leaders, standing, winners
from lexrank.ui.learn.worked_sums import tf_times_idf

#: The off-topic sentence lists the first few of these animals.
RARE_WORDS = (
    *("Axolotl", "quokka", "pangolin", "okapi", "narwhal", "tapir", "dugong", "numbat"),
    *("kinkajou", "cassowary", "tuatara", "hoatzin", "gharial", "binturong", "saiga", "tarsier"),
    *("echidna", "capybara", "caracal", "serval", "kakapo", "potoroo", "bilby", "quoll"),
    *("markhor", "gerenuk", "tenrec", "coati", "agouti", "jerboa", "vicuna", "oryx"),
    *("ibex", "margay", "ocelot", "dhole", "takin", "nyala", "kudu", "sifaka"),
    *("aardwolf", "babirusa", "colugo", "dunnart", "fossa", "galago", "hyrax", "indri"),
    *("jacana", "kiang", "langur", "muntjac", "nilgai", "olingo", "pudu", "quetzal"),
    *("ratel", "solenodon", "tamandua", "uakari"),
)
#: How many of the heaviest words the chart has, and how many terms the worked sum names.
_CHARTED, _MOST_TERMS = 10, 4
_THRESHOLD_STEP = 0.1
#: A word such as "the" weighs so little that ten decimals would be needed to tell it from 0.
_MOST_DIGITS = 4


@dataclass(frozen=True)
class Reading:
    """Lines 3 to 8 of Algorithm 1, stopped after some of the words."""

    #: How often each word of the vocabulary has been read, and its tf × idf so far.
    counts: Floats
    weights: Floats
    #: The sentence and the column of the word that was read last. None at the start and the end.
    latest: tuple[int, int] | None
    finished: bool


def picture(inputs: Inputs) -> Picture:
    rare = inputs.count_slider("rare", "Rare words", start=0, low=0, high=len(RARE_WORDS))
    analysis = _ranked(inputs, rare)
    corpus, threshold = analysis.corpus, analysis.settings.centroid_threshold
    heaviest = math.floor(cluster_weights(corpus.vectors).max(initial=0)) + 1
    inputs.setting_slider("centroid_threshold", "Centroid threshold", heaviest, _THRESHOLD_STEP)
    size = int(corpus.vectors.tf.sum())
    read = inputs.player("read", "Word", start=size, last=size, skip=size, quick=True)
    reading = _read(analysis, read)

    scores = corpus.vectors.tf @ np.where(reading.weights > threshold, reading.weights, 0)
    if not reading.finished:  # after "the" alone, ten decimals would be needed to rank them
        scores = scores.round(TF_IDF.digits)
    off_topic = [len(corpus) - 1] if rare else []
    [index] = inputs.pressed("sentence", len(corpus)) or off_topic or [int(winners(scores)[0])]
    full = analysis.scores.of("centroid").max()
    by_centroid = blocks.score_column("Centroid", scores, TF_IDF, full=full, compared=off_topic)
    lexrank = times_average(analysis.scores.of("lexrank"))
    by_lexrank = blocks.score_column("LexRank", lexrank, AVERAGE)
    rows = blocks.rows(range(len(corpus)), by_centroid, by_lexrank | {"bars": None})
    if reading.finished:
        below = _worked(analysis, index, by_centroid["texts"][index])
    else:
        below = _latest(analysis, reading)
    return Picture(
        blocks.sentences_of(corpus, stray=corpus.sentences[-1].document if rare else None),
        [
            _chart(analysis, reading, off_topic),
            blocks.panel("Scores", rows, hint="press one to see its sum", width=1.5),
        ],
        _observation(analysis, reading, scores, off_topic),
        lambda: _answer(inputs),
        below=below,
        presses="sentence",
        pressed=[reading.latest[0] if reading.latest else index],
    )


def _ranked(inputs: Inputs, rare: int) -> Analysis:
    added = [Document(", ".join(RARE_WORDS[:rare]) + ".", "Rare words")] if rare else []
    corpus = inputs.material.excerpt(inputs.settings, with_words=True, added=added)
    return analyze(corpus, inputs.settings)


def _read(analysis: Analysis, count: int) -> Reading:
    vectors = analysis.corpus.vectors
    column_of = {term: column for column, term in enumerate(vectors.terms)}
    words = [(i, column_of[term]) for i, terms in enumerate(vectors.sequences) for term in terms]
    counts = np.zeros(len(column_of))
    for _, column in words[:count]:
        counts[column] += 1
    latest = words[count - 1] if 0 < count < len(words) else None
    return Reading(counts, counts * vectors.idf, latest, finished=count == len(words))


def _spellings(analysis: Analysis) -> dict[int, str]:
    """Each word of the vocabulary as it is first written, by its column."""
    return {
        word.column: word.written
        for index in reversed(range(len(analysis.corpus)))
        for word in words_of(analysis.corpus, analysis.settings, index)
    }


def _chart(analysis: Analysis, reading: Reading, off_topic: list[int]) -> Panel:
    """The words that end up heaviest, and then the word being read or else a rare one."""
    corpus, threshold = analysis.corpus, analysis.settings.centroid_threshold
    final, spellings = cluster_weights(corpus.vectors), _spellings(analysis)
    further = [
        word.column for i in off_topic for word in words_of(corpus, analysis.settings, i)[:1]
    ]
    if reading.latest:
        further = [reading.latest[1]]
    shown = list(dict.fromkeys([*np.argsort(-final, kind="stable")[:_CHARTED].tolist(), *further]))
    weights = reading.weights[shown]
    bars = blocks.column(
        "tf × idf",
        (_weighed(analysis, reading, column) for column in shown),
        [weights],
        marks=np.full(len(shown), threshold) if shown else None,
        full=final.max(initial=0),
    )
    words = (spellings[column] for column in shown)
    rows = blocks.rows(words, bars, strong=np.flatnonzero(weights > threshold))
    return blocks.panel("Word totals", rows, hint="mark: t · bold: in the centroid")


def _weighed(analysis: Analysis, reading: Reading, column: int) -> str:
    """A word's tf × idf so far. It has more decimals if a few tell it from the threshold."""
    compared = np.array([reading.weights[column], analysis.settings.centroid_threshold])
    digits = digits_to_rank(compared, TF_IDF.digits)
    tf, idf = int(reading.counts[column]), analysis.corpus.vectors.idf[column]
    return tf_times_idf(tf, idf, digits if digits <= _MOST_DIGITS else TF_IDF.digits)


def _marked(analysis: Analysis, index: int, columns: Collection[int]) -> Line:
    """A sentence, with the words of these columns marked."""
    corpus = analysis.corpus
    terms = {corpus.vectors.terms[column] for column in columns}
    analyzer = analyzer_for(corpus.language_of(index), analysis.settings)
    pieces = analyzer.pieces(corpus.sentences[index].text)
    return blocks.line(*((text, "mark" * (term in terms)) for text, term in pieces), of=index)


def _latest(analysis: Analysis, reading: Reading) -> Lines:
    if not reading.latest:
        return blocks.lines(blocks.line("No word has been read yet. Press Step."), reserve=2)
    index, column = reading.latest
    word, threshold = in_quotes(_spellings(analysis)[column]), analysis.settings.centroid_threshold
    weight, worked = reading.weights[column], _weighed(analysis, reading, column)
    side = f"{'over' if weight > threshold else 'not over'} t = {threshold:g}"
    if weight > threshold and float(worked.split()[-1]) == threshold:
        side += " before it is rounded"
    times = counted(int(reading.counts[column]), "time")
    told = blocks.line(f"{word} has been read {times}: ", (worked, "b"), f", which is {side}.")
    return blocks.lines(_marked(analysis, index, [column]), told, reserve=2)


def _worked(analysis: Analysis, index: int, score: str) -> Lines:
    """Lines 19 to 25 of Algorithm 1, for one sentence."""
    weights = cluster_weights(analysis.corpus.vectors)
    inside = np.flatnonzero(weights > analysis.settings.centroid_threshold).tolist()
    sentence = _marked(analysis, index, inside)
    terms = [term for term in explain_centroid(analysis, index) if term.value]
    if not terms:
        told = blocks.line("None of its words is in the centroid, so it scores ", ("0", "b"))
        return blocks.lines(sentence, told, reserve=2)
    parts = [(in_quotes(term.word), term.tf, term.value) for term in terms[:_MOST_TERMS]]
    if others := terms[_MOST_TERMS:]:
        parts.append(("others", 1, sum(term.tf * term.value for term in others)))
    digits = digits_to_add_up(
        lambda printed: sum(tf * printed(value) for _, tf, value in parts), score, TF_IDF.digits
    )
    added = (f"{word} {f'{tf} × ' * (tf > 1)}{value:.{digits}f}" for word, tf, value in parts)
    told = blocks.line(f"Centroid score = {' + '.join(added)} = ", (score, "b"))
    return blocks.lines(sentence, told, reserve=2)


def _observation(analysis: Analysis, reading: Reading, scores: Floats, off_topic: list[int]) -> str:
    corpus = analysis.corpus
    inside = int((reading.weights > analysis.settings.centroid_threshold).sum())
    opening = "The centroid has" if reading.finished else "So far, the centroid has"
    told = f"{opening} {inside} of the {counted(len(reading.weights), 'different word')}."
    if off_topic and reading.finished:
        rank = standing(scores, off_topic[0], f" of {len(corpus)}")
        return f"{told} By Centroid, the rare words rank {rank}."
    return f"{told} By Centroid, {leaders(corpus, scores)}."


def _answer(inputs: Inputs) -> str:
    """Search for the fewest rare words that win, with every word in the centroid."""

    def uncut(rare: int) -> Analysis:
        return _ranked(inputs, rare).replace(centroid_threshold=0)

    def wins(analysis: Analysis) -> bool:
        return winners(analysis.scores.of("centroid")).tolist() == [len(analysis.corpus) - 1]

    most = len(RARE_WORDS)
    rare = bisect_left(range(most), True, lo=1, key=lambda count: wins(uncut(count)))
    analysis = uncut(rare)
    corpus, scores = analysis.corpus, analysis.scores.of("centroid")
    own, best = apart(scores[-1], scores[:-1].max(), TF_IDF.digits)
    outcome = f"it takes {rare} rare words" if wins(analysis) else f"even {rare} do not win here"
    lexrank = times_average(analysis.scores.of("lexrank"))[-1]
    told = (
        f"At t = 0 {outcome}: their sentence scores {own} {TF_IDF.phrase}, and the best of the "
        f"rest {best}. LexRank gives it {lexrank:.2f} {AVERAGE.phrase}."
    )
    columns = corpus.vectors.tf[[len(corpus) - 1]].indices
    weights = cluster_weights(corpus.vectors)
    enough = math.ceil(weights[columns].max(initial=0) / _THRESHOLD_STEP) * _THRESHOLD_STEP
    left = counted(int((weights > enough).sum()), "word")
    return (
        f"{told} From t\u00a0=\u00a0{enough:.1f} up, the rare words are out of the centroid, "
        f"which keeps {left}."
    )


STEP = Step(
    tab="Centroid",
    title="Centroid: no graph at all",
    idea=(
        "Read all the sentences, and add a word's idf to its total each time that it occurs. The "
        "words whose total *c* is over a threshold *t* are the **centroid**. A sentence's score "
        "*C* adds up the totals of its words that are in it (Algorithm 1).",
        "Rare words have a high idf, so enough of them lift a sentence that shares nothing with "
        "the rest (Section 3.4).",
    ),
    formula=(
        r"c_w = \text{tf}_w \times \text{idf}_w \qquad "
        r"C(u) = \sum_{w \in u, \; c_w > t} c_w"
    ),
    code=textbook.centroid,
    task=(
        "Press Play to build the centroid. How many rare words does it take to win? "
        "What stops them?"
    ),
    picture=picture,
)
