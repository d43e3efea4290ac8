"""The SGML of DUC and TREC: newswire stories, one to a <DOC>."""

import html
import re


def sgml_stories(markup: str) -> list[tuple[str, str]]:
    """The (number, text) of each <DOC>. The story is in <TEXT>; the rest is for the wire desk."""
    stories = []
    for story in re.split(r"<DOC\b[^<>]*>", markup, flags=re.IGNORECASE)[1:]:
        number = re.search(r"<DOCNO>([^<]*)", story, re.IGNORECASE)
        body = "\n\n".join(_inside(story, "TEXT"))
        body = re.sub(r"<ANNOTATION>[^<]*</ANNOTATION>", "", body, flags=re.IGNORECASE)
        body = re.sub(r"</?(?:P|S)\b[^<>]*>|\n(?=\t| {2,})", "\n\n", body, flags=re.IGNORECASE)
        body = re.sub(r"</?[A-Za-z][^<>]*>|&(?:UR|LR|QL|QR|QC|HT|MD|Cx\w\w);", " ", body)
        paragraphs = (" ".join(part.split()) for part in re.split(r"\n\s*\n", html.unescape(body)))
        stories.append((number[1].strip() if number else "", "\n\n".join(filter(None, paragraphs))))
    return stories


def _inside(markup: str, tag: str) -> list[str]:
    parts = re.split(f"<{tag}>", markup, flags=re.IGNORECASE)[1:]
    return [re.split(f"</{tag}>", part, maxsplit=1, flags=re.IGNORECASE)[0] for part in parts]
