"""Markdown."""

import re

from markdown_it import MarkdownIt

from lexrank.reading.markup.html import html_prose

_FRONT_MATTER = re.compile(r"\A(---|\+\+\+)\r?\n\w[\w -]*[:=].*?\n\1\r?\n", re.DOTALL)


def markdown_prose(markdown: str) -> str:
    renderer = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    body = _FRONT_MATTER.sub("", markdown).replace("\xa0", " ")  # as after "-" in pasted lists
    return html_prose(renderer.render(body))
