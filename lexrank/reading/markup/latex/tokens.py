"""LaTeX source as a stream of tokens, in which the document's own macros can be expanded."""

import re
from collections.abc import Container
from dataclasses import dataclass
from itertools import islice

from lexrank import limits
from lexrank.reading.markup import bounds

PARAGRAPH = "\\par"
#: A token that begins with one of these holds text that TeX does not interpret.
LISTING, VERBATIM = "\x01", "\x02"

_TOKEN = re.compile(
    r"\\begin\{(?P<listing>[vV]erbatim\*?|lstlisting|minted|comment|filecontents\*?)\}"
    r"(?P<code>.*?)(?:\\end\{(?P=listing)\}|\Z)"
    r"|\\(?:verb\*?|lstinline|mintinline\{\w{1,20}\})(?P<fence>[^a-zA-Z\s{\[])(?P<verbatim>[^\n]{0,200}?)(?P=fence)"
    r"|\\url\{(?P<address>[^{}\n]{0,500}+)\}"
    r"|(?P<unseen>\\href\{[^{}\n]{0,500}+\}|%[^\n]*+(?:\n[ \t]*+(?!\n))?)"
    r"|(?P<blank>\n[ \t]*+\n\s*+)"
    r"|\\[a-zA-Z@]+\*?|\\\\\*|\\.|\$\$|#\d|[ \t\n]|[^\\%{}\[\]$&~#\s][^\\%{}\[\]$&~#\n]*+|.",
    re.DOTALL,
)
#: An optional argument is closed within this many tokens, or else its bracket is text.
_LONGEST_OPTION = 100
_EQUALS = re.compile(" ?= ?")
#: An optional first argument and its default, as \NewDocumentCommand declares them.
_OPTIONAL = re.compile(r"\A[s ]*(?:o|O ?\{([^{}]*)\})")


@dataclass(frozen=True)
class _Macro:
    arguments: int
    default: list[str] | None
    body: list[str]


class Tokens:
    def __init__(self, source: str) -> None:
        self._left: list[str] = []  # the next token is last
        self._macros: dict[str, _Macro] = {}
        self._count = self._characters = 0
        self.put_back(tokenized(source))

    def put_back(self, tokens: list[str]) -> None:
        """Every token passes through here, so a macro that calls itself meets the limit."""
        self._count += len(tokens) + 1
        self._characters += sum(map(len, tokens))
        bounds.check(self._count, bounds.MAX_LATEX_TOKENS, "LaTeX tokens, with macros expanded")
        bounds.check(self._characters, limits.MAX_CHARACTERS, "characters, with macros expanded")
        self._left += reversed(tokens)

    def take(self, expand: bool = True) -> str:
        """The next token after expansion, or "" at the end."""
        while self._left:
            token = self._left.pop()
            if not expand or token not in self._macros:
                return token
            self._expand(self._macros[token])
        return ""

    def peek(self) -> str:
        return self._left[-1] if self._left else ""

    def skip_spaces(self) -> None:
        while self.peek().isspace():
            self._left.pop()

    def skip(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        """Drop the start of the text that comes next, if it matches."""
        if found := pattern.match(self.peek()):
            rest = self._left.pop()[found.end() :]
            self.put_back([rest] if rest else [])
        return found

    def character(self) -> str:
        """The next character after expansion."""
        token = self.take()
        if token[:1] in ("\\", LISTING, VERBATIM) or len(token) < 2:
            return token
        self.put_back([token[1:]])
        return token[0]

    def meaning(self, name: str) -> list[str] | None:
        """The body of one of the document's macros; None if it has no such macro."""
        return self._macros[name].body if name in self._macros else None

    def argument(self, long: bool = False) -> list[str]:
        """A group without its braces, or one token. Only a ``long`` one may span paragraphs."""
        self.skip_spaces()
        if self.peek() in ("", "}", PARAGRAPH):
            return []
        first = self._left.pop()
        if first != "{":
            if first[0] in f"\\#{LISTING}{VERBATIM}" or len(first) == 1:
                return [first]
            self.put_back([first[1:]])
            return [first[0]]
        tokens, depth = [], 1
        while self._left and (long or self.peek() != PARAGRAPH):
            token = self._left.pop()
            depth += (token == "{") - (token == "}")
            if not depth:
                break
            tokens.append(token)
        return tokens

    def name(self) -> str:
        return "".join(self.argument()).strip()

    def option(self) -> list[str] | None:
        """What stands in square brackets next, if anything does."""
        if self.peek() != "[" or "]" not in self._left[-_LONGEST_OPTION:]:
            return None
        self._left.pop()
        tokens: list[str] = []
        depth = 0
        while self._left and ((token := self._left.pop()) != "]" or depth > 0):
            depth += (token == "{") - (token == "}")
            tokens.append(token)
            depth *= len(tokens) < _LONGEST_OPTION  # a brace that is left open hides no bracket
        return tokens

    def skip_options(self) -> None:
        while self.option() is not None:
            pass

    def define(self, command: str, reserved: Container[str]) -> None:
        """Read the definition that follows \\newcommand, \\def or their like."""
        name, count, default = self.name(), 0, None
        if command == "\\let":
            self.skip(_EQUALS)
            self._alias(name, self.name())
            return
        if command.endswith("DocumentCommand"):
            kinds = self.name()
            optional = _OPTIONAL.search(kinds)
            count = len(re.findall("[moO]", re.sub(r"\{[^{}]*\}", "", kinds)))
            default = [optional[1]] if optional and optional[1] else [] if optional else None
        elif command.endswith("def"):
            while self.peek() not in ("{", "", PARAGRAPH):
                count += self._left.pop().startswith("#")
        else:
            self.skip_spaces()
            digit = "".join(self.option() or "").strip()
            count, default = int(digit) if digit in tuple("123456789") else 0, self.option()
        body = self.argument(long=True)
        # A macro that names itself or TeX's internals is a program, which we do not run.
        is_program = any(t == name or (t[0] == "\\" and "@" in t[2:]) for t in body)
        kept = name in reserved or (command == "\\providecommand" and name in self._macros)
        if name.startswith("\\") and not kept and not is_program:
            self._macros[name] = _Macro(min(count, 9), default, body)

    def _alias(self, name: str, other: str) -> None:
        if other in self._macros:
            self._macros[name] = self._macros[other]
        elif other in ("\\iftrue", "\\iffalse") and name.startswith("\\if"):
            self.put_back([f"\\{name[3:]}{other[3:]}"])

    def _expand(self, macro: _Macro) -> None:
        given = [] if macro.default is None else [self.option() or macro.default]
        given += [self.argument(long=True) for _ in range(macro.arguments - len(given))]
        values = {f"#{number}": tokens for number, tokens in enumerate(given, 1)}
        if not values:
            self.put_back(macro.body)
            return
        for token in reversed(macro.body):
            self.put_back(values.get(token, [token]))


def tokenized(source: str) -> list[str]:
    tokens = list(map(_token, islice(_TOKEN.finditer(source), bounds.MAX_LATEX_TOKENS + 1)))
    bounds.check(len(tokens), bounds.MAX_LATEX_TOKENS, "LaTeX tokens")
    return list(filter(None, tokens))


def _token(match: re.Match[str]) -> str:
    kind = match.lastgroup
    if kind == "code":
        return "" if match["listing"] == "comment" else LISTING + match["code"]
    if kind in ("verbatim", "address"):
        return VERBATIM + match[kind]
    return {None: match[0], "blank": PARAGRAPH}.get(kind, "")
