"""The title, which is the largest type before the first running text, and what stands with it."""

from lexrank.reading import wording
from lexrank.reading.covers import lines_of_cover
from lexrank.reading.pdf.model import Paragraph, Style
from lexrank.reading.pdf.roles import is_running_text
from lexrank.reading.section_names import kind_of


def mark_title_block(paragraphs: list[Paragraph], body: Style) -> str:
    """Set aside the title and the lines round it. Gives the title, if an abstract confirms it."""
    opening = [one for one in paragraphs[:300] if one.page <= paragraphs[0].page + 1]
    abstract = next((i for i, one in enumerate(opening) if _kind(one) == "abstract"), 0)
    end = abstract or next((i for i, one in enumerate(opening) if _is_body(one)), 0)
    if not end:
        return ""
    title = max(opening[:end], key=lambda one: one.size)
    if title.size < 1.15 * body.size or _kind(title):
        return ""
    while opening[end - 1] is not title and _opens_section(opening[end - 1], opening[end:]):
        end -= 1
    for paragraph in opening[:end]:
        if _kind(paragraph):
            break
        is_prose = paragraph.role == "prose" and wording.says_something(paragraph.text)
        if not is_prose and paragraph.role != "contents":
            paragraph.role = "front matter"
    return title.text if abstract and wording.word_count(title.text) > 3 else ""


def mark_cover(paragraphs: list[Paragraph], body: Style) -> None:
    """Set aside the lines of a first page that is a cover, and its title even if that asks."""
    page = [one for one in paragraphs if one.page == paragraphs[0].page]
    title = max(page, key=lambda one: one.size)
    is_large = title.size >= 1.15 * body.size
    has_section = any(_kind(one) for one in page)
    if has_section or not (is_large or _is_centred(page)):
        return
    texts = ["" if is_large and one is title else one.text for one in page]
    for at in lines_of_cover(texts, [one.text for one in paragraphs[len(page) :]]):
        if page[at].role in ("prose", "heading"):
            page[at].role = "front matter"


def _is_centred(page: list[Paragraph]) -> bool:
    """Lines of different widths have one middle."""
    lines = [line for paragraph in page for line in paragraph.lines]
    middle = lines[0].left + lines[0].right
    starts = {round(line.left) for line in lines if abs(line.left + line.right - middle) < 4}
    return len(starts) > max(2, len(lines) / 2)


def _kind(paragraph: Paragraph) -> str | None:
    return kind_of(paragraph.text) if paragraph.role == "heading" else None


def _is_body(paragraph: Paragraph) -> bool:
    if paragraph.role != "prose" or not wording.is_wordy(paragraph.text, 12):
        return False
    has_stop = wording.ends_sentence(paragraph.text) or len(paragraph.lines) > 4  # unlike a title
    return (
        (has_stop or ". " in paragraph.text)
        and is_running_text(paragraph)
        and len(wording.AFFILIATION.findall(paragraph.text)) < 2
    )


def _opens_section(paragraph: Paragraph, later: list[Paragraph]) -> bool:
    """An author's name can look like a heading, but like no other heading."""
    return paragraph.role == "heading" and bool(
        wording.SECTION_NUMBER.match(paragraph.text)
        or (paragraph.style.bold and not _kind(later[0]))
        or any(one.role == "heading" and one.style == paragraph.style for one in later)
    )
