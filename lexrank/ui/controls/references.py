"""Reference summaries, against which ROUGE is shown live."""

import streamlit as st

from lexrank.reading.files import read_files
from lexrank.ui.app.plain import guarded, say_all
from lexrank.ui.app.visit import Visit
from lexrank.ui.controls.sources import split_pasted, take_uploads

_BETWEEN = "\n---\n"


@st.dialog("Reference summaries", width="medium")
def edit_references(visit: Visit) -> None:
    st.caption(
        "Give one or more summaries that you trust. ROUGE then shows under the summary, "
        "and as a curve on the Tune tab."
    )
    st.session_state.setdefault("references", _BETWEEN.join(visit.collection.references))
    box = st.container()
    if files := take_uploads("Or add files, one summary in each", "reference-files"):
        with guarded():
            read = read_files(files)
            say_all(read.problems, "problem")
            texts = [*split_pasted(st.session_state.references), *(d.text for d in read.documents)]
            st.session_state.references = _BETWEEN.join(texts)
    text = box.text_area(
        "Summaries, with a line of three dashes between", key="references", height=220
    )
    if st.button("Use these references", type="primary"):
        visit.annotate(references=tuple(split_pasted(text)))
        st.rerun()
