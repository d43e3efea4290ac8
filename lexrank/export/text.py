"""Users' text in Markdown, and the code that reproduces a summary."""

import shlex
from collections.abc import Iterator
from typing import Any

import regex

from lexrank.reading.workspace import FILE_NAME
from lexrank.settings import RULES, SENTENCE_CHOICES, Settings
from lexrank.where import Condition

_MOST_IDS = 500
_MARKDOWN_SIGN = regex.compile(
    r"[\\`*_{}\[\]<>#|$~&@]"
    r"|^[-+=:]|(?<=^\d+)[.)]"  # a list or a rule
    r"|:(?=\S)(?!\d)|(?<=www)\."  # a link or an emoji
)


def escape_markdown(text: str) -> str:
    """Put a backslash before every sign that some dialect of Markdown would act on."""
    return _MARKDOWN_SIGN.sub(r"\\\g<0>", text)


def python_call(settings: Settings) -> str:
    options = "".join(f"    {name}={value!r},\n" for name, value in arguments_of(settings))
    return (
        "import lexrank\n\n"
        f"result = lexrank.summarize(\n    lexrank.read({FILE_NAME!r}),\n{options})\n"
        "print(result.text)\n"
    )


def command_line(settings: Settings) -> str:
    """What is left out is in the workspace, whose settings the command starts from."""
    words = ["lexrank", "summarize", FILE_NAME]
    for name, value in arguments_of(settings):
        flag = name.replace("_", "-")
        if name == "where" or (name in SENTENCE_CHOICES and len(value) > _MOST_IDS):
            continue
        if isinstance(value, bool):
            words.append(f"--{flag}" if value else f"--no-{flag}")
        elif isinstance(value, tuple):
            words.append(f"--{flag}={','.join(value)}")
        elif RULES[name].private:  # as one word, since a user's text may begin with a hyphen
            words.append(f"--{flag}={value}")
        else:
            words += [f"--{flag}", str(value)]
    return shlex.join(words)


def arguments_of(settings: Settings) -> Iterator[tuple[str, Any]]:
    """The settings that differ from their defaults, as ``summarize`` takes them."""
    for name, value in settings.changed().items():
        if name == "where":
            plain = all(not (one.values and (one.low or one.high)) for one in value)
            yield (
                name,
                {one.field: _wanted(one) for one in value} if plain else [*map(tuple, value)],
            )
        elif not RULES[name].internal:
            yield name, value


def _wanted(condition: Condition) -> Any:
    bounds = {"min": condition.low, "max": condition.high}
    return list(condition.values) or {name: bound for name, bound in bounds.items() if bound}
