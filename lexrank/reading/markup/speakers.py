"""Who speaks and when: the one rule for the labels of subtitles, transcripts and chats."""

import re
from dataclasses import dataclass

_TIME = r"(?:\d{1,3}:)?\d{1,2}:\d{1,2}(?:[.,:]\d{1,3})?"
#: When a subtitle appears and disappears.
TIMING = re.compile(rf"({_TIME}) {{0,3}}--?> {{0,3}}({_TIME})")

_HALF_OF_DAY = r"(?:\s?[AaPp]\.?\s?[Mm]\b\.?)?"
_CLOCK = rf"[\[(]?(?P<time>\d{{1,2}}:\d\d(?::\d\d)?(?:[.,]\d{{1,3}})?{_HALF_OF_DAY})[\])]?"
_DATE = r"(?P<date>\d{1,4}[./-] ?\d{1,2}[./-] ?\d{1,4})\.?"
#: A chat's date and time. Some languages write 10.30, or put "afternoon" before or after it.
_STAMP = (
    rf"\[?{_DATE},? (?P<time>(?:[^\W\d]{{1,4}} ?)?\d{{1,2}}[:.]\d\d(?:[:.]\d\d)?{_HALF_OF_DAY})"
    r"(?:\] |(?: [^\W\d]{1,12}\.?){0,2} [-–] |\s+)"
)
_NAME = r"(?P<name>[^\W\d_][\w.,'’()/|&@ -]{0,58}?)"
#: In a chat people call themselves what they like: a number, a handle or an emoji.
_ANY_NAME = r"(?P<name>[^:\"“”„«]{1,60}?)"
_FROM = rf"(?:From|Von|De) +{_ANY_NAME}(?: +(?:[Tt]o|an|à|a|para) +[^:]{{1,80}}?)? ?:(?:\s|\Z)"
#: The ways in which a line opens a turn, or only gives the time.
_LABELS = [
    re.compile(pattern)
    for pattern in (
        rf"{_STAMP}{_FROM}",  # Zoom's chat
        rf"{_CLOCK}\s+{_FROM}",
        rf"{_CLOCK}\t{_ANY_NAME}(?::\t| : )",
        rf"{_STAMP}{_ANY_NAME}:(?:\s|\Z)",  # WhatsApp
        rf"{_CLOCK} <[ @+]?{_ANY_NAME}> ",  # IRC
    )
]
#: Here prose could look the same, so the name must be written as names are.
_NAME_LABELS = [
    re.compile(pattern)
    for pattern in (
        rf"(?=\[){_STAMP}{_NAME}\Z",  # Teams' chat and Discord
        rf"(?=(?P<time>{_TIME})){TIMING.pattern}\Z",  # Teams; the name is on the next line
        rf"{_CLOCK}\Z",  # YouTube and Meet
        # Otter, Rev, Teams, Zoom, and what is copied from Slack or Discord
        rf"\[?{_NAME}\]?(?::| [-–—])?\s{{1,9}}(?:{_DATE},? )?{_CLOCK}(?::? *\Z|: )",
        rf"{_CLOCK}[ \t-]{{1,9}}{_NAME} ?:(?:\s|\Z)",
        rf"(?=\[){_CLOCK} ",
    )
]
_NOTICE = re.compile(rf"{_STAMP}(?<=[-–\]] )")
_UNTIMED = re.compile(rf"{_NAME}:(?:\s|\Z)")
_IN_BRACKETS = re.compile(r"\([^()]*\)")
_PARTICLES = {"de", "da", "del", "van", "von", "der", "la", "le", "bin", "al", "of", "to", "|"}
#: Marks of writing direction, which WhatsApp puts around names and before its own notices.
_DIRECTION = "\u200e\u200f\u202a\u202c"
_MOST_WORDS = 6


@dataclass(frozen=True, slots=True)
class Label:
    """The start of a line, and in ``said`` the rest. A chat's notice has a date and no name."""

    said: str
    name: str = ""
    time: str = ""
    date: str = ""


def label_of(line: str, any_case: bool = False) -> Label | None:
    """``any_case`` is for a file in which nearly every line is known to open with a name."""
    line = line.lstrip(_DIRECTION)
    if ":" not in line[:90] and not _NOTICE.match(line):
        return None
    timed = re.search(r"\d[:.]\d", line[:90])
    for pattern in (*_LABELS, *_NAME_LABELS, _NOTICE, _UNTIMED) if timed else (_UNTIMED,):
        if found := pattern.match(line):
            parts = {part: text for part, text in found.groupdict().items() if text}
            name = parts.get("name", "").strip(f"{_DIRECTION}~ \u202f\xa0")
            if is_name(name, any_case or pattern in _LABELS):
                time = _shortened(parts.get("time", ""))
                return Label(line[found.end() :].strip(), name, time, parts.get("date", ""))
    return None


def is_name(text: str, any_case: bool = False) -> bool:
    """A few words with capitals, apart from pronouns or a firm in brackets."""
    words = _IN_BRACKETS.sub("", text).split()
    capitals = any_case or all(not word[0].islower() or word in _PARTICLES for word in words)
    return capitals and len(words) <= _MOST_WORDS


def seconds(time: str) -> float:
    numbers = [float(part) for part in time.replace(",", ".").split(":")[:3]]
    return sum(number * 60**power for power, number in enumerate(reversed(numbers)))


def clock(elapsed: float) -> str:
    """Seconds as a player shows them: "2:05" or "1:02:05"."""
    minutes, second = divmod(int(elapsed), 60)
    hour, minute = divmod(minutes, 60)
    return f"{hour}:{minute:02}:{second:02}" if hour else f"{minute}:{second:02}"


def _shortened(time: str) -> str:
    """A time into a recording as a player shows it. A time of day stays as it is written."""
    if re.fullmatch(r"0\d?:\d+:\d+(?:[.,]\d+)?|\d+:\d+(?::\d+)?[.,]\d+|00:\d\d", time):
        return clock(seconds(time))
    return " ".join(time.split())
