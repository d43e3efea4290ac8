"""The view as a URL query: sample and settings, but never the user's own text."""

from collections.abc import Mapping
from contextlib import suppress
from urllib.parse import urlencode

from lexrank.settings import RULES, Settings
from lexrank.text.language import language_name
from lexrank.ui.app.samples import LESSON_SAMPLE, OWN, SAMPLE_TITLES
from lexrank.ui.app.visit import edited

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
            changed = settings.replace(**{name: value})
            language_name(changed.language or "en")
            settings = changed
    if query.get("sample") in SAMPLE_TITLES:
        return query["sample"], settings
    documents = query.get("documents", "")
    if documents == "edited":  # as earlier releases wrote it, without the sample's name
        return edited("sample"), settings
    is_source = documents == OWN or documents.startswith("edited-")
    return documents if is_source else LESSON_SAMPLE, settings  # what such a link has always shown
