"""Gateways that change requests as hosting services are reported to do. nginx plays each one."""

import shutil
from contextlib import contextmanager

from tests import harness
from tests.support import required

#: The prefix that Streamlit Community Cloud strips. JupyterHub's proxy strips one too.
PREFIX = "/~/+/"

_CONFIGURATION = """
master_process off; daemon off; pid pid; error_log stderr; events {}
http {
  access_log requests;
  client_body_temp_path .; proxy_temp_path .;
  fastcgi_temp_path .; uwsgi_temp_path .; scgi_temp_path .;
  map $http_upgrade $origin_of_sockets_only { default http://localhost:APP; "" $http_origin; }
  SERVERS
}"""
_PASS_ON = """
  proxy_pass http://127.0.0.1:APP/;
  proxy_http_version 1.1;
  proxy_set_header Upgrade $http_upgrade;
  proxy_set_header Connection "upgrade";
"""
_HOST = "proxy_set_header Host $http_host;"
_KNOWN_HEADERS = (
    *("Origin", "Content-Type"),
    *("Sec-WebSocket-Key", "Sec-WebSocket-Version", "Sec-WebSocket-Protocol"),
)
_ONLY_KNOWN_HEADERS = "proxy_pass_request_headers off;" + "".join(
    f"proxy_set_header {name} $http_{name.lower().replace('-', '_')};" for name in _KNOWN_HEADERS
)
_FRAME = (
    f'<iframe src="http://framed.test:PORT{PREFIX}" style="width: 99vw; height: 97vh"></iframe>'
)

#: What each gateway does, by its host name.
_GATEWAYS = {
    "drops-headers.test": f"location / {{ {_PASS_ON} {_HOST} {_ONLY_KNOWN_HEADERS} }}",
    "rewrites-origin.test": (
        f"location / {{ {_PASS_ON} {_HOST} proxy_set_header Origin $origin_of_sockets_only; }}"
    ),
    "rewrites-host.test unlisted.test": (
        f"location / {{ {_PASS_ON} proxy_set_header Host localhost:APP; }}"
    ),
    "framed.test": f"location {PREFIX} {{ {_PASS_ON} {_HOST} {_ONLY_KNOWN_HEADERS} }}",
    "frame.test": f"default_type text/html; return 200 '{_FRAME}';",
}


@contextmanager
def nginx(configuration, folder):
    """Run nginx in a folder. PORT in its configuration stands for the port that it gets."""
    program = required(shutil.which("nginx") or shutil.which("/usr/sbin/nginx"), "nginx")
    (folder / "template").write_text(configuration)
    start = f'sed "s/PORT/$0/g" template > conf && exec {program} -e stderr -p . -c conf'
    with harness.server(["sh", "-c", start], folder, loaded=False) as running:
        yield running


def gateways(app_port, folder):
    """All of them on one port. The folder's file "requests" is their log."""
    servers = "\n".join(
        f"server {{ listen 127.0.0.1:PORT; server_name {names}; {rules} }}"
        for names, rules in _GATEWAYS.items()
    )
    return nginx(_CONFIGURATION.replace("SERVERS", servers).replace("APP", str(app_port)), folder)
