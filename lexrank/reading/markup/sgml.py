"""The SGML of DUC and TREC: newswire stories, one to a <DOC>."""

import html
import re

from lexrank.reading.blocks import Block, Reading
from lexrank.reading.markup import bounds
from lexrank.reading.stated import stated_fields

_STORY = re.compile(r"<DOC\b[^<>]*>", re.IGNORECASE)
_NUMBER = re.compile(r"<DOCNO>([^<]*)", re.IGNORECASE)
#: Newswire is numbered by its day, as in APW19981017.0151.
_DAY_IN_NUMBER = re.compile(r"(?<!\d)(?:19|20)\d{6}(?!\d)")
_TEXT = re.compile(r"<TEXT>(.*?)(?:</TEXT>|(?=<TEXT>)|\Z)", re.IGNORECASE | re.DOTALL)
_ANNOTATION = re.compile(r"<ANNOTATION>([^<]*)</ANNOTATION>", re.IGNORECASE)
_NEW_PARAGRAPH = re.compile(r"</?(?:P|S)\b[^<>]*>|\n(?=\t| {2,})", re.IGNORECASE)
_TAG_OR_TYPESETTING = re.compile(r"</?[A-Za-z][^<>]*>|&(?:UR|LR|QL|QR|QC|HT|MD|Cx\w\w);")


def read_sgml(markup: str) -> list[tuple[str, Reading]]:
    """The number and reading of each <DOC>. The story is in <TEXT>; the rest is front matter."""
    bounds.check_text(markup)
    bounds.check(markup.count("<"), bounds.MAX_TAGS, "tags")
    stories = []
    for story in _STORY.split(markup)[1:]:
        number = _NUMBER.search(story)
        body = "\n\n".join(_TEXT.findall(story))
        blocks = [Block(text) for text in _paragraphs(_ANNOTATION.sub("", body))]
        around_the_story = [_TEXT.sub(" ", story), *_ANNOTATION.findall(body)]
        metadata = " ".join(_paragraphs(" ".join(around_the_story)))
        if blocks and metadata:
            blocks.insert(0, Block(metadata, "front matter"))
        name = number[1].strip() if number else ""
        day = _DAY_IN_NUMBER.search(name)
        stories.append((name, Reading(blocks, fields=stated_fields(day=day[0] if day else ""))))
    return stories


def _paragraphs(markup: str) -> list[str]:
    text = html.unescape(_TAG_OR_TYPESETTING.sub(" ", _NEW_PARAGRAPH.sub("\n\n", markup)))
    return [" ".join(part.split()) for part in re.split(r"\n\s*\n", text) if part.strip()]
