"""The checks on a request, where a gateway has changed its headers."""

import logging

import pytest
from starlette.applications import Starlette
from starlette.testclient import TestClient
from starlette.websockets import WebSocketDisconnect

from lexrank.ui import server, start
from lexrank.ui.app import visitors
from lexrank.ui.live import channel

PUBLIC, REWRITTEN, STRANGER = "https://class.test", "http://localhost:8501", "http://localhost:9"


@pytest.fixture(scope="module")
def client():
    app = Starlette(routes=start.routes(server.router()), middleware=start.MIDDLEWARE)
    with TestClient(app) as running:
        yield running


def greet(client, token, socket_origin, page_origin):
    headers = {"origin": socket_origin}
    with client.websocket_connect("/lexrank/channel", ["lexrank", token], headers=headers) as tab:
        tab.send_json({"type": "hello", "origin": page_origin})
        tab.receive_json()


def upload(client, body, origin):
    headers = {"origin": origin} if origin else {}
    return client.post("/lexrank/uploads/1", content=body, headers=headers).status_code


def test_a_page_whose_sockets_have_another_origin_uploads_from_its_own(client):
    visitor = visitors.admit(REWRITTEN)
    body = f"{visitor.token}\nline one\nline two".encode()
    assert upload(client, body, PUBLIC) == 403
    greet(client, visitor.token, REWRITTEN, PUBLIC)
    assert upload(client, body, PUBLIC) == 200
    assert visitor.uploads == {"1": b"line one\nline two"}
    assert [upload(client, body, origin) for origin in (STRANGER, "null", None)] == [403] * 3


def test_a_gateway_may_give_requests_the_origin_of_the_server_itself(client):
    assert upload(client, f"{visitors.admit(PUBLIC).token}\n".encode(), REWRITTEN) == 200


def test_another_page_cannot_name_its_origin_even_with_the_token(client):
    visitor = visitors.admit(REWRITTEN)
    with pytest.raises(WebSocketDisconnect) as closed:
        greet(client, visitor.token, STRANGER, STRANGER)
    assert closed.value.code == channel.UNKNOWN_TOKEN
    assert upload(client, f"{visitor.token}\n".encode(), STRANGER) == 403


@pytest.mark.parametrize("body", [b"", b"\n", b"\xff\xfe\n", b"x" * 1000])
def test_a_body_without_a_token_is_refused(client, body):
    assert upload(client, body, REWRITTEN) == 403


def test_a_rewritten_host_is_logged_once_with_the_option_that_mends_it(client, caplog):
    with caplog.at_level(logging.WARNING):
        for _ in range(3):
            with pytest.raises(WebSocketDisconnect):
                greet(client, "", "https://moved.test", "")
    [line] = caplog.messages
    assert "'https://moved.test'" in line
    assert "rewrites the Host header" in line
    assert "server.corsAllowedOrigins" in line
