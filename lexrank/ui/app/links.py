"""The view as a URL query: sample and settings, but never the user's own text."""

from collections.abc import Mapping
from contextlib import suppress
from urllib.parse import urlencode

from lexrank.settings import RULES, Settings
from lexrank.text.language import language_name
from lexrank.ui.app.samples import DEFAULT_SAMPLE, SAMPLE_TITLES

#: Settings that hold the user's own words, or a choice within their documents.
_PRIVATE = ("extra_stop_words", "query", "about")
_LINKED = {name: rule for name, rule in RULES.items() if name not in _PRIVATE}
_SWITCH = {"true": True, "1": True, "false": False, "0": False}


def to_query(source: str, settings: Settings) -> str:
    query: dict[str, object] = {"sample": source} if source in SAMPLE_TITLES else {}
    query |= {name: value for name, value in settings.changed().items() if name in _LINKED}
    return urlencode({name: str(value).lower() for name, value in query.items()})


def from_query(query: Mapping[str, str]) -> tuple[str, Settings]:
    """The sample and settings. Each bad value falls back to its default."""
    settings = Settings()
    for name, rule in _LINKED.items():
        with suppress(KeyError, ValueError):
            value = _SWITCH[query[name].lower()] if rule.kind is bool else rule.kind(query[name])
            changed = settings.but(**{name: value})
            language_name(changed.language or "en")
            settings = changed
    sample = query.get("sample", "")
    sample = sample if sample in SAMPLE_TITLES else DEFAULT_SAMPLE
    return sample, settings
