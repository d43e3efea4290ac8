"""A set of clusters in Explore: the question, the switcher, and dropped folders."""

from playwright.sync_api import expect

from tests import harness
from tests.browser.actions import button, download, file, forget, region, slider
from tests.packages import zipped
from tests.support import write_files

FILES = {
    "news/fog/1.txt": "Fog closed the harbour on Monday.",
    "news/<b>ice/1.txt": "Ice covered the lake overnight.",
    "news/rain/1.txt": "Rain flooded the lower road.",
}


def test_a_set_is_taken_one_by_one_and_outlasts_a_reload_and_a_workspace(visit):
    page = visit()
    summary, menu = region(page, "Summary"), page.get_by_role("combobox", name="Cluster")
    expect(summary).to_contain_text("ferry")
    expect(menu).to_have_count(0)
    harness.upload(page, [file("news.zip", zipped(FILES))])
    expect(page.get_by_role("dialog")).to_contain_text("3 clusters: <b>ice, fog, rain.")
    button(page, "One by one").click()
    expect(summary).to_contain_text("Ice covered")

    slider(page, "Damping factor").press("ArrowLeft")
    button(page, "Next cluster").click()
    expect(summary).to_contain_text("Fog closed")
    menu.select_option("rain")
    expect(summary).to_contain_text("Rain flooded")
    page.reload()
    expect(menu).to_have_value("rain")
    assert "damping=0.84" in page.url

    button(page, "Export").click()
    workspace = download(page, "Workspace").path().read_bytes()
    page.keyboard.press("Escape")
    forget(page)
    expect(menu).to_have_count(0)
    harness.upload(page, [file("workspace.lexrank.json", workspace)])
    expect(menu).to_have_value("rain")
    button(page, "Previous cluster").click()
    expect(summary).to_contain_text("Fog closed")


def test_dropped_folders_are_recognised_and_may_be_taken_together(visit, tmp_path):
    write_files(
        tmp_path, {"fog/1.txt": "Fog came.", "fog/.git/x": "No.", "ice/a/1.txt": "Ice came."}
    )
    page = visit()
    button(page, "Upload files").click()
    box = page.get_by_role("dialog").locator("input[type=file]").bounding_box()
    data = {"items": [], "files": list(map(str, tmp_path.iterdir())), "dragOperationsMask": 1}
    session = page.context.new_cdp_session(page)
    for step in ("dragEnter", "dragOver", "drop"):
        event = {"type": step, "x": box["x"] + 20, "y": box["y"] + 20, "data": data}
        session.send("Input.dispatchDragEvent", event)
    session.detach()
    expect(page.get_by_role("dialog")).to_contain_text("2 clusters: fog, ice.")
    button(page, "Together").click()
    expect(page.get_by_text("2 sentences in 2 documents")).to_be_visible()
    expect(page.get_by_role("combobox", name="Cluster")).to_have_count(0)
