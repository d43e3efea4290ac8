"""Serving on every address asks no other host for ours. The look-ups are mocked throughout."""

import json
import subprocess
import sys

from tests.support import ROOT

#: Runs `lexrank serve --host 0.0.0.0` up to the point of listening. It then offers the app a socket
#: from a foreign page, in the process, and prints which look-ups were made.
SCRIPT = """
import json, socket, sys
from unittest import mock

import uvicorn
from starlette.testclient import TestClient
from starlette.websockets import WebSocketDisconnect
from streamlit import net_util

from lexrank.cli import main

def run(self, sockets):
    self.started = True
    client = TestClient(uvicorn.importer.import_from_string(self.config.app))
    try:
        with client.websocket_connect("/_stcore/stream", headers={"origin": "http://a.invalid"}):
            refused = False
    except WebSocketDisconnect:
        refused = True
    print(json.dumps([self.config.host, refused, outside.call_count, inside.call_count]))

with (
    mock.patch.object(net_util, "get_external_ip", return_value=None) as outside,
    mock.patch.object(net_util, "get_internal_ip", return_value=None) as inside,
    mock.patch.object(socket.socket, "bind"),
    mock.patch.object(socket.socket, "listen"),
    mock.patch.object(uvicorn.Server, "run", run),
):
    main(["serve", "--host", "0.0.0.0", "--no-browser"])
"""


def test_serving_on_every_address_looks_up_nothing():
    printed = subprocess.check_output([sys.executable, "-c", SCRIPT], cwd=ROOT, text=True)
    host, refused, *look_ups = json.loads(printed.splitlines()[-1])
    assert (host in ("0.0.0.0", "::"), refused, look_ups) == (True, True, [0, 0])
