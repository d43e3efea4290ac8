"""``lexrank serve``."""

import gc
import socket

from lexrank.errors import InputError
from lexrank.paths import APP_ROOT


def serve(host: str, port: int | None, open_browser: bool) -> None:
    """Run the app. Streamlit reads the .streamlit/config.toml beside app.py from any folder."""
    _check_address(host, port or 0)
    from streamlit.web import cli

    _warm_up()
    flags = [f"--server.address={host}"]
    flags += [] if port is None else [f"--server.port={port}"]
    flags += [] if open_browser else ["--server.headless=true"]
    cli.main(["run", str(APP_ROOT / "app.py"), *flags], prog_name="streamlit")


def _check_address(host: str, port: int) -> None:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        socket.create_server((host, port), family=family).close()
    except (OSError, OverflowError) as error:
        cause = str(getattr(error, "strerror", error)).partition(" (while")[0]
        raise InputError(f"cannot serve on {host}, port {port or 8501}: {cause}.") from None


def _warm_up() -> None:
    """Load the language models now, so that the first visitor does not wait for them."""
    from lexrank.settings import Settings
    from lexrank.ui.app.cache import prepare
    from lexrank.ui.app.samples import DEFAULT_SAMPLE, load_sample

    prepare(load_sample(DEFAULT_SAMPLE), Settings())
    gc.freeze()  # later collections need not walk through the libraries
