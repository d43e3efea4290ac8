"""The Explore page: a toolbar of Streamlit widgets over one live component."""

import streamlit as st

from lexrank.ui.app.cache import prepare
from lexrank.ui.app.plain import guarded, say
from lexrank.ui.app.visit import Visit, current_visit
from lexrank.ui.controls import sources
from lexrank.ui.controls.references import edit_references
from lexrank.ui.controls.settings_panel import settings_button
from lexrank.ui.controls.takeaway import take_away
from lexrank.ui.live import bridge, parts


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
    with guarded():
        collection = visit.collection
        prepared = prepare(collection, visit.settings)
        analysis = prepared.analyze(visit.settings)
        view = bridge.view_of("explore", prepared.key)
        wanted = parts.shared_parts(collection, prepared, analysis, view)
        wanted |= parts.tab_parts(collection, prepared, analysis, view)
        bridge.mount(
            "explore", visit, analysis.settings, wanted, apply=visit.configure, query=visit.query()
        )
