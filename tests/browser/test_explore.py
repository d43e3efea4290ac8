import re

import numpy as np
import pytest
from playwright.sync_api import expect

import lexrank
from lexrank.paths import SAMPLES
from lexrank.ui.app.samples import load_sample
from tests.browser.actions import (
    ask_graph,
    button,
    choose,
    drawn_edges,
    edges_above,
    expect_summary,
    file,
    go_to,
    move_thumb,
    paste,
    point_in_graph,
    press,
    region,
    slider,
)
from tests.harness import as_files, upload
from tests.support import HOSTILE, analysis_of, full_matrix, sample_texts, shared

FERRY = analysis_of(sample_texts("ferry"))
LAKE = analysis_of(sample_texts())


def click_cell(page, row, column):
    """A column of -1 is the row's label."""
    canvas = region(page, "Cosine matrix").locator("canvas")
    page.wait_for_function("({ frame }) => frame?.size > 0", arg=canvas.element_handle())
    x, y, cell = canvas.evaluate("({ frame }) => [frame.x, frame.y, frame.size / frame.span]")
    canvas.click(position={"x": x + (column + 0.5) * cell, "y": y + (row + 0.5) * cell})


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_graph_has_the_edges_above_the_threshold_in_either_theme(visit, scheme):
    page = visit("/?sample=ferry", color_scheme=scheme)
    expect_summary(page, FERRY.text)
    assert ask_graph(page, "view.store.theme.dark") == (scheme == "dark")
    assert drawn_edges(page) == edges_above(full_matrix(FERRY.corpus), 0.1)


def test_everything_follows_while_the_mouse_is_held_down(visit):
    page = visit("/?sample=lake")
    expect_summary(page, LAKE.text)
    press(page, "Similarity graph", "Zoom the graph in")
    region(page, "Summary").locator("li").first.click()
    view = "[view.camera.scale, view.at(0), view.at(20), view.store.view.selected]"
    before, heatmaps = ask_graph(page, view), set()
    move_thumb(page, 0.1)
    page.mouse.down()
    for threshold in (0.17, 0.3, 0.05):
        move_thumb(page, threshold)
        expected = edges_above(full_matrix(LAKE.corpus), threshold)
        expect(region(page, "Summary")).to_have_attribute("data-threshold", str(threshold))
        expect(page.get_by_text(f"{len(expected)} edges ·")).to_be_visible()
        expect_summary(page, LAKE.replace(threshold=threshold).text)
        assert drawn_edges(page) == expected
        heatmaps.add(
            region(page, "Cosine matrix").locator("canvas").evaluate("(c) => c.toDataURL()")
        )
    page.mouse.up()
    assert len(heatmaps) == 3
    assert ask_graph(page, view) == before


def test_after_a_fast_drag_the_screen_belongs_to_the_final_value(visit):
    page = visit("/?sample=lake")
    move_thumb(page, 0.1)
    page.mouse.down()
    for step in [*range(0, 90, 4), *range(90, 21, -4)]:
        move_thumb(page, step / 100)
    page.mouse.up()
    expect(page).to_have_url(re.compile(r"threshold=0\.22$"))
    expect(region(page, "Summary")).to_have_attribute("data-threshold", "0.22")
    expect_summary(page, LAKE.replace(threshold=0.22).text)


def test_sliders_work_by_keyboard(visit):
    page = visit("/?sample=ferry")
    page.get_by_role("button", name="More:").click()
    slider(page, "Damping factor").press("ArrowLeft")
    expect(page.get_by_text("jump probability d = 0.16")).to_be_visible()
    expect(region(page, "Summary")).to_have_attribute("data-damping", "0.84")
    slider(page).press("End")
    expect(region(page, "Summary")).to_contain_text("No cosine is above")
    slider(page, "Centroid threshold").press("End")
    expect(page.get_by_text("No word is above this threshold.")).to_be_visible()


