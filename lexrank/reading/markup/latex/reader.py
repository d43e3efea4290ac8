"""One pass over LaTeX tokens that writes what would be printed to a ``BlockBuilder``."""

import re
from collections import Counter

from lexrank.reading.blocks import Block
from lexrank.reading.markup import bounds
from lexrank.reading.markup.latex import vocabulary as known
from lexrank.reading.markup.latex.builder import CITATION, LABEL, BlockBuilder
from lexrank.reading.markup.latex.conditionals import Conditionals
from lexrank.reading.markup.latex.tokens import LISTING, PARAGRAPH, VERBATIM, Tokens, tokenized
from lexrank.reading.markup.maths import tex_formula

_ASSIGNMENT = re.compile(r"\A ?(?:= ?-?[\d.]+(?:pt|em|ex|[cm]m|in)?|-?[\d.]+(?:pt|em|ex|[cm]m))")
#: A citation after one of these is part of the sentence, as in "shown in [3]".
_NEEDS_OBJECT = re.compile(r"(?:\A|\b(?:in|by|of|from|to|with|see|following)\s)\s*\Z")
_LABEL_IN_FORMULA = re.compile(r"\\label ?\{([^{}]*+)\}")
_FILE_NAME = re.compile(r"[\w./-]+")
_WITHOUT_MARKS = str.maketrans("", "", LISTING + VERBATIM)
_CLOSING = {"$": "$", "\\(": "\\)", "$$": "$$", "\\[": "\\]"}
_RESERVED = {*known.HEADINGS, *known.ROLE_OF_COMMAND, *known.BREAKS, "\\cite", "\\citet"}


