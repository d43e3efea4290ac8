"""Files that belong together, in an archive, a folder or one upload."""

import posixpath
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import PurePosixPath
from typing import Any

from lexrank import limits
from lexrank.errors import InputError
from lexrank.notes import file_note
from lexrank.reading.decoding import decode
from lexrank.reading.document import Collection, Source
from lexrank.reading.entries import collect
from lexrank.reading.markup.slack import read_slack
from lexrank.reading.tables import parse_json

Load = Callable[[], bytes]

_MOST_LEVELS = 20
_DAY = re.compile(r"(.*?)([^/]+)/\d{4}-\d\d-\d\d\.json")
_WHATSAPP = re.compile(r"(?:.*/)?(?:_chat|[^/]*WhatsApp[^/]*)\.txt")
_MEDIA = re.compile(r".*\.(?:jpe?g|png|gif|webp|heic|svg|opus|m4a|mp[34]|mov|vcf)", re.IGNORECASE)
_TEX_SUPPORT = re.compile(
    r".*\.(?:sty|cls|clo|def|cfg|fd|bst|[bc]bx|bib|bbl|blg|bcf|aux|log|out|toc|lo[ft]|fls|nav|snm"
    r"|fdb_latexmk|synctex\.gz|run\.xml|e?ps|tikz|pgf|dat|ttf|otf)"
    r"|(?:.*/)?(?:(?:00)?readme[^/]*|licen[cs]e[^/]*|makefile|latexmkrc)"
    r"|(?:.*/)?(?:fig(?:ure)?|img|image|plot|graphic|pic(?:ture)?)s?(?:[/_\d-].*)?\.pdf",
    re.IGNORECASE,
)
_PAGE_SUPPORT = re.compile(r".*\.(?:css|js|woff2?|ico)|.*_files/.*", re.IGNORECASE)
_MAIN = re.compile(rb"^[ \t]*+\\document(?:class|style)(?![^{}]*+\{(?:subfiles|standalone))", re.M)
_COMMENT = rb"\\[\\%]|%[^\n]*+"
_INCLUSION = re.compile(
    _COMMENT + rb"|\\(?P<command>input|include|subfile|usepackage|(?:sub)?import\*?"
    rb"\{(?P<folder>[^{}]*+)\})(?:\s*+\{(?P<name>[^{}]*+)\}| +(?P<bare>[\w./-]++))[ \t]*+\r?\n?"
)
_DEFINITION = re.compile(rb"^\\(?:newcommand|providecommand)[^@%\n]*\}(?=[ \t\r]*(?:%|$))", re.M)
_GRAPHIC = re.compile(rb"[{/]([\w .-]{1,100}?)(?:\.pdf)?\}")
_BODY = re.compile(rb"\\begin\{document\}(.*?)(?:\\end\{document\}|\Z)", re.DOTALL)
_END_OF_INPUT = re.compile(rb"^[ \t]*+\\endinput\b", re.MULTILINE)


def gathered(files: Mapping[str, Load]) -> tuple[dict[str, Load], list[Collection]]:
    """The files that are left to read one by one, and what was made of the others.

    A LaTeX project's main file comes back with its other files included in it.
    """
    left = dict(files)
    made = list(_slack_exports(left))
    unread = _assemble_latex(left)
    if chat := next(filter(_WHATSAPP.fullmatch, left), None):
        media = list(filter(_MEDIA.fullmatch, left))
        unread += [(chat, media)] if media else []
    for owner, names in unread:
        listed = ", ".join(PurePosixPath(name).name for name in names[:8])
        more = f" and {len(names) - 8:,} more" if len(names) > 8 else ""
        note = file_note(owner, f"its supporting files are not read ({listed}{more}).")
        made.append(Collection(notes=(note,)))
        for name in names:
            left.pop(name, None)
    return left, made


def is_one_project(files: Mapping[str, Load], top: str) -> bool:
    """Whether the folders under ``top`` are a Slack export's channels or parts of a LaTeX text."""
    if f"{top}users.json" in files and any(map(_DAY.fullmatch, files)):
        return True
    return any(
        name.endswith(".tex") and "/" not in name.removeprefix(top) and _MAIN.search(_loaded(load))
        for name, load in files.items()
    )


def is_supporting(name: str) -> bool:
    """Whether a file's name shows it to be a picture, a style or a part of a saved web page."""
    return any(kind.fullmatch(name) for kind in (_MEDIA, _TEX_SUPPORT, _PAGE_SUPPORT))


