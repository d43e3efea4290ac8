"""The Learn page: the lesson's words on the left, a live picture on the right."""

import streamlit as st

from lexrank.reading.document import Collection
from lexrank.settings import Settings
from lexrank.ui.app.cache import fingerprint, prepare
from lexrank.ui.app.plain import guarded, progress_bar, say
from lexrank.ui.app.samples import DEFAULT_SAMPLE, FIGURE_1, SAMPLE_TITLES, load_sample
from lexrank.ui.app.visit import Visit, current_visit
from lexrank.ui.controls import sources
from lexrank.ui.learn.lesson import STEPS
from lexrank.ui.learn.lesson_pictures import picture
from lexrank.ui.live import bridge, parts

_NEED_TEXT, _PAPER = (1, 6, 7), 8
_SHAPING = ("method", "threshold", "damping", "idf", "weight", "position_weight")


def render() -> None:
    visit = current_visit()
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        _step_controls(visit)
        st.space("stretch")
        sources.source_menu(visit)
    step = STEPS[visit.step - 1]
    words, live = st.columns([1, 2.05], gap="medium")
    with words, st.container(key="lesson"):
        st.header(step.title, anchor=False)
        st.markdown(step.idea)
        st.latex(step.formula)
        st.markdown(step.detail)
        task = (_collection(visit).matrix and step.task_without_words) or step.task
        st.info(f"**Try it.** {task}")
        if visit.step in _NEED_TEXT and visit.collection.matrix:
            say(
                f"A matrix has no words, so this step uses {SAMPLE_TITLES[DEFAULT_SAMPLE]}.",
                "quiet",
            )
        elif visit.source in SAMPLE_TITLES and not _collection(visit).matrix:
            say("The sample is model-written fiction.", "quiet")
        _own_settings(visit)
        with progress_bar("Comparing sentences…") as progress:
            prepare(_collection(visit), visit.settings, progress)
    with live:
        _live(visit)


def _step_controls(visit: Visit) -> None:
    def turn(by: int) -> None:
        visit.turn_to(min(max(visit.step + by, 1), len(STEPS)))
        visit.revision += 1  # the row of steps did not make this change

    # Page Up and Page Down are what a presenter's remote sends.
    st.button("Back", on_click=turn, args=[-1], shortcut="PageUp")
    key = visit.widget_key("step")
    st.session_state[key] = visit.step
    st.segmented_control(
        "Step",
        range(1, len(STEPS) + 1),
        format_func=lambda number: f"{number} {STEPS[number - 1].tab}",
        key=key,
        required=True,
        on_change=lambda: visit.turn_to(st.session_state[key]),
        label_visibility="collapsed",
    )
    st.button("Next", on_click=turn, args=[1], shortcut="PageDown", type="primary")


def _own_settings(visit: Visit) -> None:
    """Name the settings that came from a link or another page, since they shape every step."""
    changed = (visit.untried or visit.settings).changed()
    if told := [f"{name} {value}" for name, value in changed.items() if name in _SHAPING]:
        with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
            say(f"Each step starts from {', '.join(told)}.", "quiet")
            usual = {name: getattr(Settings(), name) for name in _SHAPING}
            st.button("Reset", on_click=visit.configure, kwargs=usual)


def _collection(visit: Visit) -> Collection:
    if visit.step == _PAPER:
        return load_sample(FIGURE_1)
    if visit.step in _NEED_TEXT and visit.collection.matrix:
        return load_sample(DEFAULT_SAMPLE)
    return visit.collection


@st.fragment
def _live(visit: Visit) -> None:
    with guarded():
        collection, step = _collection(visit), visit.step
        prepared = prepare(collection, visit.settings)
        analysis = prepared.analyze(visit.settings.but(selector="csis"))  # as the lesson tells it
        view = bridge.view_of("learn", prepared.key)
        wanted = parts.shared_parts(collection, prepared, analysis, view)
        looking_at = step == 1 and view.get("selected"), view.get("offTopic")
        wanted["lesson"] = (
            fingerprint(prepared.key, step, analysis.settings, looking_at),
            lambda: picture(step, collection, prepared, analysis, view),
        )
        bridge.mount(
            "learn",
            visit,
            analysis.settings,
            wanted,
            apply=visit.try_out,
            query=visit.query(with_step=True),
            step=step,
        )
