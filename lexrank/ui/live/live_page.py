"""Explore as one HTML file: the app's own panels, and Python's answer for every threshold."""

import json
from string import Template

from lexrank.errors import InputError
from lexrank.paths import ASSETS, notice
from lexrank.settings import RULES
from lexrank.ui.live.answers import Answers, name_of
from lexrank.ui.live.parts import matrix_parts, parts_for
from lexrank.ui.live.view import look_of
from lexrank.ui.live.wire import Json, browser_code, settings_json

MOST_SENTENCES = 5_000
_UNQUOTED = {
    "query": "a question",
    "about": "a choice of sentences",
    "extra_stop_words": "extra stop words",
}


def too_large(sentences: int) -> str:
    return (
        f"A live page takes up to {MOST_SENTENCES:,} sentences, and these documents have "
        f"{sentences:,}. Leave some out, or save the workspace instead."
    )


def live_page(answers: Answers, view: Json) -> str:
    """The page opens with the pictures' switches as they are in ``view``."""
    corpus, look = answers.prepared.corpus, look_of(answers.prepared, view)
    if len(corpus) > MOST_SENTENCES:
        raise InputError(too_large(len(corpus)))
    parts = parts_for(answers, {})
    for order in ("document", "topic"):
        parts |= matrix_parts(answers, {"order": order})
    built = {name: build() for name, (_, build) in parts.items()}
    built["scene"]["grouping"] = look.colour
    stops = [(step, answers.here[1]) for step in range(round(100 * corpus.pairs.floor), 101)]
    reply = {
        "page": "explore",
        "offline": True,
        "view": {"weighted": look.weighted, "order": look.order.replace("score", look.colour)},
        "query": None,
        "code": browser_code(),
        "settings": settings_json(answers.settings),
        "keys": {name: key for name, (key, _) in parts.items()},
        "parts": built,
        "ahead": {"answers": {name_of(stop): answers.at(stop).json for stop in stops}},
    }
    return Template((ASSETS / "live.html").read_text("utf-8")).substitute(
        credit=notice("wordfreq"),
        fixed=_fixed_settings(answers),
        # With no "<" in it, no text of the user's can end the script element or open a comment.
        reply=json.dumps(reply, separators=(",", ":")).replace("<", "\\u003c"),
    )


def _fixed_settings(answers: Answers) -> str:
    """Names, numbers and choices from fixed lists. Nothing that the user typed is among them."""
    settings = answers.settings
    unit, size = settings.budget
    told = {"method": settings.method, "damping": settings.damping, unit: size} | settings.changed()
    told |= {"selector": answers.analysis.selector}
    return ", ".join(
        _UNQUOTED[name] if RULES[name].private else f"{name.replace('_', ' ')} {value}"
        for name, value in told.items()
        if name != "threshold"
    )
