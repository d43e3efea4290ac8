"""A stand-in for the Hugging Face hub, on this machine."""

import json
import threading
from hashlib import sha256
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

XET_ROUTE = "/xet-read-token"


class MockHub(ThreadingHTTPServer):
    """Every model on it has the same files. Like the real hub, it offers weights through Xet."""

    def __init__(self, files):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url, self.files = f"http://127.0.0.1:{self.server_port}", files
        #: The path and the Authorization header of each request.
        self.requests = []
        #: If set, every request is refused with this status.
        self.refusal = None
        #: Requests with this method get no answer until ``released`` is set.
        self.stalls = None
        self.stalled, self.released = threading.Event(), threading.Event()

    def handle_error(self, *_):
        """A cancelled download hangs up."""


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        hub = self.server
        hub.requests.append((self.path, self.headers["Authorization"]))
        if self.command == hub.stalls:
            hub.stalled.set()
            hub.released.wait(60)
        revision, _, name = self.path.partition("/resolve/")[2].partition("/")
        listing = {"id": "a/b", "siblings": [{"rfilename": name} for name in hub.files]}
        body = hub.files.get(name, b"") if name else json.dumps(listing).encode()
        absent = "absent" in self.path or self.path == XET_ROUTE or name not in ("", *hub.files)
        self.send_response(hub.refusal or (404 if absent else 200))
        self.send_header("X-Repo-Commit", revision if len(revision) == 40 else "a" * 40)
        self.send_header("ETag", sha256(name.encode()).hexdigest())
        self.send_header("Content-Length", str(len(body)))
        if name.endswith((".onnx", ".safetensors")):
            self.send_header("X-Xet-Hash", sha256(name.encode()).hexdigest())
            self.send_header("X-Xet-Refresh-Route", hub.url + XET_ROUTE)
        self.end_headers()
        if self.command == "GET":
            self.wfile.write(body)

    do_HEAD = do_GET

    def log_message(self, *_):
        pass
