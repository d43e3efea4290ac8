"""HTML: parse it (tree), cut it into passages, and give each a role (roles, article)."""

import json
import re
from itertools import groupby, islice, starmap

from lxml.html import HtmlElement

from lexrank.reading.blocks import Block, Reading, Role
from lexrank.reading.markup import bounds
from lexrank.reading.markup.html.article import article_roles
from lexrank.reading.markup.html.passages import Passage, inherited_roles, passages_of
from lexrank.reading.markup.html.preformatted import preformatted_blocks
from lexrank.reading.markup.html.tree import FORMULA, parse
from lexrank.reading.stated import stated_fields
from lexrank.reading.wording import is_sentence, one_line, word_count

_ARTICLE_BODY = re.compile(r'"articleBody"\s*+:\s*+(?=")')
_DATE_PUBLISHED = re.compile(r'"datePublished"\s*+:\s*+"([^"]{8,40})"')
_AROUND_AN_ARTICLE = ("page furniture", "hidden text", "front matter", "caption")
_FEWEST_LOST_WORDS = 100
#: A declared article that is this many times the visible prose is not on the page itself.
_DRAWN_BY_SCRIPT = 10


def read_page(markup: str) -> Reading:
    """A web page: its article is prose, and all else is set aside."""
    root = parse(markup)
    passages, nodes = passages_of(root, on_a_page=True)
    blocks = _blocks(passages, article_roles(root, passages, nodes))
    prose = sum(len(block.text) for block in blocks if block.role == "prose")
    if len(declared := _declared_article(markup)) > _DRAWN_BY_SCRIPT * prose:
        blocks = [b.as_role("page furniture") if b.role == "prose" else b for b in blocks]
        blocks += html_blocks(declared.replace("\n", "<br>"))
    return Reading(
        blocks,
        _notes_on_text_left_out(blocks, passages),
        stated_fields(_title(root), _date(root, markup)),
    )


def _notes_on_text_left_out(blocks: list[Block], passages: list[Passage]) -> list[str]:
    """Warn that part of the article may have been missed.

    That is likely if the sentences outside the article have nearly as many words as the article,
    or more. Readers' comments and lines that are mostly links are not counted.
    """
    article = {block.text for block in blocks if block.ranked}
    around = {b.text for b in blocks if b.role in _AROUND_AN_ARTICLE and is_sentence(b.text, 15)}
    around -= article | {p.text for p in passages if p.node.in_comments or p.linked > 0.5}
    kept, lost = (sum(map(word_count, texts)) for texts in (article, around))
    if not kept or lost < max(0.8 * kept, _FEWEST_LOST_WORDS):
        return []
    return [
        f"part of its article may have been missed. About {kept:,} words are ranked, and {lost:,} "
        "more words in whole sentences are set aside. If those belong to the article, bring them "
        "back on the Documents page, or with the setting “Rank everything”."
    ]


def _meta(root: HtmlElement, *names: str) -> str:
    """The content of the first of these <meta> tags that the page has."""
    found = {
        (tag.get("property") or tag.get("name") or tag.get("itemprop")): tag.get("content")
        for tag in reversed(list(root.iter("meta")))
    }
    return next(filter(None, map(found.get, names)), "")


def _title(root: HtmlElement) -> str:
    """The heading that the page also names itself by, which is without the site's name."""
    named = _meta(root, "citation_title", "og:title")
    claims = one_line(f"{named} {root.findtext('.//title', '')}"[:1000])
    headings = (one_line(heading.text_content()) for heading in islice(root.iter("h1"), 20))
    heading = max((text for text in headings if text in claims), key=len, default="")
    return heading if 3 * len(heading) > len(named or claims) else named


def _date(root: HtmlElement, markup: str) -> str:
    names = "citation_publication_date", "citation_date", "article:published_time", "datePublished"
    declared = _DATE_PUBLISHED.search(markup)
    return _meta(root, *names) or (declared[1] if declared else "")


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
    return [block for block in blocks if block.text.strip()]


def _block(passage: Passage, role: Role) -> Block:
    if role == "code":
        return Block(passage.text.strip("\n"), role)
    text = one_line(passage.text)
    if role == "prose" and passage.node.level:
        return Block(text, "heading", passage.node.level)
    if role == "prose" and (passage.node.tag == FORMULA or text in (".", ",")):
        return Block(text, "equation")  # a formula by itself, or the stop after one
    return Block(text, role)
