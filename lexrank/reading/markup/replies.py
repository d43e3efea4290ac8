"""The body of an e-mail: what the sender wrote, what they quoted, and how they signed."""

import re
from itertools import groupby

from lexrank.reading.blocks import Block, Role
from lexrank.reading.wording import ends_sentence, one_line

_ITEM = re.compile(r"(?:[-*•]|\d{1,2}[.)]) +")
_ATTRIBUTION = re.compile(
    r"(?:(?:On|Am|Le|El|Il|Op|Em) .{0,200}\b(?:wrote|schrieb|a écrit|escribió|ha scritto|schreef"
    r"|escreveu)\b.{0,100}|.{0,200}(?:> (?:wrote|writes)|пишет|写道)) ?[:：]"
)
_HISTORY = re.compile(
    r"-{2,20} ?(?:Original Message|Ursprüngliche Nachricht|Message d'origine|Mensaje original)"
    r"|(?:From|Von|De ?): .{1,300}? (?:Sent|Date|Gesendet|Envoyé ?|Enviado(?: el)?): ",
    re.IGNORECASE,
)
_FORWARDED = re.compile(r"-{2,20} ?Forwarded|Begin forwarded message", re.IGNORECASE)
_HEADER = re.compile(r"(?:From|Sent|Date|To|Cc|Subject|Von|Gesendet|An|Betreff): ")
_FAREWELL = re.compile(
    r"(?:(?:(?:with )?(?:best|kind|warm|many) )?(?:regards|wishes|thanks)|all the best|best|cheers"
    r"|thank you|(?:yours )?(?:sincerely|faithfully|truly)|(?:mit freundlichen|viele|beste) grüßen?"
    r"|(?:bien )?cordialement|saludos|atentamente)[,.!]?",
    re.IGNORECASE,
)
_SMALL_PRINT = re.compile(
    r"\A(?:Sent from my |Get Outlook for )|\bto unsubscribe\b|\AUnsubscribe\b"
    r"|\byou (?:are receiving|received) this (?:e-?mail|message)\b"
    r"|\bnot the intended recipient|\AThis (?:e-?mail|message)\b.{0,100}\bconfidential",
    re.IGNORECASE,
)
_RULE = re.compile(r"[-_=*]{2,}")
_AFTER_SIGNATURE = re.compile(r"[-_=*]{2}|(?:From|Von|De ?): |Begin forwarded|.{20,300}:\Z")
#: A line this long was wrapped by the mail program; a shorter one was ended by the writer.
_WRAPPED = 45
#: A signature has at most this many lines after the farewell, none of them long.
_SIGNATURE_LINES, _SIGNATURE_WIDTH = 10, 160


def unflowed(text: str, delete_space: bool) -> str:
    """In format=flowed (RFC 3676), a line that ends in a space runs on."""
    pieces = []
    for line in text.split("\n"):
        runs_on = line.endswith(" ") and line != "-- " and not line.startswith(">")
        pieces.append(line[: -1 if delete_space else None] if runs_on else f"{line}\n")
    return "".join(pieces)


def body_blocks(text: str) -> list[Block]:
    """Plain text as paragraphs. Lines that begin with ">" are quoted."""
    blocks = []
    for quoted, run in groupby(map(str.strip, text.split("\n")), key=lambda s: s.startswith(">")):
        lines = [line.lstrip("> ") for line in run]
        blocks += [Block(text, "quoted reply" if quoted else "prose") for text in _joined(lines)]
    return blocks


def _joined(lines: list[str]) -> list[str]:
    paragraphs: list[list[str]] = []
    previous = ""
    for line in lines:
        item = _ITEM.match(line)
        starts = item or _HEADER.match(line) or _RULE.match(line) or _FAREWELL.fullmatch(line)
        if line and previous and not starts and (len(previous) >= _WRAPPED or line[0].islower()):
            paragraphs[-1].append(line)
        elif line:
            paragraphs.append([line[item.end() :] if item else line])
        previous = "" if _RULE.fullmatch(line) else line
    return [one_line("\n".join(paragraph)) for paragraph in paragraphs]


def with_history_aside(blocks: list[Block], forwarded: bool) -> list[Block]:
    """Set aside earlier messages and signatures. What is forwarded is the point, and stays."""
    result = []
    rest: Role | None = None  # the role of everything from here on
    for index, block in enumerate(blocks):
        text, following = block.text, blocks[index + 1 : index + 2 + _SIGNATURE_LINES]
        role = block.role
        forwarded = forwarded or bool(rest != "quoted reply" and _FORWARDED.match(text))
        if forwarded and role == "quoted reply":
            role = "prose"
        if role not in ("prose", "heading"):
            pass
        elif forwarded and (_HEADER.match(text) or _FORWARDED.match(text) or _HISTORY.match(text)):
            role, rest = "front matter", None
        elif _HISTORY.match(" ".join(b.text[:300] for b in [block, *following[:2]])):
            rest = "quoted reply"
        elif _ATTRIBUTION.fullmatch(text):
            role = "quoted reply"
            marked = following and following[0].role == "quoted reply"  # answers may come between
            rest = rest if rest == role else None if marked or forwarded else role
        elif not rest and (text == "--" or (_FAREWELL.fullmatch(text) and _signs_off(following))):
            rest = "page furniture"
        elif not rest and (_SMALL_PRINT.search(text[:1000]) or _RULE.fullmatch(text)):
            role = "page furniture"
        if rest and role in ("prose", "heading"):
            role = rest
        result.append(block if role == block.role else Block(text, role))
    return result


def _signs_off(following: list[Block]) -> bool:
    """After a farewell come only a name and an address, up to the end or an earlier message."""
    for block in following:
        text = block.text[:1000]
        if block.role != "prose" or _AFTER_SIGNATURE.match(text):
            return True
        if (ends_sentence(text) and text.count(" ") > 4) or len(text) > _SIGNATURE_WIDTH:
            return bool(_SMALL_PRINT.search(text))
    return len(following) <= _SIGNATURE_LINES
