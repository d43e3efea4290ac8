"""A document's parts after its text is edited. A role follows the words, never the position."""

from collections.abc import Sequence
from dataclasses import replace
from difflib import SequenceMatcher, get_close_matches

from lexrank.reading.blocks import Block

_GAP = "\n\n"
#: A changed paragraph is compared by this many characters, with old ones this near its place.
_COMPARED, _NEAR = 200, 10
#: A place in a paragraph is found again by this many characters from there on.
_ANCHOR = 30


def edited_parts(parts: Sequence[Block], text: str) -> list[Block]:
    """A paragraph keeps its role if it is unchanged, moved or reworded a little.

    Any other is prose, on the page of the paragraph that it came from or stands next to.
    """
    old = [(at, t) for at, part in enumerate(parts) if part.in_body for t in part.text.split(_GAP)]
    if not old:
        return [*parts, Block(text)]
    texts = [paragraph.strip("\n") for _, paragraph in old]
    new = [paragraph.strip("\n") for paragraph in text.split(_GAP) if paragraph.strip()]
    part_with = {paragraph: parts[at] for paragraph, (at, _) in zip(texts, old, strict=True)}
    placed = [(at, part) for at, part in enumerate(parts) if not part.in_body]
    at = 0
    for tag, i, i_end, j, j_end in SequenceMatcher(None, texts, new).get_opcodes():
        for step, paragraph in enumerate(new[j:j_end]):
            here = max(0, min(i + step, i_end - 1))
            near = range(max(i, here - _NEAR), min(i_end, here + _NEAR + 1))
            origin = here if tag == "equal" else _reworded_from(paragraph, texts, near)
            if origin is None:
                start = paragraph[:_ANCHOR]
                here = next((k for k in near if start in texts[k]), here)
                prose = replace(parts[old[here][0]], role="prose", level=0, restored=False)
                like = part_with.get(paragraph, prose)
            else:
                here, like = origin, parts[old[origin][0]]
            at = max(at, old[here][0])  # the order is the new text's
            placed.append((at, _with_text(like, paragraph)))
    return [part for _, part in sorted(placed, key=lambda pair: pair[0])]


def _reworded_from(paragraph: str, texts: list[str], near: range) -> int | None:
    openings = {texts[k][:_COMPARED]: k for k in near}
    closest = get_close_matches(paragraph[:_COMPARED], openings, n=1)
    return openings[closest[0]] if closest else None


def _with_text(block: Block, text: str) -> Block:
    """Each page break stays with the words that follow it, or else with those before it."""
    if text == block.text or not (block.page and block.breaks):
        return replace(block, text=text)
    start = max(0, block.text.find(text[:_ANCHOR]))
    later = [at for at in block.breaks if at > start]
    breaks = []
    for at in later:
        after, before = block.text[at : at + _ANCHOR], block.text[max(0, at - _ANCHOR) : at]
        if after in text:
            breaks.append(text.index(after))
        elif before in text[:-1]:
            breaks.append(text.index(before) + len(before))
    page = block.page + len(block.breaks) - len(later)
    return replace(block, text=text, page=page, breaks=tuple(sorted(breaks)))
