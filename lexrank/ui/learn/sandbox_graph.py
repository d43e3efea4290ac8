"""The sandbox's graph: how it is written in a link, and how it is edited.

``nodes=a.b.7._`` names each node's words: a letter is a starting sentence, a number is a text that
was typed and stays in the student's browser, and ``_`` is none. ``edges=AB.BD`` lists the edges.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from string import ascii_lowercase, ascii_uppercase

import numpy as np

from lexrank.arrays import Floats, Mask
from lexrank.ranking.cosine import Cosines
from lexrank.settings import Settings
from lexrank.text.sentences import Sentence
from lexrank.text.vectors import vectorize
from lexrank.ui.learn import story

NAMES = ascii_uppercase[:12]
THRESHOLD = Settings().threshold
_BLANK = "_"
#: In an order that keeps the edges from crossing when the nodes stand in a ring.
_START = (*(story.STORY[index] for index in (3, 0, 4, 2, 1, 6)), *story.ADVERTS[:2])
_STARTING = dict(zip(ascii_lowercase, _START, strict=False))
_SLOT = re.compile(r"[0-9]{1,9}")
_MOST_SHARED = 0.6


def _words(text: str) -> set[str]:
    return set(re.findall(r"\w+", text.lower()))


@dataclass
class SandboxGraph:
    nodes: list[str]
    linked: Mask
    #: Gives the text that was typed under a number.
    typed: Callable[[str], str]
    #: The node that was pressed last, and waits for a second.
    held: int | None = None

    @classmethod
    def read(cls, link: Mapping[str, str], typed: Callable[[str], str]) -> "SandboxGraph":
        """Whatever is missing or makes no sense is as it is at the start."""
        nodes = link.get("nodes", "").split(".")
        known = all(node in (*_STARTING, _BLANK) or _SLOT.fullmatch(node) for node in nodes)
        usable = known and len(nodes) <= len(NAMES)
        nodes = nodes if usable else list(_STARTING)
        sandbox = cls(nodes, np.eye(len(nodes), dtype=bool), typed)
        if not usable:
            sandbox.linked = sandbox.cosines() > THRESHOLD
        for first, second in re.findall("([A-Z])([A-Z])", link.get("edges", "") * usable):
            if first in sandbox.names and second in sandbox.names:
                sandbox.set_edge(NAMES.index(first), NAMES.index(second), True)
        return sandbox

    def written(self) -> dict[str, str]:
        edges = (NAMES[a] + NAMES[b] for a, b in np.argwhere(np.triu(self.linked, 1)))
        return {"nodes": ".".join(self.nodes), "edges": ".".join(edges)}

    @property
    def names(self) -> str:
        return NAMES[: len(self.nodes)]

    def texts(self) -> list[str]:
        return [_STARTING.get(node) or self.typed(node) for node in self.nodes]

    def is_new(self, index: int) -> bool:
        """Whether the student wrote it, and did not just touch up a starting sentence."""
        own = _words(self.texts()[index])
        return bool(own) and all(
            len(own & given) < _MOST_SHARED * len(own | given) for given in map(_words, _START)
        )

    def cosines(self) -> Floats:
        sentences = [Sentence(text, 0, i, i, 0) for i, text in enumerate(self.texts())]
        everyone = np.arange(len(sentences))
        return Cosines(vectorize(sentences, "en", Settings()).weighted()).block(everyone, everyone)

    def set_edge(self, first: int, second: int, linked: bool) -> None:
        self.linked[first, second] = self.linked[second, first] = linked or first == second

    def edit(self, edit: str) -> None:
        """Carry out "add", "remove-2", "word-2-7", "press-2" or "press-2-5". Nodes count from 1."""
        verb, *numbers = edit.split("-")
        if not all(map(_SLOT.fullmatch, numbers)):
            return
        size = len(self.nodes)
        match verb, [int(number) - 1 for number in numbers]:
            case "add", [] if size < len(NAMES):
                self.nodes.append(_BLANK)
                self.linked = np.pad(self.linked, (0, 1)) | np.eye(size + 1, dtype=bool)
            case "remove", [node] if node in range(size) and size > 1:
                del self.nodes[node]
                self.linked = np.delete(np.delete(self.linked, node, axis=0), node, axis=1)
            case "word", [node, _] if node in range(size):
                self.nodes[node] = numbers[1]
                self.linked[node] = self.linked[:, node] = self.cosines()[node] > THRESHOLD
            case "press", [node] if node in range(size):
                if self.held is None:
                    self.held = node
                    return
                self.set_edge(self.held, node, not self.linked[self.held, node])
            case "press", [first, second] if {first, second} <= set(range(size)):
                self.set_edge(first, second, not self.linked[first, second])
        self.held = None
