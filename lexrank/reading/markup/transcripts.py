"""Meeting transcripts, typed or exported: the times and names are taken out of the sentences."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise

from lexrank.reading.blocks import Block
from lexrank.reading.markup import bounds
from lexrank.reading.markup.chats import is_notice, said_in
from lexrank.reading.markup.loose_labels import Labelling, labelling_of, passes_as_speech
from lexrank.reading.markup.speakers import TIMING, Label, is_name, label_of
from lexrank.reading.markup.speech import Cue, spoken_blocks
from lexrank.reading.wording import ends_sentence

_LEAST_TURNS = 4
#: What a manual or a report puts before a colon, again and again.
_NO_SPEAKERS = {
    *("Note", "Tip", "Warning", "Caution", "Important", "Example", "Examples", "Usage", "Source"),
    *("Input", "Output", "Arguments", "Parameters", "Returns", "Default", "Description"),
    *("Title", "Date", "Abstract", "Copyright", "License"),
}
#: This many lines, and this much of the file, are enough to tell a transcript.
_SAMPLE_LINES, _SAMPLE = 400, 100_000


def transcript_text_blocks(text: str) -> list[Block]:
    bounds.check_text(text)
    return _turns([Block(text)], "", labelling_of(_filled_lines(text)))


def timed_speech_blocks(lines: list[str]) -> list[Block]:
    """The blocks of a transcript whose times pass as speech does. Any other text gives none."""
    text = "\n".join(lines)
    opening = _filled_lines(text[:_SAMPLE])[:_SAMPLE_LINES]
    labels = list(map(labelling_of(opening).label_of, opening))
    is_speech = passes_as_speech(opening, labels) and is_transcript(text, needs_times=True)
    return transcript_text_blocks(text) if is_speech else []


def _filled_lines(text: str) -> list[str]:
    return [line for line in map(str.strip, text.split("\n")) if line]


def transcript_blocks(blocks: list[Block]) -> list[Block]:
    """Set aside the times and speakers of a transcript. Other blocks come back unchanged."""
    opening = "\n".join(b.text[:_SAMPLE] for b in blocks[: 2 * _SAMPLE_LINES] if b.role == "prose")
    has_code = any(block.role == "code" for block in blocks)
    if not is_transcript(opening, needs_times=has_code):
        return blocks
    result: list[Block] = []
    time = ""
    labelling = labelling_of(_filled_lines("\n".join(b.text for b in blocks if b.role == "prose")))
    for is_prose, run in groupby(blocks, key=lambda block: block.role == "prose"):
        group = list(run)
        group = _turns(group, time, labelling) if is_prose else group
        time = next((block.time for block in reversed(group) if block.time), time)
        result += group
    return result


def is_transcript(text: str, needs_times: bool = False) -> bool:
    """Many lines give a time, or the same few names take turns to say sentences."""
    lines = _filled_lines(text[:_SAMPLE])[:_SAMPLE_LINES]
    labels = [label for label in map(labelling_of(lines).label_of, lines) if label]
    if sum(bool(label.date and not label.name) for label in labels) > len(labels) / 2:
        return False  # a diary or a log
    timed = sum(bool(label.time) for label in labels)
    arrows = sum(bool(TIMING.fullmatch(line)) for line in lines)
    if 6 * timed >= len(lines) and (timed >= _LEAST_TURNS - 1 or arrows):
        return True
    labels = [label for label in labels if not needs_times and label.name not in _NO_SPEAKERS]
    names = Counter(label.name for label in labels)
    recurring = sum(count for count in names.values() if count > 1)
    talk = sum(ends_sentence(label.said) or not label.said for label in labels)
    return (
        len(names) > 1
        and recurring >= max(_LEAST_TURNS, 2 * len(labels) / 3)
        and 5 * len(labels) >= len(lines)
        and 3 * talk >= len(labels)
    )


def _turns(blocks: list[Block], time: str, labelling: Labelling) -> list[Block]:
    """``time`` is the last that was given before these blocks."""
    lines, pages = zip(*_lines(blocks), strict=True)
    labels = _labels(list(lines), labelling)
    first = next((index for index, label in enumerate(labels) if label), len(lines))
    cues, speaker = [], ""
    for index in range(first, len(lines)):
        line, label = lines[index], labels[index]
        if label:
            speaker, line, time = label.name or speaker, label.said, label.time or time
        if line and ((label and label.date and not label.name) or is_notice(line)):
            cues.append(Cue(line, aside=True))
        elif line := said_in(line):
            own_paragraph = not label and not lines[index - 1] and line[0].isupper()
            is_message = bool(label and label.date)
            cue = Cue(line, speaker, new_voice=own_paragraph or is_message)
            cues.append(replace(cue, time=time, page=pages[index]))
    opening = []
    for filled, run in groupby(range(first), key=lambda index: bool(lines[index])):
        if filled:
            indices = list(run)
            opening.append(_opening("\n".join(lines[i] for i in indices), pages[indices[0]]))
    return opening + spoken_blocks(cues)


def _lines(blocks: list[Block]) -> Iterator[tuple[str, int | None]]:
    """Each line with its page, and an empty line after each block."""
    for block in blocks:
        for turned, (start, end) in enumerate(pairwise((0, *block.breaks, len(block.text)))):
            page = block.page and block.page + turned
            yield from ((line.strip(), page) for line in block.text[start:end].split("\n"))
        yield "", None


def _labels(lines: list[str], labelling: Labelling) -> list[Label | None]:
    """Each line's label, in the light of the others."""
    labels = list(map(labelling.label_of, lines))
    if any(label and label.time and label.name for label in labels):
        return [label if label and label.time else None for label in labels]
    # A name that is not written as one, such as "iPhone" or "cy", shows by taking many turns.
    loose = [label or label_of(line, True) for line, label in zip(lines, labels, strict=True)]
    turns = Counter(label.name for label in loose if label)
    least = max(3, turns.total() / 20)
    labels = [
        label or (other if other and turns[other.name] >= least else None)
        for label, other in zip(labels, loose, strict=True)
    ]
    # Teams puts the name on the line after the time, and Slack on the line before it.
    filled = [index for index, line in enumerate(lines) if line]
    for earlier, later in pairwise(filled):
        time_of_day = (label := labels[later]) and not label.said and label.time.endswith("M")
        at = later if TIMING.fullmatch(lines[earlier]) else earlier if time_of_day else None
        if (
            at is not None
            and not labels[at]
            and is_name(lines[at])
            and not ends_sentence(lines[at])
        ):
            labels[at] = Label("", lines[at])
    return labels


def _opening(text: str, page: int | None) -> Block:
    """What comes before the first turn: an introduction, or a title, a date and a list of names."""
    if ends_sentence(text):
        return Block(" ".join(text.split()), page=page)
    return Block(text, "front matter", page=page)
