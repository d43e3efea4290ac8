"""The browser's code, and the route that serves it. There is no build step."""

import json
from functools import cache
from hashlib import blake2b

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from lexrank.paths import ASSETS

_WEB = ASSETS / "web"


@cache
def browser_code() -> dict[str, str]:
    """Each module by its path, and all the styles as ``styles.css``."""
    scripts, styles = (sorted(_WEB.rglob(pattern)) for pattern in ("*.js", "*.css"))
    code = {path.relative_to(_WEB).as_posix(): path.read_text("utf-8") for path in scripts}
    return code | {"styles.css": "".join(path.read_text("utf-8") for path in styles)}


def code_version() -> str:
    return blake2b(json.dumps(browser_code()).encode(), digest_size=12).hexdigest()


async def serve_code(request: Request) -> Response:
    """The version in the path is a hash of the code, so the browser may keep each file for good."""
    path = request.path_params["path"]
    if (text := browser_code().get(path)) is None:
        raise HTTPException(404)
    kind = "text/css" if path.endswith(".css") else "text/javascript"
    return Response(text, media_type=kind, headers={"cache-control": "max-age=31536000, immutable"})
