"""The browser's code, and the route that serves it. It is joined as the server runs, not built."""

from functools import cache
from hashlib import blake2b

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from lexrank.paths import ASSETS
from lexrank.ui.live.bundle import bundle

_WEB = ASSETS / "web"


@cache
def script(entry: str) -> str:
    """A module of assets/web, joined with all that it imports."""
    paths = _WEB.rglob("*.js")
    return bundle(entry, {it.relative_to(_WEB).as_posix(): it.read_text("utf-8") for it in paths})


@cache
def styles() -> str:
    return "".join(path.read_text("utf-8") for path in sorted(_WEB.rglob("*.css")))


def loader() -> str:
    """The few lines that Streamlit carries. They name the rest by a hash of it."""
    version = blake2b((script("main.js") + styles()).encode(), digest_size=12).hexdigest()
    return (_WEB / "loader.js").read_text("utf-8").replace("VERSION", version)


async def serve_code(request: Request) -> Response:
    """The version in the path is a hash of the code, so the browser may keep each file for good."""
    headers = {"cache-control": "max-age=31536000, immutable"}
    match request.path_params["name"]:
        case "main.js":
            return Response(script("main.js"), media_type="text/javascript", headers=headers)
        case "styles.css":
            return Response(styles(), media_type="text/css", headers=headers)
    raise HTTPException(404)
