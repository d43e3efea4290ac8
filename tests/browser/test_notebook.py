"""The explorer as a notebook shows it: in a frame, beside others."""

from playwright.sync_api import expect

import lexrank
from lexrank.ui.live import result_grid
from tests.browser.actions import ask_graph, expect_summary, region, slider
from tests.support import sample_texts


def test_two_explorers_move_apart_and_each_shows_its_own_call(visit, tmp_path, monkeypatch):
    monkeypatch.setattr(result_grid, "STEPS", [result_grid.Steps(10, 10, 20)])
    lake, ferry = sample_texts("lake"), sample_texts("ferry")
    explorers = lexrank.explore(lake, words=60), lexrank.explore(ferry)
    notebook = tmp_path / "notebook.html"
    outputs = "".join(explorer._repr_html_() for explorer in explorers)
    notebook.write_text(f'<meta charset="utf-8">{outputs}', "utf-8")
    page = visit(notebook.as_uri(), base="", size=(900, 1600), offline=True)
    first, second = (page.frame_locator("iframe").nth(number) for number in (0, 1))

    slider(first).fill("0.2")
    slider(first, "Damping factor").fill("0.4")
    for frame, call in (
        (first, "lexrank.summarize(lake, threshold=0.20, damping=0.40, words=60)"),
        (second, "lexrank.summarize(ferry, threshold=0.10, damping=0.85)"),
    ):
        expect(frame.get_by_role("group", name="Python call").locator("code")).to_have_text(call)
        expect_summary(frame, eval(call).text)
        for panel in ("Summary", "Similarity graph", "Cosine matrix", "Scores"):
            expect(region(frame, panel)).to_be_in_viewport(ratio=0.95)

    # As JupyterLab does, change the theme while the frames are hidden.
    page.evaluate("document.body.hidden = true")
    page.emulate_media(color_scheme="dark")
    page.evaluate("document.body.hidden = false")
    expect(first.locator(".root.dark")).to_be_attached()
    assert ask_graph(first, "view.store.theme.dark")
