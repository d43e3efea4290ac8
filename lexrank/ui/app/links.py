"""The view as a URL query: sample and settings, but never the user's own text.

What a link leaves out is named in its key ``without``, so that whoever follows it can be told.
A link to a workspace of the host's starts from that workspace's settings, and not the defaults.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from urllib.parse import urlencode

from lexrank.phrases import listed
from lexrank.settings import BUDGET_UNITS, RULES, SENTENCE_CHOICES, Settings
from lexrank.text.language import language_name
from lexrank.ui.app.samples import (
    CLUSTER,
    EDITED,
    LESSON_SAMPLE,
    OWN,
    sample_settings,
    sample_titles,
)
from lexrank.ui.app.visit import Visit, edited

_PUBLIC = [name for name, rule in RULES.items() if rule.linked and not rule.private]
_PRIVATE = [name for name, rule in RULES.items() if rule.private]
#: A link gives this value to empty a setting that the host's workspace has filled.
_NONE = "none"
_MAY_BE_EMPTY = [
    name
    for name in (*_PUBLIC, *_PRIVATE)
    if getattr(Settings, name) in (None, (), "") and name not in ("threshold", *BUDGET_UNITS)
]
_SWITCH = {"true": True, "1": True, "false": False, "0": False}
#: A link holds at most this many sentence ids. Proxies commonly refuse an address of over 8 kB.
_MOST_IDS = 500
#: The name under ``without`` for words that were typed into a step of the lesson.
TYPED = "typed"
#: For that and each private setting: its name under ``without``, and what a message calls it.
_LEFT_OUT = {
    "query": ("question", "the words of the focus"),
    "about": ("sentences", "the sentences of the focus"),
    "keep": ("kept", "the kept sentences"),
    "drop": ("dropped", "the dropped sentences"),
    "where": ("filter", "the filter"),
    "group_by": ("groups", "the field to group by"),
    "topic_edits": ("topics", "the edited topics"),
    "extra_stop_words": ("stop-words", "the added stop words"),
    TYPED: (TYPED, "the words that were typed"),
}


def to_query(source: str, settings: Settings) -> str:
    query: dict[str, str] = {"sample" if source in sample_titles() else "documents": source}
    changed = settings.changed()
    query |= {name: str(value) for name, value in changed.items() if name in _PUBLIC}
    query |= _overridden(source, settings)
    query |= {name: ",".join(changed[name]) for name in _linked_choices(source, settings)}
    # A link to the user's own documents is opened on a sample, and says so already.
    is_own = source == OWN or source.startswith(CLUSTER)
    if not is_own and (left_out := _left_out(source, settings)):
        query["without"] = ",".join(_LEFT_OUT[name][0] for name in left_out)
    return urlencode({name: value.lower() for name, value in query.items()}, safe=",")


def sample_in(query: Mapping[str, str]) -> str | None:
    """The key of the sample that the link names, by that key or by its title in the menu."""
    named, titles = query.get("sample"), sample_titles()
    keys = {title: key for key, title in titles.items()} | {key: key for key in titles}
    return keys.get(named or "")


def from_query(query: Mapping[str, str]) -> tuple[str, Settings]:
    """The source and settings. Each bad value falls back to the one that the source opens with."""
    sample = sample_in(query)
    settings = _opening_settings(sample)
    emptied = [name for name in _MAY_BE_EMPTY if query.get(name) == _NONE]
    if any(name in query for name in SENTENCE_CHOICES):  # The link's replace a workspace's.
        emptied += SENTENCE_CHOICES
    settings = settings.replace(**{name: getattr(Settings, name) for name in emptied})
    query = {name: text for name, text in query.items() if not (name in emptied and text == _NONE)}
    for name in _PUBLIC:
        with suppress(KeyError, ValueError):
            kind = RULES[name].kind
            value = _SWITCH[query[name].lower()] if kind is bool else kind(query[name])
            changed = settings.replace(**{name: value})
            language_name(changed.language or "en")
            settings = changed
    if sample:
        for name in SENTENCE_CHOICES:
            with suppress(KeyError, ValueError):
                settings = settings.replace(**{name: query[name]})
        return sample, settings
    documents = query.get("documents", "")
    if documents == "edited":  # as earlier releases wrote it, without the sample's name
        return edited("sample"), settings
    is_source = documents == OWN or documents.startswith((EDITED, CLUSTER))
    return documents if is_source else LESSON_SAMPLE, settings  # what such a link has always shown


def settings_on_following(query: Mapping[str, str], own: Settings) -> tuple[Settings, str]:
    """The settings of a visitor who follows the link, and a notice of what the link changes.

    The visitor's private settings stay, unless the link brings its own choice of sentences.
    """
    linked, notices = from_query(query)[1], []
    opening = _opening_settings(sample_in(query))
    staying = {name: getattr(own, name) for name in _own_private(own, opening)}
    if any(name in query and getattr(linked, name) for name in SENTENCE_CHOICES):
        given_up = {name: staying.pop(name, ()) for name in SENTENCE_CHOICES}
        if lost := [n for n, ids in given_up.items() if ids and ids != getattr(linked, n)]:
            notices.append(f"This link replaces {_in_words(lost)} that you had on this sample.")
    elif staying.keys() & SENTENCE_CHOICES:  # They stay together, as a mixture could conflict.
        staying |= {name: getattr(own, name) for name in SENTENCE_CHOICES}
    named = query.get("without", "").split(",")
    if lacking := [n for n, (key, _) in _LEFT_OUT.items() if key in named and not staying.get(n)]:
        notices.append(
            f"This link leaves out {_in_words(lacking)}, so what you see may differ from where it "
            "was made."
        )
    return linked.replace(**staying), " ".join(notices)


def link_note(visit: Visit) -> str:
    """What the link to this visit restores, and what it leaves out."""
    source, settings = visit.source, visit.settings
    on_sample = source in sample_titles()
    restored = ["the sample"] * on_sample + ["the settings"]
    restored += [_LEFT_OUT[name][1] for name in _linked_choices(source, settings)]
    left_out = ["your documents"] * (not on_sample)
    left_out += [_LEFT_OUT[name][1] for name in _left_out(source, settings)]
    left_out += ["the pinned summary"] * ("pin" in visit.view)
    left_out += ["what is typed in boxes"] * bool(visit.drafts)
    left_out += ["the open tab", "the selection", "the look of the matrix and the graph"]
    return f"The link restores {listed(restored)}. It leaves out {listed(left_out)}."


def _opening_settings(source: str | None) -> Settings:
    return sample_settings(source or "") or Settings()


def _overridden(source: str, settings: Settings) -> dict[str, str]:
    """Where the settings depart from the host's workspace. The link says so even for a default."""
    if not (opening := sample_settings(source)):
        return {}
    unit, size = settings.budget
    query = {unit: str(size)} if settings.budget != opening.budget else {}
    for name in RULES:
        value = getattr(settings, name)
        if name in BUDGET_UNITS or value == getattr(opening, name):
            continue
        if name in _MAY_BE_EMPTY and value == getattr(Settings, name):
            query[name] = _NONE
        elif name in _PUBLIC:
            query[name] = str(value)
    return query


def _own_private(settings: Settings, opening: Settings) -> list[str]:
    """The private settings that hold something other than what the source opens with."""
    changed = settings.changed()
    return [n for n in _PRIVATE if n in changed and changed[n] != getattr(opening, n)]


def _linked_choices(source: str, settings: Settings) -> list[str]:
    """The settings whose sentence ids enter the link. On a sample, ids are the same for all."""
    made = [name for name in SENTENCE_CHOICES if getattr(settings, name)]
    fit = sum(len(getattr(settings, name)) for name in made) <= _MOST_IDS
    return made if source in sample_titles() and fit else []


def _left_out(source: str, settings: Settings) -> list[str]:
    own, linked = (
        _own_private(settings, _opening_settings(source)),
        _linked_choices(source, settings),
    )
    return [name for name in _LEFT_OUT if name in own and name not in linked]


def _in_words(names: Sequence[str]) -> str:
    return listed([_LEFT_OUT[name][1] for name in names])
