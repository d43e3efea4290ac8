"""The ``lexrank`` command. Each command loads on use, so that ``--help`` is instant."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from lexrank.cli.arguments import parse
from lexrank.errors import InputError

_HOMES = {
    "summarize": "commands",
    "evaluate": "commands",
    "topics": "topics",
    "page": "page",
    "tune": "tune",
}


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Windows pipes default to a code page
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        arguments = parse(argv)
        if arguments.command == "serve":
            if arguments.samples:
                os.environ["LEXRANK_SAMPLES"] = arguments.samples
            if arguments.model:
                os.environ["LEXRANK_MODEL"] = arguments.model
            from lexrank.ui.start import serve

            serve(arguments.host, arguments.port, arguments.browser)
        else:
            gc.set_threshold(100_000)  # looking for garbage would take a fifth of a short run
            atexit.register(gc.freeze)
            home = import_module(f"lexrank.cli.{_HOMES[arguments.command]}")
            return getattr(home, arguments.command)(arguments) or 0
    except InputError as error:
        print("lexrank:", *str(error).split(), file=sys.stderr)
        return 2
    except BrokenPipeError:  # as in `lexrank summarize … | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except KeyboardInterrupt:
        return 130
    return 0
