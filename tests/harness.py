"""A real server and a real browser, on this machine only. The benchmarks use these too."""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException
from pathlib import Path

import psutil
from playwright.sync_api import Browser, FilePayload, Page, sync_playwright

ROOT = Path(__file__).resolve().parent.parent
SERVE = (sys.executable, "-m", "lexrank", "serve", "--no-browser", "--port")
#: An init script, after which ``window.delay`` is added to every reply, in milliseconds.
DELAY_REPLIES = Path(__file__).with_name("delay.js").read_text()
_QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
#: The headless shell comes first, because it opens a page in two thirds of the time.
_CHROMIUMS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")


@dataclass(frozen=True)
class Server:
    port: int
    process: psutil.Process
    log: Path

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.port}"

    def megabytes(self) -> float:
        return self.process.memory_info().rss / 2**20

    def peak_megabytes(self) -> float | None:
        """Only Linux keeps the peak."""
        status = Path(f"/proc/{self.process.pid}/status")
        lines = status.read_text().splitlines() if status.exists() else []
        return next((int(line.split()[1]) / 1024 for line in lines if "VmHWM" in line), None)


def streamlit_run(script: Path) -> list[str]:
    return [
        sys.executable,
        "-m",
        "streamlit",
        "run",
        str(script),
        "--server.headless=true",
        "--server.port",
    ]


@contextmanager
def server(
    command: Sequence[str] = SERVE, folder: Path = ROOT, port: int = 0, *, loaded: bool = True
) -> Iterator[Server]:
    """Run a command that takes a port as its last argument, until the block ends.

    The port opens before the app has loaded. Unless ``loaded`` is False, this waits for both.
    """
    with socket.create_server(("127.0.0.1", port)) as free:
        port = free.getsockname()[1]
    with tempfile.TemporaryDirectory() as scratch, (Path(scratch) / "log").open("w") as log:
        process = subprocess.Popen([*command, str(port)], cwd=folder, stdout=log, stderr=log)
        try:
            deadline = time.monotonic() + 120
            while not _accepts(port):
                if process.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"the server did not start:\n{Path(log.name).read_text()}")
                time.sleep(0.05)
            if loaded:
                _wait_for_the_app(port)
            yield Server(port, psutil.Process(process.pid), Path(log.name))
        finally:
            process.kill()
            process.wait()


def _wait_for_the_app(port: int) -> None:
    """The app answers this only when it has loaded. Any answer or failure will do."""
    with suppress(OSError, HTTPException), closing(HTTPConnection("127.0.0.1", port, 120)) as asked:
        asked.request("GET", "/lexrank/")
        asked.getresponse().read()


def _accepts(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def find_chromium() -> str | None:
    names = (os.environ.get("CHROMIUM", ""), *_CHROMIUMS)
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=find_chromium(), args=_QUIET)


def as_files(documents: Sequence[str], prefix: str = "") -> list[FilePayload]:
    return [
        {"name": f"{prefix}{number}.txt", "mimeType": "text/plain", "buffer": text.encode()}
        for number, text in enumerate(documents, start=1)
    ]


def upload(page: Page, files: Sequence[FilePayload] | Sequence[Path]) -> None:
    page.get_by_role("button", name="Upload files").click()
    page.get_by_role("dialog").locator("input[type=file]").set_input_files(files)
