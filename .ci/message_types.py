"""Write all that the channel carries as TypeScript types, for tsc to check the browser against.

That is the messages, the actions, the view, the settings, and the parts of every page.
"""

import dataclasses
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from types import NoneType, UnionType
from typing import (
    Annotated,
    Any,
    Literal,
    NotRequired,
    Union,
    get_args,
    get_origin,
    get_type_hints,
    is_typeddict,
)

import msgspec

from lexrank.settings import Settings
from lexrank.ui.app.actions import ACTIONS
from lexrank.ui.live import messages, view, wire
from lexrank.ui.live.results import SliderResult
from lexrank.ui.server import PAGES

TARGET = Path(__file__).parent.parent / "assets" / "web" / "core" / "messages.d.ts"
PLAIN = {
    Any: "any",
    NoneType: "null",
    bool: "boolean",
    int: "number",
    float: "number",
    str: "string",
}

#: Every class that has been referred to, by its name.
classes: dict[str, type] = {}


def written(kind: Any) -> str:
    """A Python type in TypeScript. A class is written as its name, and is noted in ``classes``."""
    origin, arguments = get_origin(kind), get_args(kind)
    if kind in PLAIN:
        return PLAIN[kind]
    if origin is None:
        if classes.setdefault(kind.__name__, kind) is not kind:
            raise TypeError(f"Two classes that the browser sees are called {kind.__name__}.")
        return kind.__name__
    if origin is Annotated:
        return arguments[1]
    if origin is NotRequired:
        return written(arguments[0])
    if origin is wire.Packed:
        return f"{get_args(arguments[0])[0]}Array"
    if origin in (Union, UnionType):
        return " | ".join(map(written, arguments))
    if origin is Literal:
        return " | ".join(f'"{value}"' for value in arguments)
    if origin in (dict, Mapping):
        return f"Record<{written(arguments[0])}, {written(arguments[1])}>"
    if origin in (list, Sequence) or (origin is tuple and arguments[-1] is ...):
        return f"Array<{written(arguments[0])}>"
    if origin is tuple:
        return f"[{', '.join(map(written, arguments))}]"
    raise TypeError(f"{kind} cannot be sent to the browser.")


def braced(fields: Mapping[str, Any], optional: Sequence[str] = ()) -> str:
    lines = [f"  {name}{'?' * (name in optional)}: {written(fields[name])};" for name in fields]
    return "\n".join(["{", *lines, "}"]) if lines else "Record<string, never>"


def struct_shape(struct: type[msgspec.Struct], from_browser: bool) -> str:
    """The browser may leave out a field that has a default. Python always sends every field."""
    tag, declared = struct.__struct_config__.tag, msgspec.structs.fields(struct)
    fields = {"type": Literal[tag]} if tag else {}
    fields |= {field.encode_name: field.type for field in declared}
    return braced(fields, [f.encode_name for f in declared if from_browser and not f.required])


def shape(kind: type) -> str:
    if issubclass(kind, msgspec.Struct):
        return struct_shape(kind, issubclass(kind, messages.FromBrowser | view.ViewFields))
    fields = get_type_hints(kind, include_extras=True)
    if is_typeddict(kind):
        return braced(fields, kind.__optional_keys__)
    if dataclasses.is_dataclass(kind):
        return braced(fields)
    if issubclass(kind, tuple):  # a NamedTuple is sent as an array
        return f"[{', '.join(f'{name}: {written(each)}' for name, each in fields.items())}]"
    raise TypeError(f"{kind} cannot be sent to the browser.")


def parts_shape() -> str:
    """Each page's function is annotated as giving a ``Screen`` of that page's parts."""
    values, optional = {}, []
    for page in PAGES.values():
        (parts,) = get_args(get_type_hints(page)["return"])
        optional += parts.__optional_keys__
        for name, part in get_type_hints(parts).items():
            _key, build = get_args(part)
            _arguments, value = get_args(build)
            if values.setdefault(name, value) != value:
                raise TypeError(f"Two pages have different parts that are called {name}.")
    return braced(values, optional)


def declarations() -> dict[str, str]:
    settings = get_type_hints(Settings)
    settings = {name: settings[name] for name in settings if name not in wire.UNSENT_SETTINGS}
    actions = (f"{name}: {struct_shape(one.arguments, True)};" for name, one in ACTIONS.items())
    declared = {
        "Settings": braced(settings | get_type_hints(wire.DerivedSettings)),
        "SettingChanges": braced(settings, optional=list(settings)),
        "Parts": parts_shape(),
        "Actions": "\n".join(["{", *actions, "}"]),
    }
    sent_by_http = messages.ExportListing
    for kind in (messages.FromBrowser, messages.FromServer, sent_by_http):
        written(kind)
    for kind in (view.View, view.SavedView, SliderResult):
        written(kind)
    while waiting := sorted(classes.keys() - declared.keys()):
        declared |= {name: shape(classes[name]) for name in waiting}
    return declared | named_unions()


def named_unions() -> dict[str, str]:
    """The names, such as ``Card``, that modules have given to unions of those classes."""
    known = set(classes.values())
    return {
        name: written(value)
        for module in sorted({kind.__module__ for kind in known})
        for name, value in vars(sys.modules[module]).items()
        if isinstance(value, UnionType) and known.issuperset(get_args(value))
    }


lines = [f"// Written by .ci/{Path(__file__).name}. The comments are in the Python classes."]
lines += [f"export type {name} = {text};" for name, text in declarations().items()]
TARGET.write_text("\n".join([*lines, ""]))
