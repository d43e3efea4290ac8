"""Build the wheel, install it in a new environment, and use it from an unrelated folder."""

import subprocess
import sys
import tempfile
import venv
import zipfile
from pathlib import Path

from playwright.sync_api import expect

from tests.harness import ROOT, chromium, server

with tempfile.TemporaryDirectory() as scratch:
    folder = Path(scratch)
    subprocess.run([sys.executable, "-m", "build", "--outdir", folder, ROOT], check=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        assert "lexrank/py.typed" in wheel.namelist()  # Without it, type checkers skip the package.
    venv.create(folder / "env", with_pip=True)
    pins = ["--constraint", ROOT / "requirements.txt"]
    subprocess.run(
        [folder / "env/bin/pip", "install", "-q", *pins, *folder.glob("*.whl")], check=True
    )
    lexrank = ["env", "-u", "PYTHONPATH", str(folder / "env/bin/lexrank")]

    text = "The installed command summarizes this sentence from any folder at all."
    printed = subprocess.check_output(
        [*lexrank, "summarize", "-"], input=text, text=True, cwd=folder
    )
    assert printed.strip() == text

    with (
        server([*lexrank, "serve", "--no-browser", "--port"], folder) as app,
        chromium() as browser,
    ):
        page = browser.new_page(color_scheme="dark")
        page.goto(f"{app.url}/?sample=ferry")
        expect(page.get_by_role("region", name="Summary")).to_contain_text("ferry", timeout=60_000)
        expect(page.locator(".stApp")).to_have_css("background-color", "rgb(17, 22, 29)")
        page.goto(f"{app.url}/figures?sample=figure1")
        expect(page.get_by_role("region", name="Table 1")).to_contain_text("33 of 33")
print("The wheel works, with the app's theme.")
