"""LaTeX source as the text that it would print. Nothing is run, and no other file is opened.

The library pylatexenc (2.11, with its default settings) is not used, because it gives plain text
without the roles that keep captions and footnotes out of a summary. It also does not expand a
document's own macros, so the words that they stand for are lost. It prints the branches of
conditionals that TeX would skip and the keys of some citation commands, drops units, and leaves
babel's shorthands as they are typed.
"""

import re
from dataclasses import replace

from lexrank.errors import InputError
from lexrank.reading.blocks import Block, Reading
from lexrank.reading.markup import bounds
from lexrank.reading.markup.latex.reader import Reader
from lexrank.reading.stated import stated_fields

#: A chapter that another file includes has no preamble, though it may quote one.
_BEGINNING = re.compile(
    r"^(?:[ \t]*+\\(?:chapter|section)\{|[^%\n]*?(\\begin ?\{document\}))", re.MULTILINE
)
_OWN_MARKS = re.compile("[\x01-\x04]")


def read_latex(source: str) -> Reading:
    bounds.check_text(source)
    beginning = _BEGINNING.search(source)
    reader = Reader(_OWN_MARKS.sub("", source), preamble=bool(beginning and beginning[1]))
    reader.read()
    blocks = _from_level_one(reader.builder.blocks())
    fields = stated_fields(reader.builder.text_of("title"), reader.builder.text_of("date"))
    if not reader.included:
        return Reading(blocks, (), fields)
    names = ", ".join(dict.fromkeys(reader.included))
    note = (
        f"it includes files that were not given ({names:.300}), so their text is missing. "
        "Give all the files together, for example as a ZIP."
    )
    if not blocks:
        raise InputError(f"it has no text; {note}")
    return Reading(blocks, [note], fields)


def _from_level_one(blocks: list[Block]) -> list[Block]:
    """The top heading is \\chapter in a book, and \\section in an article."""
    levels = sorted({0, *(block.level for block in blocks)})
    return [replace(b, level=levels.index(b.level)) if b.level else b for b in blocks]
