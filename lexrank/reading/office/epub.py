"""E-books: the chapters in reading order, as one document."""

from collections.abc import Iterator

from lexrank.errors import InputError
from lexrank.reading.blocks import Block, Reading, Role
from lexrank.reading.containers.archives import DAMAGED
from lexrank.reading.containers.package import Element, Package, resolve
from lexrank.reading.decoding import decode
from lexrank.reading.markup import bounds
from lexrank.reading.markup.charsets import declared_charset
from lexrank.reading.markup.html import html_blocks
from lexrank.reading.office.paragraphs import Tally, as_role
from lexrank.reading.stated import stated_fields

_ROLE_IN_GUIDE: dict[str, Role] = {
    **dict.fromkeys(("cover", "title-page", "copyright-page", "colophon"), "front matter"),
    **dict.fromkeys(("toc", "loi", "lot", "index"), "contents"),
    "bibliography": "references",
    "notes": "footnote",
}


def read_epub(package: Package) -> Reading:
    root = package.xml("META-INF/container.xml").find("*/{*}rootfile")
    if root is None:
        raise InputError(DAMAGED)
    main = root.get("full-path", "")
    book = package.xml(main)
    chapters = _chapters(book, main)
    if not _encrypted(package).isdisjoint(chapters):
        raise InputError("it is locked against copying (DRM), so its text cannot be read.")
    pages = {path: package.read(path) for path in chapters if path in package}
    # The limits on one web page hold for the book as a whole.
    tags = sum(page.count(b"<") - page.count(b"</") for page in pages.values())
    bounds.check(tags, bounds.MAX_TAGS, "tags")
    bounds.check(
        sum(page.count(b"=") for page in pages.values()), bounds.MAX_ATTRIBUTES, "attributes"
    )

    blocks: list[Block] = []
    tally = Tally()
    for path, page in pages.items():
        text = decode(page, declared=declared_charset(page)).text
        found = html_blocks(text)
        tally.add(len(found), sum(len(block.text) for block in found))
        blocks += as_role(found, role) if (role := chapters[path]) else found
    missing = len(chapters) - len(pages)
    notes = [f"it lacks {missing:,} of its {len(chapters):,} chapters."] if missing else []
    title = book.findtext("{*}metadata/{*}title", "")
    return Reading(list(_tidied(blocks)), notes, stated_fields(title))


def _tidied(blocks: list[Block]) -> Iterator[Block]:
    """Every chapter repeats the book's title."""
    seen = set()
    for block in blocks:
        if block not in seen:
            yield block
        if block.role == "front matter":
            seen.add(block)


def _chapters(book: Element, main: str) -> dict[str, Role | None]:
    """The path of each chapter in the spine, and its role if the book declares one."""
    items = {item.get("id"): item for item in book.iterfind("{*}manifest/{*}item")}
    roles = {
        resolve(main, entry.get("href", "")): _ROLE_IN_GUIDE.get(entry.get("type", ""))
        for entry in book.iterfind("{*}guide/{*}reference")
        if "#" not in entry.get("href", "")  # a place inside a chapter says nothing of the rest
    }
    chapters: dict[str, Role | None] = {}
    for entry in book.iterfind("{*}spine/{*}itemref"):
        item = items.pop(entry.get("idref"), None)
        if item is not None and not item.get("media-type", "").startswith("image/"):
            path = resolve(main, item.get("href", ""))
            is_contents = "nav" in item.get("properties", "").split()
            chapters[path] = "contents" if is_contents else roles.get(path)
    return chapters


def _encrypted(package: Package) -> set[str]:
    """The encrypted parts. In a book without DRM, these are only fonts."""
    if "META-INF/encryption.xml" not in package:
        return set()
    ciphers = package.xml("META-INF/encryption.xml").iter("{*}CipherReference")
    return {resolve("", cipher.get("URI", "")) for cipher in ciphers}
