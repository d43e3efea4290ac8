"""Chats that date each message, as WhatsApp, Zoom and Teams export them: a document a message."""

import re

from lexrank import limits
from lexrank.reading.blocks import Block
from lexrank.reading.entries import Entry
from lexrank.reading.markup import bounds
from lexrank.reading.markup.speakers import Label, label_of

#: What the program writes in a message's place. WhatsApp for iOS begins it with U+200E.
_NOTICE = re.compile(
    r"\u200e.*|<[^<>]{1,60}>|null|\S.{0,100}\.\w{2,5} \([^()]{4,30}\)"
    r"|(?:This message was deleted|You deleted this message|Missed (?:voice|video) call)\.?"
    r"|(?:Replying to|Reacted to|Removed a \S+ reaction from) [\"“].*"
)
_EDITED = re.compile(r" ?\u200e?<[^<>]{5,30} (?:edited|bearbeitet|modifié|editada|mensaje)\.?>\Z")
_SAMPLE_LINES = 400


def is_notice(said: str) -> bool:
    return bool(_NOTICE.fullmatch(said))


def said_in(line: str) -> str:
    return _EDITED.sub("", line) if line.endswith(">") else line


def is_chat(text: str) -> bool:
    """It opens with a date and a time, and most lines that do so go on to name a sender."""
    lines = filter(None, map(str.strip, text[:100_000].split("\n", _SAMPLE_LINES)))
    labels = list(map(label_of, lines))
    dated = [label for label in labels if label and label.date]
    opens = any(label and label.date for label in labels[:6])
    return opens and sum(bool(label.name) for label in dated) > max(2, len(dated) / 3)


def read_chat(text: str) -> tuple[list[Entry], list[str]]:
    bounds.check(text.count("\n"), limits.MAX_TABLE_LINES, "lines")
    messages: list[tuple[Label, list[str]]] = [(Label(""), [])]
    for line in map(str.strip, text.split("\n")):
        if (label := label_of(line)) and label.date:
            messages.append((label, []))
            line = label.said
        if line and not is_notice(line):
            messages[-1][1].append(said_in(line))
    entries = [
        message(number, lines, label.time, {"Sender": label.name, "Date": label.date})
        for number, (label, lines) in enumerate(messages)
        if label.name and lines
    ]
    return entries, notices_left_out(len(messages) - 1 - len(entries))


def message(number: int, lines: list[str], time: str, fields: dict[str, str]) -> Entry:
    """In a chat, a line break ends a sentence."""
    return Entry(f"message {number}", [Block(line, time=time) for line in lines], fields)


def notices_left_out(count: int) -> list[str]:
    note = (
        "messages that are only a notice or an attachment, such as who joined or a photo, are "
        f"left out. It has {count:,} of them."
    )
    return [note] if count else []
