"""Word's styles: what each says of a paragraph's role and of a run's looks."""

from dataclasses import replace

from lexrank.reading.containers.package import Element, attribute, name_of
from lexrank.reading.office.paragraphs import PLAIN, Style, changed
from lexrank.reading.office.roles import role_of_style

_LONGEST_ANCESTRY = 20
_OUTLINE_LEVELS = {str(level): level + 1 for level in range(9)}


class Styles:
    def __init__(self, parts: list[Element]) -> None:
        self._defined = {
            attribute(style, "styleId"): style
            for part in parts
            for style in part.iterfind("{*}style")
        }
        self._known: dict[str | None, Style] = {}

    def applied(self, properties: Element | None, style: Style = PLAIN) -> Style:
        """A style, changed by the properties of a paragraph (pPr) or of a run (rPr)."""
        for item in () if properties is None else properties:
            name = name_of(item)
            if name == "pStyle":
                style = self._named(attribute(item, "val"))
            elif name == "rStyle":
                own = self._named(attribute(item, "val"))
                hidden, bold = own.hidden or style.hidden, own.bold or style.bold
                style = changed(style, hidden=hidden, bold=bold, raised=own.raised)
                style = changed(style, symbols=own.symbols or style.symbols)
            else:
                style = _with_property(style, name, item)
        return style

    def _named(self, key: str | None, depth: int = 0) -> Style:
        if key not in self._known and depth < _LONGEST_ANCESTRY:
            self._known[key] = self._resolved(key, depth)
        return self._known.get(key, PLAIN)

    def _resolved(self, key: str | None, depth: int) -> Style:
        style, name = PLAIN, key
        if (definition := self._defined.pop(key, None)) is not None:
            name = attribute(definition.find("{*}name"), "val")
            if parent := attribute(definition.find("{*}basedOn"), "val"):
                style = self._named(parent, depth + 1)
            if style.role == "front matter":  # a style for the body is often based on these
                style = replace(style, role="prose")
            for item in definition.iterfind("*/*"):
                style = _with_property(style, name_of(item), item)
        known = role_of_style(name or "")
        return replace(style, role=known[0], level=known[1]) if known else style


def _with_property(style: Style, name: str, item: Element) -> Style:
    if name == "b":
        return changed(style, bold=is_on(item))
    if name == "vanish":
        return changed(style, hidden=is_on(item))
    if name == "rFonts" and (font := attribute(item, "ascii") or attribute(item, "hAnsi")):
        return changed(style, symbols=font.lower() == "symbol")
    if name == "vertAlign":
        return changed(style, raised=attribute(item, "val") == "superscript")
    if name == "outlineLvl" and style.role in ("prose", "heading"):
        level = _OUTLINE_LEVELS.get(attribute(item, "val") or "", 0)
        return changed(style, role="heading" if level else "prose", level=level)
    return style


def is_on(switch: Element | None) -> bool:
    return switch is not None and attribute(switch, "val") not in ("0", "false", "off")
