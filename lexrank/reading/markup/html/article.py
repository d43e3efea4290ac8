"""Which passages of a web page are its article.

trafilatura says what the article's text is. Its answer is taken as votes for our own passages,
so that every passage keeps its structure and the rest of the page can be set aside, not lost.
"""

import re
import warnings
from collections import defaultdict
from collections.abc import Iterable

from lxml.html import HtmlElement

from lexrank.reading.blocks import Role
from lexrank.reading.markup.html.boilerplate import is_boilerplate
from lexrank.reading.markup.html.passages import Node, Passage, inherited_roles
from lexrank.reading.wording import ends_sentence

#: trafilatura's time grows faster than a page, so it is not asked about the very largest.
_MOST_ELEMENTS = 8_000
_MOST_CHARACTERS = 500_000
_MOST_DEPTH = 100
_MOSTLY = 0.5
#: The fallback is used if trafilatura finds less than this share of what the fallback finds.
_LEAST_SHARE = 1 / 3
#: What a character without a vote costs an element, against 1 for a character with one.
_STRAY_COST = 0.5
_MISTAKABLE = ("page furniture", "hidden text", "front matter", "caption")
_WORD = re.compile(r"\w+")


def article_roles(root: HtmlElement, passages: list[Passage], nodes: list[Node]) -> list[Role]:
    """The role of each passage: "prose" inside the article, unless its markup says otherwise."""
    votes = _extracted(root, passages) if _is_small_enough_to_extract(passages, nodes) else set()
    guess = _densest_prose(passages, nodes)
    unlinked = [passage for passage in votes if passage.linked < _MOSTLY]
    if _size(unlinked) < _LEAST_SHARE * _size(guess):  # trafilatura has lost the article
        votes = guess
    roles = _roles_around(votes, nodes)
    unmarked = [passage for passage in passages if not roles[passage.node]]
    votes |= _in_like_containers(votes, unmarked)
    article = _in_best_frame(votes, unmarked, nodes)
    left_out = {p for p in unmarked if p in votes and _has_sentences(p)}.difference(article)
    if _size(left_out) > _LEAST_SHARE * _size(article):  # no one element holds the article
        wanted = left_out.union(article)
        article = [passage for passage in unmarked if passage in wanted]
    article = [p for p in article if p in votes or p.linked < _MOSTLY]
    if len(article) < len(unmarked):  # there is a page around it, which may reach into it
        article = _trimmed(article, votes)
    kept = {p for p in article if not is_boilerplate(p)}
    kept |= {p for p in unmarked if p.node.level == 1}
    return [roles[p.node] or ("prose" if p in kept else "page furniture") for p in passages]


def _is_small_enough_to_extract(passages: list[Passage], nodes: list[Node]) -> bool:
    depths: dict[Node | None, int] = {None: 0}
    for node in nodes:
        depths[node] = depths[node.parent] + 1
    return (
        len(nodes) <= _MOST_ELEMENTS
        and _size(passages) <= _MOST_CHARACTERS
        and max(depths.values()) <= _MOST_DEPTH
    )