def _slack_exports(files: dict[str, Load]) -> Iterator[Collection]:
    """Take each Slack export out of ``files``, and read it as one file."""
    for users in [name for name in files if PurePosixPath(name).name == "users.json"]:
        root = users.removesuffix("users.json")
        days = [found for name in files if (found := _DAY.fullmatch(name)) and found[1] == root]
        if not days:
            continue
        name = root.rstrip("/") or "Slack export"
        try:
            posts = ((day[2], _json(files[day[0]])) for day in days)
            entries, notes = read_slack(posts, _json(files[users]))
            yield collect(Source(name, b""), entries, "Slack", "", notes)
        except (OSError, AttributeError, KeyError, TypeError, ValueError, OverflowError):
            continue  # something else, or damaged: each file is then read, and any fault named
        lists = ("users", "org_users", "channels", "groups", "dms", "mpims", "canvases", "lists")
        others = ("integration_logs", "file_conversations", "huddle_transcripts", "content_flags")
        for path in (*(day[0] for day in days), *(f"{root}{n}.json" for n in (*lists, *others))):
            files.pop(path, None)


def _json(load: Load) -> Any:
    return parse_json(decode(load()).text)


def _assemble_latex(files: dict[str, Load]) -> list[tuple[str, list[str]]]:
    """Put each main file's inclusions into it. Gives a main file and its supporting files."""
    sources = {name: _loaded(load) for name, load in files.items() if name.endswith(".tex")}
    mains = [name for name, source in sources.items() if _MAIN.search(source)]
    if not mains or len(files) == 1:
        return []
    project = _Project(files, sources)
    mentioned: set[bytes] = set()
    for main in mains:
        try:
            whole = project.expanded(sources[main], (main,))
        except InputError as error:
            files[main] = partial(_refuse, error)
        else:
            files[main] = partial(bytes, whole)
            mentioned.update(_GRAPHIC.findall(whole))
    used = project.used
    for name in used:
        del files[name]
    mains = [main for main in mains if main not in used] or mains
    roots = tuple({main.removesuffix(PurePosixPath(main).name) for main in mains})
    supporting = [
        name
        for name in files
        if name.startswith(roots) and name not in mains
        # Where chapters are included, one that is not is a draft or a figure.
        if (used if name in sources else _is_supporting_file(name, mains, mentioned))
    ]
    return [(mains[0], supporting)] if supporting else []


def _is_supporting_file(name: str, mains: Sequence[str], graphics: set[bytes]) -> bool:
    """Whether a file is a style, a figure, or what LaTeX makes of a main file."""
    if _TEX_SUPPORT.fullmatch(name) or _MEDIA.fullmatch(name):
        return True
    stem = name.removesuffix(".pdf")
    return stem != name and (
        f"{stem}.tex" in mains or posixpath.basename(stem).encode() in graphics
    )


def _loaded(load: Load) -> bytes:
    """A file that cannot be loaded is named when its turn comes to be read."""
    try:
        return load().removeprefix(b"\xef\xbb\xbf")
    except (InputError, OSError):
        return b""


def _refuse(error: InputError) -> bytes:
    raise error


class _Project:
    """Only the files that came with the main file are included, never one from the disk."""

    def __init__(self, files: Mapping[str, Load], sources: Mapping[str, bytes]) -> None:
        self._files, self._sources = files, dict(sources)
        self._size = 0
        self.used: set[str] = set()

    def expanded(self, source: bytes, within: tuple[str, ...]) -> bytes:
        self._size += 1000  # so that empty files cannot be included without end
        if self._size > limits.MAX_TOTAL_CHARACTERS or len(within) > _MOST_LEVELS:
            raise InputError(
                f"with its included files it passes the limit of {limits.MAX_TOTAL_CHARACTERS:,} "
                f"characters, or the inclusions are nested more than {_MOST_LEVELS} levels deep."
            )
        return _INCLUSION.sub(lambda found: self._included(found, within), source)

    def _included(self, found: re.Match[bytes], within: tuple[str, ...]) -> bytes:
        if not found["command"]:
            return found[0]
        given = posixpath.join(found["folder"] or b"", found["name"] or found["bare"] or b"")
        name = given.decode(errors="replace").strip(' "')
        suffixes = (".sty",) if found["command"] == b"usepackage" else (".tex", "")
        paths = (
            posixpath.normpath(posixpath.join(folder, name + suffix))
            for folder in (posixpath.dirname(within[0]), posixpath.dirname(within[-1]))
            for suffix in suffixes
        )
        path = next((path for path in paths if path in self._files and path not in within), None)
        if not path:
            return found[0]
        if path not in self._sources:
            self._sources[path] = _loaded(self._files[path])
        self._size += len(self._sources[path])
        source = _END_OF_INPUT.split(self._sources[path], 1)[0]
        if path.endswith(".sty"):  # only its plain macros, which may stand for words
            lines = _DEFINITION.findall(source)
            source = b"\n".join(line for line in lines if line.count(b"{") == line.count(b"}"))
        else:
            self.used.add(path)
        if body := _BODY.search(source) if b"\\documentclass" in source else None:
            source = body[1]
        gap = b"\n\n" if found["command"] == b"include" else b""
        return gap + self.expanded(source, (*within, path)).rstrip() + b"\n" + gap
