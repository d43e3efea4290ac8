"""Settings as a MEAD policy (Figure 4). Program names are only read; nothing is ever run."""

from pathlib import PurePosixPath
from typing import Any

from lexrank.errors import InputError
from lexrank.methods import METHODS
from lexrank.reading.decoding import decode
from lexrank.settings import Settings

_METHOD_OF = {method.mead_feature.lower(): name for name, method in METHODS.items()}
_RERANKERS = {
    "csis": "default-reranker.pl",
    "mmr": "mmr-reranker-word.pl",
    "none": "identity-reranker.pl",
    "coverage": "coverage-reranker",
}


def dump_policy(settings: Settings) -> str:
    """The features, their weights and the reranker. A policy has no budget or text settings."""
    weights = {settings.method: settings.weight}
    if settings.centroid_weight:
        weights["centroid"] = weights.get("centroid", 0) + settings.centroid_weight
    lines = []
    for method in weights:
        name = METHODS[method].mead_feature
        arguments = (
            f"{getattr(settings, argument):.12g}" for argument in METHODS[method].parameters
        )
        lines.append(f"feature {name} {name}.pl {' '.join(arguments)}")
    combiner = " ".join(
        f"{METHODS[method].mead_feature} {weight:.12g}" for method, weight in weights.items()
    )
    position = f"Position {settings.position_weight:.12g}"
    lines.append(f"{combiner} {position} LengthCutoff {settings.length_cutoff}")
    balance = f" {settings.mmr_lambda:.12g}" if settings.selector == "mmr" else ""
    reranker = f"{_RERANKERS[settings.selector]} {settings.redundancy:.12g}"
    return "\n".join([*lines, f"{reranker} MEAD-cosine enidf{balance}\n"])


def load_policy(name: str, data: bytes, settings: Settings) -> Settings:
    """Apply the policy in a file to ``settings``."""
    try:
        lines = [line.partition("#")[0].split() for line in decode(data).text.splitlines()]
        changes: dict[str, Any] = {}
        for number, words in enumerate(lines, start=1):
            try:
                changes |= _read_line(words) if words else {}
            except InputError as error:
                raise InputError(f"line {number}: {error}") from None
        if "weight" not in changes:
            raise InputError('it has no line of weights, such as "LexRank 2 Position 1".')
        return settings.replace(**changes)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def _read_line(words: list[str]) -> dict[str, Any]:
    if words[0].lower() == "feature":
        feature = words[1].lower() if len(words) > 1 else ""
        if feature in ("position", "length", "lengthcutoff"):
            return {}
        parameters = METHODS[_method(feature)].parameters
        return dict(zip(parameters, map(_number, words[3:]), strict=False))
    program = PurePosixPath(words[0]).name.lower()
    if "reranker" in program:
        return _reranker(program, words[1:])
    if len(words) % 2:
        raise InputError("expected a feature, a reranker, or pairs of a name and a weight.")
    return _combiner(
        {key.lower(): _number(v) for key, v in zip(words[::2], words[1::2], strict=True)}
    )


def _reranker(program: str, arguments: list[str]) -> dict[str, Any]:
    kind = program.split("-")[0]
    selector = next((s for s, name in _RERANKERS.items() if kind in (s, name.split("-")[0])), None)
    if selector is None:
        raise InputError(
            f"the reranker {program!r:.60} is not one of {', '.join(_RERANKERS.values())}."
        )
    changes: dict[str, Any] = {"selector": selector}
    if arguments:
        changes["redundancy"] = _number(arguments[0])
    if selector == "mmr" and len(arguments) > 3:
        changes["mmr_lambda"] = _number(arguments[3])
    return changes


def _combiner(weights: dict[str, float]) -> dict[str, Any]:
    cutoff = weights.pop("lengthcutoff", weights.pop("length", 0.0))
    changes: dict[str, Any] = {
        "position_weight": weights.pop("position", 0.0),
        "length_cutoff": int(cutoff) if cutoff.is_integer() else cutoff,
        "centroid_weight": weights.pop("centroid", 0.0) if len(weights) > 1 else 0.0,
    }
    if len(weights) > 1:
        names = [METHODS[_method(feature)].mead_feature for feature in weights]
        raise InputError(f"{' and '.join(names)} cannot be combined; only Centroid joins another.")
    for feature, weight in weights.items():
        return changes | {"method": _method(feature), "weight": weight}
    return changes | {"weight": 0.0}


def _method(feature: str) -> str:
    if feature not in _METHOD_OF:
        features = [method.mead_feature for method in METHODS.values()]
        known = ", ".join([*features, "Position", "LengthCutoff"])
        raise InputError(f"the feature {feature!r:.60} is not one of {known}.")
    return _METHOD_OF[feature]


def _number(word: str) -> float:
    try:
        return float(word)
    except ValueError:
        raise InputError(f"{word!r:.60} is not a number.") from None
