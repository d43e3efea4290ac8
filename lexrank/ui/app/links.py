"""The view as a URL query: sample and settings, but never the user's own text."""

from collections.abc import Mapping
from contextlib import suppress
from urllib.parse import urlencode

from lexrank.settings import RULES, Settings
from lexrank.text.language import language_name
from lexrank.ui.app.samples import DEFAULT_SAMPLE, OWN_TITLES, SAMPLE_TITLES

_LINKED = {name: rule for name, rule in RULES.items() if rule.linked and not rule.private}
_SWITCH = {"true": True, "1": True, "false": False, "0": False}


def to_query(source: str, settings: Settings) -> str:
    query: dict[str, object] = {"sample" if source in SAMPLE_TITLES else "documents": source}
    query |= {name: value for name, value in settings.changed().items() if name in _LINKED}
    return urlencode({name: str(value).lower() for name, value in query.items()})


def from_query(query: Mapping[str, str]) -> tuple[str, Settings]:
    """The source and settings. Each bad value falls back to its default."""
    settings = Settings()
    for name, rule in _LINKED.items():
        with suppress(KeyError, ValueError):
            value = _SWITCH[query[name].lower()] if rule.kind is bool else rule.kind(query[name])
            changed = settings.but(**{name: value})
            language_name(changed.language or "en")
            settings = changed
    if query.get("sample") in SAMPLE_TITLES:
        return query["sample"], settings
    return query["documents"] if query.get("documents") in OWN_TITLES else DEFAULT_SAMPLE, settings
