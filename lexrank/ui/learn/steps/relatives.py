"""LexRank beside other extractive methods, and beside a sentence that was generated."""

from lexrank.arrays import Floats
from lexrank.baselines.summaries import BASELINES
from lexrank.inspection.attribution import Attribution, Source, attribute
from lexrank.phrases import listed
from lexrank.ranking.corpus import Corpus
from lexrank.ranking.scores import ranks, relative
from lexrank.ui.learn import blocks
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.shapes import (
    Lines,
)
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import in_quotes, leaders, winners

_KINDS = {"true": "Generated, and true", "figure": "With a wrong figure", "false": "The opposite"}
#: Model-written, as a language model might sum up each sample: one for each of the kinds.
_GENERATED = {
    "ferry": (
        "Storm damage to the pier has cancelled the ferry until March.",
        "Waves tore fifty metres of timber from the pier.",
        "The Skerry Island ferry was not cancelled, as the storm spared the pier.",
    ),
    "violin": (
        "Builders found the museum's stolen violin in an attic.",
        "The violin was stolen from the Marlow Museum forty years ago.",
        "The violin stolen from the Marlow Museum has never been found.",
    ),
}


def picture(inputs: Inputs) -> Picture:
    analysis = inputs.excerpt(with_words=True)
    corpus = analysis.corpus
    scores = {"LexRank": analysis.scores.of("lexrank")}
    scores |= {name: score(corpus) for name, score in BASELINES.items()}
    columns = (
        blocks.column(name, map(str, ranks(values)), [relative(values)], scale="rank")
        for name, values in scores.items()
    )
    best = int(winners(scores["LexRank"])[0])
    generated = dict(zip(_KINDS, _GENERATED.get(inputs.material.source, ()), strict=False))
    options = {"extract": "Extracted by LexRank", **{kind: _KINDS[kind] for kind in generated}}
    choice = inputs.menu("summary", "Summary", options | {"own": "Your own…"}, start="extract")
    if choice == "extract":
        found = [Attribution(corpus.sentences[best].text, (Source(best, 1),), True)]
    else:
        text = generated.get(choice) or inputs.text_field("sentence", "Your sentence")
        found = attribute(text, corpus)
    sources = [source.index for each in found if each.close for source in each.sources]
    rows = blocks.rows(range(len(corpus)), *columns, strong=sources)
    return Picture(
        blocks.sentences_of(corpus),
        [blocks.panel("Ranks", rows, hint="1 is the best · bold: the summary's sources")],
        _observation(corpus, found, choice == "false"),
        lambda: _answer(corpus, scores),
        below=_quoted(found),
    )


def _quoted(found: list[Attribution]) -> Lines:
    """All on one line. Several sentences are numbered, as they are in the observation."""
    pieces: list[tuple[str, str]] = []
    for number, each in enumerate(found, start=1):
        pieces += [(f" ({number}) ", "")] * (len(found) > 1)
        pieces += [(piece, "mark" * (at % 2)) for at, piece in enumerate(each.pieces())]
    lines = [blocks.line(*pieces)] if found else []
    return blocks.lines(*lines, reserve=1) | {"title": "Summary", "quoted": True}


def _observation(corpus: Corpus, found: list[Attribution], known_false: bool) -> str:
    if not found:
        return "Type a sentence."
    if len(found) > 1:
        numbered = enumerate(found, start=1)
        return " ".join(f"({number}) {_finding(corpus, each)}" for number, each in numbered)
    [only] = found
    told = _finding(corpus, only)
    if _copied(corpus, only) or only.marked_figures or only.names:
        return told
    if known_false and only.close:
        return f"{told} Nothing is flagged, yet it is false: finding a source checks no fact."
    return f"{told} Only a reader can tell whether it is true."


def _finding(corpus: Corpus, found: Attribution) -> str:
    """The sources of one sentence, and the figures and names that they lack."""
    if copied := _copied(corpus, found):
        return f"It is {copied}, word for word: you can look it up."
    told = ["None of these sentences is close to it."]
    if found.close:
        ids = [corpus.sentences[source.index].id for source in found.sources]
        told = [f"Its words point to {listed(ids)}."]
    lacking = list(found.names)
    for figure in found.marked_figures:
        index = figure.mention.passage.index if figure.mention else None
        if index is None:
            lacking.append((figure.start, figure.end))
        else:
            written = in_quotes(found.text[figure.start : figure.end])
            told.append(f"{written} stands elsewhere, in {corpus.sentences[index].id}.")
    if lacking:
        quoted = [in_quotes(found.text[start:end]) for start, end in sorted(lacking)]
        told.append(f"No sentence here has {listed(quoted)}.")
    return " ".join(told)


def _copied(corpus: Corpus, found: Attribution) -> str:
    """The id of the sentence that it repeats word for word, if there is one."""
    return next((each.id for each in corpus.sentences if each.text == found.text), "")


def _answer(corpus: Corpus, scores: dict[str, Floats]) -> str:
    told = "; ".join(f"by {name}, {leaders(corpus, values)}" for name, values in scores.items())
    return (
        f"Here, {told}. Whichever wins, it stands in a source word for word. It may still "
        "mislead out of context, or be wrong in the source."
    )


STEP = Step(
    tab="Relatives",
    title="LexRank among its relatives",
    idea=(
        "**Lead** takes the openings. **TextRank** (also 2004) walks a graph too, but counts "
        "shared words without idf. **LSA** looks for the strongest patterns of words.",
        "All of them **extract**. A language model **generates**: it can join and shorten, but "
        "also write what no source says.",
    ),
    task="Do the four agree? Change the summary: what does only an extract promise?",
    picture=picture,
    optional=True,
)
