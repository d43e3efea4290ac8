"""Topics that come after the scores fill their panels, and disturb nothing else."""

import sys

from playwright.sync_api import expect

from tests import harness
from tests.browser.actions import region, slider

#: A server whose search for topics waits until a file exists.
SERVER = """
import pathlib, sys, time
from lexrank.cli import main
from lexrank.ui.app import topic_search

gate = pathlib.Path(sys.argv[1])

def held_back(*given, search=topic_search.view_data_of):
    while not gate.exists():
        time.sleep(0.05)
    return search(*given)

topic_search.view_data_of, topic_search._QUICK_UP_TO = held_back, 0
main(["serve", "--no-browser", "--port", sys.argv[2]])
"""
PLACES = "panels => panels.map((panel) => JSON.stringify(panel.getBoundingClientRect()))"


def test_late_topics_keep_the_layout_the_selection_and_the_matrix_in_use(visit, tmp_path):
    gate = tmp_path / "go"
    with harness.server([sys.executable, "-c", SERVER, str(gate)], loaded=False) as server:
        using, watching = (visit("/?sample=blackout", base=server.url) for _ in range(2))
        expect(region(watching, "Similarity graph")).to_contain_text("Laying out", timeout=90_000)
        slider(using).fill("0.27")
        expect(region(using, "Summary")).to_have_attribute("data-threshold", "0.27")
        chosen = region(using, "Summary").locator("li").first
        chosen.click()
        expect(chosen).to_have_attribute("aria-current", "true")
        region(using, "Cosine matrix").locator("canvas").hover()
        places = using.locator(".panel").evaluate_all(PLACES)

        gate.touch()
        for page, order in ((using, "document"), (watching, "topic")):
            expect(page.locator("canvas.nodes")).to_be_visible(timeout=90_000)
            expect(page.get_by_label("Order of the matrix")).to_have_value(order)
            expect(page.get_by_label("Colour by")).to_have_value("topic")
        assert using.locator(".panel").evaluate_all(PLACES) == places
        expect(chosen).to_have_attribute("aria-current", "true")
        assert "Traceback" not in server.log.read_text()


def test_cancel_leaves_the_page_as_it_is_and_offers_to_find_the_topics(visit, tmp_path):
    gate = tmp_path / "go"
    with harness.server([sys.executable, "-c", SERVER, str(gate)]) as server:
        page, other = (visit("/?sample=blackout", base=server.url) for _ in range(2))
        graph, chosen = (
            region(page, "Similarity graph"),
            region(page, "Summary").locator("li").first,
        )
        chosen.click(timeout=90_000)
        summary = region(page, "Summary").inner_text()
        graph.get_by_role("button", name="Cancel finding topics").click()
        expect(graph).to_contain_text("The topics were not found")

        gate.touch()
        expect(other.locator("canvas.nodes")).to_be_visible(timeout=90_000)
        expect(chosen).to_have_attribute("aria-current", "true")
        assert region(page, "Summary").inner_text() == summary
        expect(page.get_by_label("Order of the matrix")).to_have_value("document")
        graph.get_by_role("button", name="Find topics").click()
        expect(page.locator("canvas.nodes")).to_be_visible()
        expect(chosen).to_have_attribute("aria-current", "true")
        assert "Traceback" not in server.log.read_text()
