"""Joining the browser's ES modules into one, so that a visitor makes one request and not 150.

Each module becomes a function that returns its exports, and each import reads from that result:

    import { h } from "./dom.js";     becomes     const { h } = modules["core/dom.js"];

That keeps their meaning as long as no imports form a cycle and no exported name is assigned again.
Default exports, renamed imports and ``export let`` are not understood, and are refused.
"""

import posixpath
import re
from collections.abc import Mapping
from graphlib import TopologicalSorter

_IMPORT = re.compile(r'^import (?:\* as |(?=\{))(\w+|\{[\w\s,]+\}) from "(\.[^"]+)";', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:async function|function|class|const) (\w+))", re.MULTILINE)
_OTHER_FORM = re.compile(r"^(?:import|export) .*|^const \{[\w\s,]+ as .*", re.MULTILINE)


def bundle(entry: str, sources: Mapping[str, str]) -> str:
    """One module that does what ``entry`` does, and has its exports. ``sources`` are by path."""
    imports: dict[str, list[str]] = {}
    waiting = [entry]
    while waiting:
        if (path := waiting.pop()) not in imports:
            imports[path] = [_resolved(path, name) for _, name in _IMPORT.findall(sources[path])]
            waiting += imports[path]
    *imported, _ = TopologicalSorter(imports).static_order()
    functions = [_as_function(path, sources[path]) for path in imported]
    return "\n".join(["const modules = {};", *functions, _linked(entry, sources[entry])])


def _as_function(path: str, source: str) -> str:
    exports = ", ".join(name for _, name in _EXPORT.findall(source))
    body = _EXPORT.sub(r"\1", _linked(path, source))
    if other := _OTHER_FORM.search(body):
        raise ValueError(f"{path} cannot be bundled, because of this line: {other[0]}")
    return f'modules["{path}"] = (() => {{\n{body}return {{ {exports} }};\n}})();\n'


def _linked(path: str, source: str) -> str:
    return _IMPORT.sub(lambda it: f'const {it[1]} = modules["{_resolved(path, it[2])}"];', source)


def _resolved(importer: str, relative: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(importer), relative))
