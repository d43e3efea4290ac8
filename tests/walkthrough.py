"""The parts of docs/walkthrough.md that its test checks and its pictures show."""

import re
from pathlib import Path

PAGE = (Path(__file__).parent.parent / "docs" / "walkthrough.md").read_text("utf-8")


def code_blocks(language: str) -> list[str]:
    return re.findall(rf"^```{language}\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL)


#: What the reader pastes.
(TEXT,) = code_blocks("text")
#: Each paragraph that the page quotes from the screen, in one line.
QUOTATIONS = [
    " ".join(line.removeprefix("> ") for line in paragraph.splitlines())
    for paragraph in re.findall(r"(?:^> .*\n)+", PAGE, re.MULTILINE)
]
