"""A component that does nothing but echo a number: the floor under every slider move."""

import streamlit as st

_ECHO = """
export default function ({ data, setStateValue }) {
  window.echo = (n) => new Promise((done) => {
    window.waiting = { n, done };
    setStateValue("n", n);
  });
  if (window.waiting?.n === data.n) window.waiting.done();
}
"""
echo = st.components.v2.component("echo", js=_ECHO)


@st.fragment
def live() -> None:
    echo(
        key="echo", data={"n": st.session_state.get("echo", {}).get("n")}, on_n_change=lambda: None
    )


live()
