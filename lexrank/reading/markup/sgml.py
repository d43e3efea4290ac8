"""The SGML of DUC and TREC: newswire stories, one to a <DOC>."""

import html
import re

from lexrank.reading.blocks import Block
from lexrank.reading.markup import bounds

_STORY = re.compile(r"<DOC\b[^<>]*>", re.IGNORECASE)
_NUMBER = re.compile(r"<DOCNO>([^<]*)", re.IGNORECASE)
_TEXT = re.compile(r"<TEXT>(.*?)(?:</TEXT>|(?=<TEXT>)|\Z)", re.IGNORECASE | re.DOTALL)
_ANNOTATION = re.compile(r"<ANNOTATION>([^<]*)</ANNOTATION>", re.IGNORECASE)
_NEW_PARAGRAPH = re.compile(r"</?(?:P|S)\b[^<>]*>|\n(?=\t| {2,})", re.IGNORECASE)
_TAG_OR_TYPESETTING = re.compile(r"</?[A-Za-z][^<>]*>|&(?:UR|LR|QL|QR|QC|HT|MD|Cx\w\w);")


def sgml_stories(markup: str) -> list[tuple[str, list[Block]]]:
    """The number and blocks of each <DOC>. The story is in <TEXT>; the rest is for the desk."""
    bounds.check_text(markup)
    bounds.check(markup.count("<"), bounds.MAX_TAGS, "tags")
    stories = []
    for story in _STORY.split(markup)[1:]:
        number = _NUMBER.search(story)
        body = "\n\n".join(_TEXT.findall(story))
        blocks = [Block(text) for text in _paragraphs(_ANNOTATION.sub("", body))]
        desk = " ".join(_paragraphs(" ".join([_TEXT.sub(" ", story), *_ANNOTATION.findall(body)])))
        if blocks and desk:
            blocks.insert(0, Block(desk, "front matter"))
        stories.append((number[1].strip() if number else "", blocks))
    return stories


def _paragraphs(markup: str) -> list[str]:
    text = html.unescape(_TAG_OR_TYPESETTING.sub(" ", _NEW_PARAGRAPH.sub("\n\n", markup)))
    return [" ".join(part.split()) for part in re.split(r"\n\s*\n", text) if part.strip()]
