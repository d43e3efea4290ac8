"""The app behind nginx, under a base URL path."""

import pytest
from playwright.sync_api import expect

from tests import harness
from tests.browser.actions import button, download, expect_first_page, file, go_to, region, slider
from tests.browser.gateways import nginx
from tests.support import ROOT

#: As docs/hosting.md gives it.
NGINX = """
master_process off; daemon off; pid pid; error_log stderr; events {}
http {
  access_log off;
  client_body_temp_path .; proxy_temp_path .;
  fastcgi_temp_path .; uwsgi_temp_path .; scgi_temp_path .;
  server {
    listen 127.0.0.1:PORT;
    location /class/ {
      proxy_pass http://127.0.0.1:APP;
      proxy_http_version 1.1;
      proxy_set_header Host $http_host;
      proxy_set_header Upgrade $http_upgrade;
      proxy_set_header Connection "upgrade";
      proxy_request_buffering off;
      client_max_body_size 200m;
    }
  }
}"""


@pytest.fixture
def proxy(browser, tmp_path):
    command = [
        "env",
        "STREAMLIT_SERVER_BASE_URL_PATH=class",
        *harness.streamlit_run(ROOT / "app.py"),
    ]
    with (
        harness.server(command) as app,
        nginx(NGINX.replace("APP", str(app.port)), tmp_path) as running,
    ):
        yield running


def test_uploads_sliders_downloads_and_a_reload_work_through_a_proxy(visit, proxy):
    page = visit("/class/documents?sample=lake", base=proxy.url)
    expect_first_page(page, "60 sentences in 6 documents")
    harness.upload(page, [file("a.txt", "A zebra stood by the door of the barn all night long.")])
    expect(page.get_by_role("dialog")).to_be_hidden()
    go_to(page, "Explore")
    slider(page).fill("0.27")
    expect(page).to_have_url(f"{proxy.url}/class/?documents=own&threshold=0.27")
    page.reload()
    expect(region(page, "Summary")).to_contain_text("zebra")
    expect(slider(page)).to_have_value("0.27")
    button(page, "Export").click()
    assert "zebra" in download(page, "Workspace").path().read_text()
