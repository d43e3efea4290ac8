"""Write the channel's messages as TypeScript types, so that tsc checks the browser against them."""

from pathlib import Path

from msgspec import inspect

import lexrank.ui.server  # noqa: F401 (importing the pages registers their actions)
from lexrank.ui.app.actions import ACTIONS
from lexrank.ui.live import messages

TARGET = Path(__file__).parent.parent / "assets" / "web" / "core" / "messages.d.ts"
PLAIN = {
    inspect.AnyType: "any",
    inspect.NoneType: "null",
    inspect.BoolType: "boolean",
    inspect.IntType: "number",
    inspect.FloatType: "number",
    inspect.StrType: "string",
}


def written(kind: inspect.Type) -> str:
    match kind:
        case inspect.StructType():
            return kind.cls.__name__
        case inspect.UnionType():
            return " | ".join(map(written, kind.types))
        case inspect.LiteralType():
            return " | ".join(f'"{value}"' for value in kind.values)
        case inspect.DictType():
            return f"Record<string, {written(kind.value_type)}>"
        case inspect.CollectionType():
            return f"Array<{written(kind.item_type)}>"
    return PLAIN[type(kind)]


def shape(struct: type, from_browser: bool) -> str:
    """The browser may leave out a field that has a default. Python always sends every field."""
    kind = inspect.type_info(struct)
    assert isinstance(kind, inspect.StructType)
    fields = [f'type: "{kind.tag}"'] if kind.tag else []
    for field in kind.fields:
        optional = "?" if from_browser and not field.required else ""
        fields.append(f"{field.encode_name}{optional}: {written(field.type)}")
    return f"{{ {'; '.join(fields)} }}" if fields else "Record<string, never>"


lines = [f"// Written by .ci/{Path(__file__).name} from {messages.__name__}."]
for name, struct in vars(messages).items():
    if isinstance(struct, type) and issubclass(struct, messages.Checked):
        lines.append(
            f"export type {name} = {shape(struct, issubclass(struct, messages.FromBrowser))};"
        )
lines.append(f"export type FromServer = {written(inspect.type_info(messages.FromServer))};")
actions = (f"  {name}: {shape(one.arguments, True)};" for name, one in ACTIONS.items())
TARGET.write_text("\n".join([*lines, "export type Actions = {", *actions, "};", ""]))