def _extracted(root: HtmlElement, passages: list[Passage]) -> set[Passage]:
    """The passages that are mostly in trafilatura's text. It is given a tree, never an address."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # its downloader, which we never call, wants PySocks
        import trafilatura

    text = trafilatura.extract(root, fast=True, include_comments=False) or ""
    known = _runs(text).union(*map(_runs, text.splitlines()))
    return {p for p in passages if len((runs := _runs(p.text)) & known) > _MOSTLY * len(runs)}


def _runs(text: str) -> set[tuple[str, ...]]:
    """Each run of three words, or all the words if there are fewer."""
    words = _WORD.findall(text)
    return set(zip(words, words[1:], words[2:], strict=False)) or {tuple(words)}


def _densest_prose(passages: list[Passage], nodes: list[Node]) -> set[Passage]:
    """The fallback: whole sentences with few links, in the element that is richest in them."""
    sentences = {p for p in passages if p.linked < _MOSTLY and _has_sentences(p)}
    roles = inherited_roles(nodes, ignored=_around_article(sentences, nodes))
    unmarked = [passage for passage in passages if not roles[passage.node]]
    candidates = passages if sentences.isdisjoint(unmarked) else unmarked
    return sentences.intersection(_in_best_frame(sentences, candidates, nodes))


def _in_like_containers(votes: set[Passage], passages: list[Passage]) -> set[Passage]:
    """A site may cut its article into containers of one class, of which only one was found."""
    containers = defaultdict(list)
    for passage in passages:
        if (parent := passage.node.parent) and parent.classes and _has_sentences(passage):
            containers[parent.tag, parent.classes, passage.node.article].append(passage)
    main = max(containers.values(), key=lambda p: _size(votes.intersection(p)), default=[])
    holds_article = _size(votes.intersection(main)) > _MOSTLY * _size(votes)
    return {passage for passage in main if holds_article and passage.linked < _MOSTLY}


def _has_sentences(passage: Passage) -> bool:
    return len(passage.text) > 200 or (len(passage.text) > 40 and ends_sentence(passage.text))


def _around_article(sentences: set[Passage], nodes: list[Node]) -> set[Node]:
    """The wrappers that lie around an <article>, a <main> or the page's title."""
    landmarks = _totals(((n, 1) for n in nodes if n.tag in ("article", "main", "h1")), nodes)
    articles = _totals(((n, 1) for n in nodes if n.tag == "article"), nodes)  # many are comments
    return {node for node in _wrappers(sentences, nodes) if landmarks[node] and articles[node] < 2}


def _wrappers(article: set[Passage], nodes: list[Node]) -> set[Node]:
    """The elements that hold most of the article. One may be called "menu", but it is none."""
    totals = _totals(((p.node, len(p.text)) for p in article), nodes)
    half = _MOSTLY * totals[nodes[0]]
    return {node for node in nodes if totals[node] > half and node.role in _MISTAKABLE}


def _roles_around(article: set[Passage], nodes: list[Node]) -> dict[Node, Role | None]:
    """The roles that markup gives, but for those that would set most of the article aside."""
    roles = inherited_roles(nodes, ignored=_wrappers(article, nodes))
    lost = [passage for passage in article if roles[passage.node] == "page furniture"]
    if _size(lost) <= _MOSTLY * _size(article):
        return roles
    totals = _totals(((p.node, 1) for p in article if _has_sentences(p)), nodes)  # it is in pieces
    return inherited_roles(nodes, {n for n in nodes if totals[n] and n.role == "page furniture"})


def _in_best_frame(
    votes: set[Passage], passages: list[Passage], nodes: list[Node]
) -> list[Passage]:
    """The passages of the element that has the most voted text and the least of any other."""
    if votes.isdisjoint(passages):
        return passages
    weights = ((p.node, len(p.text) * (1 if p in votes else -_STRAY_COST)) for p in passages)
    inside = {max(nodes, key=_totals(weights, nodes).__getitem__)}
    for node in nodes:
        if node.parent in inside:
            inside.add(node)
    return [passage for passage in passages if passage.node in inside]


def _trimmed(article: list[Passage], votes: set[Passage]) -> list[Passage]:
    """Without the dates and labels before the first voted passage and after the last."""
    firm = [i for i, p in enumerate(article) if p in votes or len(p.text) > 200]
    first, last = (firm[0], firm[-1]) if firm else (0, len(article))
    return [
        p
        for index, p in enumerate(article)
        if first <= index <= last or (index < first and (p.node.level or _has_sentences(p)))
    ]


def _totals(weights: Iterable[tuple[Node, float]], nodes: list[Node]) -> dict[Node, float]:
    """For each node, the sum of the weights at it and inside it."""
    totals: dict[Node, float] = defaultdict(float)
    for node, weight in weights:
        totals[node] += weight
    for node in reversed(nodes):
        if node.parent:
            totals[node.parent] += totals[node]
    return totals


def _size(passages: Iterable[Passage]) -> int:
    return sum(len(passage.text) for passage in passages)
