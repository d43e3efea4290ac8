"""Explore as one HTML file: the app's own panels, and Python's answer for every threshold."""

import posixpath
import re
from base64 import b64encode
from string import Template

from lexrank.errors import InputError
from lexrank.paths import ASSETS, notice
from lexrank.ui.app.cache import Progress
from lexrank.ui.live.answers import Answers, name_of
from lexrank.ui.live.parts import matrix_parts, parts_for
from lexrank.ui.live.view import opening_view
from lexrank.ui.live.wire import Json, browser_code, encode, settings_json

MOST_SENTENCES = 5_000
_IMPORT = re.compile(r'^((?:import|export|}).* from )"(\.[^"]+)"', re.MULTILINE)
_UNQUOTED = {
    "query": "a question",
    "about": "a choice of sentences",
    "keep": "sentences kept",
    "drop": "sentences dropped",
    "where": "a filter",
    "group_by": "groups",
    "topic_edits": "edited topics",
    "model": "another model",
    "extra_stop_words": "extra stop words",
}


def too_large(sentences: int) -> str:
    return (
        f"A live page takes up to {MOST_SENTENCES:,} sentences, and these documents have "
        f"{sentences:,}. Leave some out, or save the workspace instead."
    )


def live_page(answers: Answers, view: Json, progress: Progress = lambda share: None) -> str:
    """The page opens with the pictures' switches as they are in ``view``."""
    corpus, opening = answers.prepared.corpus, opening_view(answers.prepared, view)
    if len(corpus) > MOST_SENTENCES:
        raise InputError(too_large(len(corpus)))
    parts = parts_for(answers, opening)
    for order in ("document", "topic"):
        parts |= matrix_parts(answers, {"order": order})
    built = {name: build() for name, (_, build) in parts.items()}
    stops = [
        (step, answers.here[1]) for step in range(round(100 * corpus.pairs.min_threshold), 101)
    ]
    worked_out = {}
    for done, stop in enumerate(stops):
        progress(done / len(stops))
        worked_out[name_of(stop)] = answers.at(stop).json
    reply = {
        "saved": opening,
        "settings": settings_json(answers.settings),
        "keys": {name: key for name, (key, _) in parts.items()},
        "parts": built,
        "ahead": {"answers": worked_out},
    }
    return Template((ASSETS / "live.html").read_text("utf-8")).substitute(
        credit=notice("wordfreq"),
        fixed=_fixed_settings(answers),
        content=_in_script({"reply": reply, "styles": browser_code()["styles.css"]}),
        modules=_in_script({"imports": _import_map("offline.js", {})}),
    )


def _in_script(value: Json) -> str:
    """With no "<" in it, no text of the user's can end the script element or open a comment."""
    return encode(value).replace("<", "\\u003c")


def _import_map(path: str, found: dict[str, str]) -> dict[str, str]:
    """A module and all that it imports, as data URLs. These have no folder to be relative to."""

    def by_full_path(match: re.Match[str]) -> str:
        imported = posixpath.normpath(posixpath.join(posixpath.dirname(path), match[2]))
        _import_map(imported, found)
        return f'{match[1]}"{imported}"'

    if path not in found:
        found[path] = ""
        source = _IMPORT.sub(by_full_path, browser_code()[path])
        found[path] = f"data:text/javascript;base64,{b64encode(source.encode()).decode()}"
    return found


def _fixed_settings(answers: Answers) -> str:
    """Names, numbers and choices from fixed lists. Nothing that the user typed is among them."""
    settings = answers.settings
    unit, size = settings.budget
    told = {"method": settings.method, "damping": settings.damping, unit: size} | settings.changed()
    told |= {"selector": answers.analysis.selector}
    return ", ".join(
        _UNQUOTED.get(name) or f"{name.replace('_', ' ')} {value}"
        for name, value in told.items()
        if name != "threshold"
    )
