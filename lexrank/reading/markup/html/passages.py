"""A tree's text as passages: the runs of text that a browser would set as blocks."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

import lxml.etree
from lxml.html import HtmlElement

from lexrank.reading.blocks import Role
from lexrank.reading.markup import bounds
from lexrank.reading.markup.html.roles import is_citation_mark, is_comment, role_of
from lexrank.reading.roles.joining import paragraphs_of_lines
from lexrank.reading.wording import one_line

# fmt: off
_BLOCKS = frozenset({
    "html", "body", "title", "p", "div", "section", "article", "main", "header", "footer", "nav",
    "aside", "blockquote", "li", "ul", "ol", "dl", "dt", "dd", "h1", "h2", "h3", "h4", "h5", "h6",
    "table", "tr", "td", "th", "caption", "figure", "figcaption", "address", "details", "summary",
    "hr", "form", "fieldset", "legend", "center", "pre", "option", "hgroup", "menu",
    "para", "abstract", "item", "entry", "description",  # in XML
})
# fmt: on
_HEADING = re.compile("h[1-6]")
_BREAK = "\u2028"
#: These interrupt a sentence without ending it.
_INTERRUPTIONS = ("hidden text", "footnote")
_CONTROL = re.compile(r"editsection|headerlink|pagenum|pagebreak")


@dataclass(slots=True, eq=False)
class Node:
    """An element, with what it hands down to the text inside it."""

    parent: "Node | None"
    tag: str
    role: Role | None = None
    level: int = 0
    linked: bool = False
    preformatted: bool = False
    in_row: bool = False
    in_comments: bool = False
    classes: str = ""
    #: The <article> that it is in. A page may hold several.
    article: "Node | None" = None


@dataclass(slots=True, eq=False)
class Passage:
    text: str
    #: The innermost element that holds all of the text.
    node: Node
    #: The share of its characters that are in links.
    linked: float


@dataclass(slots=True)
class _PassageBuilder:
    """A passage that is being read, and the interruptions that will follow it."""

    opened_by: Node | None
    pieces: list[str] = field(default_factory=list)
    interruptions: list[Passage] = field(default_factory=list)
    done: list[Passage] = field(default_factory=list)
    #: The innermost element that has been open since the first word, and since the last.
    still_open: Node | None = None
    holder: Node | None = None
    letters: int = 0
    linked: int = 0

    def add(self, text: str | None, node: Node) -> None:
        if not text:
            return
        self.pieces.append(text)
        if letters := len(text.strip().strip(_BREAK)):
            self.holder = self.still_open = self.still_open or node
            self.letters += letters
            self.linked += letters * node.linked

    def finish(self) -> None:
        if self.holder:
            linked, text = self.linked / self.letters, "".join(self.pieces)
            texts = [text.replace(_BREAK, "\n")] if self.holder.preformatted else _paragraphs(text)
            self.done += [Passage(text, self.holder, linked) for text in texts]
        self.done += self.interruptions
        self.pieces, self.interruptions = [], []
        self.holder = self.still_open = None
        self.letters = self.linked = 0


def passages_of(root: HtmlElement, on_a_page: bool) -> tuple[list[Passage], list[Node]]:
    """The passages in reading order, and every node, each after its parent."""
    node = Node(None, "")
    nodes, builders = [node], [_PassageBuilder(None)]
    walk = lxml.etree.iterwalk(root, events=("start", "end"))
    for event, element in walk:
        if event == "start":
            node = _node(element, node, on_a_page)
            nodes.append(node)
            if is_citation_mark(element):
                walk.skip_subtree()
                continue
            if _interrupts(element, node):
                builders.append(_PassageBuilder(node))
            elif _is_block(node):
                builders[-1].finish()
            elif node.tag in _BLOCKS or node.tag == "br":
                builders[-1].add(_BREAK if node.tag == "br" else " ", node)
            builders[-1].add(element.text, node)
            continue
        if builders[-1].opened_by is node:
            interruption = builders.pop()
            interruption.finish()
            builders[-1].interruptions += interruption.done
        elif _is_block(node):
            builders[-1].finish()
        elif builders[-1].still_open is node:
            builders[-1].still_open = node.parent
        node = node.parent or node
        builders[-1].add(element.tail, node)
    builders[0].finish()
    return builders[0].done, nodes


def _node(element: HtmlElement, parent: Node, on_a_page: bool) -> Node:
    tag = element.tag
    role = None if parent.preformatted else role_of(element, on_a_page)
    return Node(
        parent,
        tag,
        role,
        level=int(tag[1]) if _HEADING.fullmatch(tag) else parent.level,
        linked=parent.linked or (tag == "a" and "href" in element.attrib),
        preformatted=parent.preformatted or tag == "pre",
        in_row=parent.in_row or (tag == "table" and role == "table"),
        in_comments=parent.in_comments or (role == "page furniture" and is_comment(element)),
        classes=element.get("class", ""),
        article=parent if parent.tag == "article" else parent.article,
    )


def _is_block(node: Node) -> bool:
    """A row of data is one passage; a cell that lays out the page is a block like any other."""
    if node.in_row:
        return node.tag in ("table", "tr", "caption")
    return node.tag in _BLOCKS


def _interrupts(element: HtmlElement, node: Node) -> bool:
    if node.role == "page furniture" and node.tag not in _BLOCKS:
        names = f"{element.get('class')} {element.get('role')} {element.get('epub:type')}"
        return node.tag in ("button", "select") or bool(_CONTROL.search(names))
    return node.role == "hidden text" or (node.role == "footnote" and node.tag not in _BLOCKS)


def _paragraphs(text: str) -> list[str]:
    if _BREAK not in text:
        return [one_line(text)]
    bounds.check(text.count(_BREAK), bounds.MAX_LINES, "lines")
    return paragraphs_of_lines(text.split(_BREAK))


def inherited_roles(nodes: list[Node], ignored: Collection[Node] = ()) -> dict[Node, Role | None]:
    """Each node's own role, or else that of the nearest node around it that has one."""
    roles: dict[Node, Role | None] = {}
    for node in nodes:
        outer = roles[node.parent] if node.parent else None
        roles[node] = outer if node in ignored else node.role or outer
    return roles
