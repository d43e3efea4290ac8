"""One pass over LaTeX tokens that writes what would be printed into a draft."""

import re
from collections import Counter

from lexrank.reading.blocks import Block
from lexrank.reading.markup import bounds
from lexrank.reading.markup.latex import vocabulary as known
from lexrank.reading.markup.latex.draft import CITATION, LABEL, Draft
from lexrank.reading.markup.latex.tokens import LISTING, PARAGRAPH, VERBATIM, Tokens
from lexrank.reading.markup.maths import tex_formula

_LIGATURE = re.compile("|".join(known.LIGATURES))
_ASSIGNMENT = re.compile(r"\A ?(?:= ?-?[\d.]+(?:pt|em|ex|[cm]m|in)?|-?[\d.]+(?:pt|em|ex|[cm]m))")
#: A citation after one of these is part of the sentence, as in "shown in [3]".
_NEEDS_OBJECT = re.compile(r"(?:\A|\b(?:in|by|of|from|to|with|see|following)\s)\s*\Z")
_LABEL_IN_FORMULA = re.compile(r"\\label ?\{([^{}]*+)\}")
_CLOSING = {"$": "$", "\\(": "\\)", "$$": "$$", "\\[": "\\]"}
_RESERVED = {*known.HEADINGS, *known.ROLE_OF_COMMAND, *known.CITATIONS, *known.BREAKS}


