"""Markdown: CommonMark with the extensions of GitHub, Pandoc, MkDocs and note-taking apps."""

import html
import re
from collections.abc import Iterator
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.admon import admon_plugin
from mdit_py_plugins.deflist import deflist_plugin
from mdit_py_plugins.footnote import footnote_plugin

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.blocks import Block, Reading
from lexrank.reading.markup import bounds
from lexrank.reading.markup.html import html_blocks
from lexrank.reading.markup.html.tree import ROLE
from lexrank.reading.markup.maths import tex_formula
from lexrank.reading.stated import printed_date, stated_fields

_FRONT_MATTER = re.compile(
    r"(---|\+\+\+) *\n(\w[\w -]*+[:=].*?)\n(?:\1|\.\.\.) *(?:\n|\Z)", re.DOTALL
)
_TITLE = re.compile(r"""^title ?[:=] *(["']?)(\w.*?)\1 *$""", re.MULTILINE)
_INLINE_IMAGE = re.compile(r"(?<=;base64,)[\w+/=]{100,}")
#: The parser stops to try its rules at each of these.
_MARKS = "\n*_[]<>`|&\\$~!:{}=#@^%+-"
#: How far lists and quotations may nest, and how far brackets within a paragraph are followed.
_DEEPEST, _DEEPEST_INLINE = 40, 5
#: markdown-it's time grows with the square of a paragraph's length, so long ones go in pieces.
_PIECE = re.compile(r".{1,5000}(?:\Z|(?<=\.)\s)|.{1,5000}\s|.{1,5000}", re.DOTALL)
#: What opens a paragraph only to give it a look: an alert, a callout or a task's box.
_BADGE = re.compile(r"\A(?:\[![A-Za-z]{2,20}\][+-]?|\[[ xX]\](?= ))\s*")
#: Lines that are for a site generator: fences around a note, and the place for the contents.
_DIRECTIVE = re.compile(r"^ {0,3}(?::{3,}+.{0,200}|\[\[?_?TOC_?\]\]?)$", re.MULTILINE)
_EXTENSION = re.compile(
    r"\$\$(?P<display>[^$]{1,3000}+)\$\$"
    r"|(?P<environment>\\begin\{(?P<name>[a-z]{1,12}\*?)\}.{1,3000}?\\end\{(?P=name)\})"
    r"|(?<!\d)\$(?P<formula>[^\s$][^$]{0,300}+)(?<![\s\\])\$(?![A-Za-z]{2}|\d)"
    r"|\^\[(?P<note>[^\[\]]{1,1000}+)\]"
    r"|\[\[(?:[^\[\]|]{1,200}+\|)?(?P<words>[^\[\]|]{1,200}+)\]\](?!\()"
    r"|(?<![\w=])==(?P<marked>[^\s=][^=]{0,300}+)(?<!\s)=="
    r"|!\[\[[^\[\]]{1,200}+\]\]"  # an embedded file
    r"|(?P<mark>\[\^[^\s\[\]]{1,80}+\]|\[-?@[^\[\]]{1,200}+\](?![(\[]))"  # a note or a citation
    r"|\{\{[<%][^{}]{1,300}+\}\}|\{%[^{}]{1,300}+\}|\{(?:[#.]\w|: )[^{}]{0,200}+\}",  # templates
    re.DOTALL,
)


def read_markdown(text: str) -> Reading:
    blocks = markdown_blocks(text)
    front = _FRONT_MATTER.match(text)
    title = _TITLE.search(front[2]) if front else None
    return Reading(blocks, fields=stated_fields(title[2] if title else "", printed_date(blocks)))


def markdown_blocks(text: str) -> list[Block]:
    front = _FRONT_MATTER.match(text)
    body = text[front.end() :] if front else text
    check_size(body)
    return ([Block(front[2], "front matter")] if front else []) + html_blocks(as_html(body))


def check_size(text: str) -> None:
    text = _INLINE_IMAGE.sub("", text)
    bounds.check(len(text), limits.MAX_CHARACTERS, "characters")
    bounds.check(
        sum(map(text.count, _MARKS)), bounds.MAX_MARKDOWN_MARKS, "lines and Markdown marks"
    )


def as_html(text: str) -> str:
    text = _DIRECTIVE.sub("", _INLINE_IMAGE.sub("", text))
    text = text.replace("\xa0", " ")  # as after "-" in pasted lists
    return str(_parser(_DEEPEST).render(text))


@cache
def _parser(deepest: int) -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": deepest}).enable(["table", "strikethrough"])
    parser.use(admon_plugin).use(deflist_plugin)
    parser.use(footnote_plugin, inline=False, move_to_end=False)
    parser.block.ruler.before("table", "limit", _keep_limit)
    parser.core.ruler.at("inline", _read_paragraphs)
    parser.inline.ruler.before("escape", "extension", _read_extension)
    parser.add_render_rule("footnote_reference_open", lambda *_: f'<div {ROLE}="footnote">')
    parser.add_render_rule("footnote_reference_close", lambda *_: "</div>")
    parser.add_render_rule("admonition_title_open", lambda *_: f'<p {ROLE}="caption">')
    parser.add_render_rule("fence", lambda _, tokens, index, *__: _fenced(tokens[index]))
    parser.add_render_rule("code_block", lambda _, tokens, index, *__: _indented(tokens[index]))
    return parser


def _fenced(token: Token) -> str:
    if token.info.strip() in ("math", "{math}"):
        return _aside("div", "equation", tex_formula(token.content))
    return _aside("pre", "code", token.content)


def _indented(token: Token) -> str:
    """Code by the rules, but often prose that was typed with an indent; <pre> tells which."""
    return f"<pre>{html.escape(token.content)}</pre>"


def _aside(tag: str, role: str, text: str) -> str:
    return f'<{tag} {ROLE}="{role}">{html.escape(text)}</{tag}>'


def _keep_limit(state: StateBlock, *_: object) -> bool:
    """Runs before each block. A table fills its short rows, so few marks can make many cells."""
    bounds.check(len(state.tokens), bounds.MAX_TAGS, "tags when converted to HTML")
    return False


def _read_paragraphs(state: StateCore) -> None:
    bounds.check(len(state.tokens), bounds.MAX_TAGS, "tags when converted to HTML")
    for token in state.tokens:
        if token.level >= _DEEPEST - 1:  # markdown-it would drop what lies deeper
            raise InputError(
                f"its lists or quotations are nested past the limit of {_DEEPEST} levels."
            )
        if token.type == "inline":
            token.children = list(_inline_tokens(_BADGE.sub("", token.content), state))


def _inline_tokens(paragraph: str, state: StateCore) -> Iterator[Token]:
    parser = _parser(_DEEPEST_INLINE)
    for piece in _PIECE.findall(paragraph):
        yield from parser.inline.parse(piece, parser, state.env, [])


def _read_extension(state: StateInline, silent: bool) -> bool:
    found = _EXTENSION.match(state.src, state.pos, state.posMax)
    if found and not silent:
        if found["mark"] and found["mark"][1] != "^":
            state.pending = state.pending.rstrip(" ")
        state.push("html_inline", "", 0).content = _rendered(found)
    state.pos = found.end() if found else state.pos
    return bool(found)


def _rendered(found: re.Match[str]) -> str:
    if displayed := found["display"] or found["environment"]:
        return _aside("div", "equation", tex_formula(displayed))
    if found["note"]:
        return _aside("span", "footnote", found["note"])
    return html.escape(found["words"] or found["marked"] or tex_formula(found["formula"] or ""))
