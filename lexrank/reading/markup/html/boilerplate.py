"""Boilerplate inside an article: lines that belong to the site, known by their wording."""

import re

from lexrank.reading.markup.html.passages import Passage
from lexrank.reading.wording import ADVERT_LABEL

_POINTER = re.compile(
    r"\W{0,2}(?:related|read|see|also|more|watch)(?: [a-z]{3,8})? ?[:|]", re.IGNORECASE
)
_BYLINE = re.compile(
    r"By [A-Z]\w+ [A-Z].{0,100}(?<![.?!:])|(?:First |Last )?(?i:published|updated|posted)\b"
    r".{0,50}\d.{0,50}(?<![.?!:])"
)


def is_boilerplate(passage: Passage) -> bool:
    """A label, a byline or a pointer to another story, set between the article's paragraphs."""
    text = passage.text
    pointer = passage.linked and _POINTER.match(text)
    return bool(pointer or ADVERT_LABEL.fullmatch(text) or _BYLINE.fullmatch(text))