class Reader:
    def __init__(self, source: str, preamble: bool) -> None:
        self.tokens, self.draft = Tokens(source), Draft()
        #: The files that the source includes.
        self.included: list[str] = []
        #: For each open group and environment, how deep the draft was before it.
        self._groups: list[int] = []
        self._environments: list[tuple[str, int]] = []
        self._sections = [0] * len(known.HEADINGS)
        self._counters: Counter[str] = Counter()
        self._number = "?"  # what a \label here would stand for
        self._whole_document = preamble
        if preamble:
            self.draft.open("front matter")

    def read(self) -> None:
        while token := self.tokens.take():
            if token in known.SIGNS:
                self.draft.write(known.SIGNS[token])
            elif token in _CLOSING:
                self._formula(_CLOSING[token], displayed=token in ("$$", "\\["))
            elif token[0] == "\\":
                self._command(token.removesuffix("*"), starred=token.endswith("*"))
            elif token == "{":
                self._open_group()
            elif token == "}":
                self.draft.close_to(self._groups.pop() if self._groups else self.draft.depth)
            elif token[0] == LISTING:
                self.draft.add(Block(token[1:].strip("\n"), "code"))
            elif token[0] == VERBATIM:
                self.draft.write(token[1:])
            else:
                self.draft.write(_LIGATURE.sub(lambda sign: known.LIGATURES[sign[0]], token))

    def _open_group(self) -> None:
        self._groups.append(self.draft.depth)
        bounds.check(len(self._groups), bounds.MAX_LATEX_DEPTH, "open braces")

    def _command(self, name: str, starred: bool) -> None:
        tokens, draft = self.tokens, self.draft
        self._skip_arguments(known.SETTINGS.get(name, 0))
        if name in known.BREAKS:
            draft.end_paragraph()
            if name == "\\item":
                tokens.skip_spaces()
                tokens.put_back([*(tokens.option() or []), " "])
        elif name == "\\\\":
            tokens.option()
            tokens.put_back([PARAGRAPH if draft.role == "table" else " "])
        elif name == "\\begin":
            self._begin(tokens.name())
        elif name == "\\end":
            self._end(tokens.name().removesuffix("*"))
        elif name in known.HEADINGS or name in known.ROLE_OF_COMMAND:
            self._block(name, starred)
        elif name in known.DEFINITIONS:
            tokens.define(name, _RESERVED)
        elif name in known.CITATIONS or name in known.NAMED_CITATIONS:
            self._cite(name)
        elif name in known.CROSS_REFERENCES:
            draft.write(f"{LABEL}{tokens.name()}{LABEL}")
        elif name == "\\label":
            draft.numbers[tokens.name()] = self._number
        elif name in known.INCLUSIONS:
            self.included.append(tokens.name())
        else:
            self._small_command(name)

    def _small_command(self, name: str) -> None:
        tokens = self.tokens
        if name in known.ACCENTS:
            letter = tokens.name().replace("\\i", "i").lstrip("\\")
            self.draft.write(letter + known.ACCENTS[name] if letter else name[1])
        elif name in known.LETTERS:
            self.draft.write(known.LETTERS[name])
            tokens.skip_spaces()
        elif name == "\\ensuremath":
            tokens.put_back(["$", *tokens.argument(), "$"])
        elif name in ("\\SI", "\\qty"):
            number, unit = tokens.name(), tokens.name().replace("\\percent", "%")
            self.draft.write(f"{number} {tex_formula(unit)}")
        elif name == "\\iffalse":
            tokens.put_back(["\\todo", "{", *tokens.until("\\fi", "\\else"), "}"])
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
            self._count("table" if self.draft.role == "table" else "figure")
        self.tokens.skip_spaces()
        self.tokens.option()
        self.tokens.skip_spaces()
        if self.tokens.peek() != "{":
            return
        if name in known.HEADINGS[:3] and self.draft.role != "hidden text":
            self.draft.close_to(1)  # a brace or a float that was left open ends here
        self.tokens.take()
        self._open_group()
        if name in known.HEADINGS:
            depth = known.HEADINGS.index(name)
            self.draft.open("heading", depth + 1)
            if not starred and 0 < depth < 5:
                self._sections[depth:] = [self._sections[depth] + 1, 0, 0, 0]
                self._number = ".".join(str(n) for n in self._sections[: depth + 1] if n)
        else:
            role = known.ROLE_OF_COMMAND[name]
            self.draft.open(role, len(known.HEADINGS) * (role == "heading"))

    def _count(self, kind: str) -> None:
        self._counters[kind] += 1
        self._number = str(self._counters[kind])

    def _cite(self, name: str) -> None:
        self.tokens.skip_options()
        keys = self.tokens.name()
        is_noun = name in known.NAMED_CITATIONS or _NEEDS_OBJECT.search(self.draft.last_words())
        self.draft.write(f"[{keys}]" if is_noun else CITATION)

    def _begin(self, starred_name: str) -> None:
        name = starred_name.removesuffix("*")
        if name in known.EQUATIONS:
            self._formula("\\end", displayed=True, environment=starred_name)
            return
        if name == "document":
            self.draft.close_to(1)
        self._skip_arguments(known.ENVIRONMENT_SETTINGS.get(name, 0))
        self.tokens.option()
        self._environments.append((name, self.draft.depth))
        bounds.check(len(self._environments), bounds.MAX_LATEX_DEPTH, "open environments")
        if role := known.ROLE_OF_ENVIRONMENT.get(name):
            self.draft.open(role)
        elif name == "abstract":
            self.draft.add(Block("Abstract", "heading", known.HEADINGS.index("\\section") + 1))
        else:
            self.draft.end_paragraph()
        if name == "frame" and self.tokens.peek() == "{":
            self._block("\\frametitle", starred=True)
        elif name in known.NUMBERED:
            self._count(name)

    def _end(self, name: str) -> None:
        if any(name == opened for opened, _ in self._environments):
            while (opened := self._environments.pop())[0] != name:
                pass
            self.draft.close_to(opened[1])
        if name not in known.ROLE_OF_ENVIRONMENT:
            self.draft.end_paragraph()
        if name == "document" and self._whole_document:
            self.draft.open("hidden text")  # TeX stops here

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
                self.draft.numbers[label] = self._number
        if displayed:
            self.draft.add(Block(tex_formula(source), "equation"))
        else:
            self.draft.write(tex_formula(source))
        if token == PARAGRAPH:
            self.draft.end_paragraph()


def _runs_into(token: str, following: str) -> bool:
    """A macro may leave a command right before a letter, which is no part of its name."""
    return token[0] == "\\" and following[:1].isalpha()
