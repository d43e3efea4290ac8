"""“Your settings”: the same as on Explore, spelled out and open to change."""

import streamlit as st

from lexrank.evaluation.policy import dump_policy
from lexrank.settings import GENRES, METHODS, WALKS, Settings
from lexrank.text.language import language_name
from lexrank.ui.app.plain import say
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.settings_panel import settings_button
from lexrank.ui.controls.widgets import bind_setting, setting_menu
from lexrank.ui.live.component import download_button, upload_button

#: The methods whose graph has a threshold.
THRESHOLDED = ("lexrank", "degree")
_OF_THE_DOCUMENTS = ("query", "about", "keep", "drop", "where", "distinct")
_FITS = {None: "No fit", "auto": "Detect"} | {genre: genre.title() for genre in GENRES}


def own_settings(visit: Visit) -> None:
    method = visit.settings.method
    with st.container(border=True, gap="xsmall", key="own-settings"):
        say("Your settings", "heading")
        left, right = st.columns(2, gap="xsmall")
        with left:
            setting_menu(visit, "method", "Method", METHODS)
            _share(visit, "threshold", "Threshold", used=method in THRESHOLDED)
        with right:
            setting_menu(visit, "genre", "Fit to the text", _FITS)
            _share(visit, "damping", "Damping", used=method in WALKS)
        if method == "centroid":
            st.number_input("Centroid threshold", 0.0, **bind_setting(visit, "centroid_threshold"))
        say(spelled_out(visit.settings), "quiet")
        with st.container(horizontal=True, gap="xsmall"):
            settings_button(visit)
            with st.popover("MEAD policy", icon=":material/rule:"), st.container(width=430):
                _policy(visit)


def _share(visit: Visit, name: str, label: str, used: bool) -> None:
    st.number_input(label, 0.0, 1.0, step=0.01, disabled=not used, **bind_setting(visit, name))


def spelled_out(settings: Settings) -> str:
    """Every setting that has no control of its own here, in words."""
    features = {
        METHODS[settings.method]: settings.weight,
        "Position": settings.position_weight,
        "extra Centroid": settings.centroid_weight,
    }
    score = " + ".join(f"{weight:g} × {name}" for name, weight in features.items() if weight)
    told = [
        f"Score: {score or 'none'}",
        _selection(settings),
        settings.length_cutoff and f"Sentences under {settings.length_cutoff} words are left out",
        settings.genre and "The fit may drop Position, and puts coverage in the place of CSIS",
        settings.order == "rank" and "The best sentence comes first",
        settings.similarity == "meaning" and "Sentences are compared by meaning",
        settings.model and "The model is the one that the host chose",
        _words(settings),
        settings.lines != "auto" and f"Lines are read as {settings.lines}",
        settings.rank_everything and "What is not prose is ranked too",
        any(getattr(settings, name) for name in _OF_THE_DOCUMENTS)
        and "Your question, filter or choice of sentences applies on Explore only",
    ]
    return " ".join(f"{part}." for part in told if part)


def _selection(settings: Settings) -> str:
    repeats = f"skips repeats from cosine {settings.redundancy:g}"
    return {
        "csis": f"CSIS {repeats}",
        "mmr": f"MMR, at λ {settings.mmr_lambda:g}, {repeats}",
        "coverage": f"Coverage picks, and {repeats}",
        "none": "The top scores are taken, repeats and all",
    }[settings.selector]


def _words(settings: Settings) -> str:
    source = "general language" if settings.idf == "background" else f"the {settings.idf}"
    told = [
        f"Words: {language_name(settings.language) if settings.language else 'language detected'}",
        f"idf from {source}",
        {None: "stemmed except in English", True: "stemmed", False: "not stemmed"}[settings.stem],
        f"stop words {'ignored' if settings.stop_words else 'kept'}",
        settings.extra_stop_words and f"{len(settings.extra_stop_words)} of your own ignored",
    ]
    return ", ".join(part for part in told if part)


def _policy(visit: Visit) -> None:
    say(
        "The current settings, written as in the paper's Figure 4 and scored as “Your settings”. "
        "Program names are only read, never run.",
        "quiet",
    )
    policy = dump_policy(visit.settings)
    st.code(policy, language=None)
    download_button("Save this policy", "lexrank.policy", lambda: policy)
    upload_button("Load a policy", "open_policy")