def test_edges_agree_with_python_where_a_cosine_equals_the_threshold(visit):
    page = visit("/?sample=figure1")
    page.get_by_role("button", name="More:").click()
    expect(page.get_by_text("Not computed: a matrix has no text.")).to_be_visible()
    for threshold in (0, 0.03, 0.17, 0.2, 0.28, 0.45):
        slider(page).fill(str(threshold))
        assert drawn_edges(page) == edges_above(load_sample("figure1").matrix.values, threshold)


def test_one_selection_shows_everywhere(visit):
    page = visit("/?sample=ferry")
    expect_summary(page, FERRY.text)
    cosines, rows = full_matrix(FERRY.corpus), region(page, "Scores").locator("tbody tr")

    def expect_selected(index):
        expect(region(page, "Scores").locator('[data-relation="selected"]')).to_have_attribute(
            "data-index", str(index)
        )
        marked = (
            region(page, "Scores")
            .locator('[data-relation="neighbour"]')
            .evaluate_all("(all) => all.map((row) => +row.dataset.index)")
        )
        assert {index, *marked} == set((cosines[index] > 0.1).nonzero()[0])
        expect(region(page, "Explanation")).to_contain_text(
            f"{FERRY.scores.of('lexrank')[index]:.5f}"
        )

    page.mouse.click(*point_in_graph(page, 6))
    expect_selected(6)
    expect(region(page, "Summary").locator('[data-relation="selected"]')).to_contain_text("d3s1")
    region(page, "Summary").locator("li").first.click()
    expect_selected(0)
    click_cell(page, 5, -1)
    expect_selected(5)
    rows.filter(has_text="d4s3").press("Enter")
    expect_selected(11)


def test_a_cell_or_an_edge_explains_its_cosine(visit):
    page = visit("/?sample=ferry&threshold=0.5")
    expect(region(page, "Summary")).to_be_visible()
    cosines, explanation = full_matrix(FERRY.corpus), region(page, "Explanation")
    page.mouse.click(*point_in_graph(page, 0, 9))
    expect(explanation.locator(".total")).to_have_text(f"{cosines[0, 9]:.4f}")
    expect(explanation.locator("mark").filter(has_text="Skerry")).to_have_count(2)
    click_cell(page, 5, 1)
    expect(explanation.locator(".total")).to_have_text(f"{cosines[5, 1]:.4f}")
    assert ask_graph(page, "view.unfaded") == [1, 5]


def test_the_table_sorts_and_searches(visit):
    page = visit("/?sample=lake")
    scores = region(page, "Scores")
    scores.get_by_role("button", name="Centroid").click()
    expect(scores.locator("tbody tr").first).to_have_attribute(
        "data-index", str(LAKE.scores.of("centroid").argmax())
    )
    button(page, "Enlarge the details").click()
    scores.get_by_role("searchbox").fill("REGATTA")
    expect(scores.locator("tbody tr")).to_have_count(3)
    scores.get_by_role("searchbox").fill("no quick cure")
    expect(scores.locator("td.reason")).to_have_text(["too short"])


def test_method_budget_and_folded_settings_reach_the_summary(visit):
    page = visit("/?sample=lake")
    page.get_by_label("Method", exact=True).select_option("degree")
    region(page, "Summary").hover()
    page.get_by_label("Length unit").select_option("words")
    page.get_by_label("Summary length").fill("70")
    expect_summary(page, LAKE.replace(method="degree", words=70).text)
    page.get_by_role("button", name="Settings").click()
    choose(page, "Selector", "Coverage")
    expect_summary(page, LAKE.replace(method="degree", words=70, selector="coverage").text)


def test_pasting_several_documents(visit):
    page = visit("/?sample=ferry")
    paste(page, "\n---\n".join(sample_texts("violin")))
    expect_summary(page, lexrank.summarize(sample_texts("violin")).text)
    expect(page.get_by_text("20 sentences in 4 documents")).to_be_visible()
    expect(page).to_have_url(re.compile(r"/\?documents=own$"))
    expect_summary(visit("/?sample=ferry"), FERRY.text)  # another visitor sees none of it


