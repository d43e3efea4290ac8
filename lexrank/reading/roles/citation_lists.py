"""Lists of citations as an encyclopedia has them, whose title does not say "References".

"Notes" and "Sources" stand over prose too, so here the entries themselves must prove the list.
"""

import re
from collections.abc import Iterator
from itertools import groupby

from lexrank.reading.blocks import Block
from lexrank.reading.wording import is_sentence

_TITLE = re.compile(
    r"(?:citations|(?:foot|end)?notes|sources|references|(?:general|cited|primary|secondary)"
    r"(?: and cited)? (?:sources|references|works)|notes (?:and|&|et) (?:r[eé]f[eé]rences|sources)"
    r"|anmerkungen|quellen|belege|notas|fuentes|note|przypisy|noten|bronnen|примечания|脚注|出典)"
    r":? ?(?:\[[\w |]{1,40}\])?",
    re.IGNORECASE,
)
_DATE = r"(?:\d\d?(?:\.|er)? (?:de )?\w+\.? (?:de )?\d{4}|\w+ \d\d?, \d{4}|\d{4}-\d\d-\d\d)"
#: The link back to the text, with which a note starts.
_LINK_BACK = re.compile(r"(?:\d{1,3}\. ?)?(?:\^ |↑|Jump up(?: to:| ?\^))")
#: What only a citation of a web page says.
_WEB_CITATION = re.compile(
    r"Archived (?:\(PDF\) )?from the original"
    rf"|[.,(] ?(?:Retrieved|Accessed|[Aa]bgerufen am|[Cc]onsult(?:é le|ado e[lm]))(?: on)? {_DATE}"
)
#: A book's or an article's number, pages, or an author and a year and nothing else.
_PRINT_CITATION = re.compile(
    r"\b(?:ISBN|ISSN|OCLC|JSTOR|PMID) \d|\bdoi:|\d{4}\b.{0,150}\b(?:pp?|S)\. ?\d|\A[Ii]bid\b"
    r"|\A(?:\d{1,3}\. )?(?:[A-ZÀ-Þ][\w'’-]+[,;]? (?:& |and |et al\. )?){1,4}\(?\d{4}[a-z]?\)?\.?\Z"
    r"|\A(?:\d{1,3}\. )?[A-ZÀ-Þ][\w'’-]+, [A-Z][^()]{0,80}\((?:\d\d? )?(?:\w+ )?\d{4}\)[.,]"
    r"""|\A(?:\d{1,3}\. )?["“][^"”]{3,200}["”](?: \(\w+\))?\. .{0,100}\d{4}\.?\Z"""
)
#: A longer paragraph is prose that cites something.
_LONGEST_ENTRY = 1_000
#: A list goes on over this many notes in a row that cite nothing.
_MOST_REMARKS = 3
_FEWEST_UNTITLED = 3


def citation_lists(blocks: list[Block]) -> Iterator[int]:
    for at, block in enumerate(blocks):
        if _TITLE.fullmatch(block.text):
            yield from _titled(blocks, at)
    of_the_web = {at for at, block in enumerate(blocks) if _cites_the_web(block.text)}
    if len(of_the_web) >= _FEWEST_UNTITLED:
        for _, group in groupby(range(len(blocks)), lambda at: _is_citation(blocks[at])):
            if len(of_the_web.intersection(run := list(group))) >= _FEWEST_UNTITLED:
                yield from run


def _titled(blocks: list[Block], title: int) -> range:
    """From the title to the last citation, if most of what stands there is citations."""
    cited: list[int] = []
    for at in range(title + 1, len(blocks)):
        block, remarks = blocks[at], at - (cited[-1] if cited else title) - 1
        if _is_citation(block):
            cited.append(at)
        elif remarks == _MOST_REMARKS or _ends_list(block, begun=bool(cited)):
            break
    if len(cited) < 2 or 2 * len(cited) <= cited[-1] - title:
        return range(0)
    return range(title, cited[-1] + 1)


def _ends_list(block: Block, begun: bool) -> bool:
    """A title or a long paragraph does. Sentences before any citation are the writer's notes."""
    is_prose = len(block.text) > _LONGEST_ENTRY or (not begun and is_sentence(block.text))
    return is_prose or block.role == "heading" or bool(_TITLE.fullmatch(block.text))


def _is_citation(block: Block) -> bool:
    text = block.text.replace("\xa0", " ")  # Wikipedia puts a no-break space after ISBN and p.
    is_short = len(text) <= _LONGEST_ENTRY
    return _cites_the_web(text) or (is_short and bool(_PRINT_CITATION.search(text)))


def _cites_the_web(text: str) -> bool:
    if _LINK_BACK.match(text):
        return True
    is_dated = len(text) <= _LONGEST_ENTRY and " 20" in text  # This is quick, and rules most out.
    return is_dated and bool(_WEB_CITATION.search(text))
