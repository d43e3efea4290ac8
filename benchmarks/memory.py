"""Does the server's memory level off over 200 uploads of different text?"""

from pathlib import Path

from benchmarks.browser import open_page, timed_upload
from benchmarks.texts import cluster
from tests.harness import chromium, server

_CORPORA = 200


def run(data: Path) -> None:
    with chromium() as browser, server() as app:
        page = open_page(browser, app.url)
        for number in range(1, _CORPORA + 1):
            timed_upload(page, ["\n\n".join(cluster(data, 250, number))], f"{number}-")
            if number == 1 or number % 25 == 0:
                print(f"after {number} corpora: {app.megabytes():.0f} MB", flush=True)
