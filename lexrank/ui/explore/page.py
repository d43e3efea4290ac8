"""The Explore page: a toolbar of Streamlit widgets over one live component."""

import streamlit as st

from lexrank.ui.app.cache import Prepared, prepare
from lexrank.ui.app.idle import IDLE
from lexrank.ui.app.plain import guarded, say
from lexrank.ui.app.visit import Visit, current_visit
from lexrank.ui.controls import sources
from lexrank.ui.controls.references import edit_references
from lexrank.ui.controls.settings_panel import settings_button
from lexrank.ui.controls.takeaway import take_away
from lexrank.ui.explore.tuning import tune_parts
from lexrank.ui.live import bridge
from lexrank.ui.live.ahead import ahead
from lexrank.ui.live.answers import Answers
from lexrank.ui.live.parts import parts_for
from lexrank.ui.live.view import index_in
from lexrank.ui.live.wire import Json


def render() -> None:
    visit = current_visit()
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        sources.source_controls(visit)
        settings_button(visit)
        description = st.container(width="stretch")
        if st.button("References", icon=":material/fact_check:"):
            edit_references(visit)
        if st.button("Take away", icon=":material/download:"):
            take_away(visit)
    with st.container(key="messages"):  # always present, so that the component keeps its place
        sources.show_problems(visit)
        prepared = sources.prepared_for(visit)
    with description:
        say(sources.describe(visit, prepared), "quiet")
    _live(visit)


@st.fragment
def _live(visit: Visit) -> None:
    """All that runs on a slider move."""
    with guarded(), IDLE.paused():
        collection = visit.collection
        prepared = prepare(collection, visit.settings)
        answers = Answers(collection, prepared, visit.settings)
        view = _with_selection(bridge.view_of("explore", prepared.key), prepared)
        parts = parts_for(answers, view)
        if view.get("tab") == "tune":
            parts |= tune_parts(answers, view)
        bridge.mount(
            "explore",
            visit,
            answers.settings,
            parts,
            apply=visit.configure,
            query=visit.query(),
            ahead=ahead(id(visit), answers, bridge.request_of("explore")),
            view=None if "corpus" in view else view,
        )


def _with_selection(view: Json, prepared: Prepared) -> Json:
    """The selection is shared with Documents. A page that has just opened starts from it."""
    if view:
        selected = index_in(view.get("selected"), len(prepared.corpus))
        st.session_state["selected sentence"] = prepared.key, selected
        return view
    key, selected = st.session_state.get("selected sentence", (None, None))
    return {"selected": selected} if key == prepared.key else {}
