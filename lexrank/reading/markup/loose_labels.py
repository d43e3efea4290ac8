"""Labels that one line alone cannot show: a bare time before the words, or a name and a dash.

An agenda also has times, and a glossary dashes. So the times must pass as speech does, and the
names must come again.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median

from lexrank.reading.markup.speakers import Label, clock, is_name, label_of, seconds
from lexrank.reading.wording import is_wordy, word_count

_TIME = r"(?:\d{1,2}:)?\d{1,3}:\d\d(?:[.,]\d{1,3})?|\d{1,5}\.\d{1,3}s?"
#: "00:04", "(0:04)", "[00:04.200 --> 00:07.640]" or "[4.20s -> 7.64s]", and then the words.
_TIMED = re.compile(
    rf"(?=[\[(]|\d+:)[\[(]?({_TIME})(?:\s{{0,3}}(?:-{{0,2}}>|[-–—→])\s{{0,3}}(?:{_TIME}))?[\])]?"
    r"(?::|\s+[-–—|])?(?:\s+|\Z)(?![AaPp]\.?[Mm]\b)"
)
_ELAPSED = re.compile(_TIME)
_VOICE = re.compile(r"\[(\w[\w ]{0,30})\]:\s*")
#: A name and a dash. The dash of a compound or of a range, as in "Bake 20–30 minutes", is none.
_DASHED = re.compile(
    r"([^\W\d_][\w.'’]*(?: [\w.'’]+){0,2}?)(?!(?<=\d) ?[-–—] ?\d)"
    r"(?:\s*(?:[–—]|--?)\s+|\s*—|\s+–)(?=\S)"
)
#: A code such as P2 is a speaker's, even if it comes only once.
_PARTICIPANT = re.compile(r"[A-Z]{1,2}\d{1,2}")
#: People say two or three words a second. Pauses lower that, and rounded times blur it.
_SLOWEST, _FASTEST = 0.5, 7
_FEWEST_TIMES = 3


@dataclass(frozen=True)
class Labelling:
    """How one text labels its lines."""

    has_bare_times: bool
    dashed_names: frozenset[str]

    def label_of(self, line: str) -> Label | None:
        label = label_of(line)
        has_arrow = "->" in line[:20]  # No agenda writes its times so.
        if (self.has_bare_times or has_arrow) and not (label and label.name):
            label = _timed(line) or label
        dashed = _DASHED.match(label.said if label else line)
        if dashed and dashed[1] in self.dashed_names and not (label and label.name):
            said = dashed.string[dashed.end() :]
            return replace(label or Label(""), said=said, name=dashed[1])
        return label


def labelling_of(lines: Sequence[str]) -> Labelling:
    timed = list(map(_timed, lines))
    said = [label.said if label else line for line, label in zip(lines, timed, strict=True)]
    names = Counter(found[1] for found in map(_DASHED.match, said) if found and is_name(found[1]))
    # "Well – I think" may come twice in a long interview, but a speaker takes a share of the turns.
    least = max(2, names.total() / 20)
    speakers = frozenset(name for name, turns in names.items() if turns >= least)
    recurring = len(speakers)
    speakers |= set(filter(_PARTICIPANT.fullmatch, names))
    take_turns = recurring > 1 and 10 * names.total() >= sum(map(bool, lines))
    return Labelling(passes_as_speech(lines, timed), speakers if take_turns else frozenset())


def passes_as_speech(lines: Sequence[str], labels: Sequence[Label | None]) -> bool:
    """Whether the times go forward at about the pace at which the words between them are said."""
    starts: list[float] = []
    said: list[list[str]] = []
    for line, label in zip(lines, labels, strict=True):
        if label and _ELAPSED.fullmatch(label.time):
            starts.append(seconds(label.time))
            said.append([])
        if said:
            said[-1].append(label.said if label else line)
    if len(starts) < _FEWEST_TIMES:
        return False
    texts = [" ".join(pieces) for pieces in said]
    steps = [later - earlier for earlier, later in pairwise(starts)]
    if 10 * sum(step < 0 for step in steps) > len(steps) or not _is_talk(" ".join(texts[:40])):
        return False
    pace = median(
        word_count(text) / max(step, 0.1) for text, step in zip(texts, steps, strict=False)
    )
    return _SLOWEST <= pace <= _FASTEST


def _is_talk(text: str) -> bool:
    """Unlike the titles in a programme. Broadcast captions are all in capitals."""
    return is_wordy(text.lower() if text.isupper() else text)


def _timed(line: str) -> Label | None:
    if not (found := _TIMED.match(line)):
        return None
    said, time = line[found.end() :], clock(seconds(found[1].rstrip("s")))
    if voice := _VOICE.match(said):
        return Label(said[voice.end() :], voice[1], time)
    named = label_of(said)
    return replace(named, time=time) if named and not named.time else Label(said, time=time)
