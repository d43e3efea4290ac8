"""A graph to edit, and challenges that the engine checks."""

from dataclasses import replace
from itertools import combinations

import numpy as np

from lexrank.arrays import Floats
from lexrank.pipeline import Analysis, analyze
from lexrank.preparation import build_corpus
from lexrank.ranking.scores import relative
from lexrank.reading.document import Matrix
from lexrank.settings import Settings
from lexrank.ui.learn import blocks
from lexrank.ui.learn.challenges import challenges_of, disagree
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.sandbox_graph import NAMES, THRESHOLD, SandboxGraph
from lexrank.ui.learn.scales import AVERAGE, VOTES, times_average
from lexrank.ui.learn.shapes import Editor
from lexrank.ui.learn.step import Picture, Step
from lexrank.ui.learn.wording import who_leads

_SETTINGS = Settings(sentences=2)
_MOST_EDITS = 50


def picture(inputs: Inputs) -> Picture:
    inputs.material.note("A link never holds what you type. Hand in saves a file that does.")
    sandbox = _edited(inputs)
    texts, cosines = sandbox.texts(), sandbox.cosines()
    analysis = _ranked(sandbox, cosines)
    degrees, scores = analysis.scores.of("degree"), times_average(analysis.scores.of("lexrank"))
    summary = analysis.selection.shown
    graph = blocks.graph(
        blocks.ring(len(texts)),
        sandbox.linked.astype(float),
        relative(scores),
        values=list(sandbox.names),
        labels=[""] * len(texts),
        chosen=summary,
        dashed=np.argwhere(sandbox.linked & (cosines <= THRESHOLD)).tolist(),
    )
    columns = (
        blocks.score_column("Degree", degrees, VOTES),
        blocks.score_column("LexRank", scores, AVERAGE),
    )
    editor: Editor = {"kind": "editor", "columns": columns, "full": len(texts) == len(NAMES)}
    observation = (
        f"By degree, {who_leads(sandbox.names, degrees)}. "
        f"By LexRank, {who_leads(sandbox.names, scores)}."
    )
    if sandbox.held is not None:
        observation = f"Press another node to add or cut its edge with {NAMES[sandbox.held]}."
    named = zip(blocks.sentences_of(analysis.corpus), sandbox.names, texts, strict=True)
    quoted = (blocks.line(texts[index] or "(no words)", of=index) for index in summary)
    return Picture(
        [member | {"id": name, "text": text} for member, name, text in named],
        [
            blocks.panel("Similarity graph", graph, hint="ring: summary"),
            blocks.panel("Sentences", editor, width=2),
        ],
        observation,
        lambda: _answer(sandbox, cosines),
        below=blocks.lines(*quoted, reserve=2) | {"title": "Summary"},
        presses="edits",
        pressed=[] if sandbox.held is None else [sandbox.held],
        challenges=challenges_of(sandbox, cosines, analysis.scores),
    )


def _edited(inputs: Inputs) -> SandboxGraph:
    """The link's graph after the edits that came with it. The new link holds only the outcome."""
    sandbox = SandboxGraph.read(inputs.link, inputs.text)
    sandbox.held = next(iter(inputs.pressed("held", len(sandbox.nodes))), None)
    for edit in filter(None, inputs.link.get("edits", "").split(".")[:_MOST_EDITS]):
        sandbox.edit(edit)
    untouched = sandbox.written() == SandboxGraph.read({}, inputs.text).written()
    inputs.kept = {"nodes": "", "edges": ""} if untouched else sandbox.written()
    if sandbox.held is not None:
        inputs.kept["held"] = str(sandbox.held + 1)
    return sandbox


def _ranked(sandbox: SandboxGraph, cosines: Floats) -> Analysis:
    """An edge that was added or cut by hand has its cosine moved just across the threshold."""
    above, below = cosines.clip(min=THRESHOLD + 0.01), cosines.clip(max=THRESHOLD)
    matrix = Matrix(np.where(sandbox.linked, above, below), tuple(sandbox.names))
    return analyze(build_corpus(matrix, _SETTINGS), _SETTINGS)


def _answer(sandbox: SandboxGraph, cosines: Floats) -> str:
    """Try every single edge, to see if one would meet the first challenge."""
    if disagree(_ranked(sandbox, cosines).scores):
        return "It is met already."
    for first, second in combinations(range(len(sandbox.nodes)), 2):
        trial, linked = (
            replace(sandbox, linked=sandbox.linked.copy()),
            sandbox.linked[first, second],
        )
        trial.set_edge(first, second, not linked)
        if disagree(_ranked(trial, cosines).scores):
            verb = "cut" if linked else "add"
            return f"Yes: {verb} the edge between {NAMES[first]} and {NAMES[second]}."
    return "Not from here. Aim for a clique of four, and apart from it a chain of three."


STEP = Step(
    tab="Sandbox",
    title="Sandbox",
    idea=(
        "Reword a sentence, and its edges follow. Or press two nodes to add or cut an edge. An "
        "edge is dashed if the words do not give it.",
    ),
    task="Could adding or cutting one edge meet the first challenge?",
    picture=picture,
)
