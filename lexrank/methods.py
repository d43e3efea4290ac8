"""The centrality methods, and what each of them needs.

The command line, the app, the browser and the MEAD policies all follow from this table. To add a
method, give it a row here and its scores in ``Scores.of`` (ranking/scores.py).
"""

from dataclasses import dataclass

from lexrank.errors import InputError


@dataclass(frozen=True)
class Method:
    title: str
    #: Its name as a feature of a MEAD policy (Figure 4).
    mead_feature: str
    #: The settings that its scores depend on, in the order in which a policy lists them.
    parameters: tuple[str, ...]
    #: Whether it needs the sentences' words, which a matrix of similarities does not have.
    needs_text: bool = False

    @property
    def uses_threshold(self) -> bool:
        return "threshold" in self.parameters

    @property
    def uses_damping(self) -> bool:
        """Whether it is a random walk, and so has a damping and a jump."""
        return "damping" in self.parameters


METHODS = {
    "lexrank": Method("LexRank", "LexRank", ("threshold", "damping")),
    "continuous": Method("Continuous", "ContinuousLexRank", ("damping",)),
    "degree": Method("Degree", "Degree", ("threshold",)),
    "centroid": Method("Centroid", "Centroid", ("centroid_threshold",), needs_text=True),
}
METHOD_TITLES = {name: method.title for name, method in METHODS.items()}


def method_named(name: str) -> Method:
    if name not in METHODS:
        raise InputError(f"There is no method {name!r}. The methods are {', '.join(METHODS)}.")
    return METHODS[name]


def walk_shown_with(name: str) -> str:
    """The random walk that is explained beside a method: its own, or else LexRank's."""
    return name if METHODS[name].uses_damping else "lexrank"
