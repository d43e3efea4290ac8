"""The arguments of a public call, as the material and the settings that the pipeline takes."""

from collections.abc import Iterator, Mapping
from typing import Any

from lexrank.errors import InputError, warn
from lexrank.preparation import SettingsWithOwnParts
from lexrank.reading.document import Document, Matrix
from lexrank.reading.given import Documents, material_of
from lexrank.setting_rules import Affects
from lexrank.settings import RULES, Settings
from lexrank.text.own_idf import OwnIdf

#: The steps that a summary does not take.
TOPIC_STEPS = Affects.TOPICS | Affects.GROUPS


def material_and_settings(
    function: str, documents: Documents, options: Mapping[str, Any], skips: Affects = TOPIC_STEPS
) -> tuple[list[Document] | Matrix, Settings]:
    """What ``build_corpus`` and ``analyze`` need, for a call ``function(documents, **options)``."""
    settings = settings_of(function, options, skips)
    return material_of(documents), settings


def settings_of(
    function: str, options: Mapping[str, Any], skips: Affects = TOPIC_STEPS
) -> Settings:
    """The settings of a call, with a warning for each that can have no effect.

    ``function`` is the name for messages, and ``skips`` holds the steps that it does not take.
    The caller's encoder and idf are inside the result, where ``build_corpus`` finds them. They
    outlast ``replace``, and ``changed`` leaves them out; ``preparation.own_parts`` names them.
    """
    if unknown := sorted(options.keys() - RULES.keys() - {"encoder"}):
        raise TypeError(f"{function}() got an unexpected keyword argument {unknown[0]!r}")
    options = dict(options)
    if options.get("similarity") is None:
        options.pop("similarity", None)
    own: dict[str, Any] = {}
    if (encoder := options.pop("encoder", None)) is not None:
        _check_encoder(encoder, options)
        own["encoder"] = encoder
        options["similarity"] = "meaning"
    if not isinstance(options.get("idf", ""), str):
        own["own_idf"] = OwnIdf(options.pop("idf"))
    settings = SettingsWithOwnParts(**options, **own) if own else Settings(**options)
    for name, reason in _ignored(settings, skips):
        warn(f"{function}() ignores {name}, {reason}.")
    return settings


def _check_encoder(encoder: object, options: Mapping[str, Any]) -> None:
    if isinstance(encoder, str):
        raise InputError(
            'encoder must be a function. To name a model, use similarity="meaning", model=name.'
        )
    if hasattr(type(encoder), "encode"):
        raise InputError("encoder must be a function: give model.encode, not the model itself.")
    if not callable(encoder):
        raise InputError(
            "encoder must be a function from a list of sentences to their vectors, "
            f"not {type(encoder).__name__}."
        )
    if options.get("model"):
        raise InputError("Give either encoder or model, not both.")
    if options.get("similarity", "meaning") != "meaning":
        raise InputError('An encoder compares by meaning, so similarity must be "meaning".')


def _ignored(settings: Settings, skips: Affects) -> Iterator[tuple[str, str]]:
    """Each setting that was given and can have no effect, with the reason."""
    for name in settings.changed():
        rule = RULES[name]
        if rule.affects in skips:
            yield name, "which affects only topics"
        elif rule.control and not rule.control.applies(settings):
            yield name, f"which the selector {settings.selector!r} does not use"
        elif name == "model" and settings.similarity == "words":
            yield name, 'which needs similarity="meaning"'
