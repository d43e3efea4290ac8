"""A ZIP of XML parts, as DOCX, XLSX, PPTX, ODT and EPUB files are, read within bounds."""

import posixpath
import zipfile
from functools import lru_cache
from typing import Any, NamedTuple
from urllib.parse import unquote

from lxml import etree
from lxml.etree import _Element as Element

from lexrank import limits
from lexrank.errors import InputError
from lexrank.reading.containers import archives

__all__ = ["Element", "Link", "Package", "attribute", "name_of", "resolve"]

#: Entities are never expanded, and nothing outside the file is fetched.
_PARSING: dict[str, Any] = {"resolve_entities": False, "no_network": True, "remove_comments": True}


class Link(NamedTuple):
    """A relationship from one part of a Word, Excel or PowerPoint file to another."""

    kind: str
    path: str


class Package:
    """The parts of one file. All that is unpacked and parsed draws on one allowance."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        paths = zip(archives.entry_paths(archive), archive.infolist(), strict=True)
        self._entries = {_key(path): entry for path, entry in paths}
        self._bytes = self._marks = 0

    def __contains__(self, path: str) -> bool:
        return _key(path) in self._entries

    def media_type(self) -> str | None:
        """The media type that the file declares, which may be empty; None for a plain archive."""
        if "[Content_Types].xml" in self:
            main = f"/{self.main_part()}".lower()
            types = {
                item.get("PartName", item.get("Extension", "")).lower(): item.get("ContentType", "")
                for item in self.xml("[Content_Types].xml")
            }
            return types.get(main) or types.get(main.rpartition(".")[2], "")
        if "META-INF/container.xml" in self:
            return "application/epub+zip"
        if "mimetype" in self and ("META-INF/manifest.xml" in self or "content.xml" in self):
            return self.read("mimetype")[:200].decode("latin-1")
        return None

    def main_part(self) -> str:
        return next(iter(self.linked("", "officeDocument")), "")

    def links(self, part: str) -> dict[str, Link]:
        """A part's links to other parts, by id."""
        folder, name = posixpath.split(part)
        path = posixpath.join(folder, "_rels", f"{name}.rels")
        return {
            item.get("Id", ""): Link(
                item.get("Type", "").rpartition("/")[2], resolve(part, item.get("Target", ""))
            )
            for item in (self.xml(path) if path in self else ())
            if item.get("TargetMode") != "External"
        }

    def linked(self, part: str, *kinds: str) -> list[str]:
        """The parts of some kinds that a part links to, and that exist."""
        paths = (link.path for link in self.links(part).values() if link.kind in kinds)
        return [path for path in dict.fromkeys(paths) if path in self]

    def read(self, path: str) -> bytes:
        if path not in self:
            raise InputError(f"it is damaged: its part {path!r:.80} is missing.")
        entry = self._entries[_key(path)]
        self._bytes += entry.file_size
        if self._bytes > limits.MAX_XML_BYTES:
            megabytes = limits.MAX_XML_BYTES // limits.MEGABYTE
            raise InputError(
                f"its text and markup unpack to more than the limit of {megabytes} MB."
            )
        return archives.unpack(self._archive, entry)

    def xml(self, path: str) -> Element:
        """A part as a tree. That takes some 250 bytes a tag, so the tags are counted first."""
        data = self.read(path)
        self._marks += _marks(data)
        _check_marks(self._marks)
        try:
            return etree.fromstring(data.lstrip(b"\r\n\t "), etree.XMLParser(**_PARSING))
        except etree.XMLSyntaxError as error:
            raise _refusal(error) from None


def resolve(part: str, target: str) -> str:
    """The path that a reference in a part points to."""
    path = posixpath.join("/", posixpath.dirname(part), target.replace("\\", "/").partition("#")[0])
    return posixpath.normpath(path).lstrip("/")


def name_of(element: Element) -> str:
    """An element's name without its namespace, which differs between versions of a format."""
    return _local_name(element.tag)


def attribute(element: Element | None, name: str) -> str | None:
    """The value of an attribute in any namespace."""
    if element is not None:
        for key in element.keys():  # noqa: SIM118 (an element iterates over its children)
            if _local_name(key) == name:
                return str(element.get(key))
    return None


@lru_cache(maxsize=1024)
def _local_name(tag: object) -> str:
    return tag.rpartition("}")[2] if isinstance(tag, str) else ""


def _key(path: str) -> str:
    return unquote(path).lstrip("/").lower()


def _marks(xml: bytes) -> int:
    return xml.count(b"<") + xml.count(b"=")


def _check_marks(count: int) -> None:
    if count > limits.MAX_XML_MARKS:
        raise InputError(
            f"it has more than the limit of {limits.MAX_XML_MARKS:,} XML tags and attributes."
        )


def _refusal(error: etree.XMLSyntaxError) -> InputError:
    """libxml2 has limits of its own, and reports them as errors of syntax.

    It gives one error code for all of its limits, so only its message says which was passed.
    """
    if "depth" in str(error):
        return InputError(f"it is nested more than {limits.MAX_MARKUP_DEPTH} levels deep.")
    if "XML_PARSE_HUGE" in str(error):
        return InputError(f"it passes the limit of {limits.MAX_CHARACTERS:,} characters.")
    return InputError(archives.DAMAGED)
