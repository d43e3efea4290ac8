"""The app's Streamlit settings, tried on a real server."""

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

from benchmarks.harness import server, streamlit_run

SLOW_SCRIPT = """
import time
import streamlit as st

running = st.session_state.setdefault("running", [])
running.append(True)
try:
    st.text(f"{len(running)} running")
    time.sleep(0.5)
finally:
    running.pop()
"""


def start_a_run(socket):
    request = BackMsg()
    request.rerun_script.SetInParent()
    socket.send(request.SerializeToString())
    while True:
        if said := ForwardMsg.FromString(socket.recv(timeout=60)).delta.new_element.text.body:
            return said


def test_a_second_click_waits_for_the_run_that_the_first_began(tmp_path):
    script = tmp_path / "slow.py"
    script.write_text(SLOW_SCRIPT)
    with server(streamlit_run(script)) as app:
        address = f"ws://127.0.0.1:{app.port}/_stcore/stream"
        with connect(address, subprotocols=["streamlit"], proxy=None) as socket:
            assert [start_a_run(socket), start_a_run(socket)] == ["1 running", "1 running"]
