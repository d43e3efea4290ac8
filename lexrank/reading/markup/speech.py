"""Timed or attributed speech as paragraphs, for subtitles and transcripts alike."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from lexrank.reading.blocks import Block, Role
from lexrank.reading.wording import ends_sentence, one_line

#: After this many seconds of silence, a finished sentence also ends its paragraph.
_PAUSE = 2.0
#: Captions without punctuation are cut at a pause, or else after about this many words.
_UNPUNCTUATED_WORDS = 30
#: An interrupted sentence goes on if its speaker is back within this many turns.
_INTERRUPTIONS = 2
_LONGEST_SENTENCE = 120
#: A stop that cannot be that of "Dr." or "U.S.", so that a paragraph may end there.
_SURE_END = re.compile(
    r"(?:(?:[^\W\d]{5}|\b(?!(?:vs|etc|cf|ca|al|bzw|vgl)\.)[a-z]{2,4}|\d{3})\.|[?!।])(?= |\Z)"
    r"|[。？！](?![」』”）。？！])"
)


@dataclass(frozen=True, slots=True)
class Cue:
    text: str
    speaker: str = ""
    #: The seconds of silence before it, if the file tells.
    pause: float = 0.0
    #: A dash or ">>" shows that another, unnamed person speaks.
    new_voice: bool = False
    #: Sounds, credits and the like: shown, but not said.
    aside: bool = False
    time: str = ""
    page: int | None = None


@dataclass(slots=True)
class _Turn:
    speaker: str
    time: str = ""
    page: int | None = None
    lines: list[str] = field(default_factory=list)
    asides: list[str] = field(default_factory=list)
    #: Words since the last sentence ended.
    unfinished: int = 0


def spoken_blocks(cues: Iterable[Cue]) -> list[Block]:
    """Join cues into paragraphs in which sentences are whole, each after its speaker's name.

    A sentence that begins at a new time or on a new page begins a paragraph, which can cite it.
    """
    cues = [piece for cue in cues for piece in _cut_after_last_sentence(cue)]
    said = [cue.text for cue in cues if not cue.aside]
    punctuated = 20 * sum(any(stop in text for stop in ".?!。？।") for text in said) > len(said)
    turns = [_Turn("")]
    for cue in cues:
        if cue.aside:
            turns[-1].asides.append(cue.text)
            continue
        turn = _continued(turns, cue, punctuated)
        if turn is None:
            turns.append(turn := _Turn(cue.speaker, cue.time, cue.page))
        _add(turn, cue.text, punctuated)
    blocks, speaker = [], ""
    for turn in turns:
        texts: list[tuple[str, Role]] = [
            (turn.speaker if turn.speaker != speaker else "", "page furniture"),
            (one_line("\n".join(turn.lines)), "prose"),
            *((text, "caption") for text in turn.asides),
        ]
        blocks += [
            Block(text, role, time=turn.time, page=turn.page) for text, role in texts if text
        ]
        speaker = turn.speaker
    return blocks


def _cut_after_last_sentence(cue: Cue) -> Iterator[Cue]:
    """The sentence that runs on into the next cue begins in this one."""
    ends = (end.end() for end in _SURE_END.finditer(cue.text) if end.end() < len(cue.text))
    cut = max((at for at in ends if not cue.text[at + 1 : at + 2].islower()), default=0)
    if cut and not cue.aside and (cue.time or cue.page):
        yield replace(cue, text=cue.text[:cut])
        cue = replace(cue, text=cue.text[cut:].lstrip(), pause=0, new_voice=False)
    yield cue


def _continued(turns: list[_Turn], cue: Cue, punctuated: bool) -> _Turn | None:
    """The paragraph that a cue belongs to, unless it begins one."""
    last = turns[-1]
    if cue.new_voice or not last.lines:
        return None
    if cue.speaker != last.speaker:
        own = [turn for turn in turns[-1 - _INTERRUPTIONS :] if turn.speaker == cue.speaker]
        resumed = punctuated and own and own[-1].unfinished and cue.text[0].islower()
        return own[-1] if resumed else None
    if not punctuated:
        return last if cue.pause < _PAUSE and last.unfinished < _UNPUNCTUATED_WORDS else None
    if last.unfinished > _LONGEST_SENTENCE:
        return None
    moved = (cue.time, cue.page) != (last.time, last.page) and not cue.text[0].islower()
    if moved and not last.unfinished and _SURE_END.search(last.lines[-1][-6:]):
        return None
    mid_sentence = last.unfinished and not cue.text[0].isupper()
    return last if cue.pause < _PAUSE or mid_sentence else None


def _add(turn: _Turn, text: str, punctuated: bool) -> None:
    if turn.lines and text.startswith(("...", "…")):  # subtitles mark a sentence that runs on
        turn.lines[-1], text = turn.lines[-1].removesuffix("...").rstrip("…"), text.lstrip(".… ")
    turn.lines.append(text)
    words = text.count(" ") + 1 if " " in text or text.isascii() else len(text) // 2 + 1
    if punctuated and ends_sentence(text):
        turn.unfinished = 0
    elif punctuated and ". " in text:
        turn.unfinished = words
    else:
        turn.unfinished += words
