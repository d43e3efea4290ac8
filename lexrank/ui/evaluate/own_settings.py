"""“Your settings”: the same as on Explore, spelled out and open to change."""

from collections.abc import Iterator

import streamlit as st

from lexrank.evaluation.policy import dump_policy
from lexrank.methods import METHOD_TITLES, METHODS
from lexrank.settings import GENRES, RULES, Settings
from lexrank.text.language import LANGUAGES
from lexrank.ui.app.plain import say
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.settings_panel import settings_button
from lexrank.ui.controls.widgets import bind_setting, setting_menu
from lexrank.ui.live.component import download_button, upload_button

#: These have a sentence of their own in ``spelled_out``, or, like overflow, no effect here.
_TOLD_APART = {
    *("weight", "position_weight", "centroid_weight", "length_cutoff"),
    *("selector", "redundancy", "mmr_lambda", "overflow"),
}
_FITS = {None: "No fit", "auto": "Detect"} | {genre: genre.title() for genre in GENRES}


def own_settings(visit: Visit) -> None:
    method = METHODS[visit.settings.method]
    with st.container(border=True, gap="xsmall", key="own-settings"):
        say("Your settings", "heading")
        left, right = st.columns(2, gap="xsmall")
        with left:
            setting_menu(visit, "method", "Method", METHOD_TITLES)
            _share(visit, "threshold", "Threshold", used=method.uses_threshold)
        with right:
            setting_menu(visit, "genre", "Fit to the text", _FITS)
            _share(visit, "damping", "Damping", used=method.uses_damping)
        if "centroid_threshold" in method.parameters:
            st.number_input("Centroid threshold", 0.0, **bind_setting(visit, "centroid_threshold"))
        say(spelled_out(visit.settings), "quiet")
        with st.container(horizontal=True, gap="xsmall"):
            settings_button(visit)
            with st.popover("MEAD policy", icon=":material/rule:"), st.container(width=430):
                _policy(visit)


def _share(visit: Visit, name: str, label: str, used: bool) -> None:
    st.number_input(label, 0.0, 1.0, step=0.01, disabled=not used, **bind_setting(visit, name))


def spelled_out(settings: Settings) -> str:
    """The score, the selector and every other setting that is not at its default, in words."""
    features = {
        METHODS[settings.method].title: settings.weight,
        "Position": settings.position_weight,
        "extra Centroid": settings.centroid_weight,
    }
    score = " + ".join(f"{weight:g} × {name}" for name, weight in features.items() if weight)
    told = [
        f"Score: {score or 'none'}",
        _selection(settings),
        settings.length_cutoff and f"Sentences under {settings.length_cutoff} words are left out",
        settings.genre and "The fit uses Coverage in place of CSIS, and may leave out Position",
        settings.similarity == "meaning" and "Sentences are compared by meaning",
        settings.model and "The model is the one that the host chose",
        *_other_changes(settings),
        settings.extra_stop_words
        and f"{len(settings.extra_stop_words)} words of yours are ignored",
        any(RULES[name].of_documents for name in settings.changed())
        and "Your question, filter, topics or choice of sentences apply on Explore only",
    ]
    return " ".join(f"{part}." for part in told if part)


def _selection(settings: Settings) -> str:
    repeats = f"skips a sentence whose cosine with a chosen one reaches {settings.redundancy:g}"
    return {
        "csis": f"CSIS {repeats}",
        "mmr": f"MMR, at λ {settings.mmr_lambda:g}, {repeats}",
        "coverage": f"Coverage picks the sentences, and {repeats}",
        "none": "The top scores are taken, repeats and all",
    }[settings.selector]


def _other_changes(settings: Settings) -> Iterator[str]:
    """Each as the Settings panel shows it."""
    for name, value in settings.changed().items():
        if (control := RULES[name].control) and name not in _TOLD_APART:
            titles = LANGUAGES if name == "language" else control.options
            shown = titles.get(value) or ("On" if value is True else value)
            yield f"{control.label}: {shown}"


def _policy(visit: Visit) -> None:
    say(
        "These are your settings as a policy for MEAD, the summarizer of the paper's Figure 4. "
        "A policy that you load may name programs, but they are never run.",
        "quiet",
    )
    policy = dump_policy(visit.settings)
    st.code(policy, language=None)
    download_button("Save this policy", "lexrank.policy", lambda: policy)
    upload_button("Load a policy", "open_policy")
