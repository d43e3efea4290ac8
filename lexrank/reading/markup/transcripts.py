"""Meeting transcripts, typed or exported: the times and names are taken out of the sentences."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import groupby

from lexrank.reading.blocks import Block
from lexrank.reading.markup import bounds
from lexrank.reading.markup.paragraphs import ends_sentence
from lexrank.reading.markup.speech import Cue, spoken_blocks
from lexrank.reading.markup.subtitles import TIMING

_CLOCK = r"[\[(]?\d{1,2}:\d\d(?::\d\d)?(?:[.,]\d{1,3})?(?: [AP]M)?[\])]?"
_NAME = r"(?P<name>[^\W\d_][\w.,'’()| -]{0,48}?)"
#: The ways in which a line opens a turn, or only gives the time.
_TIMED_LABELS = [
    re.compile(pattern)
    for pattern in (
        rf"{TIMING.pattern}\Z",  # Teams; the name is on the next line
        rf"{_CLOCK}\Z",  # YouTube and Meet
        rf"\[?{_NAME}\]?:?[ \t]{{1,9}}{_CLOCK}(?::? *\Z|: )",  # Otter, Rev, Teams and Zoom
        rf"{_CLOCK}[ \t-]{{1,9}}(?:From +)?{_NAME} ?:(?:\s|\Z)",
        rf"(?=\[){_CLOCK} ",
    )
]
_PLAIN_LABEL = re.compile(rf"{_NAME}:(?:\s|\Z)")
_PARTICLES = {"de", "da", "del", "van", "von", "der", "la", "le", "bin", "al", "of", "to", "|"}
_LEAST_TURNS = 4
#: This many lines, and this much of the file, are enough to tell a transcript.
_SAMPLE_LINES, _SAMPLE = 400, 100_000


@dataclass(frozen=True, slots=True)
class _Label:
    name: str
    said: str
    timed: bool


def transcript_text_blocks(text: str) -> list[Block]:
    bounds.check_text(text)
    return _turns(text)


def transcript_blocks(blocks: list[Block]) -> list[Block]:
    """Set aside the times and speakers of a transcript. Other blocks come back unchanged."""
    opening = "\n".join(b.text[:_SAMPLE] for b in blocks[: 2 * _SAMPLE_LINES] if b.role == "prose")
    if not is_transcript(opening):
        return blocks
    result = []
    for is_prose, run in groupby(blocks, key=lambda block: block.role == "prose"):
        group = list(run)
        result += _turns("\n\n".join(block.text for block in group)) if is_prose else group
    return result


def is_transcript(text: str) -> bool:
    """Many lines give a time, or the same few names take turns to say sentences."""
    lines = [line for line in map(str.strip, text[:_SAMPLE].split("\n")) if line][:_SAMPLE_LINES]
    labels = [label for line in lines if (label := _label(line))]
    timed = [label for label in labels if label.timed]
    arrows = sum(bool(TIMING.fullmatch(line)) for line in lines)
    if 6 * len(timed) >= len(lines) and (len(timed) >= _LEAST_TURNS - 1 or arrows):
        return True
    names = Counter(label.name for label in labels)
    recurring = sum(count for count in names.values() if count > 1)
    talk = sum(ends_sentence(label.said) or not label.said for label in labels)
    return (
        len(names) > 1
        and recurring >= max(_LEAST_TURNS, 2 * len(labels) / 3)
        and 5 * len(labels) >= len(lines)
        and 3 * talk >= len(labels)
    )


def _label(line: str) -> _Label | None:
    if ":" not in line[:70]:
        return None
    for pattern in (*_TIMED_LABELS, _PLAIN_LABEL):
        if found := pattern.match(line):
            name = (found.groupdict().get("name") or "").strip()
            if not name or _is_name(name):
                return _Label(name, line[found.end() :].strip(), pattern is not _PLAIN_LABEL)
    return None


def _is_name(text: str) -> bool:
    words = text.split()
    return len(words) <= 6 and all(not w[0].islower() or w in _PARTICLES for w in words)


def _turns(text: str) -> list[Block]:
    lines = [line.strip() for line in text.split("\n")]
    labels = list(map(_label, lines))
    first = next((index for index, label in enumerate(labels) if label), len(lines))
    names_have_times = any(label and label.timed and label.name for label in labels)
    cues, speaker, after_arrow = [], "", False
    for index in range(first, len(lines)):
        line, label = lines[index], labels[index]
        if label and (label.timed or not names_have_times):
            speaker, line = label.name or speaker, label.said
        elif after_arrow and line and _is_name(line) and not ends_sentence(line):
            speaker, line = line, ""
        if lines[index]:
            after_arrow = bool(TIMING.fullmatch(lines[index]))
        if line:
            own_paragraph = not label and not lines[index - 1] and line[0].isupper()
            cues.append(Cue(line, speaker, new_voice=own_paragraph))
    preamble = "\n".join(lines[:first]).split("\n\n")
    return [_opening(part.strip()) for part in preamble if part.strip()] + spoken_blocks(cues)


def _opening(text: str) -> Block:
    """What comes before the first turn: an introduction, or a title, a date and a list of names."""
    return Block(" ".join(text.split())) if ends_sentence(text) else Block(text, "front matter")
