"""What a user can do to a visit, by name. A page adds its own with ``@action``.

An action is a function ``(visit, progress, *, arguments) -> Visit``. Its annotations are the type
of its message: the arguments are checked against them here, and the browser's calls by ``make
lint``. An argument called ``files`` is given the files that were uploaded with the message.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar, get_type_hints

import msgspec

from lexrank.reading.files import File
from lexrank.ui.app.visit import Visit
from lexrank.ui.app.visitor import COMPARING, Visitor

Function = TypeVar("Function", bound=Callable[..., Visit])


@dataclass(frozen=True)
class Action:
    function: Callable[..., Visit]
    #: What Undo calls it. Without a label it is no step of its own.
    label: str
    arguments: type[msgspec.Struct]
    takes_files: bool

    def run(self, visitor: Visitor, given: Mapping[str, Any], files: Sequence[File] = ()) -> None:
        arguments = msgspec.structs.asdict(msgspec.convert(given, self.arguments))
        arguments |= {"files": files} if self.takes_files else {}
        doing = "Reading and comparing" if self.takes_files else COMPARING
        visitor.change(lambda *start: self.function(*start, **arguments), self.label, doing)


ACTIONS: dict[str, Action] = {}


def action(label: str = "") -> Callable[[Function], Function]:
    def register(function: Function) -> Function:
        kinds = get_type_hints(function)
        names = [name for name in list(kinds)[2:] if name not in ("files", "return")]
        defaults = function.__kwdefaults__ or {}
        fields = [(name, kinds[name], defaults.get(name, msgspec.NODEFAULT)) for name in names]
        arguments = msgspec.defstruct("Arguments", fields, kw_only=True, forbid_unknown_fields=True)
        ACTIONS[function.__name__] = Action(function, label, arguments, "files" in kinds)
        return function

    return register
