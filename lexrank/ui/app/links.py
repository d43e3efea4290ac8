"""The view as a URL query: sample and settings, but never the user's own text.

What a link leaves out is named in its key ``without``, so that whoever follows it can be told.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from urllib.parse import urlencode

from lexrank.settings import RULES, SENTENCE_CHOICES, Settings
from lexrank.text.language import language_name
from lexrank.ui.app.samples import CLUSTER, LESSON_SAMPLE, OWN, SAMPLE_TITLES
from lexrank.ui.app.visit import Visit, edited

_PUBLIC = [name for name, rule in RULES.items() if rule.linked and not rule.private]
_PRIVATE = [name for name, rule in RULES.items() if rule.private]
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
    query: dict[str, str] = {"sample" if source in SAMPLE_TITLES else "documents": source}
    changed = settings.changed()
    query |= {name: str(value) for name, value in changed.items() if name in _PUBLIC}
    query |= {name: ",".join(changed[name]) for name in _linked_choices(source, settings)}
    # A link to the user's own documents is opened on a sample, and says so already.
    is_own = source == OWN or source.startswith(CLUSTER)
    if not is_own and (left_out := _left_out(source, settings)):
        query["without"] = ",".join(_LEFT_OUT[name][0] for name in left_out)
    return urlencode({name: value.lower() for name, value in query.items()}, safe=",")


def from_query(query: Mapping[str, str]) -> tuple[str, Settings]:
    """The source and settings. Each bad value falls back to its default."""
    settings, on_sample = Settings(), query.get("sample") in SAMPLE_TITLES
    for name in _PUBLIC:
        with suppress(KeyError, ValueError):
            kind = RULES[name].kind
            value = _SWITCH[query[name].lower()] if kind is bool else kind(query[name])
            changed = settings.replace(**{name: value})
            language_name(changed.language or "en")
            settings = changed
    if on_sample:
        for name in SENTENCE_CHOICES:
            with suppress(KeyError, ValueError):
                settings = settings.replace(**{name: query[name]})
        return query["sample"], settings
    documents = query.get("documents", "")
    if documents == "edited":  # as earlier releases wrote it, without the sample's name
        return edited("sample"), settings
    is_source = documents == OWN or documents.startswith(("edited-", CLUSTER))
    return documents if is_source else LESSON_SAMPLE, settings  # what such a link has always shown


def settings_on_following(query: Mapping[str, str], own: Settings) -> tuple[Settings, str]:
    """The settings of a visitor who follows the link, and a notice of what the link changes.

    The visitor's private settings stay, unless the link brings its own choice of sentences.
    """
    linked, notices = from_query(query)[1], []
    staying = {name: getattr(own, name) for name in _PRIVATE}
    if any(getattr(linked, name) for name in SENTENCE_CHOICES):
        given_up = {name: staying.pop(name) for name in SENTENCE_CHOICES}
        if lost := [n for n, ids in given_up.items() if ids and ids != getattr(linked, n)]:
            notices.append(f"This link replaces {_in_words(lost)} that you had on this sample.")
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
    restored = ["the sample"] * (source in SAMPLE_TITLES) + ["the settings"]
    restored += [_LEFT_OUT[name][1] for name in _linked_choices(source, settings)]
    left_out = ["your documents"] * (source not in SAMPLE_TITLES)
    left_out += [_LEFT_OUT[name][1] for name in _left_out(source, settings)]
    left_out += ["the pinned summary"] * ("pin" in visit.view)
    left_out += ["what is typed in boxes"] * bool(visit.drafts)
    left_out += ["the open tab", "the selection", "the pictures' own controls"]
    return f"The link restores {_listed(restored)}. It leaves out {_listed(left_out)}."


def _linked_choices(source: str, settings: Settings) -> list[str]:
    """The settings whose sentence ids enter the link. On a sample, ids are the same for all."""
    made = [name for name in SENTENCE_CHOICES if getattr(settings, name)]
    fit = sum(len(getattr(settings, name)) for name in made) <= _MOST_IDS
    return made if source in SAMPLE_TITLES and fit else []


def _left_out(source: str, settings: Settings) -> list[str]:
    unlinked = settings.changed().keys() - _linked_choices(source, settings)
    return [name for name in _LEFT_OUT if name in unlinked]


def _in_words(names: Sequence[str]) -> str:
    return _listed([_LEFT_OUT[name][1] for name in names])


def _listed(items: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), items[-1]]))
