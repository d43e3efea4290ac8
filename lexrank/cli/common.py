"""What the commands share: their input, their settings and their output."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path

from lexrank.errors import InputError
from lexrank.reading.document import Collection
from lexrank.reading.files import file_bytes, files_at, problem_with, read_files, require_material
from lexrank.settings import RULES, Settings
from lexrank.text.screening import screen


def material_of(arguments: Namespace) -> tuple[Collection, Settings]:
    settings_of(arguments, Settings())  # refuse a bad flag before any reading
    collection = read_files(files_at(arguments.paths), arguments.column, arguments.encoding)
    settings = settings_of(arguments, collection.settings or Settings())
    collection = require_material(screen(collection, settings))
    return collection, settings


def settings_of(arguments: Namespace, settings: Settings) -> Settings:
    """Flags override a policy, which overrides the settings of a workspace."""
    if arguments.policy:
        from lexrank.evaluation.policy import load_policy  # it imports all the experiments

        try:
            data = file_bytes(Path(arguments.policy))
        except (InputError, OSError) as error:
            raise InputError(problem_with(arguments.policy, error)) from None
        settings = load_policy(arguments.policy, data, settings)
    return settings.replace(
        **{name: value for name, value in vars(arguments).items() if name in RULES}
    )


def print_json(**content: object) -> None:
    print(json.dumps(content, ensure_ascii=False, indent=2))


def tell(notes: Iterable[str]) -> None:
    for note in notes:
        print("note:", *note.split(), file=sys.stderr)


def write(path: str, data: bytes) -> None:
    try:
        Path(path).write_bytes(data)
    except OSError as error:
        raise InputError(problem_with(path, error)) from None
