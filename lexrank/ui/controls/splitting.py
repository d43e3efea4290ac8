"""The settings that decide what the sentences are: Language, Line breaks and Rank everything.

The browser draws them (assets/web/toolbar/splitting.js), both in the Settings popover and beside
the documents. Each is a menu or a switch.
"""

from typing import TypedDict

from lexrank.errors import InputError
from lexrank.progress import Progress
from lexrank.setting_rules import Affects
from lexrank.settings import RULES, settings_affecting
from lexrank.text.language import LANGUAGES
from lexrank.ui.app.actions import action
from lexrank.ui.app.visit import Visit


class SplittingControl(TypedDict):
    name: str
    label: str
    #: A menu's values, each with its title. A switch has none.
    options: list[tuple[str | bool | None, str]]


def splitting_controls() -> list[SplittingControl]:
    controls: list[SplittingControl] = []
    for name in settings_affecting(Affects.SPLITTING):
        if control := RULES[name].control:
            options = {**control.options, **(LANGUAGES if name == "language" else {})}
            controls.append({"name": name, "label": control.label, "options": [*options.items()]})
    return controls


@action()
def set_splitting(
    visit: Visit, progress: Progress, *, name: str, value: str | bool | None
) -> Visit:
    if name not in settings_affecting(Affects.SPLITTING):
        raise InputError(f"{name!r:.60} is not a setting of how the text is split.")
    return visit.configure(**{name: value})
