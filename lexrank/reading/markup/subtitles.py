"""SRT and WebVTT: what is said, without its timing, and each rolling line only once."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from lexrank.reading.blocks import Block
from lexrank.reading.markup import bounds
from lexrank.reading.markup.speakers import TIMING, clock, label_of, seconds
from lexrank.reading.markup.speech import Cue, spoken_blocks
from lexrank.reading.wording import one_line

_NOT_A_CUE = re.compile(r"(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|\Z)")
_VOICE = re.compile(r"<v(?:\.[^\s<>]*+)?\s([^<>]*+)>")
_RUBY = re.compile(r"<rt>[^<]*+(?:</rt>)?")
_TAG = re.compile(r"</?(?:[a-zA-Z]|\d{1,3}:\d)[^<>]*+>|\{\\[^{}]*+\}")
_NEW_VOICE = re.compile(r"(?:>>+|[-–—](?!\d))\s*")
_SOUND = re.compile(r"\[[^\[\]]{1,80}\]|\A\([^()]{1,80}\)|\([A-Z ]{3,40}\)")
_CREDIT = re.compile(
    r"www\.|https?://|(?:subtitles?|subtitled|captions?|captioned|captioning|sync(?:ed)?) by\b",
    re.IGNORECASE,
)
#: A rolling caption follows the last without a gap.
_ROLLING_GAP = 0.25


@dataclass(slots=True)
class _Frame:
    """What is on the screen from one time to another."""

    start: float
    end: float
    lines: list[str] = field(default_factory=list)


def subtitle_blocks(text: str) -> list[Block]:
    bounds.check_text(text)
    bounds.check(
        sum(map(text.count, ("<v", "[", "("))), bounds.MAX_LINES, "speaker tags and brackets"
    )
    frames, remarks = _frames(text)
    _unroll(frames)
    header = [Block("\n".join(remarks), "front matter")] if remarks else []
    return header + spoken_blocks(_cues(frames))


def _frames(text: str) -> tuple[list[_Frame], list[str]]:
    """The timed text, and the lines of the header and of comments."""
    frames: list[_Frame] = []
    remarks: list[str] = []
    lines, after_blank = remarks, True
    for line, following in pairwise([*map(str.strip, text.split("\n")), ""]):
        if timing := TIMING.match(line):
            frames.append(_Frame(seconds(timing[1]), seconds(timing[2])))
            lines = frames[-1].lines
        elif TIMING.match(following) and (after_blank or line.isdigit()):
            pass  # the cue's number or name
        elif line and line != "WEBVTT":
            if after_blank and _NOT_A_CUE.match(line):
                lines = remarks
            line = _VOICE.sub(lambda voice: f"\n\v{voice[1]}\v", _RUBY.sub("", line))
            plain = html.unescape(_TAG.sub("", line.replace("\\N", " ").replace("<br>", " ")))
            lines += [part for part in plain.split("\n") if part.strip()]
        after_blank = not line
    return frames, remarks


def _unroll(frames: list[_Frame]) -> None:
    """Live captions show each line again as the next rolls in. Keep its first showing."""
    repeats = [_repeated(earlier, later) for earlier, later in pairwise(frames)]
    if 3 * sum(map(bool, repeats)) < len(repeats):
        return  # people do say a thing twice
    for frame, count in zip(frames[1:], repeats, strict=True):
        while count and frame.lines:
            words = frame.lines.pop(0).split()
            frame.lines[:0] = [" ".join(words[count:])] if words[count:] else []
            count = max(0, count - len(words))


def _repeated(earlier: _Frame, later: _Frame) -> int:
    """How many words at the start of a frame are the last whole lines of the one before."""
    if later.start - earlier.end > _ROLLING_GAP:
        return 0
    words = " ".join(later.lines[:4]).split()
    for count in (4, 3, 2, 1):
        shown = " ".join(earlier.lines[-count:]).split()
        if words[: len(shown)] == shown:
            return len(shown)
    return 0


def _cues(frames: list[_Frame]) -> Iterator[Cue]:
    labelled = _has_names(frames)
    silent_since, speaker = 0.0, ""
    for index, frame in enumerate(frames):
        at_an_end = not 2 <= index < len(frames) - 2
        if at_an_end and len(frames) > 20 and _CREDIT.search(" ".join(frame.lines)):
            yield Cue(one_line(" ".join(frame.lines)), aside=True)
            continue
        pause = frame.start - silent_since
        speaker = speaker if labelled else ""
        for line in frame.lines:
            if line.startswith("\v") and line.count("\v") > 1:
                _, speaker, line = line.split("\v", 2)
            line = one_line(line)
            dash = _NEW_VOICE.match(line)
            line = line[dash.end() :] if dash else line
            label = label_of(line, any_case=labelled)
            if label and label.name and (labelled or label.name.isupper() != line.isupper()):
                speaker, line = label.name, label.said
            if said := one_line(_SOUND.sub("", line)).strip("♪♫ "):
                yield Cue(said, speaker.strip(), pause, bool(dash), time=clock(frame.start))
                pause, silent_since = 0.0, frame.end
            yield from (Cue(sound, aside=True) for sound in _SOUND.findall(line))


def _has_names(frames: list[_Frame]) -> bool:
    """Zoom opens nearly every cue with "Name: "."""
    labels = (label_of(frame.lines[0], any_case=True) for frame in frames if frame.lines)
    return 2 * sum(bool(label and label.name) for label in labels) > len(frames)
