"""Which branch of a conditional TeX would print. A test that is not understood counts as true."""

import re

from lexrank.reading.markup.latex.tokens import Tokens

#: These take their branches as arguments, and have no \fi.
_WITH_ARGUMENTS = ("\\ifthenelse", "\\iftoggle", "\\ifbool", "\\ifdef", "\\ifundef")
_NO_FI = re.compile(r"\\if(?:f|thenelse|toggle|bool\w*|(?:un|cs)?def(?!ined)\w*|str\w+|blank)")
_SWITCH = re.compile(r"\\(\w+?)(true|false)")
_COMPARISON = re.compile(r" *(-?\d{1,9}) *([<=>]) *(-?\d{1,9}) ?")


class Conditionals:
    def __init__(self, tokens: Tokens) -> None:
        self._tokens = tokens
        self._switches = dict.fromkeys(("false", "mmode", "xetex", "luatex"), False)

    def obey(self, command: str) -> list[str] | None:
        """The tokens that a conditional leaves unprinted; None for any other command."""
        tokens = self._tokens
        if command == "\\else":
            return self._skip_branch("\\fi")
        if command in _WITH_ARGUMENTS:
            test, chosen, dead = tokens.name(), tokens.argument(True), tokens.argument(True)
            if not self._holds_for(command, test):
                chosen, dead = dead, chosen
            tokens.put_back(chosen)
            return dead
        if _opens(command):
            return [] if self._holds(command) else self._skip_branch("\\fi", "\\else")
        return [] if self._set_switch(command) else None

    def _set_switch(self, command: str) -> bool:
        tokens = self._tokens
        if command in ("\\newif", "\\newtoggle", "\\newbool", "\\newboolean"):
            self._switches[tokens.name().removeprefix("\\if")] = False
        elif command in ("\\setboolean", "\\settoggle", "\\setbool"):
            name = tokens.name()
            self._switches[name] = tokens.name() == "true"
        elif switch := _SWITCH.fullmatch(command):
            name = tokens.name() if switch[1] in ("toggle", "bool") else switch[1]
            self._switches[name] = switch[2] == "true"
        else:
            return False
        return True

    def _holds(self, command: str) -> bool:
        tokens = self._tokens
        if command == "\\ifdefined":
            return tokens.meaning(tokens.name()) is not None
        if command == "\\ifx":
            first, second = tokens.name(), tokens.name()
            return tokens.meaning(first) == tokens.meaning(second)
        if command == "\\if":  # as in \if0, or \if1\blind
            tokens.skip_spaces()
            first = tokens.character()
            return first == tokens.character()
        if command == "\\ifnum":
            tokens.skip_spaces()
            if found := tokens.skip(_COMPARISON):
                difference = int(found[1]) - int(found[3])
                return {"<": difference < 0, "=": difference == 0, ">": difference > 0}[found[2]]
        return self._switches.get(command.removeprefix("\\if"), True)

    def _holds_for(self, command: str, test: str) -> bool:
        if command.endswith("def"):
            return (self._tokens.meaning(test) is not None) == (command == "\\ifdef")
        return self._switches.get(test.removeprefix("\\boolean").strip("{}"), True)

    def _skip_branch(self, *ends: str) -> list[str]:
        skipped: list[str] = []
        depth = 0
        while (token := self._tokens.take(expand=False)) and (depth or token not in ends):
            only_named = skipped[-1:] == ["\\newif"] or self._tokens.meaning(token) is not None
            depth += (_opens(token) and not only_named) - (token == "\\fi")
            skipped.append(token)
        if token:
            return skipped
        self._tokens.put_back(skipped)  # it was never closed, so it was misread: lose no text
        return []


def _opens(token: str) -> bool:
    return token.startswith("\\if") and not _NO_FI.fullmatch(token)
