"""Which settings a step runs with.

A step inherits only how the documents are read into sentences and words. Every other setting starts
from its default, and a link sets it for the one step that it names. So no step is spoilt by what
was tried in another, or on Explore.
"""

from collections.abc import Collection

from lexrank.setting_rules import Affects
from lexrank.settings import SENTENCE_CHOICES, Settings, settings_affecting

_INHERITED = (
    *settings_affecting(Affects.SPLITTING | Affects.SUBSET),
    *("stem", "stop_words", "extra_stop_words"),
)
#: The settings that a link may hold, but that the lesson keeps at the paper's.
_FIXED = {"selector": "csis", "genre": None, **dict.fromkeys(SENTENCE_CHOICES, ())}


def inherited(visit: Settings) -> Settings:
    """The settings that every step starts from."""
    return Settings().replace(**{name: getattr(visit, name) for name in _INHERITED})


def as_taught(linked: Settings, visit: Settings) -> Settings:
    """The paper's pipeline, with the sliders' precision and what no link holds."""
    private = {"extra_stop_words": visit.extra_stop_words, "where": visit.where}
    return linked.on_sliders().replace(**_FIXED, **private)


def without_control(settings: Settings, controls: Collection[str]) -> str:
    """What the link has changed that none of the step's controls shows, as "damping 0.5"."""
    return ", ".join(
        f"{name.replace('_', ' ')} {value}"
        for name, value in settings.changed().items()
        if name not in (*_INHERITED, *controls)
    )
