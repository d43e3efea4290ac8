"""The browser's modules, joined into one, must do what they do apart."""

import subprocess
from graphlib import CycleError

import pytest

from lexrank.ui.live.browser_code import script
from lexrank.ui.live.bundle import bundle

SOURCES = {
    "main.js": (
        'import {\n  Shape,\n  area,\n} from "./shapes/area.js";\n'
        'import { SIDE } from "./side.js";\n'
        'const name = "main";\nconsole.log(name, await area(), SIDE, new Shape().name);\n'
    ),
    "shapes/area.js": (
        'import * as side from "../side.js";\nconst name = "square";\n'
        "export class Shape {\n  name = name;\n}\n"
        "export async function area() {\n  return side.SIDE ** 2;\n}\n"
    ),
    "side.js": 'console.log("side");\nexport const SIDE = 3;\n',
    "unused.js": 'console.log("unused");\n',
}


def node(source, *options):
    command = ["node", "--input-type=module", *options]
    return subprocess.check_output(command, input=source, encoding="utf-8")


def test_each_module_runs_once_after_its_imports_and_keeps_its_own_names():
    assert node(bundle("main.js", SOURCES)) == "side\nmain 9 3 square\n"


@pytest.mark.parametrize("entry", ["main.js", "offline.js"])
def test_the_apps_own_modules_make_one_valid_script(entry):
    assert 'modules["explore/view.js"] =' in script(entry)
    assert node(script(entry), "--check") == ""


@pytest.mark.parametrize(
    "line",
    [
        "export let SIDE = 3;",
        "export default 3;",
        'import first from "./unused.js";',
        'import { a as b } from "./unused.js";',
    ],
)
def test_a_form_whose_meaning_would_change_is_refused(line):
    with pytest.raises(ValueError, match=r"side\.js cannot be bundled"):
        bundle("main.js", SOURCES | {"side.js": line})


def test_a_cycle_of_imports_is_refused():
    with pytest.raises(CycleError):
        bundle("main.js", SOURCES | {"side.js": 'import { area } from "./shapes/area.js";'})
