"""From a link to all that the browser shows. The link is the lesson's whole state."""

import inspect
import re
import textwrap
from collections.abc import Callable, Mapping
from functools import cache
from urllib.parse import parse_qsl, urlencode

from lexrank.ui.app.links import TYPED, from_query, to_query
from lexrank.ui.learn.inputs import Inputs
from lexrank.ui.learn.linked_settings import as_taught, inherited, without_control
from lexrank.ui.learn.material import Material
from lexrank.ui.learn.shapes import (
    Code,
    ShownStep,
    StepText,
)
from lexrank.ui.learn.step import Step
from lexrank.ui.learn.steps import STEPS, step_named
from lexrank.ui.learn.worked_sums import jump_chance

#: The keys that stay in the link when the step is turned: the pick, the text that it was made on,
#: and the sandbox's graph.
CARRIED = ("pick", "on", "nodes", "edges")


def lesson_at(link: Mapping[str, str], typed: Mapping[str, str], material: Material) -> ShownStep:
    """The step that ``link`` names."""
    if link.get("on", material.checksum) != material.checksum:
        link = {name: value for name, value in link.items() if name != "pick"}
    step = step_named(link.get("step", ""))
    # The link may still name an earlier sample, whose workspace must not lend its settings.
    linked = from_query({**link, "sample": material.source})[1].replace(similarity="words")
    inputs = Inputs(link, typed, as_taught(linked, material.settings), material)
    picture = step.picture(inputs)
    base = to_query(material.source, inherited(material.settings))
    if base != to_query(material.source, material.settings):
        material.note("Each step starts from the default settings.")
    revealed = link.get("answer") == "1"

    tidy = {"step": step.key, **dict(parse_qsl(to_query(material.source, linked)))}
    tidy |= {name: link[name] for name in CARRIED if name in link} | inputs.kept
    tidy["on"] = material.checksum if tidy.get("pick") else ""
    tidy["answer"] = "1" * revealed
    left_out = dict(parse_qsl(base)).get("without"), TYPED * inputs.uses_typed
    tidy["without"] = ",".join(filter(None, left_out))
    controls = [control["name"] for control in inputs.controls]
    return {
        "link": urlencode({name: value for name, value in tidy.items() if value}),
        "base": base,
        "carried": CARRIED,
        "unusual": without_control(inputs.settings, controls) if material.is_used else "",
        "steps": [(each.key, each.tab, each.optional) for each in STEPS],
        "step": _text_of(step),
        "legend": _legend(step, inputs.damping),
        "controls": inputs.controls,
        "sentences": picture.sentences,
        "panels": picture.panels,
        "observation": picture.observation,
        "below": picture.below,
        "presses": picture.presses,
        "pressed": picture.pressed,
        "challenges": picture.challenges,
        "answer": picture.answer() if revealed else None,
        "notes": material.notes,
    }


def _legend(step: Step, damping: float) -> str:
    """Wherever a formula or its code has the paper's d, say how it follows from the damping."""
    arguments = inspect.signature(step.code).parameters if step.code else ()
    if "d" not in (*arguments, *re.findall(r"[a-z]+", step.formula)):
        return ""
    return f"Jump chance *d* = 1 − damping, now {jump_chance(damping)}"


@cache
def _text_of(step: Step) -> StepText:
    from latex2mathml.converter import convert

    return {
        "key": step.key,
        "title": step.title,
        "idea": step.idea,
        "task": step.task,
        "formula": step.formula and convert(step.formula, display="block"),
        "code": code_of(step.code) if step.code else None,
    }


def code_of(function: Callable[..., object]) -> Code:
    """A function's name and arguments, and the very lines that follow its docstring."""
    body = inspect.getsource(function).rpartition('"""\n')[2]
    arguments = ", ".join(inspect.signature(function).parameters)
    return {"call": f"{function.__name__}({arguments})", "lines": textwrap.dedent(body).rstrip()}
