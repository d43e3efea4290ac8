"""The same sentences linked by their words and by a sentence encoder."""

from functools import cache

import numpy as np

from lexrank.arrays import Floats, Mask
from lexrank.meaning.choice import model_for
from lexrank.meaning.embeddings import cannot_embed
from lexrank.phrases import counted
from lexrank.preparation import build_corpus, with_similarity
from lexrank.ranking.corpus import Corpus
from lexrank.reading.document import Document
from lexrank.settings import SIMILARITIES, Settings
from lexrank.ui.app.cache import HOST_MODEL
from lexrank.ui.learn import blocks
from lexrank.ui.learn.digits import apart
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.shapes import (
    Panel,
)
from lexrank.ui.learn.step import Picture, Step

#: Model-written, in pairs: two paraphrases, a negation and a changed figure. Their vectors are
#: shipped, as the samples' are, so the step needs no model.
SENTENCES = (
    "A storm has wrecked the pier.",
    "Violent winds destroyed our jetty.",
    "Pupils are studying at home.",
    "Schoolchildren now take their lessons online.",
    "The ferry is safe to use.",
    "The ferry is not safe to use.",
    "Repairs will cost two million crowns.",
    "Repairs will cost nine million crowns.",
)
_LABELS = (
    *("storm, pier", "winds, jetty", "pupils", "schoolchildren"),
    *("safe", "not safe", "two million", "nine million"),
)
_PARAPHRASE, _NEGATION = (0, 1), (4, 5)
_TEXTS = {"pairs": "Four made-up pairs", "documents": "The documents"}


def picture(inputs: Inputs) -> Picture:
    own = inputs.menu("text", "Sentences", _TEXTS, start="pairs") == "documents"
    corpora = _of_documents(inputs) if own else None
    if not corpora:
        inputs.material.note("These pairs are model-written fiction.")
    if inputs.settings.threshold != SIMILARITIES["words"]:
        inputs.material.note("This step keeps to each similarity's default threshold.")
    corpus, by_meaning = corpora or _examples()
    cosines = {"words": blocks.cosines_of(corpus), "meaning": blocks.cosines_of(by_meaning)}
    linked = {name: np.triu(values > SIMILARITIES[name], 1) for name, values in cosines.items()}
    gained, lost = linked["meaning"] & ~linked["words"], linked["words"] & ~linked["meaning"]
    pair = _pair(inputs.pressed("pair", len(corpus), most=2), cosines["meaning"], gained)

    def panel(name: str, only_here: Mask) -> Panel:
        graph = blocks.graph(
            blocks.places_of(by_meaning) if corpora else _places_of_pairs(),
            linked[name] * cosines[name],
            np.full(len(corpus), 0.3),
            dashed=np.argwhere(only_here).tolist(),
            labels=None if corpora else _LABELS,
        )
        hint = f"cosine over {SIMILARITIES[name]:g} · dashed: only here"
        return blocks.panel(f"By {name}", graph, hint=hint)

    quoted = (blocks.line(corpus.sentences[index].text, of=index) for index in pair)
    words, meaning = (
        apart(values[tuple(pair)], SIMILARITIES[name], 2)[0] for name, values in cosines.items()
    )
    both = blocks.line("Cosine by words ", (words, "b"), ", by meaning ", (meaning, "b"))
    return Picture(
        blocks.sentences_of(corpus),
        [panel("words", lost), panel("meaning", gained)],
        f"Meaning adds {counted(int(gained.sum()), 'edge')} and drops {lost.sum()}.",
        _answer,
        below=blocks.lines(*quoted, both, reserve=3),
        presses="pair",
        pressed=pair,
    )


@cache
def _examples() -> tuple[Corpus, Corpus]:
    pairs = [Document("\n".join(SENTENCES[at : at + 2])) for at in range(0, len(SENTENCES), 2)]
    settings = Settings(language="en", lines="sentences")
    corpus = build_corpus(pairs, settings)
    return corpus, with_similarity(corpus, settings.replace(similarity="meaning"))


def _places_of_pairs() -> Floats:
    rows = np.linspace(0, 1, len(SENTENCES) // 2)
    return np.array([(x, y) for y in rows for x in (0.15, 0.85)])


def _of_documents(inputs: Inputs) -> tuple[Corpus, Corpus] | None:
    """None if their model is not at hand. The lesson never starts a download."""
    corpus = inputs.excerpt(with_words=True).corpus
    settings = inputs.settings.replace(similarity="meaning", model=HOST_MODEL)
    model = model_for(corpus.sentences, corpus.languages, settings)
    if problem := cannot_embed((sentence.text for sentence in corpus.sentences), model):
        advice = " Choose Meaning on Explore to download it." * problem.downloadable
        inputs.material.note(f"{problem}{advice}")
        return None
    return corpus, with_similarity(corpus, settings)


def _pair(pressed: list[int], cosines: Floats, gained: Mask) -> list[int]:
    """A node stands for its closest pair by meaning. At first it is the strongest new edge."""
    if len(pressed) == 2:
        return pressed
    others = cosines - 2 * np.eye(len(cosines))
    first = pressed[0] if pressed else int((others + gained).max(axis=1).argmax())
    return [first, int((others if pressed else others + gained)[first].argmax())]


def _answer() -> str:
    words, meaning = map(blocks.cosines_of, _examples())
    return (
        f"Of the made-up pairs, the storm and the winds share no word, yet their cosine goes "
        f"from {words[_PARAPHRASE]:.2f} to {meaning[_PARAPHRASE]:.2f}. But “safe” and “not safe” "
        f"get {meaning[_NEGATION]:.2f}, and {words[_NEGATION]:.2f} by words. Both see what a "
        "sentence is about, not whether two agree."
    )


STEP = Step(
    tab="Meaning",
    title="Words against meaning",
    idea=(
        "Eq. 2 sees only shared words. A **sentence encoder** is a neural network that turns a "
        "sentence into an **embedding**: a vector that is close to its paraphrases' vectors.",
        "Take the cosines of those, and the rest of LexRank runs unchanged. This came long after "
        "the paper. It is the Meaning switch on Explore.",
    ),
    task="Press each pair. Which ones gain an edge? Which edges join sentences that disagree?",
    picture=picture,
    optional=True,
)
