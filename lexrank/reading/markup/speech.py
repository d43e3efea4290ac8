"""Timed or attributed speech as paragraphs, for subtitles and transcripts alike."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from lexrank.reading.blocks import Block
from lexrank.reading.markup.paragraphs import ends_sentence, one_line

#: After this many seconds of silence, a finished sentence also ends its paragraph.
_PAUSE = 2.0
#: Captions without punctuation are cut at a pause, or else after about this many words.
_UNPUNCTUATED_WORDS = 30
#: An interrupted sentence goes on if its speaker is back within this many turns.
_INTERRUPTIONS = 2
_LONGEST_SENTENCE = 120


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


@dataclass(slots=True)
class _Turn:
    speaker: str
    lines: list[str] = field(default_factory=list)
    asides: list[str] = field(default_factory=list)
    #: Words since the last sentence ended.
    unfinished: int = 0


def spoken_blocks(cues: Iterable[Cue]) -> list[Block]:
    """Join cues into paragraphs in which sentences are whole, each after its speaker's name."""
    cues = list(cues)
    said = [cue.text for cue in cues if not cue.aside]
    punctuated = 20 * sum(any(stop in text for stop in ".?!。？।") for text in said) > len(said)
    turns = [_Turn("")]
    for cue in cues:
        if cue.aside:
            turns[-1].asides.append(cue.text)
            continue
        turn = _continued(turns, cue, punctuated)
        if turn is None:
            turns.append(turn := _Turn(cue.speaker))
        _add(turn, cue.text, punctuated)
    blocks, speaker = [], ""
    for turn in turns:
        if turn.speaker and turn.speaker != speaker:
            blocks.append(Block(turn.speaker, "page furniture"))
        speaker = turn.speaker
        blocks += [Block(one_line("\n".join(turn.lines)))] if turn.lines else []
        blocks += [Block(text, "caption") for text in turn.asides]
    return blocks


def _continued(turns: list[_Turn], cue: Cue, punctuated: bool) -> _Turn | None:
    """The paragraph that a cue belongs to, unless it begins one."""
    last = turns[-1]
    if cue.new_voice:
        return None
    if cue.speaker != last.speaker:
        own = [turn for turn in turns[-1 - _INTERRUPTIONS :] if turn.speaker == cue.speaker]
        resumed = punctuated and own and own[-1].unfinished and cue.text[0].islower()
        return own[-1] if resumed else None
    if not punctuated:
        return last if cue.pause < _PAUSE and last.unfinished < _UNPUNCTUATED_WORDS else None
    if last.unfinished > _LONGEST_SENTENCE:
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