class Reader:
    def __init__(self, source: str, preamble: bool) -> None:
        self.tokens, self.builder = Tokens(known.PRELUDE + source), BlockBuilder()
        self._conditionals = Conditionals(self.tokens)
        shorthands = known.SHORTHANDS if known.WITH_SHORTHANDS.search(source[:20_000]) else {}
        self._ligatures = shorthands | known.LIGATURES
        self._ligature = re.compile("|".join(map(re.escape, self._ligatures)))
        self._acronyms: dict[str, tuple[str, str]] = {}
        #: The files that the source includes.
        self.included: list[str] = []
        #: For each open group and environment, how deep the builder was before it.
        self._groups: list[int] = []
        self._environments: list[tuple[str, int]] = []
        self._sections = [0] * len(known.HEADINGS)
        self._counters: Counter[str] = Counter()
        self._kind, self._number = "Section", "?"  # what a \label here would stand for
        self._whole_document = preamble
        if preamble:
            self.builder.open("front matter")

    def read(self) -> None:
        while token := self.tokens.take():
            if token in known.SIGNS:
                self.builder.write(known.SIGNS[token])
            elif token in _CLOSING:
                self._formula(_CLOSING[token], displayed=token in ("$$", "\\["))
            elif token[0] == "\\":
                self._command(token.removesuffix("*"), starred=token.endswith("*"))
            elif token == "{":
                self._open_group()
            elif token == "}":
                self.builder.close_to(self._groups.pop() if self._groups else self.builder.depth)
            elif token[0] == LISTING:
                self.builder.add(Block(token[1:].strip("\n"), "code"))
            elif token[0] == VERBATIM:
                self.builder.write(token[1:])
            else:
                self.builder.write(self._ligature.sub(lambda sign: self._ligatures[sign[0]], token))

    def _open_group(self) -> None:
        self._groups.append(self.builder.depth)
        bounds.check(len(self._groups), bounds.MAX_LATEX_DEPTH, "open braces")

    def _command(self, name: str, starred: bool) -> None:
        tokens, builder = self.tokens, self.builder
        self._skip_arguments(known.SETTINGS.get(name, 0))
        if name in known.BREAKS:
            builder.end_paragraph()
            if name == "\\bibitem":
                tokens.skip_options()
                self._counters[name] += 1
                builder.numbers[f"\\cite {tokens.name()}"] = str(self._counters[name])
            elif name == "\\item":
                tokens.skip_spaces()
                tokens.put_back([*(tokens.option() or []), " "])
        elif name == "\\\\":
            tokens.option()
            tokens.put_back([PARAGRAPH if builder.role == "table" else " "])
        elif name == "\\begin":
            self._begin(tokens.name())
        elif name == "\\end":
            self._end(tokens.name().removesuffix("*"))
        elif name in known.HEADINGS or name in known.ROLE_OF_COMMAND:
            self._block(name, starred)
        elif name in known.DEFINITIONS:
            tokens.define(name, _RESERVED)
        elif known.CITATION.fullmatch(name):
            self._cite(name)
        elif name in known.CROSS_REFERENCES or name in known.NAMED_REFERENCES:
            self._refer(named=name in known.NAMED_REFERENCES)
        elif name == "\\label":
            self._label(tokens.name())
        elif name in known.INCLUSIONS:
            tokens.skip_spaces()
            bare = tokens.skip(_FILE_NAME)
            self.included.append(bare[0] if bare else tokens.name())
        elif (dead := self._conditionals.obey(name)) is not None:
            builder.open("hidden text")
            builder.write("".join(dead).replace(PARAGRAPH, " ").translate(_WITHOUT_MARKS))
            builder.close_to(builder.depth - 1)
        else:
            self._small_command(name)

    def _small_command(self, name: str) -> None:
        tokens = self.tokens
        if name in known.ACCENTS:
            letter = tokens.name().replace("\\i", "i").lstrip("\\")
            self.builder.write(letter + known.ACCENTS[name] if letter else name[1])
        elif name in known.LETTERS:
            self.builder.write(known.LETTERS[name])
            tokens.skip_spaces()
        elif name in ("\\si", "\\unit"):
            tokens.skip_options()
            units = (known.UNITS.get(token[1:], token) for token in tokens.argument())
            self.builder.write(tex_formula("".join(units)))
        elif name in ("\\newacronym", "\\acro", "\\acrodef", "\\newacro"):
            tokens.skip_options()
            key = tokens.name()
            short = tokens.name() if name == "\\newacronym" else "".join(tokens.option() or key)
            self._acronyms[key] = short, tokens.name()
        elif known.ACRONYM.fullmatch(name):
            tokens.skip_options()
            key = tokens.name()
            written = self._acronyms.get(key, (key, key))[bool(re.search("cl|cf|long|full", name))]
            tokens.put_back(tokenized(written + "s" * name.endswith(("p", "pl"))))
        elif name[1:].isalpha():
            tokens.skip_options()
            tokens.skip(_ASSIGNMENT)  # as in \looseness=-1

    def _skip_arguments(self, count: int) -> None:
        for _ in range(count):
            self.tokens.skip_options()
            self.tokens.argument()

    def _block(self, name: str, starred: bool) -> None:
        """A command whose argument is a heading, a footnote or the like."""
        if name == "\\captionof":
            self._count(self.tokens.name())
        elif name == "\\caption":
            self._count("table" if self.builder.role == "table" else "figure")
        self.tokens.skip_spaces()
        self.tokens.option()
        self.tokens.skip_spaces()
        if self.tokens.peek() != "{":
            return
        if name in known.HEADINGS[:3] and self.builder.role != "hidden text":
            self.builder.close_to(1)  # a brace or a float that was left open ends here
        self.tokens.take()
        self._open_group()
        if name in known.HEADINGS:
            depth = known.HEADINGS.index(name)
            self.builder.open("heading", depth + 1)
            if not starred and 0 < depth < 5:
                self._sections[depth:] = [self._sections[depth] + 1, 0, 0, 0]
                self._kind = "Chapter" if name == "\\chapter" else "Section"
                self._number = ".".join(str(n) for n in self._sections[: depth + 1] if n)
        else:
            role = known.ROLE_OF_COMMAND[name]
            self.builder.open(role, len(known.HEADINGS) * (role == "heading"), name)

    def _count(self, kind: str) -> None:
        self._counters[kind] += 1
        self._kind, self._number = kind.capitalize(), str(self._counters[kind])

    def _label(self, key: str) -> None:
        self.builder.numbers[key] = self._number
        self.builder.numbers[f"\\autoref {key}"] = f"{self._kind} {self._number}"

    def _refer(self, named: bool) -> None:
        prefix = "\\autoref " * named
        keys = self.tokens.name().split(",")
        self.builder.write(" and ".join(f"{LABEL}{prefix}{key.strip()}{LABEL}" for key in keys))

    def _cite(self, name: str) -> None:
        """A citation that the sentence needs is its number: in the list, or in order of use."""
        keys = []
        while True:
            self.tokens.skip_options()
            keys += [f"\\cite {key.strip()}" for key in self.tokens.name().split(",")]
            if not name.endswith("cites") or self.tokens.peek() not in ("{", "["):
                break
        for key in keys:
            if key not in self.builder.numbers:
                self._counters["\\cite"] += 1
                self.builder.numbers[key] = str(self._counters["\\cite"])
        if known.NAMED_CITATION.fullmatch(name) or _NEEDS_OBJECT.search(self.builder.last_words()):
            self.builder.write(f"[{', '.join(LABEL + key + LABEL for key in keys)}]")
        else:
            self.builder.write(CITATION)

    def _begin(self, starred_name: str) -> None:
        name = starred_name.removesuffix("*")
        if name in known.EQUATIONS:
            self._formula("\\end", displayed=True, environment=starred_name)
            return
        if name == "document":
            self.builder.close_to(1)
        self._skip_arguments(known.ENVIRONMENT_SETTINGS.get(name, 0))
        self.tokens.skip_spaces()
        self.tokens.option()
        self._environments.append((name, self.builder.depth))
        bounds.check(len(self._environments), bounds.MAX_LATEX_DEPTH, "open environments")
        if role := known.ROLE_OF_ENVIRONMENT.get(name):
            self.builder.open(role)
        elif name == "abstract":
            self.builder.add(Block("Abstract", "heading", known.HEADINGS.index("\\section") + 1))
        else:
            self.builder.end_paragraph()
        if name == "frame" and self.tokens.peek() == "{":
            self._block("\\frametitle", starred=True)
        elif name in known.NUMBERED:
            self._count(name)

    def _end(self, name: str) -> None:
        if any(name == opened for opened, _ in self._environments):
            while (opened := self._environments.pop())[0] != name:
                pass
            self.builder.close_to(opened[1])
        if name not in known.ROLE_OF_ENVIRONMENT:
            self.builder.end_paragraph()
        if name == "document" and self._whole_document:
            self.builder.open("hidden text")  # TeX stops here

    def _formula(self, closing: str, displayed: bool, environment: str = "") -> None:
        pieces = []
        while (token := self.tokens.take()) not in ("", PARAGRAPH):
            if token == "$$" and closing == "$":  # one formula ends where the next begins
                self.tokens.put_back(["$"])
                break
            if token == "\\end" and (name := self.tokens.name()) != environment:
                pieces.append(f"\\end{{{name}}}")
            elif token == closing:
                break
            else:
                pieces.append(f"{token}{{}}" if _runs_into(token, self.tokens.peek()) else token)
        source = "".join(pieces)
        if environment and not environment.endswith("*"):
            for label in _LABEL_IN_FORMULA.findall(source) or [""]:
                self._count("equation")
                self._label(label)
        if displayed:
            self.builder.add(Block(tex_formula(source), "equation"))
        else:
            self.builder.write(tex_formula(source))
        if token == PARAGRAPH:
            self.builder.end_paragraph()


def _runs_into(token: str, following: str) -> bool:
    """A macro may leave a command right before a letter, which is no part of its name."""
    return token[0] == "\\" and following[:1].isalpha()
