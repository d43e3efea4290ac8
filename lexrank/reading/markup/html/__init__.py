"""HTML: parse it (tree), cut it into passages, and give each a role (roles, article)."""

import json
import re
from itertools import groupby, starmap

from lexrank.reading.blocks import Block, Role
from lexrank.reading.markup import bounds
from lexrank.reading.markup.html.article import article_roles
from lexrank.reading.markup.html.passages import Passage, inherited_roles, passages_of
from lexrank.reading.markup.html.preformatted import preformatted_blocks
from lexrank.reading.markup.html.tree import FORMULA, parse
from lexrank.reading.markup.paragraphs import (
    joined_around_equations,
    one_line,
    with_apparatus_aside,
)

_ARTICLE_BODY = re.compile(r'"articleBody"\s*+:\s*+(?=")')
#: A declared article that is this many times the visible prose is not on the page itself.
_DRAWN_BY_SCRIPT = 10


def page_blocks(markup: str) -> list[Block]:
    """A web page: its article is prose, and all else is set aside."""
    root = parse(markup)
    passages, nodes = passages_of(root, on_a_page=True)
    blocks = _blocks(passages, article_roles(root, passages, nodes))
    prose = sum(len(block.text) for block in blocks if block.role == "prose")
    if len(declared := _declared_article(markup)) > _DRAWN_BY_SCRIPT * prose:
        page = [Block(b.text, "page furniture") if b.role == "prose" else b for b in blocks]
        return page + html_blocks(declared.replace("\n", "<br>"))
    return blocks


def _declared_article(markup: str) -> str:
    """A page that a script draws may have its text only as data for search engines."""
    found = _ARTICLE_BODY.search(markup)
    try:
        return json.JSONDecoder(strict=False).raw_decode(markup, found.end())[0] if found else ""
    except ValueError:
        return ""


def html_blocks(markup: str) -> list[Block]:
    """A chapter or a fragment of HTML, with no search for an article in it."""
    passages, nodes = passages_of(parse(markup), on_a_page=False)
    roles = inherited_roles(nodes)
    return _blocks(passages, [roles[passage.node] or "prose" for passage in passages])


def _blocks(passages: list[Passage], roles: list[Role]) -> list[Block]:
    blocks = []
    pairs = zip(passages, roles, strict=True)
    for typed, group in groupby(pairs, lambda p: p[0].node.preformatted and p[1] == "prose"):
        run = list(group)
        if typed:  # a memo may have one <pre> a page
            blocks += preformatted_blocks("\n\n".join(passage.text for passage, _ in run))
        else:
            blocks += starmap(_block, run)
        bounds.check(len(blocks), bounds.MAX_LINES, "paragraphs")
    return joined_around_equations(with_apparatus_aside([b for b in blocks if b.text.strip()]))


def _block(passage: Passage, role: Role) -> Block:
    if role == "code":
        return Block(passage.text.strip("\n"), role)
    text = one_line(passage.text)
    if role == "prose" and passage.node.level:
        return Block(text, "heading", passage.node.level)
    if role == "prose" and (passage.node.tag == FORMULA or text in (".", ",")):
        return Block(text, "equation")  # a formula by itself, or the stop after one
    return Block(text, role)
