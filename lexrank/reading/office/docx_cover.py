"""The cover of a Word file, where the writer has made it by hand and ended it with a page break."""

from lexrank.reading.containers.package import Element, attribute, name_of

#: The page break is looked for in this many paragraphs, of which many on a cover are empty.
_MOST_PARAGRAPHS = 60
#: In half points, as Word measures type.
_TITLE_SIZE = 36


def length_of_first_page(body: Element) -> int:
    """How many of the body's elements stand before an early page break; 0 if there is none."""
    for at, element in enumerate(body[:_MOST_PARAGRAPHS]):
        if name_of(element) != "p":
            continue
        if at and element.find("{*}pPr/{*}pageBreakBefore") is not None:
            return at
        has_text = False
        for part in element.iter("{*}t", "{*}br"):
            if attribute(part, "type") == "page":
                return at + has_text
            has_text = has_text or bool((part.text or "").strip())
        section = element.find("{*}pPr/{*}sectPr")
        if section is not None:
            return at + 1
    return 0


def looks_like_a_cover(page: list[Element]) -> bool:
    """It has large type or is mostly centred, and it has no list."""
    paragraphs = [p for one in page for p in one.iter("{*}p") if p.find(".//{*}t") is not None]
    if any(
        p.find("{*}pPr/{*}numPr") is not None or "List" in _value(p, "pStyle") for p in paragraphs
    ):
        return False
    sizes = (attribute(size, "val") or "" for p in paragraphs for size in p.iter("{*}sz"))
    return (
        any(size[:4].isdecimal() and int(size[:4]) >= _TITLE_SIZE for size in sizes)
        or any(_value(paragraph, "pStyle") == "Title" for paragraph in paragraphs)
        or 2 * sum(_value(paragraph, "jc") == "center" for paragraph in paragraphs)
        > len(paragraphs)
    )


def _value(paragraph: Element, name: str) -> str:
    return attribute(paragraph.find(f"{{*}}pPr/{{*}}{name}"), "val") or ""
