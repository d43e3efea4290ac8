"""The summary as Markdown, and the code that reproduces it."""

import re
import shlex

from lexrank.pipeline import Analysis
from lexrank.reading.workspace import FILE_NAME
from lexrank.settings import Settings

_MOST_IDS = 500


def escape_markdown(text: str) -> str:
    """Put a backslash before every sign that some dialect of Markdown would act on."""
    return re.sub(
        r"^\d+(?=\.)", r"\g<0>\\", re.sub(r"([\\`*_{}\[\]<>()#+!|$~&:@=-])", r"\\\1", text)
    )


def summary_markdown(analysis: Analysis) -> str:
    corpus = analysis.corpus
    chosen = [corpus.sentences[index] for index in analysis.selection.shown]
    lines = ["# Summary", ""]
    lines += [f"- {escape_markdown(sentence.text)} ({sentence.id})" for sentence in chosen]
    lines += ["", "## Sources", ""]
    for document in sorted({sentence.document for sentence in chosen}):
        name = " ".join(corpus.names[document].split())
        lines.append(f"- d{document + 1}: {escape_markdown(name)}")
    return "\n".join(lines) + "\n"


def python_call(settings: Settings) -> str:
    options = "".join(f"    {name}={value!r},\n" for name, value in settings.changed().items())
    return (
        "import lexrank\n\n"
        f"result = lexrank.summarize(\n    lexrank.read({FILE_NAME!r}),\n{options})\n"
        "print(result.text)\n"
    )


def command_line(settings: Settings) -> str:
    words = ["lexrank", "summarize", FILE_NAME]
    for name, value in settings.changed().items():
        flag = name.replace("_", "-")
        if isinstance(value, bool):
            words.append(f"--{flag}" if value else f"--no-{flag}")
        elif name == "query":  # as one word, since a question may begin with a hyphen
            words.append(f"--query={value}")
        elif name == "about" and len(value) > _MOST_IDS:
            continue  # the workspace holds them, and the command starts from its settings
        elif isinstance(value, tuple):
            words.append(f"--{flag}={','.join(value)}")
        else:
            words += [f"--{flag}", str(value)]
    return shlex.join(words)
