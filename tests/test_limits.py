"""Input at the real limits, sent to the app's routes as a tab would send it."""

import json
from contextlib import contextmanager

import pytest
from starlette.applications import Starlette
from starlette.testclient import TestClient

from lexrank.ui import server, start
from lexrank.ui.app import visitors
from tests.support import random_matrix_csv

ORIGIN = "http://testserver"


class Tab:
    def __init__(self, client, socket, token):
        self.client, self.socket, self.token = client, socket, token

    def post(self, path, content=b""):
        body = (
            self.token.encode()
            + b"\n"
            + (content.encode() if isinstance(content, str) else content)
        )
        response = self.client.post(f"/lexrank/{path}", content=body, headers={"origin": ORIGIN})
        assert response.status_code == 200, response.text
        return response.content

    def call(self, awaited, **message):
        """Send a message, and give the next answer of the awaited type."""
        self.socket.send_json(message)
        while (answer := self.socket.receive_json())["type"] != awaited:
            pass
        return answer

    def upload(self, name, data):
        """Gives the refusal, which is empty if the file has opened."""
        self.post("uploads/1", data)
        action = {"name": "open_files", "arguments": {"add": False}}
        files = [{"name": name, "id": "1", "size": len(data)}]
        return self.call("outcome", type="act", id="1", files=files, **action)["refusal"]


@pytest.fixture(scope="module")
def client():
    app = Starlette(routes=start.routes(server.router()), middleware=start.MIDDLEWARE)
    with TestClient(app) as running:
        yield running


@contextmanager
def connected(client, token):
    protocols, headers = ["lexrank", token], {"origin": ORIGIN}
    with client.websocket_connect("/lexrank/channel", protocols, headers=headers) as socket:
        yield Tab(client, socket, token)


def test_the_largest_matrix_comes_back_from_the_tabs_copy_alone(client):
    token = visitors.admit(ORIGIN).token
    with connected(client, token) as tab:
        tab.call("state", type="hello")
        assert tab.upload("matrix.csv", random_matrix_csv(2_000)) == ""  # 46 MB
    with connected(client, token) as tab:
        state = tab.call("state", type="hello")
        copy = {item["id"]: tab.post(f"items/{item['id']}") for item in state["items"].values()}
    visitors.forget(token)

    with connected(client, visitors.admit(ORIGIN).token) as tab:
        for item_id, encrypted in copy.items():
            tab.post(f"uploads/{item_id}", encrypted)
        tab.call("state", type="hello", link=state["link"], items=state["items"], uploaded=True)
        reply = tab.call("reply", type="request", id=1, page="explore")
    assert "A matrix of 2,000 items" in json.dumps(reply)
    visitors.forget(tab.token)


def test_a_file_of_more_than_200_000_sentences_is_refused_with_the_limit(client):
    with connected(client, visitors.admit(ORIGIN).token) as tab:
        tab.call("state", type="hello")
        paragraph = b"It rains. " * 100 + b"\n\n"
        assert "200,000 sentences" in tab.upload("long.txt", paragraph * 2_000 + b"It stops.")