@pytest.mark.parametrize("source", ["model-written", "real"])
def test_uploading_a_full_size_cluster(visit, source):
    cluster = shared("data/multiling-english/M000") if source == "real" else SAMPLES / "blackout"
    folder = cluster / "documents"
    analysis, page = analysis_of(lexrank.read(folder)), visit("/?sample=ferry")
    upload(page, sorted(folder.iterdir(), reverse=True))
    expect_summary(page, analysis.text)
    rows = region(page, "Scores").locator("tbody tr")
    expect(rows.nth(4)).to_be_in_viewport(ratio=1)
    for threshold in (0.02, 0.1, 0.3):
        slider(page).fill(str(threshold))
        assert drawn_edges(page) == edges_above(full_matrix(analysis.corpus), threshold)
    expect_summary(page, analysis.replace(threshold=0.3).text)


def test_markup_in_text_and_names_shows_as_typed(visit):
    page, name = visit("/?sample=ferry"), "<img src=x onerror=window.hacked=1> $5 and $10 **x**"
    upload(page, [file(f"{name}.txt", HOSTILE), file(f"{name}.pdf", "broken")])
    expect_summary(page, HOSTILE)
    expect(page.get_by_role("alert")).to_contain_text(f"{name}.pdf: it is damaged")
    page.mouse.move(*point_in_graph(page, 0))
    expect(region(page, "Similarity graph").locator(".tooltip")).to_contain_text(
        f"{name}.txt{HOSTILE}"
    )
    go_to(page, "Documents")
    expect(page.locator(".reading mark")).to_have_text(HOSTILE)
    expect(page.get_by_text(f"d1 · {name}.txt")).to_be_visible()
    assert page.evaluate("window.hacked") is None


def test_a_refusal_keeps_the_pasted_text_and_the_current_work(visit):
    page = visit("/?sample=ferry")
    paste(page, "word " * 3000)
    expect(page.get_by_role("alert")).to_contain_text("a sentence has")
    expect(page.get_by_role("textbox", name="Text")).to_have_value("word " * 3000)
    page.keyboard.press("Escape")
    upload(page, [file("book.txt", "word " * 3000)])
    expect(page.get_by_role("alert")).to_contain_text("book.txt: a sentence has")
    page.keyboard.press("Escape")
    expect_summary(page, FERRY.text)


def test_large_input_has_every_node_and_a_matrix_that_zooms(visit):
    texts = [
        text.replace(". ", f" in area {n}. ")
        for n in range(4)
        for text in ["\n\n".join(sample_texts() * 3)]
    ]
    page = visit("/?sample=ferry")
    upload(page, as_files(texts))
    expect(region(page, "Cosine matrix")).to_contain_text("highest of")
    assert ask_graph(page, "view.places.length / 2") == 720
    click_cell(page, 100, 300)
    opened = region(page, "Explanation").locator(".total")
    expect(opened).to_be_visible()
    cells = region(page, "Cosine matrix").locator("canvas")
    order, side = cells.evaluate("({ frame: { tile } }) => [[...tile.sentences], tile.side]")
    pair = ask_graph(page, "[view.store.view.selected, view.store.view.other]")
    rows, columns = (order[order.index(one) // side * side :][:side] for one in pair)
    strongest = (
        analysis_of(texts).corpus.similarities.block(np.array(rows), np.array(columns)).max()
    )
    expect(opened).to_have_text(f"{strongest:.4f}")
    page.keyboard.press("Escape")
    for _ in range(2):
        press(page, "Cosine matrix", "Zoom the matrix in")
    expect(region(page, "Cosine matrix")).not_to_contain_text("highest of")
    page.get_by_role("searchbox", name="Find").fill("d4s161")
    first = region(page, "Scores").locator("tbody tr").first
    expect(first).to_contain_text("d4s161")  # what is highlighted moves to the top
    first.click()
    expect(region(page, "Text").locator('[data-index="700"]')).to_be_in_viewport()
    expect(region(page, "Explanation")).to_contain_text("d4s161")
    assert any(700 in edge for edge in drawn_edges(page))
    slider(page).fill("0.4")
    expect_summary(page, lexrank.summarize(texts, threshold=0.4).text)
